package overhaul.model.delta;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import overhaul.law.ContinuousLaw;
import overhaul.law.DiscreteLaw;
import overhaul.law.Law;
import overhaul.numeric.Grids;
import overhaul.numeric.Quadrature;

/** Means over the gap Z of functions that bend or jump with the recovery time. */
final class GapIntegral {
    private final Law gaps;
    private final double[] gapMarks;
    private final double[] recoveryMarks;

    GapIntegral(Law gaps, Law recovery) {
        this.gaps = gaps;
        boolean summed = gaps instanceof DiscreteLaw;
        gapMarks = summed ? new double[0] : gaps.landmarks();
        recoveryMarks = summed ? new double[0] : recovery.landmarks();
    }

    /** E[f(Z)] for an f of at least 0, with the recovery time stretched by the given factor. */
    double of(DoubleUnaryOperator function, double stretch) {
        if (gaps instanceof DiscreteLaw discrete) {
            return Arrays.stream(discrete.atoms()).map(function).average().orElseThrow();
        }
        ContinuousLaw law = (ContinuousLaw) gaps;
        // Over ln z, a pole at 0 and a heavy tail both become gentle slopes.
        double least = Math.max(gapMarks[0], Math.max(1e-300, 1e-200 * gaps.mean()));
        double most = gapMarks[gapMarks.length - 1];
        double unit = gaps.mean();
        double[] marks = Grids.sortedDistinct(gapMarks, Grids.map(recoveryMarks, mark -> mark * stretch));
        double[] breaks = Grids.map(marks, mark -> Math.log(Math.max(least, Math.min(most, mark))) - Math.log(unit));
        return law.cdf(least) * function.applyAsDouble(least)
                + Quadrature.integrate(
                        u -> {
                            double gap = unit * Math.exp(u);
                            double weight = Double.isFinite(gap) ? gap * law.density(gap) : 0;
                            return weight > 0 ? weight * function.applyAsDouble(gap) : 0;
                        },
                        breaks);
    }
}
