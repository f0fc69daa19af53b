package overhaul.policy;

import overhaul.base.Bounds;
import overhaul.schema.Unit;

/** The declaration of a measure that a {@link Limit} may bound. */
public record MeasureKind(String key, String label, Unit unit) {
    /** A model that has this measure takes {@link Goal#AVAILABILITY}. */
    public static final MeasureKind AVAILABILITY = new MeasureKind("availability", "Availability", Unit.PROBABILITY);

    public Measure of(double value) {
        return unit == Unit.PROBABILITY ? Measure.chance(key, label, value) : new Measure(key, label, value, unit);
    }

    /** The values that a limit on it may take. */
    public Bounds bounds() {
        return unit == Unit.PROBABILITY ? Bounds.between(0, 1) : Bounds.NON_NEGATIVE;
    }
}
