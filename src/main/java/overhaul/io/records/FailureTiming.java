package overhaul.io.records;

import java.util.List;
import java.util.stream.Stream;
import overhaul.base.InputException;
import overhaul.io.records.AgeCells.Bounds;
import overhaul.io.records.Assignment.Offer;

/** When the failures of a row happened, where its age is that of an inspection. */
final class FailureTiming {
    private final String timing;
    private double latest;
    private double before;

    /** {@code marked} says that the statuses tell exact failures from those that were found. */
    FailureTiming(Assignment roles, boolean marked) {
        boolean inspected = roles.has(Role.TIME)
                && !roles.has(Role.LOWER)
                && !marked
                && !SystemSigns.areRead(roles)
                && Stream.of(Role.TIME, Role.COUNT, Role.STATUS, Role.FAILURE_COUNT)
                        .anyMatch(role -> roles.has(role)
                                && roles.of(role).says(Topic.INSPECTION)
                                && !roles.of(role).says(Topic.SINCE, Topic.INTERVAL));
        timing = roles.settings()
                .oneOf(RecordSetting.FAILURES, "exact", "before", "between")
                .orElseGet(() -> {
                    if (inspected) {
                        throw question(roles);
                    }
                    return "exact";
                });
    }

    Bounds applied(Bounds life) {
        if (timing.equals("exact")) {
            return life;
        }
        if (life.lower() > latest) {
            before = latest;
            latest = life.lower();
        } else if (life.lower() < latest && timing.equals("between")) {
            throw new InputException(
                    "its age is below that of the row above; --failures between needs the inspections in order");
        }
        return life.lower() == life.upper() ? new Bounds(timing.equals("before") ? 0 : before, life.upper()) : life;
    }

    private static InputException question(Assignment roles) {
        Offer once = Offer.of(RecordSetting.FAILURES, "before", "at any time before, each unit being inspected once");
        Offer again = Offer.of(RecordSetting.FAILURES, "between", "since the inspection in the row above");
        Offer exact = Offer.of(RecordSetting.FAILURES, "exact", "at that very age");
        boolean rounds = roles.has(Role.COUNT, Role.FAILURE_COUNT)
                && roles.of(Role.TIME).numerals().rise(false);
        return Assignment.question(
                "the ages seem to be those of inspections, so it is not clear when the failures happened",
                rounds ? List.of(once, again, exact) : List.of(once, exact));
    }
}
