package overhaul.numeric;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.exception.NoBracketingException;

/** Brent's bracketed root finding (Algorithms for Minimization without Derivatives, 1973, chapter 4), with relative tolerances only, so that the unit of the argument does not matter. */
public final class Roots {
    private static final int MOST_STEPS = 5_000;

    private Roots() {}

    /** A root between two points where the function has opposite signs. */
    public static double between(DoubleUnaryOperator function, double low, double high) {
        return between(function, low, high, 1e-13);
    }

    public static double between(DoubleUnaryOperator function, double low, double high, double tolerance) {
        if (Math.nextUp(Math.nextUp(low)) >= high) {
            return low;
        }
        BrentSolver solver = new BrentSolver(tolerance, Double.MIN_NORMAL, 0);
        try {
            // Brent's interpolation turns an infinite value into NaN.
            return solver.solve(
                    MOST_STEPS, x -> Math.max(-1e150, Math.min(1e150, function.applyAsDouble(x))), low, high);
        } catch (NoBracketingException underflow) {
            // The solver compares signs by a product, which is 0 for two tiny values.
            return solver.solve(MOST_STEPS, x -> Math.signum(function.applyAsDouble(x)), low, high);
        }
    }

    /** The root of a function that rises on (0, ∞), bracketed outwards from a guess; 0 or ∞ where it keeps one sign. */
    public static double ofRising(DoubleUnaryOperator function, double guess) {
        double near = guess;
        double atNear = function.applyAsDouble(near);
        boolean below = atNear < 0;
        for (double factor = 2; ; factor = Math.min(factor * 2, 1e4)) {
            double far = below ? near * factor : near / factor;
            if (!(far > 1e-300 && far < 1e300)) {
                return below ? POSITIVE_INFINITY : 0;
            }
            double atFar = function.applyAsDouble(far);
            if ((atFar < 0) != below) {
                return between(
                        knowing(knowing(function, near, atNear), far, atFar), Math.min(near, far), Math.max(near, far));
            }
            near = far;
            atNear = atFar;
        }
    }

    /** The last point at which a function is at most 0, going from a point where it is to one where it is not. It may jump. */
    public static double edge(DoubleUnaryOperator function, double inside, double outside, double tolerance) {
        // Brent's method would stop at the first exact 0, which may lie on a plateau.
        DoubleUnaryOperator signed = x -> {
            double value = function.applyAsDouble(x);
            return value == 0 ? -Double.MIN_NORMAL : Double.isNaN(value) ? 1 : value;
        };
        double edge = between(signed, Math.min(inside, outside), Math.max(inside, outside), tolerance);
        for (double back = Math.ulp(edge); signed.applyAsDouble(edge) > 0; back *= 4) {
            edge = inside < outside ? Math.max(inside, edge - back) : Math.min(inside, edge + back);
        }
        return edge;
    }

    /** Spares the solver the ends of a bracket, which it would evaluate again. */
    private static DoubleUnaryOperator knowing(DoubleUnaryOperator function, double at, double value) {
        return x -> x == at ? value : function.applyAsDouble(x);
    }
}
