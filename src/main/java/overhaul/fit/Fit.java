package overhaul.fit;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.List;
import overhaul.law.HazardLaw;

/**
 * A law fitted by maximum likelihood. For repairable systems its cumulative hazard is the expected number of failures.
 *
 * @param estimates in the order of the family's fields
 * @param observations the n of the AICc: units for lifetimes, failures for repairable systems
 */
public record Fit(HazardLaw law, List<ParameterEstimate> estimates, double logLikelihood, double observations) {
    public int freeParameters() {
        return (int) estimates.stream().filter(estimate -> !estimate.fixed()).count();
    }

    public double aic() {
        return 2 * freeParameters() - 2 * logLikelihood;
    }

    /** AIC + 2k(k + 1)/(n − k − 1); infinite where n ≤ k + 1. */
    public double aicc() {
        int k = freeParameters();
        return observations > k + 1 ? aic() + 2 * k * (k + 1) / (observations - k - 1) : POSITIVE_INFINITY;
    }
}
