package overhaul.io.records;

import static overhaul.io.records.Topic.END;
import static overhaul.io.records.Topic.FAILED;
import static overhaul.io.records.Topic.INSTALLED;
import static overhaul.io.records.Topic.REMOVED;
import static overhaul.io.records.Topic.START;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import overhaul.base.InputException;
import overhaul.io.records.Assignment.Offer;

/** Finds a start and an end, and tells what they are: dates, meter readings, ages at entry and exit, or bounds on a failure. */
final class SpanColumns {
    /** In days. What starts and ends within this is more likely a job or a stop than a life. */
    private static final double LONGEST_JOB = 4;

    private final Assignment roles;
    private final boolean statusKnown;

    SpanColumns(Assignment roles, boolean statusKnown) {
        this.roles = roles;
        this.statusKnown = statusKnown;
    }

    /** Whether the table has the marks of a list of jobs: order numbers, or dates with no status. */
    static boolean listsJobs(Assignment roles) {
        return roles.all().stream().anyMatch(column -> column.says(Topic.ORDER))
                || (roles.all().stream()
                                .anyMatch(column -> column.isDates()
                                        || (column.says(Topic.JOB) && !column.says(Topic.AGE, Topic.AT, Topic.SINCE)))
                        && roles.all().stream()
                                .noneMatch(column -> column.says(Topic.STATUS, Topic.CENSORING, Topic.SUSPENDED)));
    }

    /** Whether a start is enough, as on a sheet of units in service. */
    boolean allRunning() {
        return statusKnown;
    }

    /** {@code ages} are the columns that are named as ages. */
    void find(List<Column> ages) {
        if (roles.has(Role.START, Role.END)) {
            Column given = roles.of(roles.has(Role.START) ? Role.START : Role.END);
            Predicate<Column> alike = column -> column.isEmpty()
                    || (given.isDates()
                            ? holdsDates(column)
                            : column.isNumbers() && (column.numerals().max() > 1 || column.says(START, INSTALLED)));
            roles.giveOne(Role.START, starts(alike));
            giveEnds(ends(alike));
        } else if (!roles.isSaid(Role.START) && !roles.isSaid(Role.END) && !byDates(ages)) {
            byNumbers(ages);
        }
    }

    private boolean byDates(List<Column> ages) {
        List<Column> starts = starts(SpanColumns::holdsDates);
        List<Column> ends = ends(column -> holdsDates(column) || column.isEmpty() || isMostlyRunning(column));
        if (ends.isEmpty() && ages.isEmpty()) {
            // Its cells are then refused one by one, which says more.
            ends = ends(column -> column.wording().hasOnly(END, REMOVED, Topic.DATE)
                    && column.distinct().stream()
                            .anyMatch(cell -> cell.length() > 3 && Character.isDigit(cell.charAt(0))));
        }
        if (starts.isEmpty() || (ends.isEmpty() && !(statusKnown && ages.isEmpty()))) {
            return ages.isEmpty() && askOfUnnamedDates();
        }
        if (!ends.isEmpty()) {
            Column start = starts.get(0);
            Column end = ends.get(0);
            Numerals days = end.numerals().minus(start.numerals());
            List<Column> rivals = ages.stream()
                    .filter(age -> !age.equals(start) && !age.equals(end))
                    .toList();
            boolean brief = start.isDates() && Math.abs(days.median()) < LONGEST_JOB && !start.says(INSTALLED);
            if (rivals.stream()
                    .anyMatch(age -> brief
                            || age.numerals().areProportionalTo(days)
                            || (isPlainAge(age) && !AgeEvidence.mayBeJob(age)))) {
                return true;
            }
            if (brief
                    && !end.says(FAILED)
                    && roles.all().stream()
                            .anyMatch(column -> column.says(
                                    Topic.ORDER,
                                    Topic.JOB,
                                    Topic.NOTES,
                                    Topic.MODE,
                                    Topic.REASON,
                                    Topic.COST,
                                    Topic.KIND))) {
                roles.refuse(
                        new InputException(
                                start.mention() + " and " + end.mention()
                                        + " are so close that they look like the start and end of a job or a stop, which is no life; if they are lives, name them with --start and --end"));
                return true;
            }
            List<Column> unclear = rivals.stream()
                    .filter(age -> !AgeEvidence.mayBeJob(age)
                            && !AgeEvidence.mayBeCalendar(age)
                            && !age.numerals().areConstant())
                    .toList();
            if (!unclear.isEmpty()) {
                roles.ask(
                        "the age could come from the dates, or from "
                                + unclear.get(0).mention(),
                        Offer.of(Role.START, start, "use the dates").and(Role.END, end),
                        numericStart(unclear)
                                .orElse(Offer.of(
                                        Role.TIME,
                                        unclear.get(0),
                                        "use " + unclear.get(0).mention())));
                return true;
            }
        }
        roles.giveOne(Role.START, preferring(starts, column -> column.says(INSTALLED)));
        giveEnds(ends);
        roles.giveOne(Role.ENTRY, roles.free(column -> column.says(Topic.ENTRY) && holdsDates(column)));
        return true;
    }

