package overhaul.numeric;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.optim.univariate.UnivariatePointValuePair;

/** Minimises in one variable by scanning a grid and refining every dip in it. */
public final class GlobalSearch {
    private static final double ROUNDING = 1e-13;

    private GlobalSearch() {}

    /** The least value over the span of an ascending grid, its ends included. The grid must show every valley. */
    public static Minimum minimise(DoubleUnaryOperator function, double[] grid) {
        double[] values = Grids.map(grid, function);
        int last = grid.length - 1;
        Minimum best = new Minimum(grid[0], values[0]);
        for (int i = 0; i <= last; i++) {
            best = best.orLower(new Minimum(grid[i], values[i]));
            double left = values[Math.max(i - 1, 0)];
            double right = values[Math.min(i + 1, last)];
            boolean dip = values[i] <= left && values[i] <= right;
            if (dip && Math.max(left, right) - values[i] > ROUNDING * Math.abs(values[i])) {
                best = best.orLower(refine(function, grid[Math.max(i - 1, 0)], grid[i], grid[Math.min(i + 1, last)]));
            }
        }
        return best;
    }

    /** Brent's method inside one valley (Algorithms for Minimization without Derivatives, 1973, chapter 5). */
    public static Minimum refine(DoubleUnaryOperator function, double low, double start, double high) {
        UnivariatePointValuePair found = new BrentOptimizer(1e-9, Math.max(Double.MIN_NORMAL, 1e-11 * (high - low)))
                .optimize(
                        new MaxEval(1_000),
                        new UnivariateObjectiveFunction(function::applyAsDouble),
                        GoalType.MINIMIZE,
                        new SearchInterval(low, high, start));
        return new Minimum(found.getPoint(), found.getValue());
    }

    /**
     * The same for a positive argument, placed more sharply than comparing values allows: one Newton step on five-point
     * differences, x − f′/f″. At a kink that step climbs, and is dropped.
     */
    public static Minimum bottom(DoubleUnaryOperator function, double low, double start, double high) {
        Minimum found = refine(function, low, start, high);
        double x = found.at();
        double h = Math.min(1e-3 * x, (high - low) / 200);
        double[] f = Grids.map(new double[] {x - 2 * h, x - h, x + h, x + 2 * h}, function);
        double shift = h * (f[0] - f[3] + 8 * (f[2] - f[1])) / 12 / (f[1] + f[2] - 2 * found.value());
        if (!(Math.abs(shift) < h)) {
            return found;
        }
        Minimum sharper = new Minimum(x - shift, function.applyAsDouble(x - shift));
        return sharper.value() <= found.value() + 1e-14 * Math.abs(found.value()) ? sharper : found;
    }
}
