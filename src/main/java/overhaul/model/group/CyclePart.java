package overhaul.model.group;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.List;
import overhaul.numeric.Minimum;
import overhaul.policy.Group;
import overhaul.policy.Optimum;

/**
 * One component on a shutdown cycle, with its own cost rate f(t) = (own + m Λ(t)) / t. For a cycle B, the best multiple k is 1,
 * or infinite, or puts kB next to a valley of f.
 *
 * @param pinned its multiple, or {@link Group#FREE}
 * @param never f(∞)
 */
record CyclePart(Component component, double pinned, List<Minimum> valleys, double never) {
    /** Past this many multiples around one valley, its floor stands for them all. */
    private static final int MOST_MULTIPLES = 3;

    record Choice(double multiple, double costRate) {}

    /** The ends of a function that is concave in 1/B, and lies below the part's cost rate over a stretch of B. */
    record Floor(double atFrom, double atTo) {
        Floor orLower(Floor other) {
            return new Floor(Math.min(atFrom, other.atFrom), Math.min(atTo, other.atTo));
        }
    }

    static CyclePart of(Component component, double pinned) {
        return new CyclePart(component, pinned, component.valleys(0), component.costRate(POSITIVE_INFINITY));
    }

    boolean isFree() {
        return Double.isNaN(pinned);
    }

    Choice best(double cycle) {
        if (!isFree() || cycle == POSITIVE_INFINITY) {
            return at(isFree() ? POSITIVE_INFINITY : pinned, cycle);
        }
        Choice best = risesAtFirst() ? at(1, cycle) : new Choice(POSITIVE_INFINITY, POSITIVE_INFINITY);
        for (Minimum valley : valleys) {
            double below = Math.floor(valley.at() / cycle);
            for (int side = below == 0 ? 1 : 0; side <= 1; side++) {
                Choice next = at(below + side, cycle);
                best = next.costRate() < best.costRate() ? next : best;
            }
        }
        return Optimum.beats(best.costRate(), never) ? best : new Choice(POSITIVE_INFINITY, never);
    }

    /** Otherwise f falls from ∞ into its first valley. */
    private boolean risesAtFirst() {
        return component.ownCost() == 0;
    }

    private Choice at(double multiple, double cycle) {
        return new Choice(multiple, component.costRate(multiple * cycle));
    }

    /** For the best multiple at each B of a stretch. */
    Floor floor(double from, double to) {
        if (!isFree()) {
            return pinned == POSITIVE_INFINITY ? new Floor(never, never) : floor(pinned, from, to);
        }
        Floor floor = new Floor(never, never);
        if (risesAtFirst()) {
            floor = floor.orLower(floor(1, from, to));
        }
        for (Minimum valley : valleys) {
            double first = Math.max(1, Math.floor(valley.at() / to));
            double last = Math.ceil(valley.at() / from);
            if (last - first >= MOST_MULTIPLES || last > 1e9) {
                floor = floor.orLower(new Floor(valley.value(), valley.value()));
                continue;
            }
            for (int more = 0; more <= last - first; more++) {
                floor = floor.orLower(floor(first + more, from, to));
            }
        }
        return floor;
    }

    Floor floor(double multiple, double from, double to) {
        double atFrom = component.costRate(multiple * from);
        return new Floor(atFrom, component.costRateAtLeast(multiple * from, atFrom, multiple * to));
    }
}
