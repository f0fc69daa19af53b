package overhaul.io.table;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import overhaul.base.Numbers;

/**
 * What a workbook's number format says about its cells. Codes are those of ECMA-376, part 1, sections 18.8.30 and 18.8.31.
 *
 * @param unit of a duration, or the words that follow a number; else empty
 * @param mask for a number, its placeholders and words: {@link #DIGIT} stands for a digit that is always shown
 */
record CellFormat(String code, Kind kind, String unit, String mask) {
    enum Kind {
        NUMBER,
        PERCENT,
        DATE,
        /** A time of day with AM or PM. */
        CLOCK,
        DURATION,
        TRUTH
    }

    static final CellFormat GENERAL = new CellFormat("General", Kind.NUMBER, "", "");
    static final CellFormat TRUTH = new CellFormat("General", Kind.TRUTH, "", "");
    static final CellFormat DATE = new CellFormat("yyyy-mm-dd", Kind.DATE, "", "");
    static final CellFormat MOMENT = new CellFormat("yyyy-mm-dd hh:mm:ss", Kind.DATE, "", "");
    static final CellFormat HOURS = new CellFormat("[h]:mm:ss", Kind.DURATION, "hours", "");
    static final int DAYS_1900_TO_1904 = 1462;

    private static final String LIBRE_OFFICE_TRUTH = "\"TRUE\";\"TRUE\";\"FALSE\"";
    private static final char DIGIT = '\u0001';
    private static final char OPTIONAL_DIGIT = '\u0002';
    private static final char POINT = '\u0003';
    private static final int LAST_SERIAL = 2_958_465;
    /** Under a format that shows only a time, a serial number past this one, in 1954, is a date rather than a duration. */
    private static final int LONGEST_DURATION = 20_000;

    private static final Pattern TOKEN = Pattern.compile(
            "\"[^\"]*+\"|\\[[^\\]]*+\\]|[\\\\_*].|general|am/pm|a/p|.", Pattern.CASE_INSENSITIVE | Pattern.DOTALL);
    private static final List<String> BUILT_IN_TIMES =
            List.of("h:mm AM/PM", "h:mm:ss AM/PM", "h:mm", "h:mm:ss", "yyyy-mm-dd hh:mm");

    /** A format that every workbook has, by its number. The dates among them follow the reader's language. */
    static CellFormat builtIn(int id) {
        if ((id >= 14 && id <= 17) || (id >= 27 && id <= 31) || id == 36 || (id >= 50 && id <= 58)) {
            return DATE;
        }
        return of(
                switch (id) {
                    case 1 -> "0";
                    case 2 -> "0.00";
                    case 3, 37, 38 -> "#,##0";
                    case 4, 39, 40 -> "#,##0.00";
                    case 9 -> "0%";
                    case 10 -> "0.00%";
                    case 11 -> "0.00E+00";
                    case 18, 19, 20, 21, 22 -> BUILT_IN_TIMES.get(id - 18);
                    case 32, 33, 34, 35 -> "h:mm:ss";
                    case 45 -> "mm:ss";
                    case 46 -> "[h]:mm:ss";
                    case 47 -> "mm:ss.0";
                    default -> "";
                });
    }

    static CellFormat of(String code) {
        if (code.isEmpty() || code.length() > 255 || code.equalsIgnoreCase("General") || code.equals("@")) {
            return GENERAL;
        }
        if (code.equals(LIBRE_OFFICE_TRUTH)) {
            return TRUTH;
        }
        StringBuilder symbols = new StringBuilder();
        StringBuilder mask = new StringBuilder();
        for (Matcher tokens = TOKEN.matcher(code);
                tokens.find() && !tokens.group().equals(";"); ) {
            String token = tokens.group();
            String lower = token.toLowerCase(Locale.ROOT);
            if (lower.equals("general")) {
                symbols.append('#');
            } else if (lower.matches("(?s).|\\[(h+|m+|s+)\\]|a/p|am/pm")) {
                symbols.append(lower);
            }
            mask.append(maskOf(token));
        }
        String all = symbols.toString();
        boolean hasDigits = all.replaceAll("s\\]?\\.0+", "s").matches("(?s).*[0#?].*");
        return !hasDigits && all.matches("(?s).*[ymdhs].*") ? ofTime(code, all) : ofNumber(code, all, mask.toString());
    }

    /** The format as it applies to one value. */
    CellFormat at(double value) {
        boolean isMoment = kind == Kind.CLOCK ? value >= 1 : kind == Kind.DURATION && value > LONGEST_DURATION;
        if (isMoment && !code.matches("(?is).*\\[(h+|m+|s+)\\].*")) {
            return new CellFormat(code, Kind.DATE, "", "").at(value);
        }
        return (kind == Kind.DATE || kind == Kind.CLOCK) && (value < 0 || value > LAST_SERIAL) ? GENERAL : this;
    }

    /** What a reader takes the cell for: an ISO date, a duration in its unit, or the bare number. */
    String meaning(double value) {
        return switch (kind) {
            case NUMBER, PERCENT -> Numbers.exact(value);
            case DATE -> DateText.iso(DateText.ofSerial(value));
            case CLOCK -> clock(value);
            case DURATION -> Numbers.exact((double) Math.round(value * 86_400_000) / (1000 * secondsInUnit()));
            case TRUTH -> value == 0 ? "FALSE" : "TRUE";
        };
    }

