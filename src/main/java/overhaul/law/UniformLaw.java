package overhaul.law;

import org.apache.commons.rng.UniformRandomProvider;

/** Uniform between min and max. */
public record UniformLaw(double min, double max) implements ContinuousLaw {
    @Override
    public LawFamily family() {
        return LawFamily.UNIFORM;
    }

    @Override
    public double[] fieldValues() {
        return new double[] {min, max};
    }

    private double clamped(double t) {
        return Math.max(min, Math.min(max, t));
    }

    @Override
    public double cdf(double t) {
        return (clamped(t) - min) / (max - min);
    }

    @Override
    public double survival(double t) {
        return (max - clamped(t)) / (max - min);
    }

    @Override
    public double density(double t) {
        return t >= min && t <= max ? 1 / (max - min) : 0;
    }

    @Override
    public double quantile(double p) {
        return min + p * (max - min);
    }

    @Override
    public double mean() {
        return (min + max) / 2;
    }

    @Override
    public double secondMoment() {
        return (min * min + min * max + max * max) / 3;
    }

    @Override
    public double partialMean(double t) {
        return cdf(t) * (min + clamped(t)) / 2;
    }

    @Override
    public UniformLaw stretched(double factor) {
        return new UniformLaw(min * factor, max * factor);
    }

    @Override
    public double sample(UniformRandomProvider random) {
        return quantile(random.nextDouble());
    }
}
