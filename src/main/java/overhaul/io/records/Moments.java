package overhaul.io.records;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import overhaul.base.InputException;
import overhaul.base.Numbers;
import overhaul.io.records.Assignment.Offer;
import overhaul.io.table.Ambiguity;
import overhaul.io.table.DateText;
import overhaul.io.table.Row;
import overhaul.io.table.Table;

/** Reads a table's starts and ends: dates as days, or else the readings of a meter, or calendar years. */
final class Moments {
    /** 1990 and 2040, as a spreadsheet counts days. */
    private static final double[] RECENT_SERIALS = {32_874, 51_136};

    private final Table table;
    private final AgeCells ages;
    private final Dates dates;
    private final boolean readings;
    private final boolean years;
    private final Optional<String> asOfText;
    private double asOf = Double.NaN;

    Moments(Table table, Assignment roles, AgeCells ages, List<Column> columns) {
        this.table = table;
        this.ages = ages;
        dates = new Dates(table, columns.stream().map(Column::index).toList(), roles.settings());
        asOfText = roles.settings().get(RecordSetting.AS_OF);
        readings = areReadings(roles, columns);
        years = readings
                && columns.stream()
                        .allMatch(column -> column.numerals().areYears()
                                && !column.says(Topic.METER)
                                && column.headerScale()
                                        .map(scale -> scale.unit() == AgeUnit.YEAR)
                                        .orElse(true));
    }

    /** Whether an end says that there has been none yet. */
    static boolean isOpen(String cell) {
        return AgeText.isNothing(cell)
                || Dates.isPlaceholder(cell)
                || (Character.isLetter(cell.charAt(0))
                        && ((StatusWords.plainly(cell).equals(Optional.of(Status.SUSPENDED))
                                        && !Wording.of(cell).has(Topic.PLANNED))
                                || (Wording.of(cell).hasOnly(Topic.CURRENT)
                                        && Wording.of(cell).has(Topic.CURRENT))));
    }

    static boolean nameMeter(Column... columns) {
        return Stream.of(columns)
                .anyMatch(column -> column.says(Topic.METER) || (column.namesUnit() && !column.says(Topic.DATE)));
    }

    /** Numbers that a spreadsheet would show as dates, under a header that does not say otherwise. */
    static boolean areSerialDates(Column column) {
        return !nameMeter(column)
                && !column.says(Topic.AGE)
                && 2 * column.cells().stream().filter(Dates::isDateNumber).count() > column.filled()
                && (column.says(Topic.DATE, Topic.INSTALLED, Topic.REMOVED)
                        || column.numerals().min() >= RECENT_SERIALS[0]);
    }

    Optional<AgeScale> scale() {
        return years
                ? Optional.of(AgeScale.of(AgeUnit.YEAR))
                : readings ? ages.scale() : Optional.of(AgeScale.of(AgeUnit.DAY));
    }

    /** Whether a cell is of the same kind as the start, rather than an age. */
    boolean isMoment(String cell) {
        return years ? Numerals.roughly(cell) >= 1900 : !readings && Dates.isDate(cell);
    }

    double read(Row row, int column) {
        return readings ? ages.age(row, column) : dates.read(row, column);
    }

    /** The moment after which nothing is known: the as-of date if one is given, or else infinity. */
    double cutOff() {
        return asOfText.isPresent() && (years || !readings) ? asOf() : Double.POSITIVE_INFINITY;
    }

    /** When a unit with no end was last known to run. */
    double lastSeen() {
        if (readings && !years) {
            throw new InputException("the cell is empty; it needs the last reading");
        }
        if (asOfText.isEmpty()) {
            throw Ambiguity.refusal(
                    "a unit with no end date is still running, so its age needs the date of these records",
                    "give it with --as-of, as in --as-of 2024-12-31",
                    RecordSetting.AS_OF,
                    List.of());
        }
        return asOf();
    }

    /** The date, or the reading, that {@code --stopped-at} gives. */
    double stop(String given) {
        return readings
                ? RecordSetting.STOPPED_AT.positive(given)
                : dates.given(RecordSetting.STOPPED_AT, given.strip());
    }

    boolean usesAsOf() {
        return years || !readings;
    }

    String shown(double moment) {
        return readings ? Numbers.exact(moment) : DateText.iso(moment);
    }

    private double asOf() {
        if (Double.isNaN(asOf)) {
            String given = asOfText.orElseThrow().strip();
            asOf = years && given.matches("\\d{4}")
                    ? Double.parseDouble(given)
                    : years ? Double.parseDouble(DateText.iso(dates.asOf(given)).substring(0, 4)) : dates.asOf(given);
            table.notes().add("Units with no end were read as running " + (years ? "in " : "on ") + shown(asOf) + ".");
        }
        return asOf;
    }

    private static boolean areReadings(Assignment roles, List<Column> columns) {
        Column start = roles.of(Role.START);
        Optional<String> said = roles.settings().oneOf(RecordSetting.NUMBERS_ARE, "dates", "readings");
        if (!start.isNumbers() || said.isPresent()) {
            return start.isNumbers() && said.get().equals("readings");
        }
        boolean serials = 2 * start.cells().stream().filter(Dates::isDateNumber).count() > start.filled();
        if (!serials
                || nameMeter(columns.toArray(Column[]::new))
                || (start.numerals().min() < 3_000 && !start.says(Topic.DATE))) {
            return true;
        }
        boolean recent = start.numerals().areWithin(RECENT_SERIALS[0], RECENT_SERIALS[1])
                || start.numerals().min() > 1e7;
        if (start.says(Topic.DATE, Topic.INSTALLED)
                || roles.isSaid(RecordSetting.AS_OF)
                || columns.stream().anyMatch(Column::isDates)
                || (recent && start.says(Topic.START, Topic.FROM))) {
            return false;
        }
        throw Assignment.question(
                "the numbers in " + start.mention() + " may be meter readings, or dates as a spreadsheet counts them",
                List.of(
                        Offer.of(RecordSetting.NUMBERS_ARE, "readings", "meter readings"),
                        Offer.of(RecordSetting.NUMBERS_ARE, "dates", "serial dates")));
    }
}