    /** The cell for a text file: padded and worded as the sheet shows it, but never rounded or grouped in thousands. */
    String written(double value) {
        return switch (kind) {
            case NUMBER -> masked(BigDecimal.valueOf(value));
            case PERCENT -> masked(BigDecimal.valueOf(value).movePointRight(2));
            case DURATION -> secondsInUnit() == 3_600 ? clock(value) : meaning(value) + " " + unit;
            case DATE, CLOCK, TRUTH -> meaning(value);
        };
    }

    private static String maskOf(String token) {
        String shown = switch (token.charAt(0)) {
            case '"' -> token.replace("\"", "");
            case '\\' -> token.substring(1);
            case '[', '_', '*', ',', '@' -> "";
            case '0' -> String.valueOf(DIGIT);
            case '#', '?' -> String.valueOf(OPTIONAL_DIGIT);
            case '.' -> String.valueOf(POINT);
            default -> token.equalsIgnoreCase("general") ? String.valueOf(OPTIONAL_DIGIT) : token;
        };
        return shown.replaceAll("\\p{Sc}", "");
    }

    private static CellFormat ofTime(String code, String symbols) {
        if (symbols.contains("a/p") || symbols.contains("am/pm")) {
            return new CellFormat(code, symbols.matches("(?s).*[dy].*") ? Kind.DATE : Kind.CLOCK, "", "");
        }
        // An m is a minute after hours or before seconds, and else a month.
        String rest = symbols.replaceAll("(?<=h)[^a-z]*m+|m+(?=[^a-z]*s)|\\[m+\\]", "n");
        if (rest.matches("(?s).*([ym]|ddd).*") || !rest.matches("(?s).*[hns].*")) {
            return new CellFormat(code, Kind.DATE, "", "");
        }
        String unit = rest.matches("(?s).*[dh].*") ? "hours" : rest.contains("n") ? "minutes" : "seconds";
        return new CellFormat(code, Kind.DURATION, unit, "");
    }

    private static CellFormat ofNumber(String code, String symbols, String mask) {
        int last = Math.max(mask.lastIndexOf(DIGIT), mask.lastIndexOf(OPTIONAL_DIGIT));
        // Fractions, exponents and thousands left out show other digits than the number has.
        if (last < 0 || symbols.matches("(?s).*(\\?/|#/|e[+-]|[0#],+([^0#?,]|$)).*")) {
            return new CellFormat(code, Kind.NUMBER, "", "");
        }
        if (symbols.contains("%")) {
            return new CellFormat(code, Kind.PERCENT, "", mask);
        }
        String words = mask.substring(last + 1).replaceAll("^[^\\p{L}]+|[^\\p{L}]+$", "");
        return new CellFormat(code, Kind.NUMBER, words, mask);
    }

    private int secondsInUnit() {
        return unit.equals("hours") ? 3_600 : unit.equals("minutes") ? 60 : 1;
    }

    private static String clock(double days) {
        long millis = Math.round(Math.abs(days) * 86_400_000);
        long seconds = millis / 1000;
        return String.format(
                        Locale.ROOT,
                        "%s%d:%02d:%02d.%03d",
                        days < 0 ? "-" : "",
                        seconds / 3_600,
                        seconds / 60 % 60,
                        seconds % 60,
                        millis % 1000)
                .replaceFirst("(:00)?\\.000$", "");
    }

    /** Fills the mask's whole part from the right, as a spreadsheet does, and gives the fraction every digit that it has. */
    private String masked(BigDecimal value) {
        if (mask.isEmpty()) {
            return Numbers.exact(value.doubleValue());
        }
        int first = 0;
        while (mask.charAt(first) > POINT) {
            first++;
        }
        int end = Math.max(mask.lastIndexOf(POINT), Math.max(mask.lastIndexOf(DIGIT), mask.lastIndexOf(OPTIONAL_DIGIT)))
                + 1;
        int point = mask.indexOf(POINT) < 0 ? end : mask.indexOf(POINT);
        BigDecimal size = value.abs().stripTrailingZeros();
        int decimals =
                (int) mask.substring(point, end).chars().filter(c -> c == DIGIT).count();
        String digits = size.setScale(Math.max(decimals, size.scale())).toPlainString();
        int left = digits.indexOf('.') < 0 ? digits.length() : digits.indexOf('.');
        StringBuilder text = new StringBuilder(digits.substring(left)).append(mask, end, mask.length());
        for (int i = point - 1; i >= first; i--) {
            char symbol = mask.charAt(i);
            if (symbol > POINT) {
                text.insert(0, symbol);
            } else if (left > 0 || symbol == DIGIT) {
                text.insert(0, left > 0 ? digits.charAt(--left) : '0');
            }
        }
        text.insert(0, digits, 0, left).insert(0, mask, 0, first);
        return (value.signum() < 0 ? "-" : "") + Cells.trimmed(text.toString());
    }
}