    private Optional<Offer> numericStart(List<Column> ages) {
        List<Column> starts = starts(ages::contains);
        List<Column> ends = ends(ages::contains);
        return starts.isEmpty() || ends.isEmpty()
                ? Optional.empty()
                : Optional.of(Offer.of(Role.START, starts.get(0), "use the meter readings")
                        .and(Role.END, ends.get(0)));
    }

    /** A header that is wholly understood, and names an age rather than a reading. */
    private static boolean isPlainAge(Column column) {
        return column.wording().whole()
                && !column.says(Topic.METER, START, END, INSTALLED, Topic.INSPECTION, Topic.CURRENT, Topic.INTERVAL)
                && (!column.says(REMOVED) || column.says(Topic.AGE))
                && !AgeEvidence.mayBeCalendar(column);
    }

    private boolean askOfUnnamedDates() {
        List<Column> dates = roles.free(Column::isDates);
        if (dates.size() != 2
                || dates.stream().anyMatch(column -> column.says(Topic.JOB, Topic.ORDER, Topic.NOMINAL))) {
            return false;
        }
        double days = dates.get(1).numerals().minus(dates.get(0).numerals()).median();
        if (Math.abs(days) >= LONGEST_JOB) {
            Column start = dates.get(days > 0 ? 0 : 1);
            Column end = dates.get(days > 0 ? 1 : 0);
            roles.ask(
                    "no column is named as an age, but each life may run from " + start.mention() + " to "
                            + end.mention(),
                    Offer.of(Role.START, start, "use these dates").and(Role.END, end));
        }
        return Math.abs(days) >= LONGEST_JOB;
    }

    private void byNumbers(List<Column> ages) {
        Predicate<Column> numeric = column -> column.isNumbers()
                && !column.says(Topic.QUANTITY, Topic.COST, Topic.IDENTIFIER, Topic.COUNT)
                && column.numerals().max() > 1;
        List<Column> starts = starts(column ->
                numeric.test(column) || (column.isNumbers() && column.numerals().max() == 0));
        if (starts.isEmpty()) {
            return;
        }
        Column start = starts.get(0);
        List<Column> ends = ends(numeric.and(column -> !column.equals(start)
                && !column.says(Topic.MODE, Topic.KIND, Topic.NUMBER)
                && column.numerals().areYears() == start.numerals().areYears()));
        List<Column> others = ages.stream()
                .filter(age -> !starts.contains(age) && !ends.contains(age) && !AgeEvidence.mayBeJob(age))
                .toList();
        if (ends.isEmpty()) {
            startAlone(start, ages.stream().filter(age -> !age.equals(start)).toList());
            return;
        }
        Column end = ends.get(0);
        Offer readings = Offer.of(Role.START, start, "readings, whose difference is the age")
                .and(Role.END, end);
        if (!others.isEmpty()
                && (start.numerals().areYears()
                        || others.get(0)
                                .numerals()
                                .areProportionalTo(end.numerals().minus(start.numerals())))
                && !start.says(Topic.AGE)) {
            roles.giveOne(Role.TIME, others);
        } else if (!others.isEmpty()) {
            roles.ask(
                    "the age could come from " + others.get(0).mention() + ", or from " + start.mention() + " and "
                            + end.mention(),
                    Offer.of(Role.TIME, others.get(0), "use " + others.get(0).mention()),
                    readings);
        } else if (roles.has(Role.FAILURE_COUNT)
                || (roles.has(Role.COUNT) && areBins(start, end) && !start.says(INSTALLED))) {
            roles.give(Role.LOWER, start);
            roles.give(Role.UPPER, end);
        } else if (start.says(Topic.AGE)
                && !start.says(Topic.METER, Topic.KILOMETRE, Topic.MILE)
                && !end.hasBlanks()
                && roles.isOpen(Role.ENTRY)
                && hasStatus()) {
            roles.give(Role.ENTRY, start);
            roles.giveOne(Role.TIME, ends);
        } else if (start.numerals().areYears()
                || (Moments.nameMeter(start, end)
                        && !start.says(Topic.AGE)
                        && !start.hasBlanks()
                        && (start.says(INSTALLED, Topic.METER) || hasStatus() || !end.hasBlanks()))) {
            roles.giveOne(Role.START, starts);
            giveEnds(ends);
        } else {
            List<Offer> offers = new ArrayList<>(List.of(
                    readings,
                    Offer.of(Role.ENTRY, start, "ages when observation began and ended")
                            .and(Role.TIME, end)));
            Offer bounds =
                    Offer.of(Role.LOWER, start, "ages between which it failed").and(Role.UPPER, end);
            if (start.hasBlanks() || end.hasBlanks()) {
                offers.clear();
            }
            if (!start.says(INSTALLED) || offers.isEmpty()) {
                offers.add(bounds);
            }
            roles.refuse(Assignment.question(
                    start.mention() + " holds no dates, and " + end.mention() + " may be a reading or an age", offers));
        }
    }

