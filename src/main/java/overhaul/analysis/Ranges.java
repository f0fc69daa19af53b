package overhaul.analysis;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import overhaul.plot.Axis;

/** Ranges for axes and sweeps. */
public final class Ranges {
    private Ranges() {}

    /** An axis over the finite values with a margin, of some width even where they are all the same. */
    public static Axis around(String label, double margin, DoubleStream values) {
        DoubleSummaryStatistics finite = values.filter(Double::isFinite).summaryStatistics();
        if (finite.getCount() == 0) {
            return Axis.of(label).between(0, 1);
        }
        double low = finite.getMin();
        double high = finite.getMax();
        double size = Math.max(Math.abs(low), Math.abs(high));
        double room = high - low > 1e-6 * size ? margin * (high - low) : size == 0 ? 1 : 0.1 * size;
        return Axis.of(label).between(low >= 0 ? Math.max(0, low - room) : low - room, high + room);
    }

    /** The nearest number with two significant digits. */
    public static double rounded(double value) {
        return BigDecimal.valueOf(value).round(new MathContext(2)).doubleValue();
    }

    /** The value below which a share of the sorted values lie. */
    public static double quantile(double[] sorted, double share) {
        return sorted[(int) Math.round(share * (sorted.length - 1))];
    }
}
