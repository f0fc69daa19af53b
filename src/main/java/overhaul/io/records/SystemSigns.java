package overhaul.io.records;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import overhaul.io.records.Assignment.Offer;

/** Notices the repairs of a few machines, at rising ages, in a table that is about to be read as separate lives. */
final class SystemSigns {
    /** Separate lives fall into rising order, machine by machine, with no more than this chance. */
    private static final double CHANCE = 0.05;

    private SystemSigns() {}

    /** Whether the rows are to be read as the events of repaired systems. */
    static boolean areRead(Assignment roles) {
        return roles.has(Role.UNIT) || roles.isSaid(RecordSetting.REPAIR);
    }

    /** Asks where the signs are strong. */
    static void check(Assignment roles) {
        if (roles.isSaid(Role.UNIT) || !roles.has(Role.TIME)) {
            return;
        }
        if (areRead(roles)) {
            List<Column> names = names(roles).stream()
                    .filter(column -> column.distinct().size() > 1)
                    .toList();
            if (!names.isEmpty()) {
                roles.askWhich(
                        Role.UNIT,
                        names.get(0).mention() + " seems to name several systems",
                        names,
                        Offer.of(Role.UNIT, Role.NONE, "it is one system's history"));
            }
            return;
        }
        Column age = roles.of(Role.TIME);
        Offer lives = Offer.of(Role.UNIT, Role.NONE, "read as separate lives");
        Optional<Column> systems =
                column(roles).filter(column -> age.says(Topic.METER, Topic.CUMULATIVE) || isStrong(roles, column));
        Optional<Column> watched = column(roles).filter(column -> areReadAgain(roles, column));
        if (watched.isPresent()) {
            roles.ask(
                    watched.get().mention()
                            + " repeats as if each unit was looked at again and again; only its last row tells its life, so keep only those",
                    Offer.of(Role.UNIT, Role.NONE, "each row is a life of its own after all"),
                    Offer.of(Role.UNIT, watched.get(), "the rows are the repairs of systems"));
        } else if (systems.isPresent()) {
            roles.ask(sign(systems.get()), Offer.of(Role.UNIT, systems.get(), "read as repaired systems"), lives);
        } else if (age.says(Topic.CUMULATIVE, Topic.METER)
                && age.numerals().rise(false)
                && !roles.has(Role.COUNT, Role.FAILURE_COUNT)
                && names(roles).stream().allMatch(column -> column.distinct().size() == 1)) {
            roles.ask(
                    age.mention() + " rises from row to row, so this looks like one machine's repair history",
                    Offer.of(RecordSetting.REPAIR, "minimal", "read as one repaired system"),
                    lives);
        }
    }

    /** A column that names the same machines again and again, at rising ages. */
    static Optional<Column> column(Assignment roles) {
        if (!roles.has(Role.TIME)
                || areRead(roles)
                || roles.isSaid(Role.UNIT)
                || roles.has(Role.COUNT, Role.FAILURE_COUNT, Role.LOWER)) {
            return Optional.empty();
        }
        Numerals ages = roles.of(Role.TIME).numerals();
        return names(roles).stream()
                .filter(column -> {
                    List<List<Integer>> systems = rows(column);
                    int repeats = column.filled() - systems.size();
                    return repeats >= 3
                            && 4 * repeats >= systems.size()
                            && systems.stream().allMatch(rows -> rises(rows, ages));
                })
                .findFirst();
    }

    static String sign(Column column) {
        return column.mention() + " repeats at rising ages, so this looks like a repair history";
    }

    private static List<Column> names(Assignment roles) {
        return roles.free(column -> column.says(Topic.SYSTEM, Topic.IDENTIFIER)
                && !column.says(Topic.GROUP, Topic.KIND, Topic.MODE, Topic.STATUS, Topic.FAILED)
                && !column.namesUnit()
                && column.distinct().size() < column.filled());
    }

    /** Sorting explains rising ages too, but not that only the last row of each machine is no failure. */
    private static boolean isStrong(Assignment roles, Column names) {
        List<List<Integer>> systems = rows(names);
        boolean sorted = roles.of(Role.TIME).numerals().rise(false);
        double chance = 1;
        for (List<Integer> rows : systems) {
            for (int i = 2; i <= rows.size(); i++) {
                chance /= i;
            }
        }
        if (!roles.has(Role.STATUS)) {
            return !sorted && chance < CHANCE;
        }
        Column status = roles.of(Role.STATUS);
        StatusWords words = new StatusWords(status.name(), status.distinct(), true, roles.isSaid(Role.STATUS));
        Map<String, Optional<Status>> meanings = new LinkedHashMap<>();
        status.cells().forEach(cell -> meanings.computeIfAbsent(cell, words::certain));
        Optional<Status> ended = Optional.of(Status.SUSPENDED);
        boolean endsOnly = true;
        boolean eachEnds = true;
        for (List<Integer> rows : systems) {
            for (int i = 0; i < rows.size(); i++) {
                boolean end = ended.equals(meanings.get(status.cells().get(rows.get(i))));
                endsOnly &= !end
                        || i == rows.size() - 1
                        || roles.of(Role.TIME).numerals().at(rows.get(i)) == 0;
                eachEnds &= end || i < rows.size() - 1;
            }
        }
        return meanings.containsValue(Optional.of(Status.START))
                || (endsOnly && eachEnds)
                || (!sorted && chance < CHANCE && (endsOnly || systems.size() > 10));
    }

    /** Whether the ages of every machine rise by one and the same step, or none fails but in its last row. */
    private static boolean areReadAgain(Assignment roles, Column names) {
        Numerals ages = roles.of(Role.TIME).numerals();
        Set<Double> steps = new HashSet<>();
        Set<String> earlier = new HashSet<>();
        for (List<Integer> rows : rows(names)) {
            for (int i = 1; i < rows.size(); i++) {
                steps.add(ages.at(rows.get(i)) - ages.at(rows.get(i - 1)));
                if (roles.has(Role.STATUS)) {
                    earlier.add(roles.of(Role.STATUS).cells().get(rows.get(i - 1)));
                }
            }
        }
        if (!roles.has(Role.STATUS)) {
            return steps.size() == 1;
        }
        Column status = roles.of(Role.STATUS);
        StatusWords words = new StatusWords(status.name(), status.distinct(), true, roles.isSaid(Role.STATUS));
        return earlier.stream().allMatch(cell -> words.certain(cell).equals(Optional.of(Status.SUSPENDED)));
    }

    private static List<List<Integer>> rows(Column names) {
        Map<String, List<Integer>> systems = new LinkedHashMap<>();
        for (int row = 0; row < names.cells().size(); row++) {
            if (names.isFilled(row)) {
                systems.computeIfAbsent(names.cells().get(row), name -> new ArrayList<>())
                        .add(row);
            }
        }
        return List.copyOf(systems.values());
    }

    private static boolean rises(List<Integer> rows, Numerals ages) {
        for (int i = 1; i < rows.size(); i++) {
            if (ages.at(rows.get(i)) < ages.at(rows.get(i - 1))) {
                return false;
            }
        }
        return true;
    }
}
