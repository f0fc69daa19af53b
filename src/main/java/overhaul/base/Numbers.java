package overhaul.base;

import static java.lang.Double.POSITIVE_INFINITY;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Numbers as people read them, the same in every locale. */
public final class Numbers {
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
    private static final Pattern PLAIN = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");
    private static final Set<String> INFINITY_WORDS = Set.of("inf", "infinity", "∞");

    private Numbers() {}

    /** Four significant digits, for sentences and labels: 638.4, 12,346, 3.462×10⁻⁷, ∞. */
    public static String brief(double value) {
        return significant(value, 4);
    }

    /** Rounds to the given significant digits, but never inside the whole part of a number below 10¹². */
    public static String significant(double value, int digits) {
        if (Double.isNaN(value)) {
            return "–";
        }
        if (value < 0) {
            return "−" + significant(-value, digits);
        }
        if (value == POSITIVE_INFINITY) {
            return "∞";
        }
        BigDecimal rounded =
                BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        if (exponent < -4 || exponent >= 12) {
            return rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "×10" + superscript(exponent);
        }
        return grouped(exponent >= digits ? Long.toString(Math.round(value)) : rounded.toPlainString());
    }

    /** To two significant digits, for an estimate that is known no better. */
    public static double roughly(double value) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value).round(new MathContext(2)).doubleValue()
                : value;
    }

    /** A fraction in per cent: 12.3 %. */
    public static String percent(double fraction) {
        if (fraction > 0 && fraction < 1e-5) {
            return "< 0.001 %";
        }
        // An availability is read by what it lacks of 100 %, so that keeps two digits.
        int nines = fraction > 0.99 && fraction < 1 - 1e-7 ? (int) -Math.log10(1 - fraction) - 1 : 0;
        return significant(100 * fraction, Math.abs(fraction) < 0.1 ? 2 : 3 + nines) + " %";
    }

    /** Full precision, as files and the command line spell it: 800, 0.1, 1.0E-7, inf. */
    public static String exact(double value) {
        if (Double.isInfinite(value)) {
            return value > 0 ? "inf" : "-inf";
        }
        return value == Math.rint(value) && Math.abs(value) < 1e15
                ? Long.toString((long) value)
                : Double.toString(value);
    }

    /** Reads what {@link #exact} writes. */
    public static double parse(String text) {
        String trimmed = text.strip();
        if (INFINITY_WORDS.contains(trimmed.toLowerCase(Locale.ROOT))) {
            return POSITIVE_INFINITY;
        }
        if (!PLAIN.matcher(trimmed).matches()) {
            throw new InputException(Words.quoted(text) + " is not a number; write it like 12.5, 1e3 or inf");
        }
        return Double.parseDouble(trimmed);
    }

    /** 1st, 2nd, 19th. */
    public static String ordinal(long count) {
        long last = count % 100 / 10 == 1 ? 0 : count % 10;
        return brief((double) count) + (last == 1 ? "st" : last == 2 ? "nd" : last == 3 ? "rd" : "th");
    }

    private static String grouped(String plain) {
        StringBuilder text = new StringBuilder(plain);
        int point = plain.indexOf('.');
        for (int i = (point < 0 ? plain.length() : point) - 3; i > 0; i -= 3) {
            text.insert(i, ',');
        }
        return text.toString();
    }

    private static String superscript(int exponent) {
        StringBuilder text = new StringBuilder(exponent < 0 ? "⁻" : "");
        Integer.toString(Math.abs(exponent)).chars().forEach(digit -> text.append(SUPERSCRIPTS.charAt(digit - '0')));
        return text.toString();
    }
}
