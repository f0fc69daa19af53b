package overhaul.law;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import overhaul.base.Bounds;

/** Always the same value. */
public record ConstantLaw(double value) implements DiscreteLaw {
    static final LawDefinition DEFINITION = new LawDefinition(
            "Constant",
            ConstantLaw.class,
            List.of(LawField.size("value", "Value", "", Bounds.NON_NEGATIVE)),
            values -> new ConstantLaw(values[0]),
            variation -> new ConstantLaw(1));

    @Override
    public LawFamily family() {
        return LawFamily.CONSTANT;
    }

    @Override
    public double[] fieldValues() {
        return atoms();
    }

    @Override
    public double[] atoms() {
        return new double[] {value};
    }

    @Override
    public double cdf(double t) {
        return t >= value ? 1 : 0;
    }

    @Override
    public double survival(double t) {
        return t >= value ? 0 : 1;
    }

    @Override
    public double quantile(double p) {
        return value;
    }

    @Override
    public double mean() {
        return value;
    }

    @Override
    public double secondMoment() {
        return value * value;
    }

    @Override
    public double partialMean(double t) {
        return value * cdf(t);
    }

    @Override
    public ConstantLaw stretched(double factor) {
        return new ConstantLaw(value * factor);
    }

    @Override
    public double sample(UniformRandomProvider random) {
        return value;
    }
}
