package overhaul.chart;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;

/** The numbers along an axis, written alike: 0.50 beside 0.75, and 0.5×10⁹ beside 1.0×10⁹. */
final class TickText {
    private TickText() {}

    /** With as many decimals as the value's scale has. */
    static String plain(BigDecimal value) {
        return value.signum() == 0
                ? "0"
                : String.format(Locale.ROOT, "%,." + Math.max(0, value.scale()) + "f", value)
                        .replace('-', '−');
    }

    /** In the power of ten that suits the axis's largest value. */
    static String scientific(BigDecimal value, double largest, BigDecimal step) {
        int exponent = (int) Math.floor(Math.log10(largest) + 1e-12);
        return value.signum() == 0
                ? "0"
                : plain(value.scaleByPowerOfTen(-exponent)
                                .setScale(Math.max(0, step.scale() + exponent), RoundingMode.HALF_EVEN))
                        + "×" + power(exponent);
    }

    static String power(int exponent) {
        StringBuilder text = new StringBuilder("10");
        Integer.toString(exponent)
                .chars()
                .forEach(sign -> text.append("⁻⁰¹²³⁴⁵⁶⁷⁸⁹".charAt("-0123456789".indexOf(sign))));
        return text.toString();
    }
}
