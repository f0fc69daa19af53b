package overhaul.policy;

import java.util.List;
import java.util.stream.Stream;
import overhaul.schema.Unit;

/**
 * One row of a life played out: a level that climbs towards limits, or a lane of events.
 *
 * @param slope how fast a level climbs between its jumps
 */
public record Track(String label, boolean isLevel, double slope, Unit unit, List<Limit> limits) {
    public record Limit(String label, double value) {}

    /** Infinite limits are left out. */
    public static Track level(String label, Unit unit, Limit... limits) {
        return new Track(
                label,
                true,
                0,
                unit,
                Stream.of(limits)
                        .filter(limit -> Double.isFinite(limit.value()))
                        .toList());
    }

    /** A level that keeps pace with the clock. Its process sets it at the start of every cycle. */
    public static Track age(String label) {
        return new Track(label, true, 1, Unit.TIME, List.of());
    }

    public static Track lane(String label) {
        return new Track(label, false, 0, Unit.NONE, List.of());
    }
}
