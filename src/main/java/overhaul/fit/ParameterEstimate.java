package overhaul.fit;

import java.util.Locale;
import overhaul.law.LawField;

/**
 * One parameter of a fitted law.
 *
 * @param field inside a compound law its key is a path, such as {@code modes.2.life.shape}
 * @param standardError from the observed information; 0 for a fixed parameter, and NaN where the estimate lies at
 *     a limit or on a flat ridge, so that it has none
 */
public record ParameterEstimate(LawField field, double value, double standardError, boolean fixed) {
    /** The normal quantile of a two-sided 95 % interval. */
    static final double Z_95 = 1.959963984540054;

    /** The same estimate inside a compound law. */
    ParameterEstimate under(String path, String owner) {
        String label = owner.isEmpty() ? field.label() : owner + field.label().toLowerCase(Locale.ROOT);
        return new ParameterEstimate(
                new LawField(path + field.key(), label, field.symbol(), field.bounds(), field.sized()),
                value,
                standardError,
                fixed);
    }

    public boolean hasInterval() {
        return !fixed && !Double.isNaN(standardError);
    }

    /** The low end of the 95 % Wald interval, which for a positive parameter is taken on the log scale. */
    public double lower() {
        return shifted(-Z_95);
    }

    public double upper() {
        return field.bounds().max() == 1 ? Math.min(1, shifted(Z_95)) : shifted(Z_95);
    }

    private double shifted(double errors) {
        return field.bounds().min() < 0
                ? value + errors * standardError
                : value * Math.exp(errors * standardError / value);
    }
}
