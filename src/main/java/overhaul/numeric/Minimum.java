package overhaul.numeric;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.function.DoubleUnaryOperator;

/** A point and the value of a function there. */
public record Minimum(double at, double value) {
    /** The lower of the two; this one on a tie, and never one whose value is NaN. */
    public Minimum orLower(Minimum other) {
        return other.value < value || Double.isNaN(value) ? other : this;
    }

    /** The least of a function over some points; ∞ at ∞ where there are none. */
    public static Minimum among(double[] points, DoubleUnaryOperator function) {
        Minimum best = new Minimum(POSITIVE_INFINITY, POSITIVE_INFINITY);
        for (double point : points) {
            best = best.orLower(new Minimum(point, function.applyAsDouble(point)));
        }
        return best;
    }
}
