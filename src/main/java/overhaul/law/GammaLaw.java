package overhaul.law;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.List;
import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import overhaul.base.Bounds;

/** The gamma law with mean shape · scale. */
public record GammaLaw(double shape, double scale) implements HazardLaw {
    static final LawDefinition DEFINITION = new LawDefinition(
            "Gamma",
            GammaLaw.class,
            List.of(LawField.shape("a", 0.01, 1e6), LawField.size("scale", "Scale", "θ", Bounds.POSITIVE)),
            values -> new GammaLaw(values[0], values[1]),
            variation -> new GammaLaw(1 / (variation * variation), 1));

    @Override
    public LawFamily family() {
        return LawFamily.GAMMA;
    }

    @Override
    public double[] fieldValues() {
        return new double[] {shape, scale};
    }

    @Override
    public double cdf(double t) {
        return t <= 0 ? 0 : RegularizedGamma.P.value(shape, t / scale);
    }

    @Override
    public double survival(double t) {
        return t <= 0 ? 1 : RegularizedGamma.Q.value(shape, t / scale);
    }

    @Override
    public double density(double t) {
        if (t <= 0 || t == POSITIVE_INFINITY) {
            return t == 0 ? hazard(0) : 0;
        }
        return RegularizedGamma.P.derivative(shape, t / scale) / scale;
    }

    @Override
    public double cumulativeHazard(double t) {
        double x = t / scale;
        if (x == POSITIVE_INFINITY) {
            return x;
        }
        if (isFarTail(x)) {
            return x - (shape - 1) * Math.log(x) + LogGamma.value(shape) - Math.log(tailRatio(x));
        }
        return x < shape ? -Math.log1p(-cdf(t)) : -Math.log(survival(t));
    }

    @Override
    public double hazard(double t) {
        if (t <= 0) {
            return Math.pow(0, shape - 1) / scale;
        }
        return isFarTail(t / scale) ? 1 / (scale * tailRatio(t / scale)) : density(t) / survival(t);
    }

    /** Where S nears underflow. */
    private boolean isFarTail(double x) {
        return x > shape + 200 + 20 * Math.sqrt(shape);
    }

    /** S/f for scale 1, from the asymptotic series 1 + (a−1)/x + (a−1)(a−2)/x² + … */
    private double tailRatio(double x) {
        double sum = 1;
        double term = 1;
        for (int i = 1; Math.abs(term) > 1e-17 * sum; i++) {
            term *= (shape - i) / x;
            sum += term;
        }
        return sum;
    }

    /** Far out the two terms cancel, so there it is the series of their difference. */
    @Override
    public double ageing(double t) {
        double x = t / scale;
        if (shape == 1) {
            return 0;
        }
        return x > 1e5 * Math.max(1, shape)
                ? (shape - 1) * (Math.log(x) - 1 + 2 / x) - LogGamma.value(shape)
                : HazardLaw.super.ageing(t);
    }

    @Override
    public double timeAtCumulativeHazard(double level) {
        if (level == 0 || level == POSITIVE_INFINITY) {
            return level;
        }
        // Wilson and Hilferty's cube root, or near 0 the first term of F = x^shape / Γ(shape + 1) − …
        double root =
                1 - 1 / (9 * shape) + StandardNormal.atCumulativeHazard(Math.min(level, 500)) / (3 * Math.sqrt(shape));
        double early = Math.exp((Math.log(-Math.expm1(-level)) + LogGamma.value(shape + 1)) / shape);
        double guess = level > 5 * shape + 20 ? shape + level : Math.max(early, shape * root * root * root);
        return HazardInverse.solve(this, level, 0, scale * guess, POSITIVE_INFINITY);
    }

    @Override
    public List<Rise> hazardRises() {
        return shape > 1 ? Rise.ALWAYS : Rise.NEVER;
    }

    @Override
    public double powerAtZero() {
        return shape;
    }

    @Override
    public double mean() {
        return shape * scale;
    }

    @Override
    public double secondMoment() {
        return shape * (shape + 1) * scale * scale;
    }

    @Override
    public double partialMean(double t) {
        return t <= 0 ? 0 : mean() * RegularizedGamma.P.value(shape + 1, t / scale);
    }

    @Override
    public GammaLaw stretched(double factor) {
        return new GammaLaw(shape, scale * factor);
    }

    @Override
    public double sample(UniformRandomProvider random) {
        return AhrensDieterMarsagliaTsangGammaSampler.of(random, shape, scale).sample();
    }
}
