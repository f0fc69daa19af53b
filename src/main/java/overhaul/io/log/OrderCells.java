package overhaul.io.log;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import overhaul.base.InputException;
import overhaul.base.Words;
import overhaul.io.records.AgeUnit;
import overhaul.io.records.Dates;
import overhaul.io.table.ColumnNames;
import overhaul.io.table.Row;
import overhaul.io.table.Settings;
import overhaul.io.table.Table;

/** Reads the date and the cost of an order. After a refusal, {@link #place} names the column. */
final class OrderCells {
    private static final Set<String> BLANK = Set.of("na", "n/a", "#n/a", "null", "nan", "-", "–");
    private static final Pattern CLOCK = Pattern.compile("(\\d{1,5}):([0-5]\\d)(?::([0-5]\\d))?");
    private static final long FIRST_DAY = LocalDate.of(1920, 1, 1).toEpochDay();
    private static final long LAST_DAY = LocalDate.of(2199, 12, 31).toEpochDay();
    private static final double LARGEST = 1e15;

    private final Table table;
    private final Dates dates;
    private final int date;
    private final int[] costs;
    private final int downtime;
    private final OptionalDouble downtimeCost;
    private final double hoursInUnit;
    private int column = -1;

    OrderCells(Table table, LogColumns columns, Settings settings) {
        this.table = table;
        dates = new Dates(table, columns.all(LogRole.DATE), settings);
        date = columns.all(LogRole.DATE).get(0);
        costs = columns.all(LogRole.COST).stream().mapToInt(Integer::intValue).toArray();
        downtimeCost = LogSetting.DOWNTIME_COST.number(settings);
        downtime = downtimeCost.isPresent() ? columns.all(LogRole.DOWNTIME).get(0) : -1;
        List<String> words = ColumnNames.words(columns.names(LogRole.DOWNTIME));
        hoursInUnit = words.stream().anyMatch(word -> word.matches("mins?|minute[ns]?"))
                ? 1.0 / 60
                : words.stream().anyMatch(word -> word.matches("d|days?|tage")) ? 24 : 1;
    }

    /** Empty, or a word for nothing such as NA. */
    static boolean isBlank(String cell) {
        return cell.isEmpty() || (cell.length() <= 4 && BLANK.contains(cell.toLowerCase(Locale.ROOT)));
    }

    OptionalInt asOf(Settings settings) {
        return settings.get(LogSetting.AS_OF).stream()
                .mapToInt(given -> {
                    double day = dates.asOf(given);
                    if (day < FIRST_DAY || day > LAST_DAY) {
                        throw new InputException("--as-of: " + outOfRange(given));
                    }
                    return (int) Math.floor(day);
                })
                .findFirst();
    }

    /** The calendar day, counted from 1970. */
    int day(Row row) {
        column = -1;
        table.requireAligned(row);
        column = date;
        double day = dates.day(row, date);
        if (day < FIRST_DAY || day > LAST_DAY) {
            throw new InputException(outOfRange(row.cell(date)));
        }
        return (int) day;
    }

    /** With the cost of its downtime, where that has one. A blank cell adds nothing, and a merged one adds once. */
    double cost(Row row) {
        double cost = 0;
        for (int each : costs) {
            cost += number(row, each);
        }
        return downtime < 0 ? cost : cost + hours(row) * downtimeCost.orElseThrow();
    }

    boolean lacksCost(Row row) {
        for (int each : costs) {
            if (!isBlank(row.cell(each))) {
                return false;
            }
        }
        return costs.length > 0;
    }

    /** The column last read, as a message mentions it; empty if the row as a whole was at fault. */
    String place() {
        return column < 0 ? "" : ColumnNames.mention(table.header(), column);
    }

    private double hours(Row row) {
        Matcher clock = CLOCK.matcher(row.cell(downtime));
        if (clock.matches() && !row.isRepeated(downtime)) {
            return Integer.parseInt(clock.group(1))
                    + Integer.parseInt(clock.group(2)) / 60.0
                    + (clock.group(3) == null ? 0 : Integer.parseInt(clock.group(3)) / 3600.0);
        }
        double factor = AgeUnit.named(row.unit(downtime))
                .map(unit -> unit.in(AgeUnit.HOUR))
                .orElse(hoursInUnit);
        double hours = factor * number(row, downtime);
        if (hours < 0) {
            throw new InputException(Words.quoted(row.cell(downtime)) + " is negative, which no downtime is");
        }
        return hours;
    }

    private double number(Row row, int from) {
        column = from;
        double value = isBlank(row.cell(from)) || row.isRepeated(from) ? 0 : table.number(row, from);
        if (Math.abs(value) > LARGEST) {
            throw new InputException(Words.quoted(row.cell(from)) + " is too large a number");
        }
        return value;
    }

    private static String outOfRange(String date) {
        return Words.quoted(date) + " is no date between 1920 and 2199";
    }
}
