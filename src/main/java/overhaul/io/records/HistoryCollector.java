package overhaul.io.records;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import overhaul.base.InputException;
import overhaul.base.Numbers;
import overhaul.base.Words;
import overhaul.fit.Histories;
import overhaul.fit.History;
import overhaul.fit.Labels;
import overhaul.fit.Records;
import overhaul.io.records.Assignment.Offer;
import overhaul.io.table.Cells;
import overhaul.io.table.Notes;
import overhaul.io.table.Row;

/** Each row is an event in the life of a repairable system, and a system's last row ends its observation. */
final class HistoryCollector implements Collector {
    private static final int MOST_FAILURES = 5_000_000;

    private final Notes notes;
    private final Optional<String> times;
    private final boolean gaps;
    private final boolean named;
    private final @Nullable String groupColumn;
    private final Map<String, Events> systems = new LinkedHashMap<>();
    private @Nullable Events latest;
    private double failures;
    private int firstFall;

    private static final class Events {
        private final String name;
        private final String group;
        private final double origin;
        private double[] ages = new double[1];
        private int size;
        private double start = Double.NaN;
        private double end;
        private double previous;
        private boolean rose;
        private boolean fell;
        /** Whether its last row is no failure, and yet earlier than another. */
        private boolean endsEarly;

        Events(String name, String group, double origin) {
            this.name = name;
            this.group = group;
            this.origin = origin;
        }

        void fail(double age, int times) {
            if (size + times > ages.length) {
                ages = Arrays.copyOf(ages, Math.max(size + times, 2 * size));
            }
            Arrays.fill(ages, size, size + times, age);
            size += times;
        }

        /** A start that follows a failure is a restart, and the system was watched from new. */
        History history() {
            double[] sorted = Arrays.copyOf(ages, size);
            Arrays.sort(sorted);
            return new History(name, Double.isNaN(start) || (size > 0 && sorted[0] < start) ? 0 : start, sorted, end);
        }
    }

    HistoryCollector(Assignment roles, Notes notes) {
        this.notes = notes;
        named = roles.has(Role.UNIT);
        roles.settings().oneOf(RecordSetting.REPAIR, "minimal", "imperfect");
        if (roles.has(Role.MODE, Role.LOWER, Role.AT_RISK, Role.SUSPENSION_COUNT)) {
            throw new InputException(
                    "--repair: a repaired system needs the age at each failure, and cannot be fitted by mode or by interval");
        }
        times = roles.settings().oneOf(RecordSetting.TIMES, "ages", "gaps");
        gaps = times.map("gaps"::equals)
                .orElse(roles.has(Role.TIME)
                        && roles.of(Role.TIME).says(Topic.GAP)
                        && !roles.of(Role.TIME).says(Topic.CUMULATIVE));
        if (gaps) {
            notes.add("The times were read as the gaps between a system's events, and added up; --times changes that.");
        }
        groupColumn = roles.has(Role.BY) ? roles.of(Role.BY).mention() : null;
    }

    @Override
    public void add(Columns columns, Row row, Observation seen) {
        if (seen.failed() && seen.lower() < seen.upper()) {
            throw new InputException("a repaired system needs the age at each failure, not bounds on it");
        }
        if (!seen.failed() && seen.count() > 1) {
            throw new InputException("the count is " + Numbers.exact(seen.count())
                    + " on a row that is no failure; give each system its own name and rows");
        }
        if (seen.failed() && failures + seen.count() > MOST_FAILURES) {
            throw new InputException("the counts pass 5,000,000 failures, which is the limit for repairable systems");
        }
        Events system = system(columns, row, seen.origin());
        double age = seen.lower() + (gaps ? system.end : 0);
        boolean starts = !seen.failed() && seen.entry() == seen.lower();
        if (columns.has(Role.ENTRY) && seen.entry() > system.end && seen.entry() > system.start) {
            throw new InputException("the system was not watched from " + Numbers.exact(system.end) + " to "
                    + Numbers.exact(seen.entry()) + "; give each stretch a name of its own");
        }
        if ((starts || columns.has(Role.ENTRY)) && !(system.start <= seen.entry())) {
            system.start = seen.entry();
        }
        system.rose |= system.previous > 0 && age > system.previous;
        system.fell |= age < system.previous;
        if (system.rose && system.fell && firstFall == 0) {
            firstFall = row.number();
        }
        system.endsEarly = !seen.failed() && age < system.end;
        system.previous = age;
        system.end = Math.max(system.end, age);
        if (seen.failed()) {
            failures += seen.count();
            system.fail(age, (int) seen.count());
        }
    }

    @Override
    public boolean takesEvents() {
        return true;
    }

    @Override
    public Records finish(List<String> warnings) {
        if (firstFall > 0 && times.isEmpty()) {
            String doubt = "a system's times go up and down, first at row " + firstFall;
            if (!named
                    || 2
                                    * systems.values().stream()
                                            .filter(system -> system.endsEarly)
                                            .count()
                            > systems.size()) {
                throw Assignment.question(
                        doubt,
                        List.of(
                                Offer.of(RecordSetting.TIMES, "gaps", "they are the gaps between events"),
                                Offer.of(RecordSetting.TIMES, "ages", "they are ages, out of order")));
            }
            warnings.add(
                    Words.capitalised(doubt)
                            + ". They were read as its age at each event, and sorted; --times gaps reads them as the gaps between events.");
        }
        return new Histories(systems.values().stream().map(Events::history).toList());
    }

    @Override
    public Optional<Labels> modes() {
        return Optional.empty();
    }

    @Override
    public Optional<Labels> groups() {
        return Optional.ofNullable(groupColumn).map(column -> {
            LabelCollector groups = new LabelCollector(column);
            systems.values().forEach(system -> groups.add(system.group));
            return groups.finish();
        });
    }

    private Events system(Columns columns, Row row, double origin) {
        String name = columns.cell(row, Role.UNIT);
        String group = columns.cell(row, Role.BY);
        if (name.isEmpty() && columns.has(Role.UNIT)) {
            throw new InputException(columns.mention(Role.UNIT) + " is empty; every row needs the name of its system");
        }
        Events system = latest != null && latest.name.equals(name)
                ? latest
                : systems.computeIfAbsent(key(name), key -> new Events(name, group, origin));
        if (!system.name.equals(name)) {
            notes.add(
                    row.number(),
                    "the system's name differs from an earlier one only in letter case, accents or a full stop, and was read as the same.");
        }
        if (system.origin != origin) {
            throw new InputException("system " + Words.quoted(name)
                    + " has another start in an earlier row; all its ages must count from one start");
        }
        if (!group.isEmpty() && !system.group.equalsIgnoreCase(group)) {
            throw new InputException("system " + Words.quoted(name)
                    + " is in another group in an earlier row; a system belongs to one group");
        }
        latest = system;
        return system;
    }

    private static String key(String name) {
        return Cells.folded(name.endsWith(".") ? name.substring(0, name.length() - 1) : name);
    }
}
