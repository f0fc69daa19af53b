package overhaul.numeric;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import overhaul.base.Cancellation;

/**
 * A measure on [0, end], for convolutions with functions taken as straight between even nodes. Each mass is shared
 * between its two nodes so that its mean is kept. Sums are direct and positive, so a tiny result keeps its digits,
 * which one long FFT would lose; only the far part of a wide measure goes through {@link LongMemory}.
 */
public final class RenewalKernel {
    private static final double NEGLIGIBLE = 1e-25;

    private final double step;
    private final int cells;
    /** What cell j gives to node j − 1, and to node j. */
    private final double[] lower;

    private final double[] upper;

    public RenewalKernel(double end, int cells) {
        this.step = end / cells;
        this.cells = cells;
        lower = new double[cells + 2];
        upper = new double[cells + 1];
    }

    public void add(double at, double mass) {
        double position = at / step;
        int cell = (int) Math.min(cells, Math.ceil(position));
        double share = Math.min(1, position - (cell - 1));
        upper[cell] += mass * share;
        lower[cell] += mass * (1 - share);
    }

    public double total() {
        return Arrays.stream(lower).sum() + Arrays.stream(upper).sum();
    }

    /** By how much the running total's mean over the first cell exceeds that of a straight line, doubled. */
    public double earlyLead() {
        return lower[1] - upper[1];
    }

    /** ∫₀ᵗ x(t − z) dK(z) at every node. */
    public double[] convolve(double[] x) {
        Band band = band();
        double[] result = new double[cells + 1];
        result[0] = upper[0] * x[0];
        for (int i = 1; i <= cells; i++) {
            result[i] = (upper[0] + lower[1]) * x[i] + band.past(x, i) + upper[i] * x[0];
        }
        return result;
    }

    /**
     * The x with x(t) = source(t) + ∫₀ᵗ x(t − z) dK(z).
     *
     * @param escape one less the total mass, given apart because subtraction would lose it
     */
    public double[] solve(double[] source, double escape) {
        Band band = band();
        double moves = escape + Arrays.stream(band.weights).sum();
        double[] x = new double[cells + 1];
        x[0] = source[0] / (moves + lower[1]);
        for (int i = 1; i <= cells; i++) {
            double value = (source[i] + band.past(x, i) + upper[i] * x[0]) / moves;
            x[i] = value < 1e-250 ? 0 : value; // arithmetic near underflow is very slow
        }
        return x;
    }

    private Band band() {
        double[] weights = new double[cells + 1];
        double most = 0;
        for (int j = 1; j <= cells; j++) {
            weights[j] = upper[j] + lower[j + 1];
            most = Math.max(most, weights[j]);
        }
        int first = 1;
        int last = cells;
        while (first <= last && weights[first] <= NEGLIGIBLE * most) {
            first++;
        }
        while (last > first && weights[last] <= NEGLIGIBLE * most) {
            last--;
        }
        return last - first < 6 * LongMemory.BLOCK
                ? new Band(weights, first, last, null)
                : new Band(weights, first, LongMemory.BLOCK - 1, new LongMemory(weights, last));
    }

    /** The weights of nodes 1 and up, and the stretch of them that is summed directly. It serves one pass. */
    private record Band(
            double[] weights, int first, int last, @Nullable LongMemory beyond) {
        /** Σ weights[j] · x[i − j] over 0 < j < i, in four sums that the processor can overlap. */
        double past(double[] x, int i) {
            Cancellation.check();
            int stop = Math.min(last, i - 1);
            double a = 0;
            double b = 0;
            double c = 0;
            double d = 0;
            int j = first;
            for (; j + 3 <= stop; j += 4) {
                a += weights[j] * x[i - j];
                b += weights[j + 1] * x[i - j - 1];
                c += weights[j + 2] * x[i - j - 2];
                d += weights[j + 3] * x[i - j - 3];
            }
            for (; j <= stop; j++) {
                a += weights[j] * x[i - j];
            }
            return a + b + c + d + (beyond == null ? 0 : beyond.at(x, i));
        }
    }
}
