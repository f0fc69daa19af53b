package overhaul.law;

import java.util.List;
import overhaul.base.Bounds;

/**
 * A Weibull law that begins after a failure-free time: S(t) = exp(−((t − location)/scale)^shape) past the location.
 * It is neither a {@link WeibullLaw} nor of its family, so no closed form for those can be applied to it by mistake.
 */
public record LocatedWeibullLaw(WeibullLaw after, double location) implements HazardLaw {
    static final LawField LOCATION = LawField.size("location", "Failure-free time", "γ", Bounds.NON_NEGATIVE);
    static final LawDefinition DEFINITION = new LawDefinition(
            "Weibull with location",
            LocatedWeibullLaw.class,
            List.of(WeibullLaw.SHAPE, WeibullLaw.SCALE, LOCATION),
            values -> new LocatedWeibullLaw(values[0], values[1], values[2]),
            variation -> new LocatedWeibullLaw(WeibullLaw.typical(1.25 * variation), 0.25));

    public LocatedWeibullLaw(double shape, double scale, double location) {
        this(new WeibullLaw(shape, scale), location);
    }

    /** The plain law where the location is 0, since solvers have short cuts for it. */
    public HazardLaw simplest() {
        return location == 0 ? after : this;
    }

    @Override
    public LawFamily family() {
        return LawFamily.WEIBULL3;
    }

    @Override
    public double[] fieldValues() {
        return new double[] {after.shape(), after.scale(), location};
    }

    @Override
    public double cumulativeHazard(double t) {
        return after.cumulativeHazard(t - location);
    }

    @Override
    public double hazard(double t) {
        return t < location ? 0 : after.hazard(t - location);
    }

    @Override
    public double ageing(double t) {
        return t < location ? 0 : after.ageing(t - location) + location * hazard(t);
    }

    @Override
    public double timeAtCumulativeHazard(double level) {
        return location + after.timeAtCumulativeHazard(level);
    }

    @Override
    public List<Rise> hazardRises() {
        if (location == 0) {
            return after.hazardRises();
        }
        return after.shape() < 1 ? Rise.until(location) : Rise.ALWAYS;
    }

    @Override
    public double[] kinks() {
        return location == 0 ? new double[0] : new double[] {location};
    }

    @Override
    public double powerAtZero() {
        return location == 0 ? after.shape() : Double.POSITIVE_INFINITY;
    }

    @Override
    public double mean() {
        return location + after.mean();
    }

    @Override
    public double secondMoment() {
        return location * (location + 2 * after.mean()) + after.secondMoment();
    }

    @Override
    public double partialMean(double t) {
        return location * cdf(t) + after.partialMean(t - location);
    }

    @Override
    public LocatedWeibullLaw stretched(double factor) {
        return new LocatedWeibullLaw(after.stretched(factor), location * factor);
    }
}
