package overhaul.model.group;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.List;
import java.util.PriorityQueue;
import java.util.function.DoubleUnaryOperator;
import overhaul.base.Cancellation;
import overhaul.numeric.Roots;
import overhaul.policy.Optimum;
import overhaul.policy.Planning;

/**
 * The best shutdown cycle B, for C(B) = stop / B + Σᵢ minₖ fᵢ(kB), by branch and bound. C has a local minimum for nearly every
 * choice of multiples, so no scan can be trusted to find the lowest.
 *
 * <p>On a stretch of B, each fᵢ(kB) lies above a straight line in 1/B (see {@link Component#costRateAtLeast}). The least of
 * such lines is concave, and so is a sum of those, so the bound is lowest at an end of the stretch. Its gap shrinks with the
 * square of the stretch, and it holds for any law.
 */
final class CycleSearch {
    private static final double TOLERANCE = 1e-10;
    /** Where stops and a part are both free, the cost falls all the way to B = 0. The search ends at this share of the shortest life. */
    private static final double SHORTEST = 1e-7;

    private static final double LONGEST = 1e200;

    private final ComponentSystem plant;
    private final Planning planning;
    private final CyclePart[] parts;
    /** Whether the search must itself give some part the multiple 1, so that no stop is empty. */
    private final boolean fillsEveryStop;

    private double bestCycle = POSITIVE_INFINITY;
    private double leastCost;

    private record Stretch(double from, double to, double bound) {}

    /** With the cycle pinned the plant stops anyway, so stops may be empty. */
    CycleSearch(ComponentSystem plant, List<CyclePart> parts, boolean cyclePinned) {
        this.plant = plant;
        this.parts = parts.toArray(new CyclePart[0]);
        planning = plant.planning();
        fillsEveryStop = !cyclePinned
                && parts.stream().anyMatch(CyclePart::isFree)
                && parts.stream().noneMatch(part -> part.pinned() == 1);
    }

    static double shortestCycle(ComponentSystem plant) {
        return SHORTEST * ComponentSystem.typicalLife(plant.components());
    }

    /** The best multiples for a cycle, in the order of the parts. */
    double[] multiples(double cycle) {
        double[] multiples = new double[parts.length];
        cost(cycle, multiples);
        return multiples;
    }

    double cost(double cycle) {
        return cost(cycle, new double[parts.length]);
    }

    private double cost(double cycle, double[] multiples) {
        double sum = plant.visitCost() / cycle;
        double leastExtra = fillsEveryStop && cycle < POSITIVE_INFINITY ? POSITIVE_INFINITY : 0;
        int filler = -1;
        for (int i = 0; i < parts.length; i++) {
            CyclePart.Choice choice = parts[i].best(cycle);
            multiples[i] = choice.multiple();
            sum += choice.costRate();
            if (leastExtra > 0 && parts[i].isFree() && choice.costRate() < POSITIVE_INFINITY) {
                double extra = choice.multiple() == 1 ? 0 : parts[i].component().costRate(cycle) - choice.costRate();
                filler = extra < leastExtra ? i : filler;
                leastExtra = Math.min(leastExtra, extra);
            }
        }
        if (filler >= 0) {
            multiples[filler] = 1;
        }
        return sum + leastExtra;
    }

    /** Infinite where never stopping is best. */
    double bestCycle() {
        double never = cost(POSITIVE_INFINITY);
        leastCost = never;
        double from = planning.hasStep() ? planning.step() : shortestCycle(plant);
        tryCycle(from);
        PriorityQueue<Stretch> open = new PriorityQueue<>((a, b) -> Double.compare(a.bound(), b.bound()));
        open.add(new Stretch(from, POSITIVE_INFINITY, 0));
        while (!open.isEmpty() && isHopeful(open.element().bound())) {
            Cancellation.check();
            Stretch stretch = open.remove();
            double middle = middle(stretch);
            if (middle > stretch.from() && middle < stretch.to() && middle < LONGEST) {
                tryCycle(middle);
                open.add(new Stretch(stretch.from(), middle, bound(stretch.from(), middle)));
                open.add(new Stretch(middle, stretch.to(), bound(middle, stretch.to())));
            }
        }
        if (!Optimum.beats(leastCost, never)) {
            return POSITIVE_INFINITY;
        }
        sharpen();
        return bestCycle;
    }

    private boolean isHopeful(double bound) {
        return bound < leastCost * (1 - TOLERANCE);
    }

    private void tryCycle(double cycle) {
        double cost = cost(cycle);
        if (cost < leastCost) {
            bestCycle = cycle;
            leastCost = cost;
        }
    }

    private double middle(Stretch stretch) {
        double middle = stretch.to() == POSITIVE_INFINITY
                ? Math.max(4 * stretch.from(), ComponentSystem.typicalLife(plant.components()))
                : Math.sqrt(stretch.from()) * Math.sqrt(stretch.to());
        if (!planning.hasStep()) {
            return middle;
        }
        double first = Math.rint(stretch.from() / planning.step()) + 1;
        return planning.multiple(Math.max(first, Math.floor(middle / planning.step())));
    }

    private double bound(double from, double to) {
        double atFrom = plant.visitCost() / from;
        double atTo = plant.visitCost() / to;
        double extraAtFrom = fillsEveryStop ? POSITIVE_INFINITY : 0;
        double extraAtTo = extraAtFrom;
        for (CyclePart part : parts) {
            CyclePart.Floor floor = part.floor(from, to);
            atFrom += floor.atFrom();
            atTo += floor.atTo();
            if (part.isFree() && (extraAtFrom > 0 || extraAtTo > 0)) {
                CyclePart.Floor filling = part.floor(1, from, to);
                extraAtFrom = lesserExtra(extraAtFrom, filling.atFrom() - floor.atFrom());
                extraAtTo = lesserExtra(extraAtTo, filling.atTo() - floor.atTo());
            }
        }
        return Math.min(atFrom + extraAtFrom, atTo + extraAtTo);
    }

    /** The difference of two infinite costs is NaN, and then the sum is infinite anyway. */
    private static double lesserExtra(double least, double extra) {
        return extra < least ? extra : least;
    }

    /** A flat cost fixes B less well than its slope, which is level where Σ (mᵢ (t hᵢ − Λᵢ) − ownᵢ) / kᵢ = stop, at t = kᵢB. */
    private void sharpen() {
        double[] multiples = multiples(bestCycle);
        DoubleUnaryOperator slope = cycle -> {
            double sum = -plant.visitCost();
            for (int i = 0; i < parts.length; i++) {
                Component component = parts[i].component();
                if (multiples[i] < POSITIVE_INFINITY) {
                    sum += (component.ageing(multiples[i] * cycle) - component.ownCost()) / multiples[i];
                }
            }
            return sum;
        };
        double low = bestCycle / 1.01;
        double high = bestCycle * 1.01;
        if (!(slope.applyAsDouble(low) < 0 && slope.applyAsDouble(high) > 0)) {
            return;
        }
        double root = Roots.between(slope, low, high);
        // The root wins a tie that only rounding decides.
        leastCost *= 1 + 1e-14;
        if (planning.hasStep()) {
            tryCycle(planning.multiple(Math.max(1, Math.floor(root / planning.step()))));
            tryCycle(planning.multiple(Math.ceil(root / planning.step())));
        } else {
            tryCycle(root);
            // Where a hazard jumps, the best cycle ends just before the jump.
            double before = root * (1 - 1e-12);
            if (cost(before) < leastCost * (1 - 1e-13)) {
                tryCycle(before);
            }
        }
    }
}
