package overhaul.law;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import overhaul.base.Bounds;
import overhaul.base.InputException;
import overhaul.base.Numbers;

/** Uniform between min and max. */
public record UniformLaw(double min, double max) implements ContinuousLaw {
    static final LawDefinition DEFINITION = new LawDefinition(
            "Uniform",
            UniformLaw.class,
            List.of(
                    LawField.size("min", "Minimum", "a", Bounds.NON_NEGATIVE),
                    LawField.size("max", "Maximum", "b", Bounds.POSITIVE)),
            values -> checked(values[0], values[1]),
            variation -> around(Math.min(1, Math.sqrt(3) * variation)));

    private static UniformLaw around(double halfWidth) {
        return new UniformLaw(1 - halfWidth, 1 + halfWidth);
    }

    private static UniformLaw checked(double min, double max) {
        if (min >= max) {
            throw new InputException(
                    "max",
                    Numbers.exact(max) + " is not allowed; it must be above min, which is " + Numbers.exact(min));
        }
        return new UniformLaw(min, max);
    }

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
    public double[] kinks() {
        return min > 0 ? landmarks() : new double[] {max};
    }

    @Override
    public double[] landmarks() {
        return new double[] {min, max};
    }

    @Override
    public double powerAtZero() {
        return min == 0 ? 1 : Double.POSITIVE_INFINITY;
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
