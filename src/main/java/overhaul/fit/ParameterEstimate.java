package overhaul.fit;

import overhaul.law.LawField;

/**
 * One parameter of a fitted law.
 *
 * @param standardError from the observed information; 0 for a fixed parameter
 */
public record ParameterEstimate(LawField field, double value, double standardError, boolean fixed) {
    /** The normal quantile of a two-sided 95 % interval. */
    static final double Z_95 = 1.959963984540054;

    /** The low end of the 95 % Wald interval, which for a positive parameter is taken on the log scale. */
    public double lower() {
        return shifted(-Z_95);
    }

    public double upper() {
        return shifted(Z_95);
    }

    private double shifted(double errors) {
        return field.bounds().min() < 0
                ? value + errors * standardError
                : value * Math.exp(errors * standardError / value);
    }
}
