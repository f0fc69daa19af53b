package overhaul.law;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import overhaul.base.Bounds;
import overhaul.numeric.Roots;

/** ln X is normal with mean mu and standard deviation sigma. */
public record LognormalLaw(double mu, double sigma) implements HazardLaw {
    static final LawDefinition DEFINITION = new LawDefinition(
            "Lognormal",
            LognormalLaw.class,
            List.of(
                    new LawField("mu", "Mean of the log", "μ", Bounds.between(-200, 200), false),
                    new LawField("sigma", "Spread of the log", "σ", Bounds.between(1e-4, 15), false)),
            values -> new LognormalLaw(values[0], values[1]),
            variation -> new LognormalLaw(0, Math.sqrt(Math.log1p(variation * variation))));

    @Override
    public LawFamily family() {
        return LawFamily.LOGNORMAL;
    }

    @Override
    public double[] fieldValues() {
        return new double[] {mu, sigma};
    }

    private double score(double t) {
        return (Math.log(Math.max(t, 0)) - mu) / sigma;
    }

    @Override
    public double cdf(double t) {
        return StandardNormal.tail(-score(t));
    }

    @Override
    public double survival(double t) {
        return StandardNormal.tail(score(t));
    }

    @Override
    public double cumulativeHazard(double t) {
        return StandardNormal.cumulativeHazard(score(t));
    }

    @Override
    public double hazard(double t) {
        return t <= 0 || t == POSITIVE_INFINITY ? 0 : StandardNormal.hazard(score(t)) / (sigma * t);
    }

    @Override
    public double timeAtCumulativeHazard(double level) {
        return Math.exp(mu + sigma * StandardNormal.atCumulativeHazard(level));
    }

    /** h′ = 0 where the normal hazard equals z + sigma. */
    @Override
    public List<Rise> hazardRises() {
        double peak = Roots.between(z -> StandardNormal.hazard(z) - z - sigma, -sigma - 1, 2 / sigma, 1e-9);
        return Rise.until(Math.exp(mu + sigma * peak));
    }

    @Override
    public double powerAtZero() {
        return POSITIVE_INFINITY;
    }

    @Override
    public double mean() {
        return Math.exp(mu + sigma * sigma / 2);
    }

    @Override
    public double secondMoment() {
        return Math.exp(2 * mu + 2 * sigma * sigma);
    }

    @Override
    public double partialMean(double t) {
        return mean() * StandardNormal.tail(sigma - score(t));
    }

    @Override
    public LognormalLaw stretched(double factor) {
        return new LognormalLaw(mu + Math.log(factor), sigma);
    }

    @Override
    public double sample(UniformRandomProvider random) {
        return Math.exp(mu + sigma * Draws.normal(random));
    }
}
