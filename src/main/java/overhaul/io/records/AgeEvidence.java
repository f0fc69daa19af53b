package overhaul.io.records;

import static overhaul.io.records.Topic.AGE;
import static overhaul.io.records.Topic.AT;
import static overhaul.io.records.Topic.COST;
import static overhaul.io.records.Topic.COUNT;
import static overhaul.io.records.Topic.DATE;
import static overhaul.io.records.Topic.DURATION;
import static overhaul.io.records.Topic.FAILED;
import static overhaul.io.records.Topic.GAP;
import static overhaul.io.records.Topic.GROUP;
import static overhaul.io.records.Topic.IDENTIFIER;
import static overhaul.io.records.Topic.INSPECTION;
import static overhaul.io.records.Topic.INTERVAL;
import static overhaul.io.records.Topic.JOB;
import static overhaul.io.records.Topic.KIND;
import static overhaul.io.records.Topic.METER;
import static overhaul.io.records.Topic.MODE;
import static overhaul.io.records.Topic.NOMINAL;
import static overhaul.io.records.Topic.NUMBER;
import static overhaul.io.records.Topic.OPERATING;
import static overhaul.io.records.Topic.ORDER;
import static overhaul.io.records.Topic.QUANTITY;
import static overhaul.io.records.Topic.REASON;
import static overhaul.io.records.Topic.REMOVED;
import static overhaul.io.records.Topic.SINCE;
import static overhaul.io.records.Topic.STATUS;
import static overhaul.io.records.Topic.SUSPENDED;
import static overhaul.io.records.Topic.SYSTEM;
import static overhaul.io.records.Topic.TIME;
import static overhaul.io.records.Topic.TO;
import static overhaul.io.records.Topic.YEAR;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import overhaul.io.table.ColumnNames;

/** What speaks for and against a column of numbers holding ages. */
final class AgeEvidence {
    /** Few jobs take longer than this many hours, and few lives are shorter. */
    static final double LONGEST_JOB = 100;

    private static final Pattern CALENDAR = Pattern.compile(
            "(?:.* )?(year|quarter|month|week|day|hour|jahr|monat|woche|annee|semaine|ano|mes|dia|anno)(?: (?:no|nr|number|of .*))?");
    private static final Pattern TIME_OF_DAY = Pattern.compile("([01]\\d|2[0-3]):\\d\\d(:\\d\\d)?");
    private static final Pattern FUNCTION_OF_TIME = Pattern.compile("\\p{L}\\(t\\)");

    private static final Pattern RATE =
            Pattern.compile("(?i)[(\\[](m|mm|ft|l|t|kg|m3|m³|1|r|rev)/(s|min|h|hr|d|day)[)\\]]");

    private record Objection(String holds, Predicate<Column> test) {}

    private static final List<Objection> OBJECTIONS = List.of(
            new Objection("calendar years", AgeEvidence::holdsYears),
            new Objection("dates or times of day", AgeEvidence::holdsMoments),
            new Objection("probabilities", AgeEvidence::holdsProbabilities),
            new Objection("money", column -> column.says(COST)),
            new Objection("how long a job or a stop took", column -> isOfJobs(column) && isMeasure(column)),
            new Objection("figures about jobs", AgeEvidence::isOfJobs),
            new Objection("a rate, or a figure that is set or forecast", column -> column.says(NOMINAL)),
            new Objection("a rate", column -> RATE.matcher(column.name()).find()),
            new Objection("another quantity", AgeEvidence::holdsOtherQuantity),
            new Objection("numbers that name or count things", AgeEvidence::holdsNames));

    private AgeEvidence() {}

    /** Whether the header, or a unit in the cells, says that it is a length of time or of use. */
    static boolean isMeasure(Column column) {
        return column.namesUnit() || column.says(AGE, TIME, DURATION, METER);
    }

    /** Whether it is a measure, or has what look like ages under a header such as "Failures". */
    static boolean isNamed(Column column) {
        return isMeasure(column)
                || (column.says(FAILED, REMOVED, SUSPENDED, INTERVAL, INSPECTION)
                        && !column.says(MODE, KIND, REASON, NUMBER, COUNT, Topic.VALUE)
                        && column.numerals().couldBeAges()
                        && column.numerals().max() > 3);
    }

