package overhaul.law.sums;

import java.util.Arrays;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/** One strand's transform P, and the present sum's, over the first half of the circle; the other half mirrors it. */
final class Spectrum {
    private final double[] drawReal;
    private final double[] drawImaginary;
    private final double[] real;
    private final double[] imaginary;
    /** The greatest |P|² from each frequency up. */
    private final double[] envelope;

    /** The circle has {@code size} points, and one turn of it damps a term by e^logDamping. */
    Spectrum(Lattice.Strand strand, int size, double logDamping, double shareAtNode) {
        double[][] draw = {Arrays.copyOf(strand.masses(), size), new double[size]};
        for (int i = 0; i < strand.masses().length; i++) {
            draw[0][i] *= draw[0][i] == 0 ? 0 : Math.exp(logDamping * i / size);
        }
        FastFourierTransformer.transformInPlace(draw, DftNormalization.STANDARD, TransformType.FORWARD);
        drawReal = draw[0];
        drawImaginary = draw[1];
        real = new double[size / 2 + 1];
        imaginary = new double[real.length];
        envelope = new double[real.length + 1];
        double radius = Math.exp(logDamping / size);
        double gap = -Math.expm1(logDamping / size);
        for (int m = size / 2; m >= 0; m--) {
            // 1 − z = gap + radius (1 − e^(−iθ)), in half angles so that nothing cancels.
            double sine = Math.sin(Math.PI * m / size);
            double across = gap + 2 * radius * sine * sine;
            double up = 2 * radius * sine * Math.cos(Math.PI * m / size);
            double norm = across * across + up * up;
            double scale = strand.factor() * (m == 0 || m == size / 2 ? 1 : 2) / size;
            real[m] = scale * (across / norm - (1 - shareAtNode));
            imaginary[m] = scale * -up / norm;
            multiply(m);
            envelope[m] = Math.max(envelope[m + 1], drawReal[m] * drawReal[m] + drawImaginary[m] * drawImaginary[m]);
        }
    }

    private void multiply(int m) {
        double product = real[m] * drawReal[m] - imaginary[m] * drawImaginary[m];
        imaginary[m] = real[m] * drawImaginary[m] + imaginary[m] * drawReal[m];
        real[m] = product;
    }

    /** How many frequencies it takes for ln |P| to fall this far. */
    int band(double logShare) {
        double floor = envelope[0] * Math.exp(2 * logShare);
        int low = 0;
        int high = real.length;
        while (high - low > 1) {
            int middle = (low + high) >>> 1;
            if (envelope[middle] > floor) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }

    /** Adds one draw. Keeping every r-th node of a sequence folds its spectrum r times. */
    void advance(int band, double[] foldedReal, double[] foldedImaginary) {
        int mask = foldedReal.length - 1;
        for (int m = 0; m < band; m++) {
            multiply(m);
            foldedReal[m & mask] += real[m];
            foldedImaginary[m & mask] += imaginary[m];
        }
    }
}
