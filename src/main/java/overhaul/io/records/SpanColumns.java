package overhaul.io.records;

import static overhaul.io.records.Topic.AGE;
import static overhaul.io.records.Topic.COST;
import static overhaul.io.records.Topic.COUNT;
import static overhaul.io.records.Topic.CURRENT;
import static overhaul.io.records.Topic.DATE;
import static overhaul.io.records.Topic.END;
import static overhaul.io.records.Topic.ENTRY;
import static overhaul.io.records.Topic.FAILED;
import static overhaul.io.records.Topic.IDENTIFIER;
import static overhaul.io.records.Topic.INSPECTION;
import static overhaul.io.records.Topic.INSTALLED;
import static overhaul.io.records.Topic.INTERVAL;
import static overhaul.io.records.Topic.JOB;
import static overhaul.io.records.Topic.KILOMETRE;
import static overhaul.io.records.Topic.KIND;
import static overhaul.io.records.Topic.METER;
import static overhaul.io.records.Topic.MILE;
import static overhaul.io.records.Topic.MODE;
import static overhaul.io.records.Topic.NOMINAL;
import static overhaul.io.records.Topic.NOTES;
import static overhaul.io.records.Topic.NUMBER;
import static overhaul.io.records.Topic.ORDER;
import static overhaul.io.records.Topic.QUANTITY;
import static overhaul.io.records.Topic.REASON;
import static overhaul.io.records.Topic.REMOVED;
import static overhaul.io.records.Topic.START;
import static overhaul.io.records.Topic.TIME;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import overhaul.base.InputException;
import overhaul.io.records.Assignment.Offer;

/** Tells what a start and an end are: dates, meter readings, ages at entry and exit, or bounds on a failure. */
final class SpanColumns {
    /** In days. What starts and ends within this is more likely a job or a stop than a life. */
    private static final double LONGEST_JOB = 4;

    private final Assignment roles;
    private final Endpoints endpoints;
    /** Whether a start is enough, as on a sheet of units in service. */
    private final boolean allRunning;

    SpanColumns(Assignment roles, boolean allRunning) {
        this.roles = roles;
        this.allRunning = allRunning;
        endpoints = new Endpoints(roles);
    }

    /** {@code ages} are the columns that are named as ages. */
    void find(List<Column> ages) {
        if (roles.has(Role.START, Role.END)) {
            Predicate<Column> alike =
                    roles.of(roles.has(Role.START) ? Role.START : Role.END).isDates()
                            ? SpanColumns::holdsDates
                            : SpanColumns::holdsReadings;
            endpoints.give(endpoints.starts(alike), endpoints.ends(alike.or(Column::isEmpty)));
        } else if (!roles.isSaid(Role.START) && !roles.isSaid(Role.END) && !findDates(ages)) {
            findNumbers(ages);
        }
    }

    /** Returns whether the dates settled the matter, or raised a question. */
    private boolean findDates(List<Column> ages) {
        List<Column> starts = endpoints.starts(SpanColumns::holdsDates);
        List<Column> ends = endpoints.ends(column -> holdsDates(column) || column.isEmpty() || holdsOpenEnds(column));
        if (ends.isEmpty() && ages.isEmpty()) {
            // Its cells are then refused one by one, which says more.
            ends = endpoints.ends(column -> column.wording().hasOnly(END, REMOVED, DATE)
                    && column.distinct().stream().anyMatch(cell -> cell.matches("\\d{2}.{2,}")));
        }
        if (starts.isEmpty() || (ends.isEmpty() && !(allRunning && ages.isEmpty()))) {
            return ages.isEmpty()
                    && endpoints.starts(SpanColumns::holdsReadings).isEmpty()
                    && askOfUnnamedDates();
        }
        if (ends.isEmpty() || datesPrevail(starts.get(0), ends.get(0), ages)) {
            endpoints.give(starts, ends);
            roles.giveOne(Role.ENTRY, roles.free(column -> column.says(ENTRY) && holdsDates(column)));
            askOfLastSight();
        }
        return true;
    }

