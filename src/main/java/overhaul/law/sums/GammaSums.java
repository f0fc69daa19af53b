package overhaul.law.sums;

import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.jspecify.annotations.Nullable;
import overhaul.law.GammaLaw;

/** Sums of a gamma law, which are gamma. */
final class GammaSums implements PartialSums {
    static final int MOST_SUMS = 400_000;
    static final double NEGLIGIBLE = 1e-16;

    private final GammaLaw law;
    private final int count;
    private final @Nullable GammaOvershoot overshoot;
    /** Gamma functions are slow, and a search over the budget asks for one damage limit again and again. */
    private volatile @Nullable Values last;

    private record Values(double x, double[] cdf, double[] weighted) {}

    GammaSums(GammaLaw law, Weight weight, int count) {
        this.law = law;
        this.count = count;
        this.overshoot = weight instanceof Weight.Overshoot over ? new GammaOvershoot(law, over, count) : null;
    }

    /** How many sums of unit scale matter within the span. */
    static int count(double shape, double span, Cutoff cutoff) {
        int j = (int) Math.max(1, Math.min(cutoff.most() - 1, span / shape));
        while (!cutoff.isReached(j, RegularizedGamma.P.value(j * shape, span), NEGLIGIBLE, MOST_SUMS)) {
            j += 1 + (int) Math.sqrt(j / Math.max(1, shape));
        }
        return Math.min(j + 1, cutoff.most());
    }

    @Override
    public int count() {
        return count;
    }

    @Override
    public void at(double x, double[] cdf, double[] weighted) {
        Values known = last;
        if (known != null && known.x() == x && known.cdf().length >= cdf.length) {
            System.arraycopy(known.cdf(), 0, cdf, 0, cdf.length);
            System.arraycopy(known.weighted(), 0, weighted, 0, cdf.length);
        } else {
            compute(x, cdf, weighted);
            last = new Values(x, cdf.clone(), weighted.clone());
        }
    }

    private void compute(double x, double[] cdf, double[] weighted) {
        fill(x, 0, cdf);
        if (overshoot != null) {
            overshoot.upTo(x, weighted);
            return;
        }
        fill(x, 1, weighted);
        for (int j = 0; j < weighted.length; j++) {
            weighted[j] *= j * law.mean();
        }
    }

    /** P(j·shape + extra, x/scale), computed only where it is neither 1 nor 0. */
    private void fill(double x, int extra, double[] values) {
        double load = x / law.scale();
        int middle = (int) Math.max(1, Math.min(values.length, x / law.mean()));
        double value = 0;
        for (int j = middle - 1; j >= 1; j--) {
            value = value == 1 ? 1 : RegularizedGamma.P.value(j * law.shape() + extra, load);
            values[j] = value;
        }
        value = 1;
        for (int j = middle; j < values.length; j++) {
            value = value < 1e-150 ? 0 : RegularizedGamma.P.value(j * law.shape() + extra, load);
            values[j] = value;
        }
        values[0] = 1;
    }

    @Override
    public boolean densities(double x, double[] densities) {
        densities[0] = 0;
        for (int j = 1; j < densities.length; j++) {
            densities[j] = RegularizedGamma.P.derivative(j * law.shape(), x / law.scale()) / law.scale();
        }
        return true;
    }
}
