package overhaul.law;

import static java.lang.Double.POSITIVE_INFINITY;

import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.numbers.gamma.RegularizedGamma;

/** S(t) = exp(−(t/scale)^shape). */
public record WeibullLaw(double shape, double scale) implements HazardLaw {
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
    public double timeAtCumulativeHazard(double level) {
        return scale * Math.pow(level, 1 / shape);
    }

    @Override
    public double hazardPeak() {
        return shape > 1 ? POSITIVE_INFINITY : 0;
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

    @Override
    public WeibullLaw stretched(double factor) {
        return new WeibullLaw(shape, scale * factor);
    }
}
