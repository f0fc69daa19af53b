package overhaul.analysis.log;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import overhaul.analysis.log.WorkOrders.AssetDates;
import overhaul.base.Numbers;
import overhaul.base.Words;

/** The days over which each asset of a log was watched. */
final class ObservedAssets {
    private static final int SHORTEST_SILENCE = 90;
    private static final double FALSE_ALARMS = 0.01;
    private static final int MOST_NAMED = 5;

    private final List<AssetDates> assets;
    private final boolean untilLastOrder;
    private final int lastDay;

    ObservedAssets(WorkOrders orders, LogRules rules) {
        assets = orders.assets();
        untilLastOrder = rules.untilLastOrder();
        lastDay = rules.asOf().orElse(orders.lastDay());
    }

    static String date(int day) {
        return LocalDate.ofEpochDay(day).toString();
    }

    int count() {
        return assets.size();
    }

    String name(int asset) {
        return assets.get(asset).name;
    }

    int start(int asset) {
        return assets.get(asset).first;
    }

    int end(int asset) {
        return untilLastOrder ? Math.min(lastDay, assets.get(asset).last) : lastDay;
    }

    int firstDay() {
        return assets.stream().mapToInt(asset -> asset.first).min().orElse(lastDay);
    }

    int lastDay() {
        return lastDay;
    }

    /** Names the assets that seem to have left service, whose silence would otherwise pass for reliability. */
    Optional<String> silence() {
        List<AssetDates> silent = assets.stream()
                .filter(asset -> !untilLastOrder && isSilent(asset))
                .sorted(Comparator.comparingInt(asset -> asset.last))
                .toList();
        if (silent.isEmpty()) {
            return Optional.empty();
        }
        List<String> named = silent.stream()
                .limit(MOST_NAMED)
                .map(asset -> Words.quoted(asset.name) + " since " + date(asset.last))
                .toList();
        return Optional.of(Words.counted(silent.size(), "asset") + (silent.size() == 1 ? " has" : " have")
                + " long been silent before the log ends on " + date(lastDay) + ": " + String.join(", ", named)
                + (silent.size() > MOST_NAMED ? " and " + Numbers.brief(silent.size() - MOST_NAMED) + " more" : "")
                + ". That time counts as running without a failure, which is wrong for a retired asset.");
    }

    /**
     * If n gaps between orders took the time s, the next gap of a Poisson process exceeds g with the probability
     * (1 + g/s)^−n. The level is shared among the assets (Bonferroni).
     */
    private boolean isSilent(AssetDates asset) {
        double gap = (double) lastDay - asset.last;
        double span = Math.max(SHORTEST_SILENCE, asset.last - asset.first);
        return gap > SHORTEST_SILENCE && Math.pow(1 + gap / span, 1.0 - asset.rows) < FALSE_ALARMS / assets.size();
    }
}
