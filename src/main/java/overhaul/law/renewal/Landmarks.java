package overhaul.law.renewal;

import static java.lang.Double.POSITIVE_INFINITY;

import overhaul.law.DiscreteLaw;
import overhaul.law.GammaLaw;
import overhaul.law.HazardLaw;
import overhaul.law.Law;
import overhaul.numeric.Grids;
import overhaul.numeric.Roots;

/** Where a law's shape changes, for integrals that must not step over a narrow peak or a jump. */
public final class Landmarks {
    private static final double[] CUMULATIVE_HAZARDS = {
        1e-290, 1e-100, 1e-30, 1e-14, 1e-8, 1e-4, 0.01, 0.15, 0.7, 2, 5, 13, 35, 150, 700
    };

    private Landmarks() {}

    /** Ascending points between which the law is smooth, and outside which it has no mass to speak of. */
    public static double[] of(Law law) {
        if (law instanceof HazardLaw smooth) {
            return Grids.map(CUMULATIVE_HAZARDS, level -> Math.min(1e300, timeAt(smooth, level)));
        }
        return law instanceof DiscreteLaw discrete ? Grids.sortedDistinct(discrete.atoms()) : law.fieldValues();
    }

    private static double timeAt(HazardLaw law, double level) {
        // A gamma quantile is a root, and the solver's products of such tiny values underflow unless it works in logs.
        return law instanceof GammaLaw && level < 1e-50
                ? Roots.ofRising(t -> Math.log(law.cdf(t)) - Math.log(level), law.mean())
                : law.timeAtCumulativeHazard(level);
    }

    /** The κ with P(X ≤ t) ∝ t^κ as t falls to 0; infinite where it vanishes faster than any power. */
    public static double powerAtZero(Law law) {
        return switch (law.family()) {
            case EXPONENTIAL -> 1;
            case WEIBULL, GAMMA, LOGLOGISTIC -> law.fieldValues()[0];
            case LOGNORMAL -> POSITIVE_INFINITY;
            case UNIFORM -> law.quantile(0) == 0 ? 1 : POSITIVE_INFINITY;
            case CONSTANT, EMPIRICAL -> law.cdf(0) > 0 ? 0 : POSITIVE_INFINITY;
        };
    }
}
