package overhaul.io.records;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import overhaul.base.InputException;
import overhaul.base.Numbers;
import overhaul.base.Words;
import overhaul.io.table.Ambiguity;
import overhaul.io.table.DateText;
import overhaul.io.table.Notes;
import overhaul.io.table.Row;
import overhaul.io.table.Settings;
import overhaul.io.table.Table;

/** Reads what each row says. A row that cannot be taken at its word is refused by its number, column and cause. */
final class RowReader {
    private static final Set<String> NOTHING = Set.of("", "-", "–", "—", "na", "n/a", "nan", "nat", "null", "none");
    private static final double LARGEST_AGE = 1e100;

    private final Table table;
    private final Columns columns;
    private final Notes notes;
    private final @Nullable Statuses statuses;
    private final Dates dates;
    private final Optional<String> asOfText;
    /** Start and end are plain numbers, such as an hour meter's. */
    private final boolean readings;

    private double asOf = Double.NaN;
    /** The column being read, for refusals. */
    private @Nullable Role at;

    RowReader(Table table, Columns columns, Settings settings) {
        this.table = table;
        this.columns = columns;
        notes = table.notes();
        statuses = columns.has(Role.STATUS) ? new Statuses(table, columns, settings) : null;
        dates = new Dates(
                table,
                Stream.of(Role.START, Role.END, Role.ENTRY)
                        .filter(columns::has)
                        .map(columns::of)
                        .toList(),
                settings);
        asOfText = settings.get(RecordSetting.AS_OF);
        ColumnSample starts = ColumnSample.of(
                columns.has(Role.START) ? table.firstRows() : List.of(),
                columns.roles().getOrDefault(Role.START, 0));
        readings = starts.isNumbers() && !starts.isDateNumbers();
    }

    Observation read(Row row) {
        try {
            at = null;
            table.requireAligned(row);
            double count = count(row);
            Observation seen = columns.has(Role.TIME)
                    ? byAge(row, count)
                    : columns.has(Role.LOWER) ? byInterval(row, count) : byDates(row, count);
            at = Role.ENTRY;
            double exit = seen.failed() ? seen.upper() : seen.lower();
            if (seen.entry() > exit || (seen.entry() == exit && seen.lower() < exit)) {
                throw new InputException("entry at " + Numbers.exact(seen.entry()) + " is "
                        + (seen.entry() == exit ? "not before" : "after") + " exit at " + Numbers.exact(exit)
                        + "; observation must begin before it ends");
            }
            if (!seen.failed() && seen.entry() == exit && !columns.has(Role.UNIT)) {
                notes.add(row.number(), "entry equals exit on a suspension, which carries no information.");
            }
            return seen;
        } catch (InputException refusal) {
            throw Ambiguity.placed(
                    refusal,
                    "row " + row.number()
                            + (at == null || !columns.has(at)
                                    ? ""
                                    : ", " + Columns.mention(columns.header(), columns.of(at))));
        }
    }

    void finish() {
        if (statuses != null) {
            statuses.finish(notes);
        } else if (columns.has(Role.TIME)) {
            notes.add("There is no status column, so every row was read as a failure or an exact amount.");
        } else if (columns.has(Role.END)) {
            notes.add("There is no status column, so every row with an end was read as a failure.");
        }
        if (asOfText.isPresent() && !columns.has(Role.END)) {
            notes.add("The as-of date was not used, since the ages do not come from dates.");
        }
    }

    Optional<AgeUnit> ageUnit() {
        if (columns.has(Role.START) && !readings) {
            return Optional.of(AgeUnit.DAY);
        }
        return Stream.of(Role.TIME, Role.LOWER, Role.UPPER, Role.END)
                .filter(columns::has)
                .flatMap(role -> AgeUnit.inHeader(columns.name(role)).stream())
                .findFirst();
    }

    private Observation byAge(Row row, double count) {
        double age = age(row, Role.TIME);
        boolean failed = failed(row, true);
        // Age 0 is a system's start, or a suspension whose entry equals its exit.
        if (age == 0 && (failed || !(columns.has(Role.UNIT) || columns.has(Role.ENTRY)))) {
            at = Role.TIME;
            throw new InputException("the time is zero; it must be positive");
        }
        return Observation.at(age, failed, entry(row), count, 0);
    }

