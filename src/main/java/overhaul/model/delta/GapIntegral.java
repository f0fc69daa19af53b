package overhaul.model.delta;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import overhaul.law.ContinuousLaw;
import overhaul.law.DiscreteLaw;
import overhaul.law.HazardLaw;
import overhaul.law.Law;
import overhaul.numeric.Grids;
import overhaul.numeric.Quadrature;

/** Means over the gap Z of functions that bend or jump with the recovery time. */
final class GapIntegral {
    private static final double NEGLIGIBLE = 1e-13;
    /** Just after a location, these are too close together to be told apart as ages. */
    private static final double[] EARLY_LEVELS = {1e-30, 1e-14, 1e-8, 1e-4};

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
        double[] marks = marks(stretch);
        return gaps.cdf(marks[0]) * function.applyAsDouble(marks[0]) + between(function, marks);
    }

    /** The same for an f that never rises. It need not be integrated where it is still level, or where it has died away. */
    double ofFalling(DoubleUnaryOperator function, double stretch) {
        if (gaps instanceof DiscreteLaw) {
            return of(function, stretch);
        }
        double[] marks = marks(stretch);
        double[] values = Grids.map(marks, function);
        double[] chances = Grids.map(marks, gaps::cdf);
        double atLeast = 0;
        for (int i = 0; i < marks.length; i++) {
            atLeast = Math.max(atLeast, chances[i] * values[i]);
        }
        int first = 0;
        int last = marks.length - 1;
        while (first < last && chances[first + 1] * (values[0] - values[first + 1]) <= NEGLIGIBLE * atLeast) {
            first++;
        }
        while (first < last && gaps.survival(marks[last - 1]) * values[last - 1] <= NEGLIGIBLE * atLeast) {
            last--;
        }
        return chances[first] * values[first] + between(function, Arrays.copyOfRange(marks, first, last + 1));
    }

    /** The landmarks of both laws, within the range of the gaps. */
    private double[] marks(double stretch) {
        double least = Math.max(gapMarks[0], Math.max(1e-300, 1e-200 * gaps.mean()));
        double most = gapMarks[gapMarks.length - 1];
        return Grids.sortedDistinct(
                Grids.map(gapMarks, mark -> Math.max(least, mark)),
                Grids.map(recoveryMarks, mark -> Math.max(least, Math.min(most, mark * stretch))));
    }

    private double between(DoubleUnaryOperator function, double[] marks) {
        if (gaps instanceof HazardLaw kinked && gaps.kinks().length > 0) {
            return overLevels(kinked, function, marks);
        }
        // Over ln z, a pole at 0 and a heavy tail both become gentle slopes.
        double unit = gaps.mean();
        return Quadrature.integrate(
                u -> {
                    double gap = unit * Math.exp(u);
                    double weight = Double.isFinite(gap) ? gap * ((ContinuousLaw) gaps).density(gap) : 0;
                    return weight > 0 ? weight * function.applyAsDouble(gap) : 0;
                },
                Grids.map(marks, mark -> Math.log(mark) - Math.log(unit)));
    }

    /** A density may have a pole at a kink, but Λ(Z) is always exponential: E f(Z) = ∫ f(t(Λ)) Λ e^(−Λ) d ln Λ. */
    private static double overLevels(HazardLaw law, DoubleUnaryOperator function, double[] marks) {
        double[] levels = Grids.map(marks, mark -> Math.max(1e-290, Math.min(700, law.cumulativeHazard(mark))));
        double[] early =
                Grids.map(EARLY_LEVELS, level -> Math.max(levels[0], Math.min(levels[levels.length - 1], level)));
        return Quadrature.integrate(
                u -> {
                    double level = Math.exp(u);
                    return Math.exp(u - level) * function.applyAsDouble(law.timeAtCumulativeHazard(level));
                },
                Grids.map(Grids.sortedDistinct(levels, early), Math::log));
    }
}
