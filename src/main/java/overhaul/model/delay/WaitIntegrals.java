package overhaul.model.delay;

import java.util.function.DoubleUnaryOperator;
import overhaul.base.Cancellation;
import overhaul.numeric.ChebyshevGrid;
import overhaul.numeric.Grids;

/**
 * N = ∫ φ dF and W = ∫ φ (1 − rF) dx over one interval, from values of φ and F alone, since either law's density may
 * have a pole. Each panel is stretched by x = 3u² − 2u³, which flattens the powers at its ends, and is halved until
 * Clenshaw and Curtis's rule agrees with the one on every second node.
 */
final class WaitIntegrals {
    private static final Rule FINE = new Rule(24, 1);
    private static final Rule COARSE = new Rule(12, 2);
    private static final double[] PLACES = Grids.map(FINE.grid.points(), u -> u * u * (3 - 2 * u));
    /** On the coarse rule; the fine one is far closer. */
    private static final double TOLERANCE = 1e-6;

    private static final int DEEPEST = 50;

    private final DoubleUnaryOperator chances;
    private final DoubleUnaryOperator waitCdf;
    private final double detection;
    private final double atStart;
    private final double inspectionsAllowed;
    private final double timeAllowed;
    private double inspections;
    private double defectiveTime;

    /** The errors are held small beside the rest of a cycle, and beside the chance of a failure. */
    WaitIntegrals(
            DoubleUnaryOperator chances,
            DoubleUnaryOperator waitCdf,
            double detection,
            double soundInspections,
            double soundTime,
            double[] breaks) {
        this.chances = chances;
        this.waitCdf = waitCdf;
        this.detection = detection;
        atStart = chances.applyAsDouble(0);
        double interval = breaks[breaks.length - 1];
        double fall = atStart - chances.applyAsDouble(interval);
        inspectionsAllowed = fall * (TOLERANCE / 10 + 1e-13 * soundInspections) + 1e-13 * atStart;
        timeAllowed = TOLERANCE * soundTime + 1e-13 * interval * atStart;
        inspections = atStart;
        for (int i = 1; i < breaks.length; i++) {
            add(breaks[i - 1], breaks[i], 0);
        }
    }

    double inspections() {
        return Math.max(0, inspections);
    }

    double defectiveTime() {
        return defectiveTime;
    }

    private void add(double from, double to, int depth) {
        Cancellation.check();
        double[] x = Grids.map(PLACES, place -> from + (to - from) * place);
        double[] phi = Grids.map(x, chances);
        double[] cdf = Grids.map(x, waitCdf);
        double seen = FINE.stieltjes(phi, atStart, cdf);
        double time = (to - from) * FINE.time(phi, cdf, detection);
        if (depth < DEEPEST
                && (Math.abs(seen - COARSE.stieltjes(phi, atStart, cdf)) > inspectionsAllowed
                        || Math.abs(time - (to - from) * COARSE.time(phi, cdf, detection)) > timeAllowed)) {
            add(from, (from + to) / 2, depth + 1);
            add((from + to) / 2, to, depth + 1);
        } else {
            inspections += seen;
            defectiveTime += time;
        }
    }

    private static final class Rule {
        private final ChebyshevGrid grid;
        private final double[][] slopes;
        private final int stride;

        Rule(int degree, int stride) {
            grid = new ChebyshevGrid(degree);
            slopes = grid.differentiation();
            this.stride = stride;
        }

        /** ∫ (φ − level) dF. */
        double stieltjes(double[] phi, double level, double[] cdf) {
            double sum = 0;
            for (int i = 0; i < slopes.length; i++) {
                double slope = 0;
                for (int j = 0; j < slopes.length; j++) {
                    slope += slopes[i][j] * cdf[stride * j];
                }
                sum += grid.weights()[i] * (phi[stride * i] - level) * slope;
            }
            return sum;
        }

        double time(double[] phi, double[] cdf, double detection) {
            double sum = 0;
            for (int i = 0; i < slopes.length; i++) {
                double u = grid.points()[i];
                sum += grid.weights()[i] * 6 * u * (1 - u) * phi[stride * i] * (1 - detection * cdf[stride * i]);
            }
            return sum;
        }
    }
}
