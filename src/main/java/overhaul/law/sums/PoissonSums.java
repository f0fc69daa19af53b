package overhaul.law.sums;

import org.apache.commons.numbers.gamma.RegularizedGamma;

/** Sums of an exponential law: Wⱼ ≤ x exactly when a Poisson count of mean x/μ reaches j. */
record PoissonSums(double mean, Weight weight, @Override int count) implements PartialSums {
    /** How many sums matter within a span of this many means, by P(N ≥ j) ≤ P(N = j) (j + 1) / (j + 1 − load) past the mean. */
    static int countWithin(double load, Cutoff cutoff) {
        int j = (int) Math.max(1, Math.min(cutoff.most() - 1, load));
        double mass = RegularizedGamma.P.derivative(j + 1.0, load);
        while (!cutoff.isReached(
                j, j + 1 > load ? mass * (j + 1) / (j + 1 - load) : 1, GammaSums.NEGLIGIBLE, GammaSums.MOST_SUMS)) {
            mass *= load / ++j;
        }
        return Math.min(j + 1, cutoff.most());
    }

    @Override
    public void at(double x, double[] cdf, double[] weighted) {
        double load = x / mean;
        int length = cdf.length;
        Poisson.masses(load, weighted);
        double tail = Poisson.tailAfter(load, weighted);
        boolean overshoot = weight instanceof Weight.Overshoot;
        double chance = overshoot ? weight.at(x) : 0;
        for (int j = length - 1; j >= 0; j--) {
            double mass = weighted[j];
            // Aⱼ = e^(−K/μ) (x/μ)ʲ / j!, and E[Wⱼ; Wⱼ ≤ x] = jμ P(Wⱼ₊₁ ≤ x).
            weighted[j] = overshoot ? mass * chance : j * mean * tail;
            tail += mass;
            cdf[j] = tail;
        }
        cdf[0] = 1;
    }

    @Override
    public boolean densities(double x, double[] densities) {
        Poisson.masses(x / mean, densities);
        for (int j = densities.length - 1; j >= 0; j--) {
            densities[j] = j == 0 ? 0 : densities[j - 1] / mean;
        }
        return true;
    }
}
