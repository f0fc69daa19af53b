package overhaul.law;

import java.util.List;
import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import overhaul.base.Bounds;

/** S(t) = exp(−(t/scale)^shape). */
public record WeibullLaw(double shape, double scale) implements HazardLaw {
    static final LawField SHAPE = LawField.shape("β", 0.02, 1e4);
    static final LawField SCALE = LawField.size("scale", "Scale", "η", Bounds.POSITIVE);
    static final LawDefinition DEFINITION = new LawDefinition(
            "Weibull",
            WeibullLaw.class,
            List.of(SHAPE, SCALE),
            values -> new WeibullLaw(values[0], values[1]),
            WeibullLaw::typical);

    /** Justus's approximation: shape = variation^−1.086. */
    static WeibullLaw typical(double variation) {
        return new WeibullLaw(Math.pow(variation, -1.086), 1);
    }

    @Override
    public LawFamily family() {
        return LawFamily.WEIBULL;
    }

    @Override
    public double[] fieldValues() {
        return new double[] {shape, scale};
    }

    @Override
    public double cumulativeHazard(double t) {
        return t <= 0 ? 0 : Math.pow(t / scale, shape);
    }

    @Override
    public double hazard(double t) {
        return shape / scale * Math.pow(t / scale, shape - 1);
    }

    @Override
    public double ageing(double t) {
        return (shape - 1) * cumulativeHazard(t);
    }

    @Override
    public double timeAtCumulativeHazard(double level) {
        return scale * Math.pow(level, 1 / shape);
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
        return scale * Math.exp(LogGamma.value(1 + 1 / shape));
    }

    @Override
    public double secondMoment() {
        return scale * scale * Math.exp(LogGamma.value(1 + 2 / shape));
    }

    @Override
    public double partialMean(double t) {
        return mean() * RegularizedGamma.P.value(1 + 1 / shape, cumulativeHazard(t));
    }

    /**
     * ∫₀ᵗ S = t e^−x Σ xⁿ / ((a + 1)…(a + n)), with x = Λ(t) and a = 1/shape: the series of the lower incomplete gamma
     * function. Where optimal ages lie it needs few terms and no gamma function, and a register spends most of its time here.
     */
    @Override
    public double limitedMean(double t) {
        double x = cumulativeHazard(t);
        if (!(t > 0 && x <= 3)) {
            return HazardLaw.super.limitedMean(t);
        }
        double term = 1;
        double sum = 1;
        for (int n = 1; term > 1e-17; n++) {
            term *= x / (1 / shape + n);
            sum += term;
        }
        return t * Math.exp(-x) * sum;
    }

    @Override
    public WeibullLaw stretched(double factor) {
        return new WeibullLaw(shape, scale * factor);
    }
}