    private Observation byInterval(Row row, double count) {
        boolean open = isNothing(row, Role.UPPER) || number(row, Role.UPPER) == POSITIVE_INFINITY;
        double lower = !open && isNothing(row, Role.LOWER) ? 0 : age(row, Role.LOWER);
        double upper = open ? POSITIVE_INFINITY : age(row, Role.UPPER);
        if (upper == 0 || upper < lower) {
            throw new InputException(
                    upper < lower
                            ? "the upper age " + Numbers.exact(upper) + " is below the lower age "
                                    + Numbers.exact(lower)
                            : "the time is zero; it must be positive");
        }
        boolean failed = failed(row, !open);
        if (failed ? open : !open && upper > lower) {
            throw new InputException(
                    failed
                            ? "the status is a failure, but the upper age is missing"
                            : "the status is a suspension, but the row has an interval of failure");
        }
        return new Observation(lower, failed ? upper : POSITIVE_INFINITY, entry(row), count, 0);
    }

    private Observation byDates(Row row, double count) {
        double start = moment(row, Role.START);
        String endCell = columns.cell(row, Role.END);
        boolean running = isNothing(row, Role.END)
                || (Character.isLetter(endCell.charAt(0))
                        && !StatusWords.failed(StatusWords.key(endCell), false).orElse(true));
        boolean failed = !(running && columns.cell(row, Role.STATUS).isEmpty()) && failed(row, true);
        at = Role.END;
        if (running && (failed || readings)) {
            throw new InputException(
                    failed
                            ? "the unit failed, but its end is missing"
                            : "the cell is empty; it needs the last reading");
        }
        double end = running ? asOf() : moment(row, Role.END);
        if (end < start || (end == start && failed)) {
            throw new InputException((running ? "the as-of date " : "the end ") + shown(end)
                    + (end < start
                            ? " is before the start " + shown(start) + ", so the time is negative"
                            : " equals the start, so the time is zero")
                    + "; it must be positive");
        }
        if (!running && !readings && asOfText.isPresent() && end > asOf()) {
            notes.add(row.number(), "the end is after the as-of date, and was kept.");
        }
        String entry = columns.cell(row, Role.ENTRY);
        boolean entryIsDate = !readings && (Dates.isDateNumber(entry) || DateText.of(entry) != null);
        return Observation.at(
                end - start,
                failed,
                entryIsDate ? Math.max(0, moment(row, Role.ENTRY) - start) : entry(row),
                count,
                start);
    }

    private double asOf() {
        if (Double.isNaN(asOf)) {
            asOf = dates.asOf(asOfText.orElseThrow(() -> Ambiguity.refusal(
                    "a unit with no end date is still running, so its age needs the date of these records",
                    "give it with --as-of, as in --as-of 2024-12-31",
                    RecordSetting.AS_OF,
                    List.of())));
            notes.add("Units with no end date were read as running on " + DateText.iso(asOf) + ".");
        }
        return asOf;
    }

    private boolean failed(Row row, boolean otherwise) {
        at = Role.STATUS;
        return statuses == null ? otherwise : statuses.failed(columns.cell(row, Role.STATUS));
    }

    private double count(Row row) {
        double count = columns.has(Role.COUNT) ? number(row, Role.COUNT) : 1;
        if (count < 0 || count != Math.rint(count) || count > 1e12) {
            throw new InputException(Words.quoted(columns.cell(row, Role.COUNT))
                    + " is not allowed; a count is a whole number from 0 to 10¹²");
        }
        if (count == 0) {
            notes.add(row.number(), "the count is 0, which adds nothing.");
        }
        return count;
    }

    private double entry(Row row) {
        if (!columns.has(Role.ENTRY)) {
            return 0;
        }
        if (columns.cell(row, Role.ENTRY).isEmpty()) {
            notes.add(row.number(), "the entry is empty, and was read as watched from new.");
            return 0;
        }
        return age(row, Role.ENTRY);
    }

    private double age(Row row, Role role) {
        double age = number(row, role);
        if (age < 0 || age > LARGEST_AGE) {
            throw new InputException("the time " + Words.quoted(columns.cell(row, role))
                    + (age < 0 ? " is negative; it must be positive" : " is too large; it must be below 1e100"));
        }
        return Math.abs(age);
    }

    private double moment(Row row, Role role) {
        at = role;
        return readings ? age(row, role) : dates.read(row, columns.of(role));
    }

    private double number(Row row, Role role) {
        at = role;
        return table.number(row, columns.of(role));
    }

    private boolean isNothing(Row row, Role role) {
        return NOTHING.contains(columns.cell(row, role).toLowerCase(Locale.ROOT));
    }

    private String shown(double moment) {
        return readings ? Numbers.exact(moment) : DateText.iso(moment);
    }
}
