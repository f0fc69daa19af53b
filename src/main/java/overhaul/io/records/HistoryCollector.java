package overhaul.io.records;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import overhaul.base.InputException;
import overhaul.base.Numbers;
import overhaul.base.Words;
import overhaul.fit.Histories;
import overhaul.fit.History;
import overhaul.fit.Records;
import overhaul.io.table.Cells;
import overhaul.io.table.Notes;
import overhaul.io.table.Row;

/** Each row is an event in the life of a repairable system, and a system's last row ends its observation. */
final class HistoryCollector implements Collector {
    private static final int MOST_FAILURES = 5_000_000;

    private final Columns columns;
    private final Notes notes;
    private final Map<String, Events> systems = new LinkedHashMap<>();
    private @Nullable Events latest;
    private double failures;
    private int firstFall;

    private static final class Events {
        private final String name;
        private final double origin;
        private double[] ages = new double[1];
        private int size;
        private double end;
        private double previous;
        private boolean rose;
        private boolean fell;

        Events(String name, double origin) {
            this.name = name;
            this.origin = origin;
        }

        void fail(double age, int times) {
            if (size + times > ages.length) {
                ages = Arrays.copyOf(ages, Math.max(size + times, 2 * size));
            }
            Arrays.fill(ages, size, size + times, age);
            size += times;
        }

        History history() {
            double[] sorted = Arrays.copyOf(ages, size);
            Arrays.sort(sorted);
            return new History(name, sorted, end);
        }
    }

    HistoryCollector(Columns columns, Notes notes) {
        this.columns = columns;
        this.notes = notes;
    }

    @Override
    public void add(Row row, Observation seen) {
        Events system = system(row, seen.origin());
        double age = seen.lower();
        system.rose |= system.previous > 0 && age > system.previous;
        system.fell |= age < system.previous;
        if (system.rose && system.fell && firstFall == 0) {
            firstFall = row.number();
        }
        system.previous = age;
        system.end = Math.max(system.end, age);
        if (seen.failed()) {
            failures += seen.count();
            if (failures > MOST_FAILURES) {
                throw refusal(row, "the counts pass 5,000,000 failures, which is the limit for repairable systems");
            }
            system.fail(age, (int) seen.count());
        } else if (seen.count() > 1) {
            throw refusal(
                    row,
                    "the count is " + Numbers.exact(seen.count())
                            + " on a row that is no failure; give each system its own name and rows");
        }
    }

    @Override
    public Records finish(List<String> warnings) {
        if (firstFall > 0) {
            warnings.add(
                    "A system's times go up and down, first at row " + firstFall
                            + ". They were read as its age at each event, and sorted. If they are the gaps between events, add them up first.");
        }
        return new Histories(systems.values().stream().map(Events::history).toList());
    }

    private Events system(Row row, double origin) {
        String name = columns.cell(row, Role.UNIT);
        if (name.isEmpty() && columns.has(Role.UNIT)) {
            throw refusal(
                    row,
                    Columns.mention(columns.header(), columns.of(Role.UNIT))
                            + " is empty; every row needs the name of its system");
        }
        Events system = latest != null && latest.name.equals(name)
                ? latest
                : systems.computeIfAbsent(key(name), key -> new Events(name, origin));
        if (!system.name.equals(name)) {
            notes.add(
                    row.number(),
                    "the system's name differs from an earlier one only in letter case, accents or a full stop, and was read as the same.");
        }
        if (system.origin != origin) {
            throw refusal(
                    row,
                    "system " + Words.quoted(name)
                            + " has another start in an earlier row; all its ages must count from one start");
        }
        latest = system;
        return system;
    }

    private static String key(String name) {
        return Cells.folded(name.endsWith(".") ? name.substring(0, name.length() - 1) : name);
    }

    private static InputException refusal(Row row, String reason) {
        return new InputException(reason).in("row " + row.number());
    }
}
