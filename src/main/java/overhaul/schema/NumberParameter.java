package overhaul.schema;

import java.util.List;
import java.util.Optional;
import overhaul.base.Bounds;

/**
 * A number. One that is not required and has no fallback may simply be absent.
 *
 * @param factors numbers whose product it is, which a form may ask for instead; they are not stored
 */
public record NumberParameter(
        Term term,
        Unit unit,
        Bounds bounds,
        @Override Optional<Double> fallback,
        @Override boolean required,
        List<NumberParameter> factors)
        implements Parameter<Double> {
    public static NumberParameter of(String key, String label, String symbol, Unit unit, Bounds bounds, String help) {
        return new NumberParameter(new Term(key, label, symbol, help), unit, bounds, Optional.empty(), true, List.of());
    }

    public static NumberParameter cost(String key, String label, String symbol, String help) {
        return of(key, label, symbol, Unit.MONEY, Bounds.NON_NEGATIVE, help);
    }

    public NumberParameter orElse(double value) {
        return new NumberParameter(term, unit, bounds, Optional.of(value), false, factors);
    }

    public NumberParameter optional() {
        return new NumberParameter(term, unit, bounds, Optional.empty(), false, factors);
    }

    public NumberParameter productOf(NumberParameter... parts) {
        return new NumberParameter(term, unit, bounds, fallback, required, List.of(parts));
    }

    @Override
    public Double checked(Double value) {
        return bounds.check("", value);
    }
}
