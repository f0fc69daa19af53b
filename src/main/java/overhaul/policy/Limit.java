package overhaul.policy;

import java.util.Locale;
import overhaul.base.InputException;
import overhaul.base.Numbers;

/** One bound that a measure of the answer must keep. */
public record Limit(MeasureKind measure, Side side, double bound) {
    /** Whether the bound is the least or the most that is allowed. */
    public enum Side {
        MIN,
        MAX;

        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }

        public String words() {
            return this == MIN ? "at least" : "at most";
        }
    }

    public Limit {
        bound = measure.bounds().check(path(measure, side), bound);
    }

    /** Such as {@code limits.availability.min}. */
    public static String path(MeasureKind measure, Side side) {
        return Planning.LIMITS + "." + measure.key() + "." + side.key();
    }

    public String path() {
        return path(measure, side);
    }

    /** Above 0 by as much as a value breaks the limit. */
    public double excess(double value) {
        return side == Side.MAX ? value - bound : bound - value;
    }

    /** The refusal where no policy meets this limit, given the nearest value that one reaches. */
    public InputException unreachable(double best) {
        return new InputException(
                path(),
                "no policy keeps " + measure.key() + " " + (side == Side.MAX ? "at or below " : "at or above ")
                        + Numbers.exact(bound) + "; the best that can be reached is " + Numbers.significant(best, 6));
    }
}
