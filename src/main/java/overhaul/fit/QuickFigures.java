package overhaul.fit;

import overhaul.law.CompetingLaw;
import overhaul.law.CompoundLaw;
import overhaul.law.HazardLaw;
import overhaul.numeric.Quadrature;
import overhaul.numeric.Roots;

/**
 * A quantile or mean of a law that is asked once. A compound law first builds tables for later calls, and a bound asks
 * thousands of laws, so that would be most of its time.
 */
final class QuickFigures {
    /** The cumulative hazard past which survival adds nothing. */
    private static final double END = 25;

    private QuickFigures() {}

    static double quantile(HazardLaw law, double share, double guess) {
        double level = Math.log(-Math.log1p(-share));
        return law instanceof CompoundLaw
                ? Roots.ofRising(age -> Math.log(law.cumulativeHazard(age)) - level, guess)
                : law.quantile(share);
    }

    /** ∫ t S d(ln t), on panels that widen backwards from the end of life, where the steepest mode acts. */
    static double mean(HazardLaw law) {
        if (!(law instanceof CompetingLaw competing) || Double.isFinite(law.tailIndex())) {
            return law.mean();
        }
        double end = 1e300;
        for (HazardLaw life : competing.lives()) {
            end = Math.min(end, life.timeAtCumulativeHazard(END));
        }
        double last = end;
        double sum = 0;
        for (double near = 0, far = 0.12; near < 40; near = far, far *= 2.4) {
            sum += Quadrature.panel(back -> Math.exp(-back - law.cumulativeHazard(last * Math.exp(-back))), near, far);
        }
        return sum * end;
    }
}
