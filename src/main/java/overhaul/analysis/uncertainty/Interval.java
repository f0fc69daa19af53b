package overhaul.analysis.uncertainty;

import java.util.stream.DoubleStream;
import overhaul.base.Numbers;
import overhaul.schema.Unit;
import overhaul.schema.Units;

/** The middle of a set of resampled values. Its ends are among those values, so either may be infinite. */
public record Interval(double lower, double upper) {
    /** Holds the given share of the values that are not NaN; both ends are NaN where there are none. */
    static Interval of(DoubleStream values, double share) {
        return ofSorted(sorted(values), share);
    }

    static double[] sorted(DoubleStream values) {
        return values.filter(value -> !Double.isNaN(value)).sorted().toArray();
    }

    static Interval ofSorted(double[] sorted, double share) {
        if (sorted.length == 0) {
            return new Interval(Double.NaN, Double.NaN);
        }
        int outside = Math.max(0, (int) ((sorted.length + 1) * (1 - share) / 2) - 1);
        return new Interval(sorted[outside], sorted[sorted.length - 1 - outside]);
    }

    public boolean contains(double value) {
        return value >= lower && value <= upper;
    }

    /** "3.1 to 7.4 years", "3.1 years to ∞". */
    public String describe(Units units, Unit unit) {
        if (lower == upper) {
            return units.amount(lower, unit);
        }
        return (Double.isInfinite(upper) ? units.amount(lower, unit) : Numbers.brief(lower)) + " to "
                + units.amount(upper, unit);
    }
}
