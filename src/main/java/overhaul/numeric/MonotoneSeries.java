package overhaul.numeric;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.LongToDoubleFunction;
import overhaul.base.Cancellation;

/**
 * Partial sums of a positive sequence that never turns, in time that grows with the logarithm of their length. Where
 * the terms change slowly, sums over every 8th, 4th… of a block are extrapolated to the sum over all of it.
 */
public final class MonotoneSeries {
    private static final double TOLERANCE = 1e-11;
    private static final int SAMPLES = 8;

    private final LongToDoubleFunction formula;
    private final Map<Long, Double> known = new ConcurrentHashMap<>();

    /** Terms count from 0, and may be infinite. */
    public MonotoneSeries(LongToDoubleFunction formula) {
        this.formula = formula;
    }

    public double term(long index) {
        Double value = known.get(index);
        if (value == null) {
            Cancellation.check();
            value = formula.applyAsDouble(index);
            known.put(index, value);
        }
        return value;
    }

    /** The sum of the first {@code count} terms, of which there is at least one. */
    public double sum(long count) {
        long last = count - 1;
        double atLeast = Math.max(Math.max(term(0), term(last)), count / 4.0 * term(Long.highestOneBit(last) / 2));
        if (Double.isInfinite(atLeast)) {
            return atLeast;
        }
        double sum = term(last);
        // Blocks aligned on powers of two let every partial sum reuse the same terms.
        long start = 0;
        while (start < last) {
            long length = Long.highestOneBit(last - start);
            sum += block(start, length, TOLERANCE * atLeast);
            start += length;
        }
        return sum;
    }

    private double block(long start, long length, double allowed) {
        if (length <= SAMPLES) {
            double sum = 0;
            for (long i = start; i < start + length; i++) {
                sum += term(i);
            }
            return sum;
        }
        double first = term(start);
        double next = term(start + length);
        if (Math.abs(next - first) * length <= allowed) {
            return first / 2 * (length + 1) + next / 2 * (length - 1);
        }
        // Neville's scheme carries trapezoid sums, as a polynomial in the squared stride, to a stride of 1.
        double[] sums = new double[4];
        double[] squares = new double[4];
        double previous = 0;
        for (int level = 0; level < sums.length; level++) {
            long stride = length >> level;
            double sum = first / 2 + next / 2;
            for (long i = start + stride; i < start + length; i += stride) {
                sum += term(i);
            }
            sums[level] = sum * stride;
            squares[level] = (double) stride * stride;
            previous = sums[0];
            for (int i = level - 1; i >= 0; i--) {
                sums[i] =
                        sums[i + 1] + (sums[i + 1] - sums[i]) * ((squares[level] - 1) / (squares[i] - squares[level]));
            }
        }
        return Math.abs(sums[0] - previous) <= allowed
                ? sums[0] + (first - next) / 2
                : block(start, length / 2, allowed) + block(start + length / 2, length / 2, allowed);
    }
}
