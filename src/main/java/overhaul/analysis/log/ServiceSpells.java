package overhaul.analysis.log;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import overhaul.fit.Histories;
import overhaul.fit.History;
import overhaul.fit.Lifetimes;
import overhaul.fit.Records;

/**
 * A part's spells of service in days, each from a renewal to the next or to the end of observation. The time before
 * the first renewal has no known start, and is not used.
 */
final class ServiceSpells {
    /** Whole days repeat, so spells are counted by their length. */
    private final NavigableMap<Integer, Endings> byLength = new TreeMap<>();

    private final List<History> histories = new ArrayList<>();
    private final boolean failureRenews;
    private int failures;

    /** How many spells of one length ended each way. */
    static final class Endings {
        int failed;
        int planned;
        int running;

        int all() {
            return failed + planned + running;
        }
    }

    ServiceSpells(PartEvents part, ObservedAssets assets, boolean failureRenews) {
        this.failureRenews = failureRenews;
        List<PartEvent> events = part.events();
        for (int i = 0; i < events.size(); i++) {
            if (renews(events.get(i))) {
                follow(events, i, assets);
            }
        }
    }

    /** Lives where a failure renews the part, and otherwise repair histories. */
    Records records() {
        if (!failureRenews) {
            return new Histories(List.copyOf(histories));
        }
        List<double[]> rows = new ArrayList<>();
        byLength.forEach((days, endings) -> {
            rows.add(new double[] {days, days, endings.failed});
            rows.add(new double[] {days, POSITIVE_INFINITY, endings.planned + endings.running});
        });
        rows.removeIf(row -> row[2] == 0);
        return new Lifetimes(column(rows, 0), column(rows, 1), new double[rows.size()], column(rows, 2));
    }

    NavigableMap<Integer, Endings> byLength() {
        return byLength;
    }

    /** The failures whose age is known. */
    int failures() {
        return failures;
    }

    /** The spells that no failure ended. */
    int suspensions() {
        return byLength.values().stream()
                .mapToInt(endings -> endings.planned + endings.running)
                .sum();
    }

    int longest() {
        return byLength.isEmpty() ? 0 : byLength.lastKey();
    }

    private boolean renews(PartEvent event) {
        return failureRenews || event.renewal();
    }

    private void follow(List<PartEvent> events, int from, ObservedAssets assets) {
        PartEvent start = events.get(from);
        DoubleStream.Builder ages = DoubleStream.builder();
        for (int i = from + 1; i < events.size() && events.get(i).asset() == start.asset(); i++) {
            PartEvent event = events.get(i);
            int age = event.day() - start.day();
            if (event.failure()) {
                failures++;
                ages.add(age);
            }
            if (renews(event)) {
                Endings endings = close(start, ages, age, assets);
                if (failureRenews && event.failure()) {
                    endings.failed++;
                } else {
                    endings.planned++;
                }
                return;
            }
        }
        int age = assets.end(start.asset()) - start.day();
        if (age > 0) {
            close(start, ages, age, assets).running++;
        }
    }

    private Endings close(PartEvent start, DoubleStream.Builder ages, int days, ObservedAssets assets) {
        if (!failureRenews) {
            String name = assets.name(start.asset()) + " from " + ObservedAssets.date(start.day());
            histories.add(new History(name, ages.build().toArray(), days));
        }
        return byLength.computeIfAbsent(days, length -> new Endings());
    }

    private static double[] column(List<double[]> rows, int index) {
        return rows.stream().mapToDouble(row -> row[index]).toArray();
    }
}
