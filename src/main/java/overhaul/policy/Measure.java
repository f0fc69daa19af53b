package overhaul.policy;

import java.util.List;
import java.util.OptionalDouble;
import overhaul.schema.Unit;

/** A named figure of a solution. It may be infinite, never NaN. */
public record Measure(String key, String label, double value, Unit unit) {
    public static Measure costRate(String key, String label, double value) {
        return new Measure(key, label, value, Unit.MONEY_PER_TIME);
    }

    public static Measure chance(String key, String label, double value) {
        return new Measure(key, label, Math.max(0, Math.min(1, value)), Unit.PROBABILITY);
    }

    public static OptionalDouble find(List<Measure> measures, MeasureKind kind) {
        return measures.stream()
                .filter(measure -> measure.key.equals(kind.key()))
                .mapToDouble(Measure::value)
                .findFirst();
    }
}
