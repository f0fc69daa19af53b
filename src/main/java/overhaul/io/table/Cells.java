package overhaul.io.table;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** The text of cells, cleared of what typing and exporting leave on it. */
public final class Cells {
    private static final Pattern MARKS = Pattern.compile("[\\p{M}\\p{Cf}]+");
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");

    private Cells() {}

    /** For comparing: lower case, no accents or full-width forms, single spaces. */
    public static String folded(String text) {
        if (isPlain(text)) {
            return text.trim().toLowerCase(Locale.ROOT);
        }
        String plain =
                MARKS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD)).replaceAll("");
        return trimmed(SPACES.matcher(plain).replaceAll(" ")).toLowerCase(Locale.ROOT);
    }

    /** Without spaces of any kind, control characters or byte-order marks at either end. */
    static String trimmed(String text) {
        int from = 0;
        int to = text.length();
        while (from < to && isPadding(text.charAt(from))) {
            from++;
        }
        while (from < to && isPadding(text.charAt(to - 1))) {
            to--;
        }
        return text.substring(from, to);
    }

    public static boolean isNumber(String cell) {
        return NumberText.of(cell) != null;
    }

    /** A cell's number for judging its size, without asking whether 1,234 has decimals; NaN if it is none. */
    public static double roughly(String cell) {
        NumberText number = NumberText.of(cell);
        if (number == null) {
            return Double.NaN;
        }
        return Double.isNaN(number.withPoint()) || (number.isDoubtful() && cell.endsWith("0") && cell.contains("."))
                ? number.withComma()
                : number.withPoint();
    }

    /** Whether a cell is a number or a date, as no column's name is. */
    public static boolean isValue(String cell) {
        return isNumber(cell) || DateText.of(cell) != null;
    }

    /** Printable ASCII with single spaces, which is the common case. */
    private static boolean isPlain(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < ' ' || text.charAt(i) > '~') {
                return false;
            }
        }
        return !text.contains("  ");
    }

    private static boolean isPadding(char c) {
        return c <= ' ' || (c > '~' && (Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B'));
    }
}
