package overhaul.numeric;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.LongToDoubleFunction;
import overhaul.base.Cancellation;

/**
 * Partial sums of a positive sequence that never turns, in time that grows with the logarithm of their length. Where
 * the terms change slowly, sums over every 16th, 8th… of a block are extrapolated to the sum over all of it: by the
 * Euler–Maclaurin formula, a trapezoid sum of stride h is a series in h², as in Romberg's method.
 */
public final class MonotoneSeries {
    private static final double TOLERANCE = 1e-11;
    private static final int LEVELS = 5;
    private static final int SAMPLES = 1 << (LEVELS - 1);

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

    /** A quick lower bound on {@link #sum}: no term of a block is below both its ends, and the largest lie at an end. */
    public double sumAtLeast(long count) {
        long last = count - 1;
        double bound = Math.max(term(0), term(last));
        for (long length = Long.highestOneBit(last); length > SAMPLES; length /= SAMPLES) {
            long end = term(last) > term(0) ? last - last % length : length;
            bound = Math.max(bound, length * Math.min(term(end - length), term(end)));
        }
        return bound;
    }

    /** The sum of the first {@code count} terms, of which there is at least one. */
    public double sum(long count) {
        long last = count - 1;
        double atLeast = sumAtLeast(count);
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
        double[] sums = new double[LEVELS];
        double[] squares = new double[LEVELS];

        for (int level = 0; level < sums.length; level++) {
            long stride = length >> level;
            double sum = first / 2 + next / 2;
            for (long i = start + stride; i < start + length; i += stride) {
                sum += term(i);
            }
            sums[level] = sum * stride;
            squares[level] = (double) stride * stride;

            for (int i = level - 1; i >= 0; i--) {
                sums[i] =
                        sums[i + 1] + (sums[i + 1] - sums[i]) * ((squares[level] - 1) / (squares[i] - squares[level]));
            }
        }
        return Math.abs(sums[0] - sums[1]) <= allowed
                ? sums[0] + (first - next) / 2
                : block(start, length / 2, allowed) + block(start + length / 2, length / 2, allowed);
    }
}
