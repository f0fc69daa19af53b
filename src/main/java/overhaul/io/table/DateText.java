package overhaul.io.table;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A cell that is a date with its day first, with its month first, or either way, as days since 1970. A reading that is
 * impossible is NaN.
 */
public record DateText(double dayFirst, double monthFirst) {
    private static final int LONGEST = 60;
    private static final int SECONDS_A_DAY = 86_400;
    private static final Pattern CLOCK = Pattern.compile(
            "(?:t|,? )(\\d{1,2}):(\\d\\d)(?::(\\d\\d(?:[.,]\\d+)?))? ?([ap]m)? ?(?:z|utc|gmt)?(?:([+-])(\\d\\d):?(\\d\\d)?)?$");
    private static final Pattern PARTS = Pattern.compile(
            "(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\\.?,? )?(\\d{1,4}|[a-z]{3,10})(?:st|nd|rd|th)?[-/., 年]{1,2}"
                    + "(\\d{1,2}|[a-z]{3,10})(?:st|nd|rd|th)?[-/., 月]{1,2}(\\d{1,4})[.日]?");
    private static final Pattern RUN_TOGETHER = Pattern.compile("^(\\d{1,2})([a-z]{3})(\\d{2,4})$");
    /** How months start in English, German, French, Spanish, Italian, Portuguese and Dutch, without accents. */
    private static final List<Pattern> MONTHS = Stream.of(
                    "jan|ene|gen",
                    "fe[bv]",
                    "mar|mrz|mrt|maa",
                    "a[pbv]r",
                    "ma[yig]|mei",
                    "jun|juin|giu",
                    "jul|juil|lug",
                    "aug|aou|ago",
                    "se[pt]",
                    "o[ckut]t",
                    "nov",
                    "de[cz]|dic")
            .map(Pattern::compile)
            .toList();

    /** Null if the cell is no date. A bare number is none. */
    public static @Nullable DateText of(String cell) {
        if (cell.length() < 6 || cell.length() > LONGEST) {
            return null;
        }
        String text = Cells.folded(cell);
        double time = 0;
        Matcher clock = CLOCK.matcher(text);
        if (text.indexOf(':') > 0 && clock.find()) {
            time = dayFraction(clock);
            text = text.substring(0, clock.start());
        }
        Matcher parts = PARTS.matcher(RUN_TOGETHER.matcher(text).replaceFirst("$1-$2-$3"));
        if (!parts.matches()) {
            return null;
        }
        String first = parts.group(1);
        String second = parts.group(2);
        String third = parts.group(3);
        boolean yearFirst = first.length() == 4 && isDigits(first);
        double dayFirst = time + (yearFirst ? day(first, second, third) : day(third, second, first));
        double monthFirst = yearFirst ? dayFirst : time + day(third, first, second);
        if (!isDigits(first)) {
            dayFirst = monthFirst;
        } else if (!isDigits(second)) {
            monthFirst = dayFirst;
        }
        return Double.isNaN(dayFirst) && Double.isNaN(monthFirst) ? null : new DateText(dayFirst, monthFirst);
    }

    /** Whether it is two different days, as 03/04/2021 is. */
    public boolean isDoubtful() {
        return !Double.isNaN(dayFirst) && !Double.isNaN(monthFirst) && dayFirst != monthFirst;
    }

    /** 2021-04-03, or 2021-04-03 14:30:00. */
    public static String iso(double days) {
        LocalDateTime moment = LocalDateTime.ofEpochSecond(Math.round(days * SECONDS_A_DAY), 0, ZoneOffset.UTC);
        return moment.toLocalTime().equals(LocalTime.MIDNIGHT)
                ? moment.toLocalDate().toString()
                : moment.toLocalDate() + " " + DateTimeFormatter.ISO_LOCAL_TIME.format(moment);
    }

    /** A spreadsheet's serial number as days since 1970. Serial 60 is a 29 February 1900 that never was. */
    public static double ofSerial(double serial) {
        return serial - (serial < 60 ? 25_568 : 25_569);
    }

    /** The inverse of {@link #ofSerial}. */
    static double serial(double days) {
        return days + (days + 25_568 < 60 ? 25_568 : 25_569);
    }

    private static double day(String year, String month, String day) {
        if (!isDigits(day) || day.length() > 2 || (year.length() != 2 && year.length() != 4)) {
            return Double.NaN;
        }
        int fullYear = Integer.parseInt(year);
        if (year.length() == 2) {
            fullYear += fullYear < 50 ? 2000 : 1900;
        }
        int monthNumber = isDigits(month)
                ? Integer.parseInt(month)
                : 1
                        + IntStream.range(0, MONTHS.size())
                                .filter(i -> MONTHS.get(i).matcher(month).lookingAt())
                                .findFirst()
                                .orElse(-1);
        int dayNumber = Integer.parseInt(day);
        return monthNumber >= 1
                        && monthNumber <= 12
                        && YearMonth.of(fullYear, monthNumber).isValidDay(dayNumber)
                ? (double) LocalDate.of(fullYear, monthNumber, dayNumber).toEpochDay()
                : Double.NaN;
    }

    private static double dayFraction(Matcher clock) {
        double hours = field(clock, 1);
        if (hours > 24 || field(clock, 2) > 59 || field(clock, 3) >= 61) {
            return Double.NaN;
        }
        if (clock.group(4) != null) {
            hours = hours % 12 + (clock.group(4).equals("pm") ? 12 : 0);
        }
        double offset = ("-".equals(clock.group(5)) ? -1 : 1) * (field(clock, 6) + field(clock, 7) / 60);
        return ((hours - offset) * 3600 + field(clock, 2) * 60 + field(clock, 3)) / SECONDS_A_DAY;
    }

    private static double field(Matcher clock, int group) {
        return clock.group(group) == null
                ? 0
                : Double.parseDouble(clock.group(group).replace(',', '.'));
    }

    private static boolean isDigits(String part) {
        return part.charAt(0) <= '9';
    }
}
