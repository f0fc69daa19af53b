package overhaul.analysis.log;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import overhaul.base.InputException;
import overhaul.base.Parallel;
import overhaul.base.Words;

/** What a log shows, before any law is fitted: the events of each part, and the spend on parts and assets. */
public final class PlantHistory {
    private final ObservedAssets observed;
    private final List<PartEvents> parts;
    private final List<AssetSpend> assets;
    private final Spend spend = new Spend();

    /** An asset, by the index that its events carry, and what was spent on it. */
    public record AssetSpend(int index, String name, Spend spend) {}

    public PlantHistory(WorkOrders orders, LogRules rules) {
        observed = new ObservedAssets(orders, rules);
        List<String> names = orders.parts();
        int[][] byPart = orders.byPart();
        parts =
                Parallel.map(names.size(), i -> new PartEvents(names.get(i), orders, byPart[i], rules.mergeDays()))
                        .stream()
                        .sorted(Comparator.comparing(PartEvents::spend, Spend.FALLING))
                        .toList();
        assets = dearestAssets(parts);
        parts.forEach(part -> part.events().forEach(spend::add));
    }

    /** By falling spend. */
    public List<PartEvents> parts() {
        return parts;
    }

    /** Those with an event, by falling spend. */
    public List<AssetSpend> assets() {
        return assets;
    }

    public Spend spend() {
        return spend;
    }

    public PartEvents part(String name) {
        return parts.stream()
                .filter(part -> part.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> unknown("part", name, parts.stream().map(PartEvents::name)));
    }

    public AssetSpend asset(String name) {
        return assets.stream()
                .filter(asset -> asset.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> unknown("asset", name, assets.stream().map(AssetSpend::name)));
    }

    /** "2019-01-03 to 2025-12-30". */
    public String period() {
        return ObservedAssets.date(observed.firstDay()) + " to " + ObservedAssets.date(observed.lastDay());
    }

    /** A sentence on the assets that seem to have left service, if any do. */
    public Optional<String> silence() {
        return observed.silence();
    }

    ObservedAssets observed() {
        return observed;
    }

    /** The assets on which the given parts had an event, by falling spend on those parts. */
    List<AssetSpend> dearestAssets(List<PartEvents> among) {
        List<AssetSpend> all = IntStream.range(0, observed.count())
                .mapToObj(i -> new AssetSpend(i, observed.name(i), new Spend()))
                .toList();
        among.forEach(part ->
                part.events().forEach(event -> all.get(event.asset()).spend().add(event)));
        return all.stream()
                .filter(asset -> asset.spend().events() > 0)
                .sorted(Comparator.comparing(AssetSpend::spend, Spend.FALLING))
                .toList();
    }

    private static InputException unknown(String kind, String name, Stream<String> known) {
        return new InputException(Words.unknown(kind, name, known.toList()));
    }
}
