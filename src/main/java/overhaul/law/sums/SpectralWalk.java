package overhaul.law.sums;

import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.jspecify.annotations.Nullable;
import overhaul.numeric.Roots;

/**
 * The distribution functions of the sums W₂, W₃, … on a lattice, by powers of the law's transform. With P(z) = Σ pᵢ zⁱ, that
 * of Wⱼ has the generating function P(z)ʲ / (1 − z). It is inverted on a circle inside the unit one, so that what wraps round
 * is damped away (Grübel and Hermesmeier 1999, ASTIN Bulletin 29(2), 197–214).
 *
 * <p>Long sums are smooth: the high frequencies of Pʲ die out. Such a sum needs few nodes and a short transform, so hundreds
 * of sums cost little more than the first ten.
 *
 * <p>The error is absolute, which drowns the far left tail. On a circle smaller by e^(−a), it shrinks by Chernoff's bound
 * P(e^(−a))ʲ e^(ax). Where tails matter, each node is taken from whichever circle has the smaller error.
 */
final class SpectralWalk {
    /** What is left of a term after one turn of the circle. Rounding is magnified by the inverse of its share of that turn. */
    private static final double LOG_DAMPING = Math.log(3e-12);
    /** The frequencies that a thinned row must resolve, as a share of the lowest one's amplitude. */
    private static final double LOG_VISIBLE = Math.log(1e-9);

    private static final double LOG_ROUNDING = Math.log(1e-17);
    private static final double NOISE = 1e-11;
    private static final int FEWEST_CELLS = 16;
    /** A tail grows by e^a in a cell, and can be interpolated only while that is little. */
    private static final double STEEPEST_CELL = 0.12;

    /** P(W ≤ x) at every 2^thinning-th node, up to the first one at or past the span. */
    record Row(int thinning, double[] cdf) {}

    private final Lattice lattice;
    /** Cells to one turn of a circle. */
    private final int period;
    /** Over three quarters of a turn, so that it holds the cosines too. */
    private final double[] sines;
    /** a, for each cell. */
    private final double tilt;
    /** −ln P(e^(−a)). */
    private final double decay;

    private final Circle plain;
    private final @Nullable Circle forTails;
    private int sum = 1;

    /** The caller may magnify the left tail of sum j by e^(rate·j). */
    SpectralWalk(Lattice lattice, double rate) {
        this.lattice = lattice;
        period = Integer.highestOneBit((int) (1.6 * lattice.cells()) - 1) << 1;
        sines = new double[3 * period / 4];
        for (int m = 0; m < sines.length; m++) {
            sines[m] = m <= period / 4
                    ? Math.sin(2 * Math.PI * m / period)
                    : m <= period / 2 ? sines[period / 2 - m] : -sines[m - period / 2];
        }
        double steepest = 600.0 / lattice.cells();
        tilt = decayAt(0) >= rate
                ? 0
                : decayAt(steepest) <= rate ? steepest : Roots.between(a -> decayAt(a) - rate, 0, steepest, 1e-3);
        decay = rate == 0 ? 0 : decayAt(tilt);
        plain = new Circle(LOG_DAMPING);
        forTails = tilt == 0 ? null : new Circle(LOG_DAMPING - tilt * period);
    }

    private double decayAt(double a) {
        Lattice.Strand strand = lattice.strands().get(0);
        double z = Math.exp(-a / strand.perCell());
        double value = 0;
        for (int i = strand.masses().length - 1; i >= 0; i--) {
            value = value * z + strand.masses()[i];
        }
        return Math.max(0, -Math.log(Math.max(0, value)));
    }

    Row next() {
        sum++;
        if (forTails == null) {
            int thinning = plain.thinning();
            return new Row(thinning, plain.advance(thinning));
        }
        // Chernoff's bound is below 1 up to this node.
        double seam = sum * decay / tilt;
        boolean both = seam < lattice.cells() + lattice.cells() / 8.0;
        int thinning = Math.min(forTails.thinning(), both ? plain.thinning() : Integer.MAX_VALUE);
        while (thinning > 0 && tilt * (1 << thinning) > STEEPEST_CELL) {
            thinning--;
        }
        double[] cdf = forTails.advance(thinning);
        if (both) {
            int from = Math.min(cdf.length, (int) seam >> thinning);
            System.arraycopy(plain.advance(thinning), from, cdf, from, cdf.length - from);
        }
        return new Row(thinning, cdf);
    }

    /** A probability below this, at the end of the last row, is lost in the method's own error. */
    double noise() {
        return NOISE * Math.exp(Math.min(0, tilt * lattice.cells() - sum * decay));
    }

    /**
     * The real part of an inverse transform, at even places and at odd ones. One complex transform of half the length gives
     * both, as the real and imaginary parts of its result.
     */
    private double[][] realPart(double[] real, double[] imaginary, int thinning) {
        int half = real.length / 2;
        double[][] packed = new double[2][half];
        for (int m = 0; m < half; m++) {
            // The real part's spectrum at m and at m + half.
            int mirror = m == 0 ? 0 : real.length - m;
            double lowReal = (real[m] + real[mirror]) / 2;
            double lowImaginary = (imaginary[m] - imaginary[mirror]) / 2;
            double highReal = (real[half + m] + real[half - m]) / 2;
            double highImaginary = (imaginary[half + m] - imaginary[half - m]) / 2;
            double sine = sines[m << thinning];
            double cosine = sines[(m << thinning) + period / 4];
            packed[0][m] = lowReal + highReal - sine * (lowReal - highReal) - cosine * (lowImaginary - highImaginary);
            packed[1][m] = lowImaginary
                    + highImaginary
                    + cosine * (lowReal - highReal)
                    - sine * (lowImaginary - highImaginary);
        }
        FastFourierTransformer.transformInPlace(packed, DftNormalization.STANDARD, TransformType.INVERSE);
        return packed;
    }

    /** The strands' transforms on one circle. */
    private final class Circle {
        private final Spectrum[] spectra = new Spectrum[lattice.strands().size()];
        private final double[] undamping = new double[lattice.cells() + lattice.cells() / 16 + 1];

        Circle(double logDamping) {
            for (int s = 0; s < spectra.length; s++) {
                Lattice.Strand strand = lattice.strands().get(s);
                spectra[s] = new Spectrum(strand, period * strand.perCell(), logDamping, lattice.shareAtNode());
            }
            for (int i = 0; i < undamping.length; i++) {
                undamping[i] = Math.exp(-logDamping * i / period);
            }
        }

        /** Interpolation between nodes is good to 1e-8 with 8 of them to the shortest wave, and to 1e-10 with 16. */
        int thinning() {
            long nodes = (lattice.exact() ? 16L : 8L) * spectra[0].band(LOG_VISIBLE / sum);
            int thinning = 0;
            while (period >> (thinning + 1) >= nodes && lattice.cells() >> (thinning + 1) >= FEWEST_CELLS) {
                thinning++;
            }
            return thinning;
        }

        double[] advance(int thinning) {
            int size = period >> thinning;
            double[][] folded = new double[2][size];
            for (Spectrum spectrum : spectra) {
                spectrum.advance(spectrum.band(LOG_ROUNDING / sum), folded[0], folded[1]);
            }
            double[][] values = realPart(folded[0], folded[1], thinning);
            double[] cdf = new double[((lattice.cells() - 1) >> thinning) + 2];
            for (int i = 0; i < cdf.length; i++) {
                cdf[i] = values[i & 1][i >> 1] * (size / 2.0) * undamping[i << thinning];
            }
            return cdf;
        }
    }
}