    /** A start with no column named as its end. */
    private void startAlone(Column start, List<Column> ages) {
        if (ages.size() != 1
                || !AgeEvidence.isNamed(start)
                || start.numerals().areYears()
                || !roles.isOpen(Role.ENTRY)) {
            return;
        }
        Column age = ages.get(0);
        if (age.numerals().minus(start.numerals()).min() < 0) {
            // The age cannot be a later reading of the same meter.
            roles.giveOne(Role.TIME, ages);
        } else if (start.says(Topic.AGE, Topic.TIME)
                && !start.says(Topic.METER)
                && (start.says(Topic.AGE) || !start.says(INSTALLED))) {
            roles.give(Role.ENTRY, start);
        } else {
            roles.ask(
                    start.mention() + " looks like the start from which " + age.mention() + " counts",
                    Offer.of(Role.START, start, "readings, whose difference is the age")
                            .and(Role.END, age),
                    Offer.of(Role.ENTRY, start, "the age when observation began")
                            .and(Role.TIME, age),
                    Offer.of(Role.TIME, age, "use " + age.mention() + " alone"));
        }
    }

    /** One end; or a failure's date beside the date of any other removal, or a last reading. */
    private void giveEnds(List<Column> ends) {
        List<Column> filled = preferring(ends, column -> !column.isEmpty());
        List<Column> failures = filled.stream()
                .filter(column -> column.says(FAILED) && column.hasBlanks())
                .toList();
        List<Column> removals = filled.stream()
                .filter(column -> !column.says(Topic.CURRENT) && column.hasBlanks())
                .toList();
        List<Column> first = failures.isEmpty() && filled.stream().anyMatch(column -> column.says(Topic.CURRENT))
                ? removals
                : failures;
        if (filled.size() == 2 && first.size() == 1 && roles.isOpen(Role.END) && roles.isOpen(Role.FAILURE_TIME)) {
            roles.give(Role.FAILURE_TIME, first.get(0));
            roles.give(Role.SUSPENSION_TIME, filled.get(1 - filled.indexOf(first.get(0))));
        } else {
            roles.giveOne(Role.END, filled);
        }
    }

    private List<Column> starts(Predicate<Column> holds) {
        return roles.free(column -> !column.isEmpty()
                && holds.test(column)
                && (column.says(START, INSTALLED)
                        || isPaired(column, Topic.FROM, Topic.TO)
                        || (column.says(Topic.SINCE) && column.isDates()))
                && !column.says(END, REMOVED, FAILED, Topic.JOB, Topic.ORDER, Topic.NOMINAL, Topic.PLANNED, Topic.ENTRY)
                && !(column.says(Topic.SINCE) && !column.isDates()));
    }

    private List<Column> ends(Predicate<Column> holds) {
        return roles.free(column ->
                (column.says(END, REMOVED, FAILED, Topic.SUSPENDED, Topic.CENSORING, Topic.UPPER, Topic.CURRENT)
                                || isPaired(column, Topic.TO, Topic.FROM))
                        && !column.says(
                                START,
                                INSTALLED,
                                Topic.ORDER,
                                Topic.NOMINAL,
                                Topic.SINCE,
                                Topic.REASON,
                                Topic.MODE,
                                Topic.KIND,
                                Topic.NOTES)
                        && !(column.says(Topic.JOB) && !column.says(FAILED, Topic.AT))
                        && holds.test(column));
    }

    /** As "Date in" is with "Date out": the two headers differ only in that word. */
    private boolean isPaired(Column column, Topic own, Topic opposite) {
        return column.says(own)
                && column.wording().whole()
                && roles.all().stream()
                        .anyMatch(other -> !other.equals(column)
                                && other.says(opposite)
                                && other.wording().whole()
                                && other.wording()
                                        .subjects()
                                        .equals(column.wording().subjects()));
    }

    private boolean hasStatus() {
        return roles.has(Role.STATUS)
                || !roles.free(column -> column.says(Topic.STATUS, Topic.CENSORING, Topic.SUSPENDED, Topic.REASON)
                                || (column.says(FAILED) && column.distinct().size() <= 2))
                        .isEmpty();
    }

    /** Whether each row starts where the one above started or ended, as the classes of a frequency table do. */
    private static boolean areBins(Column start, Column end) {
        Numerals from = start.numerals();
        Numerals to = end.numerals();
        return IntStream.range(1, from.rows())
                .allMatch(row -> from.at(row) == from.at(row - 1) || Math.abs(from.at(row) - to.at(row - 1)) <= 1);
    }

    private static boolean holdsDates(Column column) {
        return column.isDates() || (column.isNumbers() && Moments.areSerialDates(column));
    }

    private static boolean isMostlyRunning(Column column) {
        return !column.isNumbers()
                && !column.says(Topic.STATUS)
                && column.distinct().stream().allMatch(cell -> Moments.isOpen(cell) || Dates.isDate(cell))
                && column.distinct().stream().anyMatch(Dates::isDate);
    }

    private static List<Column> preferring(List<Column> columns, Predicate<Column> test) {
        return columns.stream().anyMatch(test) ? columns.stream().filter(test).toList() : columns;
    }
}
