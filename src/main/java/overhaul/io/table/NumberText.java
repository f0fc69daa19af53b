package overhaul.io.table;

import com.fasterxml.jackson.core.io.NumberInput;
import java.text.Normalizer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A cell that is a number under a decimal point, under a decimal comma, or under both. A reading that is impossible is NaN.
 */
record NumberText(double withPoint, double withComma) {
    private static final int LONGEST = 400;
    private static final double[] POWERS_OF_TEN = {
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
    };
    private static final Pattern POINT = spelling("\\.", ",");
    private static final Pattern COMMA = spelling(",", "\\.");
    /** A currency sign, or the apostrophe or ="…" that makes a spreadsheet keep a number as text. */
    private static final Pattern DRESSING = Pattern.compile("^(?:'|=\"|\\p{Sc} ?)|(?:\"| ?\\p{Sc})$");

    private static final Pattern CREDIT =
            Pattern.compile("^(?:\\(\\p{Sc}?(\\d[\\d.,]*[.,]\\d+)\\)|(\\d[\\d., ']*[.,]\\d+) ?-)$");

    /** Null if the cell is no number. */
    static @Nullable NumberText of(String cell) {
        NumberText plain = plain(cell);
        if (plain != null || cell.isEmpty() || cell.length() > LONGEST || Character.isLetter(cell.charAt(0))) {
            return plain;
        }
        String text = DRESSING.matcher(Normalizer.normalize(cell, Normalizer.Form.NFKC))
                .replaceAll("")
                .replace('−', '-');
        // Ledgers write a credit as (123.45), and SAP as 123,45-.
        text = CREDIT.matcher(text).replaceFirst("-$1$2");
        boolean percent = text.endsWith("%");
        text = percent ? text.substring(0, text.length() - 1).strip() : text;
        double point = read(POINT, text, '.') / (percent ? 100 : 1);
        double comma = read(COMMA, text, ',') / (percent ? 100 : 1);
        return Double.isNaN(point) && Double.isNaN(comma) ? null : new NumberText(point, comma);
    }

    /** Whether it is one number under a point and another under a comma, as 1,234 is. */
    boolean isDoubtful() {
        return !Double.isNaN(withPoint) && !Double.isNaN(withComma) && withPoint != withComma;
    }

    /** The common case, digits with at most one mark, without a regular expression. */
    private static @Nullable NumberText plain(String cell) {
        int mark = -1;
        long digits = 0;
        for (int i = 0; i < cell.length(); i++) {
            char c = cell.charAt(i);
            if ((c == '.' || c == ',') && mark < 0 && i > 0) {
                mark = i;
            } else if (c < '0' || c > '9') {
                return null;
            } else {
                digits = 10 * digits + (c - '0');
            }
        }
        if (cell.isEmpty() || cell.length() > LONGEST) {
            return null;
        }
        // Up to 15 digits and their power of ten are both exact, so the quotient is rightly rounded (Clinger 1990).
        double value = cell.length() < POWERS_OF_TEN.length
                ? digits / POWERS_OF_TEN[mark < 0 ? 0 : cell.length() - mark - 1]
                : NumberInput.parseDouble(cell.replace(',', '.'), true);
        if (mark < 0) {
            return new NumberText(value, value);
        }
        boolean couldGroup = mark <= 3 && cell.length() - mark == 4 && cell.charAt(0) != '0';
        double grouped = couldGroup ? Math.rint(value * 1000) : Double.NaN;
        return cell.charAt(mark) == '.' ? new NumberText(value, grouped) : new NumberText(grouped, value);
    }

    /** Thousands are grouped in threes, or in the Indian way, by one kind of separator. */
    private static Pattern spelling(String mark, String separator) {
        String grouped = "[1-9]\\d{0,2}([ '’" + separator + "])(?:\\d{3}\\1|\\d{2}" + separator + ")*\\d{3}";
        String whole = mark.equals(",") ? grouped.replace("|\\d{2}" + separator, "") : grouped;
        return Pattern.compile("[+-]?(?:" + whole + "(?:" + mark + "\\d*)?|(?:\\d+(?:" + mark + "\\d*)?|" + mark
                + "\\d+)(?:[eE][+-]?\\d+)?)");
    }

    private static double read(Pattern spelling, String text, char mark) {
        if (!spelling.matcher(text).matches()) {
            return Double.NaN;
        }
        StringBuilder bare = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == mark) {
                bare.append('.');
            } else if (" '’.,".indexOf(c) < 0) {
                bare.append(c);
            }
        }
        return Double.parseDouble(bare.toString());
    }
}
