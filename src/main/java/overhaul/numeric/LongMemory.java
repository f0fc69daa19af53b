package overhaul.numeric;

import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/**
 * Σ w[j] x[i − j] over {@link #BLOCK} ≤ j < i, for an x that is found one node at a time: uniformly partitioned
 * overlap-save convolution. Each block of weights meets each block of x as a product of short transforms, so rounding is
 * relative to the values nearby, and a function that decays keeps its digits.
 */
final class LongMemory {
    static final int BLOCK = 128;

    private final double[][][] weightSpectra;
    private final double[][][] valueSpectra;
    private final double[][] sums = new double[2][2 * BLOCK];

    /** The weights past index {@code last} count as 0. */
    LongMemory(double[] weights, int last) {
        weightSpectra = new double[last / BLOCK + 1][][];
        for (int block = 1; block < weightSpectra.length; block++) {
            weightSpectra[block] = spectrum(weights, block * BLOCK, Math.min(last + 1, (block + 1) * BLOCK), 0);
        }
        valueSpectra = new double[weights.length / BLOCK + 1][][];
    }

    /** To be called for i = 1, 2, … in turn, with x known below i. */
    double at(double[] x, int i) {
        if (i % BLOCK == 0) {
            advance(x, i / BLOCK);
        }
        return Math.max(0, sums[0][BLOCK + i % BLOCK]);
    }

    private void advance(double[] x, int block) {
        int start = (block - 2) * BLOCK;
        int from = Math.max(1, start);
        valueSpectra[block - 1] = spectrum(x, from, block * BLOCK, from - start);
        double[] real = new double[2 * BLOCK];
        double[] imaginary = new double[2 * BLOCK];
        for (int lag = 1; lag <= block && lag < weightSpectra.length; lag++) {
            addProduct(weightSpectra[lag], valueSpectra[block - lag], real, imaginary);
        }
        for (int k = 1; k < BLOCK; k++) {
            real[2 * BLOCK - k] = real[k];
            imaginary[2 * BLOCK - k] = -imaginary[k];
        }
        sums[0] = real;
        sums[1] = imaginary;
        FastFourierTransformer.transformInPlace(sums, DftNormalization.STANDARD, TransformType.INVERSE);
    }

    /** The upper half of a real signal's spectrum mirrors the lower. */
    private static void addProduct(double[][] a, double[][] b, double[] real, double[] imaginary) {
        for (int k = 0; k <= BLOCK; k++) {
            real[k] += a[0][k] * b[0][k] - a[1][k] * b[1][k];
            imaginary[k] += a[0][k] * b[1][k] + a[1][k] * b[0][k];
        }
    }

    private static double[][] spectrum(double[] values, int from, int to, int offset) {
        double[][] data = new double[2][2 * BLOCK];
        System.arraycopy(values, from, data[0], offset, to - from);
        FastFourierTransformer.transformInPlace(data, DftNormalization.STANDARD, TransformType.FORWARD);
        return data;
    }
}
