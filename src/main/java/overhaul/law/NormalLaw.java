package overhaul.law;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import overhaul.base.Bounds;
import overhaul.base.InputException;
import overhaul.base.Numbers;
import overhaul.numeric.Quadrature;

/** The normal law cut off at 0: S(t) = Φ((mu − t)/sigma) / Φ(mu/sigma). Mu and sigma are those before the cut. */
public record NormalLaw(double mu, double sigma) implements HazardLaw {
    static final LawDefinition DEFINITION = new LawDefinition(
            "Normal",
            NormalLaw.class,
            List.of(
                    LawField.size("mu", "Centre", "μ", Bounds.ANY),
                    LawField.size("sigma", "Spread", "σ", Bounds.POSITIVE)),
            values -> checked(values[0], values[1]),
            variation -> new NormalLaw(1, Math.min(1, variation)));

    /** Beyond these ratios the moments, or the ages themselves, are lost in rounding. */
    private static NormalLaw checked(double mu, double sigma) {
        if (mu < -20 * sigma) {
            throw new InputException(
                    "mu",
                    Numbers.exact(mu)
                            + " is not allowed; more than 20 sigma below 0, what is left is an exponential law");
        } else if (mu > 1e6 * sigma) {
            throw new InputException(
                    "sigma", Numbers.exact(sigma) + " is not allowed; it must be at least a millionth of mu");
        }
        return new NormalLaw(mu, sigma);
    }

    @Override
    public LawFamily family() {
        return LawFamily.NORMAL;
    }

    @Override
    public double[] fieldValues() {
        return new double[] {mu, sigma};
    }

    private double score(double t) {
        return (t - mu) / sigma;
    }

    /** So near 0 the closed forms cancel, while one panel of quadrature is exact. */
    private boolean isEarly(double t) {
        return t * Math.max(1, Math.abs(mu) / sigma) < sigma / 4;
    }

    @Override
    public double cumulativeHazard(double t) {
        if (t <= 0) {
            return 0;
        }
        return isEarly(t)
                ? Quadrature.panel(this::hazard, 0, t)
                : StandardNormal.cumulativeHazard(score(t)) - StandardNormal.cumulativeHazard(score(0));
    }

    @Override
    public double hazard(double t) {
        return StandardNormal.hazard(score(t)) / sigma;
    }

    @Override
    public double timeAtCumulativeHazard(double level) {
        if (level == 0 || level == POSITIVE_INFINITY) {
            return level;
        }
        double t = mu + sigma * StandardNormal.atCumulativeHazard(level + StandardNormal.cumulativeHazard(score(0)));
        return isEarly(t) ? HazardInverse.solve(this, level, 0, level / hazard(0), sigma) : t;
    }

    @Override
    public List<Rise> hazardRises() {
        return Rise.ALWAYS;
    }

    @Override
    public double powerAtZero() {
        return hazard(0) * sigma > 1e-16 ? 1 : POSITIVE_INFINITY;
    }

    @Override
    public double mean() {
        return mu + sigma * StandardNormal.hazard(score(0));
    }

    @Override
    public double secondMoment() {
        return sigma * sigma + mu * mean();
    }

    /** mu F(t) + sigma² (f(0) − f(t)), since (t − mu) f = −sigma² f′. */
    @Override
    public double partialMean(double t) {
        if (t <= 0) {
            return 0;
        }
        return isEarly(t)
                ? Quadrature.panel(x -> x * density(x), 0, t)
                : mu * cdf(t) + sigma * (sigma * (hazard(0) - density(t)));
    }

    @Override
    public NormalLaw stretched(double factor) {
        return new NormalLaw(mu * factor, sigma * factor);
    }

    @Override
    public double sample(UniformRandomProvider random) {
        double uncut = mu + sigma * Draws.normal(random);
        return uncut > 0 ? uncut : timeAtCumulativeHazard(Draws.exponential(random));
    }
}
