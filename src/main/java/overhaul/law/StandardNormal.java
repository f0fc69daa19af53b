package overhaul.law;

import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.Erfcx;
import org.apache.commons.numbers.gamma.InverseErfc;
import overhaul.numeric.Roots;

/** The standard normal law in terms of its hazard, through erfcx(x) = exp(x²) erfc(x), so that no tail underflows. */
final class StandardNormal {
    private static final double ROOT_TWO = Math.sqrt(2);

    private StandardNormal() {}

    /** P(Z > z). */
    static double tail(double z) {
        return Erfc.value(z / ROOT_TWO) / 2;
    }

    static double hazard(double z) {
        return Math.sqrt(2 / Math.PI) / Erfcx.value(z / ROOT_TWO);
    }

    static double cumulativeHazard(double z) {
        return z < 0 ? -Math.log1p(-tail(-z)) : z * z / 2 - Math.log(Erfcx.value(z / ROOT_TWO) / 2);
    }

    static double atCumulativeHazard(double level) {
        if (level < Math.log(2)) {
            return -ROOT_TWO * InverseErfc.value(-2 * Math.expm1(-level));
        } else if (level < 600) {
            return ROOT_TWO * InverseErfc.value(2 * Math.exp(-level));
        }
        return level == Double.POSITIVE_INFINITY
                ? level
                : Roots.ofRising(z -> cumulativeHazard(z) - level, Math.sqrt(2 * level));
    }
}
