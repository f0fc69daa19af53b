package overhaul.io.records;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import overhaul.base.InputException;
import overhaul.base.Words;
import overhaul.io.table.Ambiguity;
import overhaul.io.table.Cells;
import overhaul.io.table.DateText;
import overhaul.io.table.Row;
import overhaul.io.table.Settings;
import overhaul.io.table.Table;
import overhaul.io.table.TableSetting;

/** Reads one table's dates as days since 1970. One like 03/04/2021 follows the table's clear dates, or is refused. */
public final class Dates {
    private static final Pattern SERIAL = Pattern.compile("(1[5-9]|[2-7]\\d)\\d{3}([.,]\\d+)?");
    private static final Pattern COMPACT = Pattern.compile("((?:19|20)\\d\\d)(\\d\\d)(\\d\\d)");
    private static final Pattern DOTTED = Pattern.compile("\\d\\d?\\. ?\\d.*");
    private static final String NO_YEAR = "(?:9999|9998|4712|3000|2999|2199|2100|2099|1900|1899|1753|000[01])";
    private static final Pattern PLACEHOLDER =
            Pattern.compile("(?:" + NO_YEAR + "[-/.]\\d\\d?[-/.]\\d\\d?|\\w{1,3}[-/. ]\\w{1,3}[-/. ]" + NO_YEAR
                    + ")(?:[ T].*)?|99991231|00000000|2958465");
    private static final int MOST_REMEMBERED = 50_000;

    private final Table table;
    private final List<Integer> columns;
    private final Optional<Boolean> givenDayFirst;
    private final Map<String, Double> remembered = new HashMap<>();
    private boolean surveyed;
    private String dayFirstExample = "";
    private String monthFirstExample = "";

    /** {@code columns} are all those of dates, since one may show the order of day and month in another. */
    public Dates(Table table, List<Integer> columns, Settings settings) {
        this.table = table;
        this.columns = columns;
        givenDayFirst = settings.oneOf(TableSetting.DATE_ORDER, "dmy", "mdy").map(order -> order.equals("dmy"));
    }

    static boolean isDateNumber(String cell) {
        return SERIAL.matcher(cell).matches()
                || COMPACT.matcher(cell).matches()
                || (Cells.isNumber(cell) && isPlaceholder(cell));
    }

    static boolean isDate(String cell) {
        return isDateNumber(cell) || DateText.of(cell) != null;
    }

    /** Whether it is what a database writes for no date: 9999-12-31, 1900-01-01, 00.00.0000 and the like. */
    static boolean isPlaceholder(String cell) {
        return cell.length() >= 7
                && !hasUsualYear(cell)
                && PLACEHOLDER.matcher(cell).matches();
    }

    /** A quick look at a date that starts or ends with its year, which spares nearly all from the pattern. */
    private static boolean hasUsualYear(String cell) {
        return isUsualYear(cell, 0) || isUsualYear(cell, cell.length() - 4);
    }

    private static boolean isUsualYear(String cell, int at) {
        char decade = cell.charAt(at + 2);
        return (cell.startsWith("20", at) && decade >= '0' && decade < '9')
                || (cell.startsWith("19", at) && decade > '0' && decade <= '9');
    }

    /** A written date, or else a number taken as a spreadsheet's serial. */
    public double read(Row row, int column) {
        String cell = row.cell(column);
        Double known = remembered.get(cell);
        if (known != null) {
            return known;
        }
        double days = written(cell).orElseGet(() -> DateText.ofSerial(serial(row, column)));
        if (remembered.size() < MOST_REMEMBERED) {
            remembered.put(cell, days);
        }
        return days;
    }