    /** A column of ages wins if it is plainly one. If it is not, or the dates look like a job's, the user is asked. */
    private boolean datesPrevail(Column start, Column end, List<Column> ages) {
        Numerals days = end.numerals().minus(start.numerals());
        boolean brief = start.isDates() && Math.abs(days.median()) < LONGEST_JOB && !start.says(INSTALLED);
        List<Column> rivals = ages.stream()
                .filter(age -> !age.equals(start) && !age.equals(end))
                .toList();
        if (rivals.stream()
                .anyMatch(age -> brief || isPlainAge(age) || age.numerals().areProportionalTo(days))) {
            return false;
        }
        List<Column> unclear = rivals.stream()
                .filter(age -> !AgeEvidence.mayBeJob(age)
                        && !AgeEvidence.mayBeCalendar(age)
                        && !age.numerals().areConstant())
                .toList();
        if (brief && !end.says(FAILED) && roles.anySays(ORDER, JOB, NOTES, MODE, REASON, COST, KIND)) {
            roles.refuse(
                    new InputException(
                            start.mention() + " and " + end.mention()
                                    + " are so close that they look like the start and end of a job or a stop, which is no life; if they are lives, name them with --start and --end"));
        } else if (!unclear.isEmpty()) {
            List<Column> fitted = endpoints.starts(unclear::contains);
            List<Column> removed = endpoints.ends(unclear::contains);
            roles.ask(
                    "the age could come from the dates, or from "
                            + unclear.get(0).mention(),
                    Offer.of(Role.START, start, "the dates").and(Role.END, end),
                    fitted.isEmpty() || removed.isEmpty()
                            ? Offer.use(Role.TIME, unclear.get(0))
                            : asReadings(fitted.get(0), removed.get(0)));
        }
        return !roles.isInDoubt();
    }

    /** A further date, which every unit with no end has and the others lack or share with their end, is when each was last seen. */
    private void askOfLastSight() {
        if (!roles.has(Role.START)
                || !roles.has(Role.END)
                || !roles.of(Role.END).hasBlanks()
                || roles.isSaid(Role.SUSPENSION_TIME)) {
            return;
        }
        Column end = roles.of(Role.END);
        roles
                .free(column -> column.isDates()
                        && !column.says(NOMINAL, JOB, START, INSTALLED)
                        && IntStream.range(0, end.cells().size())
                                .allMatch(row -> end.isFilled(row)
                                        ? !column.isFilled(row)
                                                || Math.abs(column.numerals().at(row)
                                                                - end.numerals().at(row))
                                                        <= 1
                                        : column.isFilled(row)))
                .stream()
                .findFirst()
                .ifPresent(seen -> roles.ask(
                        seen.mention() + " may be when each unit with no end was last seen",
                        Offer.of(Role.START, roles.of(Role.START), "they ran until then")
                                .and(Role.FAILURE_TIME, end)
                                .and(Role.SUSPENSION_TIME, seen),
                        Offer.of(Role.SUSPENSION_TIME, Role.NONE, "they run on the as-of date")));
    }

