package overhaul.fit;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Independent lives or amounts, one row each. The value lay between lower and upper: they are equal for an exact failure,
 * upper is infinite for a suspension, and lower is 0 for a left-censored row.
 *
 * @param entry the age at which observation began, 0 unless the row is left-truncated
 * @param count how many units the row stands for
 */
public record Lifetimes(double[] lower, double[] upper, double[] entry, double[] count) implements Records {
    public int rows() {
        return lower.length;
    }

    @Override
    public Lifetimes asLifetimes() {
        return this;
    }

    /** The greatest age that any unit is known to have reached, or to have failed by. */
    public double oldestAge() {
        double oldest = 0;
        for (int row = 0; row < rows(); row++) {
            if (count[row] > 0) {
                oldest = Math.max(oldest, Double.isFinite(upper[row]) ? upper[row] : lower[row]);
            }
        }
        return oldest;
    }

    /** False for a row of no units, and for a suspension that was watched for no time. */
    boolean isInformative(int row) {
        return count[row] > 0 && (Double.isFinite(upper[row]) || lower[row] > entry[row]);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Lifetimes that
                && Arrays.equals(lower, that.lower)
                && Arrays.equals(upper, that.upper)
                && Arrays.equals(entry, that.entry)
                && Arrays.equals(count, that.count);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(lower);
    }
}