    /** What the column holds instead of ages, as in "it holds …". */
    static Optional<String> against(Column column) {
        return OBJECTIONS.stream()
                .filter(objection -> objection.test().test(column))
                .map(Objection::holds)
                .findFirst();
    }

    /** Whether it may be how long a job took: a duration, or a few hours, that nothing calls an age. */
    static boolean mayBeJob(Column column) {
        AgeScale hours = AgeScale.of(AgeUnit.HOUR);
        AgeScale scale = column.headerScale().orElse(hours);
        return scale.isLike(hours) && column.numerals().median() * scale.in(hours) <= LONGEST_JOB && isBare(column);
    }

    /** Whether the header gives a time, and does not say what it is the time of. */
    static boolean isBare(Column column) {
        return !column.says(AGE, METER, OPERATING, FAILED, AT, SINCE, GAP);
    }

    /** Whether it may say when something happened, as the month of the year does. */
    static boolean mayBeCalendar(Column column) {
        return CALENDAR.matcher(ColumnNames.plain(column.name())).matches()
                && !column.says(AGE, OPERATING, METER)
                && column.numerals().areWhole()
                && column.numerals().areWithin(0, 53);
    }

    private static boolean holdsYears(Column column) {
        return column.numerals().areYears() && (column.says(YEAR, DATE) || !isMeasure(column));
    }

    /** Dates as numbers, seconds or milliseconds since 1970, or clock times. */
    private static boolean holdsMoments(Column column) {
        if (isGauged(column) || column.says(DURATION)) {
            return false;
        }
        Numerals values = column.numerals();
        boolean dated = column.says(DATE)
                && (column.distinct().stream().allMatch(Dates::isDateNumber)
                        || !ColumnNames.words(column.name()).contains("data"));
        return dated
                || ((values.areWithin(9e8, 3e9) || values.areWithin(9e11, 3e12)) && !values.couldBeAges())
                || (!column.says(OPERATING, FAILED)
                        && column.distinct().stream().allMatch(TIME_OF_DAY.asMatchPredicate()));
    }

    private static boolean holdsProbabilities(Column column) {
        return FUNCTION_OF_TIME.matcher(column.name()).matches()
                || (!column.namesUnit()
                        && column.distinct().size() > 2
                        && !column.numerals().areWhole()
                        && column.numerals().areWithin(90, 100)
                        && !column.says(FAILED))
                || column.distinct().stream().allMatch(cell -> cell.endsWith("%"));
    }

    /** "Repair hours" is, but "Hours since repair" and "Running hours to repair" are not. */
    private static boolean isOfJobs(Column column) {
        return column.says(JOB)
                && !column.says(AGE, METER, AT, SINCE, GAP)
                && !(column.says(OPERATING, FAILED) && column.says(TO))
                && !outlastsAnyJob(column);
    }

    /** Thousands of "Work hours", all different, are a machine's and not a fitter's. */
    private static boolean outlastsAnyJob(Column column) {
        double median = column.numerals().median();
        boolean longUnit = column.headerScale()
                .filter(scale -> scale.unit() != AgeUnit.SECOND && scale.unit() != AgeUnit.MINUTE)
                .isPresent();
        return longUnit && median > 10 * LONGEST_JOB && column.numerals().couldBeAges();
    }

    /** "Speed (km/h)" does, but "Load cycles" and "Time at temperature (h)" do not. */
    private static boolean holdsOtherQuantity(Column column) {
        boolean counted = AgeScale.inHeader(ColumnNames.plain(column.name())).isPresent()
                || (column.namesUnit() && column.says(AT, OPERATING, TIME));
        return column.says(QUANTITY)
                && !column.says(AGE, METER)
                && (!counted || column.name().contains("/"));
    }

    private static boolean holdsNames(Column column) {
        // "Meter no." names a meter, where "Meter count" is its reading.
        return (column.says(IDENTIFIER, NUMBER, ORDER, COUNT) && !column.namesUnit() && !isGauged(column))
                || (column.says(IDENTIFIER, NUMBER)
                        && column.wording().hasOnly(METER, IDENTIFIER, NUMBER, Topic.NOT, Topic.NO))
                || (!isNamed(column)
                        && (column.says(SYSTEM, GROUP, KIND, MODE, STATUS)
                                || !column.numerals().couldBeAges()));
    }

    /** Whether the header leaves no doubt that it measures use. */
    private static boolean isGauged(Column column) {
        return column.headerScale().isPresent() || column.says(AGE, METER);
    }
}
