package overhaul.model.hybrid;

import static java.lang.Double.POSITIVE_INFINITY;
import static overhaul.model.hybrid.HybridRepair.OVERHAUL_AGE;
import static overhaul.model.hybrid.HybridRepair.REPAIR_AGE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import overhaul.policy.Planning;
import overhaul.policy.Policy;

/**
 * The global optimum where each free age is a multiple of a step. At a trial rate of {@link HybridSearch}, the best
 * multiple for U lies beside one of the local minima in U, whatever Z is, and the best Z for it beside one of those in Z.
 * So Dinkelbach's method needs only those neighbours and the edges, and it ends, since each round finds a cheaper one.
 */
final class SteppedSearch {
    /** A pinned age this near to a multiple is one. */
    private static final double ROUNDING = 1e-12;

    private final HybridCost cost;
    private final HybridSearch free;
    private final Planning planning;
    private final boolean freeZ;
    private final boolean freeU;
    private final double leastZ;
    private final double greatestU;

    SteppedSearch(HybridCost cost, Policy pins, Planning planning) {
        this.cost = cost;
        this.planning = planning;
        free = new HybridSearch(cost, pins);
        freeZ = !pins.has(REPAIR_AGE);
        freeU = !pins.has(OVERHAUL_AGE);
        leastZ = pins.find(REPAIR_AGE).orElse(0);
        greatestU = pins.find(OVERHAUL_AGE).orElse(POSITIVE_INFINITY);
    }

    Plan best() {
        List<Plan> plans = edges();
        double before = POSITIVE_INFINITY;
        // The free optimum's rate comes first, since the answer is usually beside it.
        plans.addAll(neighbours(free.best().costRate()));
        for (double rate = Plan.cheapest(plans).costRate();
                rate < before;
                rate = Plan.cheapest(plans).costRate()) {
            before = rate;
            plans.addAll(neighbours(rate));
        }
        return free.preferringNever(Plan.cheapest(plans), plans);
    }

    private List<Plan> edges() {
        List<Plan> plans = new ArrayList<>();
        if (!freeU) {
            plans.add(plan(
                    Math.min(greatestU, planning.multiple(Math.floor(greatestU / planning.step() + ROUNDING))),
                    greatestU));
        } else if (freeZ) {
            double interval =
                    cost.repairs.least(cost.line.plannedPrice(), planning).at();
            plans.add(plan(interval, interval));
        } else {
            plans.add(plan(
                    leastZ,
                    Math.max(leastZ, planning.multiple(Math.max(1, Math.ceil(leastZ / planning.step() - ROUNDING))))));
        }
        if (freeZ && freeU) {
            plans.add(plan(0, planning.step()));
        }
        plans.add(plan(leastZ, greatestU));
        return plans;
    }

    private List<Plan> neighbours(double rate) {
        List<Plan> plans = new ArrayList<>();
        if (!Double.isFinite(rate)) {
            return plans;
        }
        double[] closings = free.closings(rate).stream()
                .flatMapToDouble(closing -> freeU ? beside(closing.time()) : DoubleStream.of(greatestU))
                .filter(u -> u > leastZ)
                .distinct()
                .toArray();
        for (double u : closings) {
            free.openings(cost.hazards.at(u), rate, true).stream()
                    .flatMapToDouble(opening -> freeZ ? beside(opening.z()) : DoubleStream.of(leastZ))
                    .filter(z -> z <= u)
                    .distinct()
                    .forEach(z -> plans.add(plan(z, u)));
        }
        plans.sort(Comparator.comparing(plan -> plan.z() > 0));
        return plans;
    }

    private DoubleStream beside(double age) {
        double count = age / planning.step();
        return DoubleStream.of(planning.multiple(Math.floor(count)), planning.multiple(Math.ceil(count)));
    }

    private Plan plan(double z, double u) {
        return new Plan(z, u, cost.at(z, u));
    }
}
