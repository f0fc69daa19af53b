package overhaul.schema;

import java.util.Locale;

/** Ways to write the second number of a Weibull law. Studies always store shape and scale. */
public enum WeibullSpelling {
    SHAPE_SCALE("Scale", "η", Unit.TIME, "S(t) = exp(−(t/η)^β)"),
    INTENSITY("Intensity", "λ", Unit.NONE, "h(t) = λ t^(β−1), as in Lai, Chen and Hariguna"),
    RATE("Rate", "α", Unit.PER_TIME, "S(t) = exp(−(αt)^β), as in Hsu, Yu, Chiu and Yeh");

    private final Term term;
    private final Unit unit;

    WeibullSpelling(String label, String symbol, Unit unit, String help) {
        this.term = new Term(label.toLowerCase(Locale.ROOT), label, symbol, help);
        this.unit = unit;
    }

    public Term term() {
        return term;
    }

    public Unit unit() {
        return unit;
    }

    public double fromScale(double shape, double scale) {
        return switch (this) {
            case SHAPE_SCALE -> scale;
            case INTENSITY -> shape / Math.pow(scale, shape);
            case RATE -> 1 / scale;
        };
    }

    public double toScale(double shape, double spelled) {
        return switch (this) {
            case SHAPE_SCALE -> spelled;
            case INTENSITY -> Math.pow(shape / spelled, 1 / shape);
            case RATE -> 1 / spelled;
        };
    }
}
