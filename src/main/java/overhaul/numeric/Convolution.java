package overhaul.numeric;

import java.util.Arrays;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import overhaul.base.Lazy;

/** Convolves sequences with one kernel, keeping the first terms only. */
public final class Convolution {
    private final double[] kernel;
    private final int length;
    private final int kernelStart;
    private final int kernelEnd;
    private final Lazy<double[][]> spectrum;
    private double work;

    /** Every sequence has the kernel's length, and so has every result. */
    public Convolution(double[] kernel) {
        this.kernel = kernel;
        length = kernel.length;
        kernelStart = start(kernel);
        kernelEnd = end(kernel);
        spectrum = new Lazy<>(() -> transformed(kernel));
    }

    /** With {@code keepTails}, tiny terms keep their relative accuracy, which a transform would drown in rounding. */
    public double[] apply(double[] sequence, boolean keepTails) {
        int from = start(sequence);
        int to = end(sequence);
        // Summing directly is quicker until both spans are long.
        return keepTails || (long) (to - from) * Math.min(kernelEnd - kernelStart, length - from) < 900L * length
                ? direct(sequence, from, to)
                : bySpectrum(sequence);
    }

    /** The products summed directly so far. */
    public double work() {
        return work;
    }

    private double[] direct(double[] sequence, int from, int to) {
        double[] result = new double[length];
        // Four terms to a pass, since the loop is bound by its loads and stores.
        for (int i = from; i < to; i += 4) {
            double first = sequence[i];
            double second = i + 1 < to ? sequence[i + 1] : 0;
            double third = i + 2 < to ? sequence[i + 2] : 0;
            double fourth = i + 3 < to ? sequence[i + 3] : 0;
            int end = Math.min(kernelEnd + 3, length - i);
            work += 4.0 * Math.max(0, end - kernelStart);
            double oneBack = 0;
            double twoBack = 0;
            double threeBack = 0;
            for (int j = kernelStart; j < end; j++) {
                double here = kernel[j];
                result[i + j] += (first * here + second * oneBack) + (third * twoBack + fourth * threeBack);
                threeBack = twoBack;
                twoBack = oneBack;
                oneBack = here;
            }
        }
        return result;
    }

    private double[] bySpectrum(double[] sequence) {
        double[][] product = transformed(sequence);
        double[][] other = spectrum.get();
        for (int i = 0; i < product[0].length; i++) {
            double real = product[0][i] * other[0][i] - product[1][i] * other[1][i];
            product[1][i] = product[0][i] * other[1][i] + product[1][i] * other[0][i];
            product[0][i] = real;
        }
        FastFourierTransformer.transformInPlace(product, DftNormalization.STANDARD, TransformType.INVERSE);
        double[] result = Arrays.copyOf(product[0], length);
        if (product[0].length == 2 * length - 2) {
            // The one term that wraps round.
            result[0] = sequence[0] * kernel[0];
        }
        return result;
    }

    private double[][] transformed(double[] sequence) {
        int size = Integer.highestOneBit(2 * length - 3) << 1;
        double[][] parts = {Arrays.copyOf(sequence, size), new double[size]};
        FastFourierTransformer.transformInPlace(parts, DftNormalization.STANDARD, TransformType.FORWARD);
        return parts;
    }

    /** Terms this small would only slow the arithmetic down as they underflow. */
    private static boolean matters(double term) {
        return Math.abs(term) > 1e-140;
    }

    private static int start(double[] sequence) {
        int start = 0;
        while (start < sequence.length && !matters(sequence[start])) {
            start++;
        }
        return start;
    }

    private static int end(double[] sequence) {
        int end = sequence.length;
        while (end > 0 && !matters(sequence[end - 1])) {
            end--;
        }
        return end;
    }
}
