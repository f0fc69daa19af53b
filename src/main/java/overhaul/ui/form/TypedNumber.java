package overhaul.ui.form;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.DecimalFormatSymbols;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import overhaul.base.InputException;
import overhaul.base.Numbers;
import overhaul.base.Words;

/**
 * A number as a person typed it, with a decimal comma or point. The two readings differ only for text such as 1,234.
 *
 * @param decimal its value if a lone separator is the decimal mark
 * @param grouped its value if that separator marks thousands
 */
record TypedNumber(double decimal, double grouped) {
    private static final Pattern EITHER = Pattern.compile("[+-]?[1-9]\\d{0,2}([.,])\\d{3}");
    private static final Pattern GROUPED =
            Pattern.compile("([+-]?[1-9]\\d{0,2}([.,' ])\\d{3}(?:\\2\\d{3}){0,40})(?:(?!\\2)[.,](\\d*))?");

    static TypedNumber read(String text) {
        return read(
                text,
                DecimalFormatSymbols.getInstance(Locale.getDefault(Locale.Category.FORMAT))
                        .getDecimalSeparator());
    }

    /** A lone point is in doubt only where the user's own decimal mark is the comma. */
    static TypedNumber read(String text, char localMark) {
        String plain = text.replaceAll("\\h", " ").strip().replace('−', '-').replace('’', '\'');
        Matcher either = EITHER.matcher(plain);
        if (either.matches()) {
            double decimal = Numbers.parse(plain.replace(',', '.'));
            boolean inDoubt = either.group(1).equals(",") || localMark == ',';
            return new TypedNumber(decimal, inDoubt ? Numbers.parse(plain.replace(either.group(1), "")) : decimal);
        }
        Matcher grouped = GROUPED.matcher(plain);
        String digits = grouped.matches()
                ? grouped.group(1).replace(grouped.group(2), "") + "."
                        + Objects.requireNonNullElse(grouped.group(3), "")
                : plain.replace(',', '.');
        double value;
        try {
            value = Numbers.parse(digits);
        } catch (InputException notANumber) {
            throw new InputException(Words.quoted(text) + " is not a number; write it like 12.5, 12,5 or 1e3");
        }
        if (Double.isInfinite(value) && digits.matches(".*\\d.*")) {
            throw new InputException(Words.quoted(text) + " is too large");
        }
        return new TypedNumber(value, value);
    }

    static boolean isNumber(String text) {
        try {
            read(text);
            return true;
        } catch (InputException notANumber) {
            return false;
        }
    }

    /** Short enough for a field. NaN, for no single value, is empty. */
    static String write(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "" : Numbers.exact(value);
        }
        double size = Math.abs(value);
        int whole = size >= 1 && size < 1e10 ? (int) Math.log10(size) + 1 : 0;
        BigDecimal rounded = BigDecimal.valueOf(value)
                .round(new MathContext(Math.max(digits, whole)))
                .stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        return exponent < -4 || exponent >= 10
                ? rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent
                : rounded.toPlainString();
    }

    static double rounded(double value, int digits) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value).round(new MathContext(digits)).doubleValue()
                : value;
    }

    boolean isAmbiguous() {
        return decimal != grouped;
    }
}
