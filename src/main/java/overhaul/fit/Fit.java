package overhaul.fit;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import overhaul.law.HazardLaw;
import overhaul.law.LawFamily;
import overhaul.law.MixtureLaw;

/**
 * A law fitted by maximum likelihood. For repairable systems its cumulative hazard is the expected number of failures.
 * Its bounds are likelihood-ratio bounds, found afresh at each call, so keep them off the JavaFX thread.
 */
public final class Fit {
    private final HazardLaw law;
    private final List<ParameterEstimate> estimates;
    private final double logLikelihood;
    private final double observations;
    private final ConfidenceRegion region;

    Fit(
            HazardLaw law,
            List<ParameterEstimate> estimates,
            double logLikelihood,
            double observations,
            ConfidenceRegion region) {
        this.law = law;
        this.estimates = List.copyOf(estimates);
        this.logLikelihood = logLikelihood;
        this.observations = observations;
        this.region = region;
    }

    public LawFamily family() {
        return law.family();
    }

    public HazardLaw law() {
        return law;
    }

    /** In the order of the law's fields. */
    public List<ParameterEstimate> estimates() {
        return estimates;
    }

    public double logLikelihood() {
        return logLikelihood;
    }

    ConfidenceRegion region() {
        return region;
    }

    public int freeParameters() {
        long numbers = estimates.stream().filter(estimate -> !estimate.fixed()).count();
        return (int) numbers - (law instanceof MixtureLaw ? 1 : 0); // the shares add to 1
    }

    public double aic() {
        return 2 * freeParameters() - 2 * logLikelihood;
    }

    /** With n the units of lifetimes, or the failures of repairable systems. */
    public double aicc() {
        return aicc(observations);
    }

    /** AIC + 2k(k + 1)/(n − k − 1) (Hurvich and Tsai 1989); infinite where n ≤ k + 1. */
    double aicc(double n) {
        int k = freeParameters();
        return n > k + 1 ? aic() + 2 * k * (k + 1) / (n - k - 1) : POSITIVE_INFINITY;
    }

    /** Any positive quantity that follows from the law, such as a Weibull shape. */
    public Bounded bounds(ToDoubleFunction<HazardLaw> quantity, double level) {
        return region.ofLaw(quantity, quantity.applyAsDouble(law), level);
    }

    /** The age by which a share has failed. */
    public Bounded quantile(double share, double level) {
        double estimate = law.quantile(share);
        return region.ofLaw(any -> QuickFigures.quantile(any, share, estimate), estimate, level);
    }

    public Bounded reliability(double age, double level) {
        Bounded hazard = bounds(any -> any.cumulativeHazard(age), level);
        return new Bounded(Math.exp(-hazard.estimate()), Math.exp(-hazard.upper()), Math.exp(-hazard.lower()));
    }

    public LifeFigures life(double level, OptionalDouble age) {
        return new LifeFigures(
                quantile(0.01, level),
                quantile(0.1, level),
                quantile(0.5, level),
                region.ofLaw(QuickFigures::mean, law.mean(), level),
                age.isPresent()
                        ? Optional.of(
                                new LifeFigures.Reliability(age.getAsDouble(), reliability(age.getAsDouble(), level)))
                        : Optional.empty());
    }
}
