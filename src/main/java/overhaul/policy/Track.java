package overhaul.policy;

import java.util.List;
import java.util.stream.Stream;
import overhaul.schema.Unit;

/** One row of a life played out: a level that climbs towards limits, or a lane of events. */
public record Track(String label, boolean isLevel, Unit unit, List<Limit> limits) {
    public record Limit(String label, double value) {}

    /** Infinite limits are left out. */
    public static Track level(String label, Unit unit, Limit... limits) {
        return new Track(
                label,
                true,
                unit,
                Stream.of(limits)
                        .filter(limit -> Double.isFinite(limit.value()))
                        .toList());
    }

    public static Track lane(String label) {
        return new Track(label, false, Unit.NONE, List.of());
    }
}
