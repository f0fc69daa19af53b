package overhaul.law;

import java.util.List;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import overhaul.base.Bounds;

/** S(t) = exp(−t/mean). */
public record ExponentialLaw(@Override double mean) implements HazardLaw {
    static final LawDefinition DEFINITION = new LawDefinition(
            "Exponential",
            ExponentialLaw.class,
            List.of(LawField.size("mean", "Mean", "μ", Bounds.POSITIVE)),
            values -> new ExponentialLaw(values[0]),
            variation -> new ExponentialLaw(1));

    @Override
    public LawFamily family() {
        return LawFamily.EXPONENTIAL;
    }

    @Override
    public double[] fieldValues() {
        return new double[] {mean};
    }

    @Override
    public double cumulativeHazard(double t) {
        return Math.max(t, 0) / mean;
    }

    @Override
    public double hazard(double t) {
        return 1 / mean;
    }

    @Override
    public double ageing(double t) {
        return 0;
    }

    @Override
    public double timeAtCumulativeHazard(double level) {
        return level * mean;
    }

    @Override
    public List<Rise> hazardRises() {
        return Rise.NEVER;
    }

    @Override
    public double powerAtZero() {
        return 1;
    }

    @Override
    public double secondMoment() {
        return 2 * mean * mean;
    }

    @Override
    public double partialMean(double t) {
        return mean * RegularizedGamma.P.value(2, cumulativeHazard(t));
    }

    @Override
    public double limitedMean(double t) {
        return mean * cdf(t);
    }

    @Override
    public ExponentialLaw stretched(double factor) {
        return new ExponentialLaw(mean * factor);
    }
}
