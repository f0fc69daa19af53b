package overhaul.model.damage;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import overhaul.law.sums.SumSeries;
import overhaul.numeric.GlobalSearch;
import overhaul.numeric.Grids;
import overhaul.numeric.Minimum;
import overhaul.policy.Optimum;
import overhaul.policy.Policy;

/** A plant's costs as its repair budget L varies. */
final class CostLimits {
    /** This is a side figure that every answer waits for, so its lattice gets about a second. */
    private static final double WORK = 1e9;

    private final DamageProblem problem;
    private final DamageSystem plant;
    private final Policy pins;
    private final double typicalSpend;
    private final double highest;
    private final SumTables tables;
    private final int level;
    private final double error;

    /** Reaches as far as a limit can matter, or as the size limit allows. {@code repairs} is a typical count in a cycle. */
    CostLimits(DamageProblem problem, Policy pins, double repairs) {
        this.problem = problem;
        plant = problem.plant();
        this.pins = pins;
        double meanBill = plant.bill().mean();
        typicalSpend = (repairs + 1) * meanBill;
        double useful = 4 * typicalSpend
                + 20 * meanBill
                + Math.min(
                        Math.max(plant.preventiveCost(), plant.failureCost()),
                        plant.bill().quantile(1 - 1e-9));
        int mostShocks = plant.withCostLimit(1).mostShocks();
        highest = plant.shocksToFailure() > mostShocks ? Math.min(useful, 0.999 * mostShocks * meanBill) : useful;
        tables = new SumTables(
                plant.withCostLimit(highest),
                pins.find(ShockDamage.DAMAGE_LIMIT).orElse(plant.failureLevel()));
        SumTables.Settled settled = tables.settle(surface -> PolicySearch.quick(surface, pins), WORK);
        level = settled.level();
        error = settled.error();
    }

    double highest() {
        return highest;
    }

    double typicalSpend() {
        return typicalSpend;
    }

    CostSurface surface(double limit) {
        return tables.surface(level, limit);
    }

    /** The cost with n and k at their best for this limit. */
    double leastCost(double limit) {
        return PolicySearch.quick(surface(limit), pins).cost();
    }

    /** The best limit, infinite where none beats having no limit. */
    Minimum best() {
        double deviation = Math.sqrt(typicalSpend * plant.bill().mean());
        double[] grid = Arrays.stream(Grids.sortedDistinct(
                        Grids.geometric(Math.min(plant.bill().mean(), highest) / 8, highest, 16),
                        Grids.linear(typicalSpend - 2 * deviation, typicalSpend + 4 * deviation, 7)))
                .filter(limit -> limit > 0 && limit <= highest)
                .toArray();
        double[] costs = Grids.map(grid, this::leastCost);
        int last = grid.length - 1;
        int lowest = IntStream.rangeClosed(0, last)
                .boxed()
                .min(Comparator.comparingDouble(i -> costs[i]))
                .orElseThrow();
        Minimum found = GlobalSearch.refine(
                this::leastCost, grid[Math.max(0, lowest - 1)], grid[lowest], grid[Math.min(last, lowest + 1)]);
        double unlimited = costWithoutLimit(costs[last]);
        // On a lattice, a gain within its error is no gain.
        double noise = SumSeries.needsLattice(plant.damage()) || SumSeries.needsLattice(plant.bill())
                ? Math.max(1e-6, error)
                : 0;
        return Optimum.beats(found.value() * (1 + noise), unlimited)
                ? found
                : new Minimum(POSITIVE_INFINITY, unlimited);
    }

    private double costWithoutLimit(double atHighest) {
        DamageSystem unlimited = plant.withCostLimit(POSITIVE_INFINITY);
        return unlimited.shocksToFailure() > unlimited.mostShocks()
                ? atHighest
                : problem.withoutBudget().optimise(pins).costRate();
    }
}
