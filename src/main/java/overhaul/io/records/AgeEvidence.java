package overhaul.io.records;

import static overhaul.io.records.Topic.AGE;
import static overhaul.io.records.Topic.DURATION;
import static overhaul.io.records.Topic.METER;
import static overhaul.io.records.Topic.TIME;

import java.util.Optional;
import java.util.regex.Pattern;
import overhaul.io.table.ColumnNames;

/** What speaks for and against a column of numbers holding ages. */
final class AgeEvidence {
    /** No job takes much longer than this many hours, and few lives are shorter. */
    private static final double LONGEST_JOB = 100;

    private static final Pattern CALENDAR = Pattern.compile(
            "(?:.* )?(year|quarter|month|week|day|hour|jahr|monat|woche|annee|semaine|ano|mes|dia|anno)(?: (?:no|nr|number|of .*))?");

    private AgeEvidence() {}

    /** Whether the header, or a unit in the cells, says that it is a length of time or of use. */
    static boolean isNamed(Column column) {
        return column.namesUnit()
                || column.says(AGE, TIME, DURATION, METER)
                || (column.says(Topic.FAILED, Topic.REMOVED, Topic.SUSPENDED, Topic.INTERVAL, Topic.INSPECTION)
                        && column.numerals().couldBeAges()
                        && column.numerals().max() > 3
                        && !column.says(Topic.MODE, Topic.KIND, Topic.REASON, Topic.NUMBER, Topic.COUNT));
    }

    /** What the column holds instead of ages, as in "it holds …". */
    static Optional<String> against(Column column) {
        Numerals values = column.numerals();
        boolean named = isNamed(column);
        boolean age = column.says(AGE, METER);
        boolean unit = column.namesUnit();
        if (values.areYears()
                && (column.says(Topic.YEAR, Topic.DATE) || (!unit && !column.says(AGE, TIME, DURATION, METER)))) {
            return Optional.of("calendar years");
        }
        if ((column.says(Topic.DATE)
                        && !unit
                        && !age
                        && !column.wording().hasOnly(Topic.DATE, Topic.FAILED)
                        && !ColumnNames.plain(column.name()).equals("data"))
                || (!unit
                        && !age
                        && (values.areWithin(9e8, 3e9) || values.areWithin(9e11, 3e12))
                        && !values.couldBeAges())
                || (column.says(Topic.DATE)
                        && !unit
                        && column.distinct().stream().allMatch(Dates::isDateNumber))
                || isTimeOfDay(column)) {
            return Optional.of("dates or times of day");
        }
        if (column.name().matches("\\p{L}\\(t\\)") || column.distinct().stream().allMatch(cell -> cell.endsWith("%"))) {
            return Optional.of("probabilities");
        }
        if (column.says(Topic.COST)) {
            return Optional.of("money");
        }
        if (column.says(Topic.JOB)
                && !age
                && !column.says(Topic.AT, Topic.SINCE, Topic.GAP)
                && !(column.says(Topic.OPERATING, Topic.FAILED) && column.says(Topic.TO))) {
            return Optional.of(named ? "how long a job or a stop took" : "figures about jobs");
        }
        if (column.says(Topic.NOMINAL)) {
            return Optional.of("a rate, or a figure that is set or forecast");
        }
        if (column.says(Topic.QUANTITY)
                && !age
                && !(unit
                        && !column.name().contains("/")
                        && (column.says(Topic.AT, Topic.OPERATING, TIME)
                                || AgeScale.inHeader(ColumnNames.plain(column.name()))
                                        .isPresent()))) {
            return Optional.of("another quantity");
        }
        if (!unit && !age && column.says(Topic.IDENTIFIER, Topic.NUMBER, Topic.ORDER, Topic.COUNT)) {
            return Optional.of("numbers that name or count things");
        }
        if (!named
                && (column.says(Topic.SYSTEM, Topic.GROUP, Topic.KIND, Topic.MODE, Topic.STATUS)
                        || !values.couldBeAges())) {
            return Optional.of("numbers that name or count things");
        }
        return Optional.empty();
    }

    /** Whether it may be how long a job took: a duration, or a few hours, that nothing calls an age. */
    static boolean mayBeJob(Column column) {
        Optional<AgeUnit> unit = column.headerScale().flatMap(AgeScale::plainUnit);
        boolean brief = unit.isEmpty()
                ? column.numerals().median() <= LONGEST_JOB
                        && column.headerScale().isEmpty()
                : unit.get().isLike(AgeUnit.HOUR)
                        && column.numerals().median() * unit.get().in(AgeUnit.HOUR) <= LONGEST_JOB;
        return brief && !column.says(AGE, METER, Topic.OPERATING, Topic.FAILED, Topic.AT, Topic.SINCE, Topic.GAP);
    }

    /** Whether it may say when something happened, as the month of the year does. */
    static boolean mayBeCalendar(Column column) {
        return CALENDAR.matcher(ColumnNames.plain(column.name())).matches()
                && !column.says(AGE, Topic.OPERATING, METER)
                && column.numerals().areWhole()
                && column.numerals().areWithin(0, 53);
    }

    private static boolean isTimeOfDay(Column column) {
        return !column.says(AGE, DURATION, Topic.HOUR, Topic.MINUTE, Topic.OPERATING, Topic.FAILED)
                && column.numerals().max() < 24
                && column.distinct().stream().allMatch(cell -> cell.matches("\\d\\d:\\d\\d(:\\d\\d)?"));
    }
}