    /** The day as it is written, whatever its time and zone. Days repeat where moments do not, so this is also faster. */
    public double day(Row row, int column) {
        String cell = row.cell(column);
        int end = cell.indexOf(':');
        while (end > 0 && " T".indexOf(cell.charAt(end)) < 0) {
            end--;
        }
        if (end > 0) {
            String date = cell.substring(0, end);
            Double known = remembered.get(date);
            if (known != null) {
                return known;
            }
            OptionalDouble day = written(date);
            if (day.isPresent()) {
                remembered.put(date, day.getAsDouble());
                return day.getAsDouble();
            }
        }
        return Math.floor(read(row, column));
    }

    public double asOf(String given) {
        return given(RecordSetting.AS_OF, given);
    }

    /** The day that a setting gives, in the table's order of day and month. */
    double given(RecordSetting setting, String given) {
        try {
            return written(given.strip()).orElseGet(() -> {
                if (!SERIAL.matcher(given).matches()) {
                    throw notADate(given);
                }
                return DateText.ofSerial(Double.parseDouble(given.replace(',', '.')));
            });
        } catch (InputException refusal) {
            throw Ambiguity.placed(refusal, setting.flag());
        }
    }

    private double serial(Row row, int column) {
        String cell = row.cell(column);
        double serial = Cells.isNumber(cell) ? table.number(row, column) : Double.NaN;
        // A bare year, or a meter reading, must not pass for a day in 1905.
        if (!(serial >= 3_000 && serial < 110_000)) {
            throw notADate(cell);
        }
        table.notes().add("Numbers among the dates were read as a spreadsheet's serial dates.");
        return serial;
    }

    private OptionalDouble written(String cell) {
        DateText date = DateText.of(
                COMPACT.matcher(cell).matches() ? COMPACT.matcher(cell).replaceFirst("$1-$2-$3") : cell);
        if (date == null) {
            return OptionalDouble.empty();
        }
        boolean dayFirst =
                givenDayFirst.orElseGet(() -> date.isDoubtful() ? settled(cell) : !Double.isNaN(date.dayFirst()));
        double days = dayFirst ? date.dayFirst() : date.monthFirst();
        if (Double.isNaN(days)) {
            throw new InputException(
                    Words.quoted(cell) + " is not a date with its " + (dayFirst ? "day" : "month") + " first");
        }
        return OptionalDouble.of(days);
    }

    private boolean settled(String cell) {
        if (!surveyed) {
            surveyed = true;
            table.scan(row -> columns.forEach(column -> witness(row.cell(column))));
        }
        if (!dayFirstExample.isEmpty() && !monthFirstExample.isEmpty()) {
            throw new InputException(Words.quoted(cell)
                    + " is ambiguous, since the table has dates with the day first, such as "
                    + Words.quoted(dayFirstExample) + ", and with the month first, such as "
                    + Words.quoted(monthFirstExample) + "; write them one way, and give it with --date-order if asked");
        }
        String example = dayFirstExample + monthFirstExample;
        if (example.isEmpty() && !DOTTED.matcher(cell).matches()) {
            throw Ambiguity.refusal(
                    Words.quoted(cell)
                            + " is ambiguous: no date in the table shows whether the day or the month comes first",
                    TableSetting.DATE_ORDER,
                    new Ambiguity.Answer("dmy", "Day first"),
                    new Ambiguity.Answer("mdy", "Month first"));
        }
        table.notes()
                .add("Dates were read with the " + (monthFirstExample.isEmpty() ? "day" : "month") + " first, as "
                        + (example.isEmpty() ? "is usual with dots" : Words.quoted(example) + " shows") + ".");
        return monthFirstExample.isEmpty();
    }

    private void witness(String cell) {
        DateText date = DateText.of(cell);
        if (date != null && Double.isNaN(date.monthFirst()) && dayFirstExample.isEmpty()) {
            dayFirstExample = cell;
        }
        if (date != null && Double.isNaN(date.dayFirst()) && monthFirstExample.isEmpty()) {
            monthFirstExample = cell;
        }
    }

    private static InputException notADate(String cell) {
        return new InputException((cell.isEmpty() ? "the cell is empty" : Words.quoted(cell) + " is not a date")
                + "; write a date like 2024-01-31");
    }
}
