package overhaul.model.hybrid;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.List;
import overhaul.base.Cancellation;
import overhaul.model.hybrid.Hazards.Age;
import overhaul.numeric.Grids;

/** Ages close enough together that the hazards follow a power of t from each to the next. */
final class AgeGrid {
    /** The steps in ln Λ where most first failures fall, and elsewhere. */
    private static final double FINE = 0.6;

    private static final double COARSE = 3;
    /** How far the logarithm of a hazard may bend from a straight line within one step. */
    private static final double BEND = 0.02;

    private final Hazards hazards;
    private final double cheapestPrice;
    /** No decision outside this range of Λ can matter. */
    private final double lowest;

    private final double highest;
    private final List<Age> ages = new ArrayList<>();

    private AgeGrid(HybridCost cost) {
        hazards = cost.hazards;
        double repair = cost.line.repairPrice();
        double planned = cost.line.plannedPrice();
        double dearest = Math.max(
                Math.max(repair, planned),
                hazards.pools.stream().mapToDouble(Hazards.Pool::price).max().orElseThrow());
        cheapestPrice = Math.min(repair, planned);
        lowest = 1e-12 * (planned > 0 ? planned / dearest : 1);
        highest = 1e12 * (repair > 0 ? dearest / repair : 1);
    }

    /** From one age to a later one, both included; they may be 0 and ∞. */
    static List<Age> spanning(HybridCost cost, double from, double to) {
        AgeGrid grid = new AgeGrid(cost);
        double first = from > 0 ? from : Math.min(to, cost.windows.earliest);
        double last = Math.max(first, to < POSITIVE_INFINITY ? to : cost.windows.latest);
        // The hump of one hazard could hide inside a step of the others'.
        double[] humps = cost.hazards.pools.stream()
                .mapToDouble(pool -> pool.law().endOfLastRise())
                .filter(peak -> peak > first && peak < last)
                .toArray();
        grid.ages.add(cost.hazards.at(from));
        Age left = cost.hazards.at(first);
        for (double seed : Grids.sortedDistinct(humps, new double[] {last})) {
            Age right = cost.hazards.at(seed);
            grid.fill(left, right);
            left = right;
        }
        grid.add(cost.hazards.at(to));
        return grid.ages;
    }

    private void add(Age age) {
        if (age.time() > ages.get(ages.size() - 1).time()) {
            ages.add(age);
        }
    }

    private void fill(Age left, Age right) {
        if (right.level() <= lowest || left.level() >= highest) {
            return;
        }
        Cancellation.check();
        Age middle = hazards.at(Math.sqrt(left.time()) * Math.sqrt(right.time()));
        if (right.time() > left.time() * (1 + 1e-7) && isTooWide(left, middle, right)) {
            fill(left, middle);
            fill(middle, right);
        } else {
            add(left);
            add(right);
        }
    }

    private boolean isTooWide(Age left, Age middle, Age right) {
        boolean central = right.level() > 1e-4 && left.level() < 100;
        return !(Math.log(right.level() / left.level()) <= (central ? FINE : COARSE))
                || bend(left.slope(), middle.slope(), right.slope()) > BEND
                || bend(left.price() + cheapestPrice, middle.price() + cheapestPrice, right.price() + cheapestPrice)
                        > BEND
                || Math.abs(Math.log((right.price() + cheapestPrice) / (left.price() + cheapestPrice))) > FINE;
    }

    private static double bend(double left, double middle, double right) {
        return Math.abs(Math.log(left / middle * (right / middle))) / 2;
    }
}