    private boolean askOfUnnamedDates() {
        List<Column> dates = roles.free(Column::isDates).isEmpty()
                ? roles.free(column -> column.isNumbers() && column.numerals().areYears())
                : roles.free(Column::isDates);
        if (dates.size() != 2 || dates.stream().anyMatch(column -> column.says(JOB, ORDER, NOMINAL))) {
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
        return roles.isInDoubt();
    }

    private void findNumbers(List<Column> ages) {
        List<Column> starts = endpoints.starts(SpanColumns::holdsReadings);
        if (starts.isEmpty()) {
            return;
        }
        Column start = starts.get(0);
        boolean years = start.numerals().areYears();
        List<Column> ends = endpoints.ends(column -> holdsReadings(column)
                && !column.equals(start)
                && !column.says(NUMBER)
                && column.numerals().areYears() == years);
        List<Column> others = ages.stream()
                .filter(age -> !starts.contains(age) && !ends.contains(age))
                .toList();
        if (ends.isEmpty()) {
            if (others.size() == 1 && AgeEvidence.isNamed(start) && !years && roles.isOpen(Role.ENTRY)) {
                weighLoneStart(start, others.get(0));
            }
        } else if (others.stream().allMatch(AgeEvidence::mayBeJob) && !(years && !others.isEmpty())) {
            weighPair(starts, ends);
        } else if (years
                || others.get(0)
                        .numerals()
                        .areProportionalTo(ends.get(0).numerals().minus(start.numerals()))) {
            roles.giveOne(Role.TIME, others);
        } else {
            roles.ask(
                    "the age could come from " + others.get(0).mention() + ", or from " + start.mention() + " and "
                            + ends.get(0).mention(),
                    Offer.use(Role.TIME, others.get(0)),
                    asReadings(start, ends.get(0)));
        }
    }

    private void weighPair(List<Column> starts, List<Column> ends) {
        Column start = starts.get(0);
        Column end = ends.get(0);
        boolean fitted = start.says(INSTALLED, METER);
        boolean status = roles.has(Role.STATUS)
                || roles.any(column -> StatusEvidence.heading(column).compareTo(StatusEvidence.Heading.REASON) <= 0
                        && !ends.contains(column));
        boolean ages = start.says(AGE) && !start.says(METER, KILOMETRE, MILE);
        boolean readings = Moments.nameMeter(start, end)
                && !ages
                && (fitted || (!start.hasBlanks() && (status || !end.hasBlanks())));
        if (!fitted
                && (roles.has(Role.FAILURE_COUNT)
                        || (roles.has(Role.COUNT) && areClasses(start.numerals(), end.numerals())))) {
            roles.give(Role.LOWER, start);
            roles.give(Role.UPPER, end);
        } else if (ages && status && !end.hasBlanks() && roles.isOpen(Role.ENTRY)) {
            roles.give(Role.ENTRY, start);
            roles.giveOne(Role.TIME, ends);
        } else if (readings || start.numerals().areYears()) {
            endpoints.give(starts, ends);
        } else {
            List<Offer> offers = new ArrayList<>();
            if (fitted || (!start.hasBlanks() && !end.hasBlanks())) {
                offers.addAll(List.of(asReadings(start, end), asEntry(start, end)));
            }
            if (!fitted) {
                offers.add(Offer.of(Role.LOWER, start, "ages between which it failed")
                        .and(Role.UPPER, end));
            }
            roles.refuse(Assignment.question(
                    start.mention() + " holds no dates, and " + end.mention() + " may be a reading or an age", offers));
        }
    }

    /** A start beside an age that is not named as its end. */
    private void weighLoneStart(Column start, Column age) {
        if (age.numerals().minus(start.numerals()).min() < 0) {
            // The age cannot be a later reading of the same meter.
            roles.giveOne(Role.TIME, List.of(age));
        } else if (!start.says(METER) && (start.says(AGE) || (start.says(TIME) && !start.says(INSTALLED)))) {
            roles.give(Role.ENTRY, start);
        } else {
            roles.ask(
                    start.mention() + " looks like the start from which " + age.mention() + " counts",
                    asReadings(start, age),
                    asEntry(start, age),
                    Offer.use(Role.TIME, age));
        }
    }

    static Offer asReadings(Column start, Column end) {
        return Offer.of(Role.START, start, "readings, whose difference is the age")
                .and(Role.END, end);
    }

    static Offer asEntry(Column start, Column end) {
        return Offer.of(Role.ENTRY, start, "ages when observation began and ended")
                .and(Role.TIME, end);
    }

    /** A header that is wholly understood, and names an age rather than a reading. */
    private static boolean isPlainAge(Column column) {
        return column.wording().whole()
                && !column.says(METER, START, END, INSTALLED, INSPECTION, CURRENT, INTERVAL)
                && (!column.says(REMOVED) || column.says(AGE))
                && !AgeEvidence.mayBeCalendar(column)
                && !AgeEvidence.mayBeJob(column);
    }

    /** Whether each row starts where the one above started or ended, as in a frequency table. */
    private static boolean areClasses(Numerals from, Numerals to) {
        return IntStream.range(1, from.rows())
                .allMatch(row -> from.at(row) == from.at(row - 1) || Math.abs(from.at(row) - to.at(row - 1)) <= 1);
    }

    private static boolean holdsDates(Column column) {
        return column.isDates() || (column.isNumbers() && Moments.areSerialDates(column));
    }

    /** Parts that were all fitted new have a start of 0, which is no flag. */
    private static boolean holdsReadings(Column column) {
        return column.isNumbers()
                && !column.says(QUANTITY, COST, IDENTIFIER, COUNT)
                && (column.numerals().max() > 1 || (column.numerals().max() == 0 && column.says(START, INSTALLED)));
    }

    /** A few dates among words such as "running". */
    private static boolean holdsOpenEnds(Column column) {
        return !column.isNumbers()
                && column.distinct().stream().allMatch(cell -> Moments.isOpen(cell) || Dates.isDate(cell))
                && column.distinct().stream().anyMatch(Dates::isDate);
    }
}
