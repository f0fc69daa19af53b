package overhaul.law;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.List;
import org.apache.commons.numbers.gamma.IncompleteBeta;
import overhaul.numeric.Grids;
import overhaul.numeric.Quadrature;

/** S(t) = 1/(1 + (t/scale)^shape). Its mean needs shape > 1, and its variance shape > 2. */
public record LogLogisticLaw(double shape, double scale) implements HazardLaw {
    static final LawDefinition DEFINITION = new LawDefinition(
            "Log-logistic",
            LogLogisticLaw.class,
            List.of(WeibullLaw.SHAPE, WeibullLaw.SCALE),
            values -> new LogLogisticLaw(values[0], values[1]),
            variation ->
                    new LogLogisticLaw(Math.max(2.5, Math.PI / Math.sqrt(3 * Math.log1p(variation * variation))), 1));

    @Override
    public LawFamily family() {
        return LawFamily.LOGLOGISTIC;
    }

    @Override
    public double[] fieldValues() {
        return new double[] {shape, scale};
    }

    private double odds(double t) {
        return t <= 0 ? 0 : Math.pow(t / scale, shape);
    }

    @Override
    public double cdf(double t) {
        return 1 / (1 + 1 / odds(t));
    }

    @Override
    public double survival(double t) {
        return 1 / (1 + odds(t));
    }

    @Override
    public double cumulativeHazard(double t) {
        double odds = odds(t);
        return odds < 1e100 ? Math.log1p(odds) : shape * Math.log(t / scale);
    }

    @Override
    public double hazard(double t) {
        return t <= 0 ? shape / scale * Math.pow(0, shape - 1) : shape / t * cdf(t);
    }

    @Override
    public double timeAtCumulativeHazard(double level) {
        return scale * (level < 100 ? Math.pow(Math.expm1(level), 1 / shape) : Math.exp(level / shape));
    }

    @Override
    public List<Rise> hazardRises() {
        return shape > 1 ? Rise.until(scale * Math.pow(shape - 1, 1 / shape)) : Rise.NEVER;
    }

    @Override
    public double powerAtZero() {
        return shape;
    }

    @Override
    public double tailIndex() {
        return shape;
    }

    @Override
    public double mean() {
        return scale * unitMoment(1);
    }

    @Override
    public double secondMoment() {
        return scale * scale * unitMoment(2);
    }

    private double unitMoment(int order) {
        double angle = order * Math.PI / shape;
        return shape > order ? angle / Math.sin(angle) : POSITIVE_INFINITY;
    }

    @Override
    public double partialMean(double t) {
        if (t <= 0 || t == POSITIVE_INFINITY) {
            return t <= 0 ? 0 : mean();
        }
        if (shape <= 1) {
            // No incomplete beta function here: integrate x f(x) dx over ln x.
            double top = Math.log(t);
            double bottom = Math.min(top, Math.log(scale)) - 36;
            return Quadrature.integrate(
                    u -> shape * Math.exp(u) * cdf(Math.exp(u)) * survival(Math.exp(u)), Grids.linear(bottom, top, 6));
        }
        return t < scale
                ? scale * IncompleteBeta.value(cdf(t), 1 + 1 / shape, 1 - 1 / shape)
                : scale * IncompleteBeta.complement(survival(t), 1 - 1 / shape, 1 + 1 / shape);
    }

    @Override
    public LogLogisticLaw stretched(double factor) {
        return new LogLogisticLaw(shape, scale * factor);
    }
}
