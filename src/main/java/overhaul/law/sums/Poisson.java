package overhaul.law.sums;

import java.util.Arrays;
import org.apache.commons.numbers.gamma.RegularizedGamma;

/** Poisson probabilities by recurrence outwards from the mode, where nothing underflows. */
public final class Poisson {
    private static final double TINY = 1e-280;

    private Poisson() {}

    /** P(N ≥ masses.length), given the masses before it. Well past the mean, their recurrence is quicker than the gamma function. */
    static double tailAfter(double mean, double[] masses) {
        if (mean > masses.length / 2.0) {
            return RegularizedGamma.P.value(masses.length, mean);
        }
        double mass = masses[masses.length - 1];
        double tail = 0;
        for (int j = masses.length; mass > 1e-16 * tail && mass > TINY; j++) {
            mass *= mean / j;
            tail += mass;
        }
        return tail;
    }

    /** Fills P(N = j) for j from 0. */
    public static void masses(double mean, double[] masses) {
        Arrays.fill(masses, 0);
        int start = mean < 500 ? 0 : (int) Math.min(mean, masses.length - 1);
        double peak = start == 0 ? Math.exp(-mean) : mean > 1e15 ? 0 : RegularizedGamma.P.derivative(start + 1, mean);
        double mass = peak;
        for (int j = start; j < masses.length && mass > TINY; j++) {
            masses[j] = mass;
            mass *= mean / (j + 1);
        }
        mass = peak;
        for (int j = start; j > 0 && mass > TINY; j--) {
            mass *= j / mean;
            masses[j - 1] = mass;
        }
    }
}
