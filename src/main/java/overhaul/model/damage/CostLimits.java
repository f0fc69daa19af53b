package overhaul.model.damage;

import static java.lang.Double.POSITIVE_INFINITY;
import static overhaul.model.damage.ShockDamage.COUNT;
import static overhaul.model.damage.ShockDamage.DAMAGE_LIMIT;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import overhaul.law.sums.SumSeries;
import overhaul.numeric.GlobalSearch;
import overhaul.numeric.Grids;
import overhaul.numeric.Minimum;
import overhaul.policy.Optimum;
import overhaul.policy.Policy;

/** A plant's costs as its repair budget L varies. */
final class CostLimits {
    private static final int MOST_ROUNDS = 30;
    private static final int MOST_COUNT_STEPS = 40;

    private final DamageProblem problem;
    private final DamageSystem plant;
    private final Policy pins;
    private final double typicalSpend;
    private final double highest;
    private final SumTables tables;
    private final SumTables.Settled atHighest;
    /** A relative gain below this is lost in the error of the sums. */
    private final double noise;

    /** A budget with the policy that goes with it. */
    private record Budgeted(double limit, PricedPolicy policy) {
        double cost() {
            return policy.cost();
        }
    }

    /** Reaches as far as a limit can matter, or as the size limit allows. */
    CostLimits(DamageProblem problem, Policy pins) {
        this.problem = problem;
        this.pins = pins;
        plant = problem.plant();
        // Sized by the cycles that the plant would have with no budget, where that is within the limits.
        SumTables.Settled usual = (fitsWithoutBudget() ? problem.withoutBudget() : problem).settled(pins);
        PricedPolicy policy = usual.choice();
        double meanBill = plant.bill().mean();
        typicalSpend = (usual.surface().probe().cycle(policy.n(), policy.k()).repairs() + 1) * meanBill;
        double useful = 2 * typicalSpend
                + 10 * Math.sqrt(typicalSpend * meanBill)
                + 20 * meanBill
                + Math.min(
                        Math.max(plant.preventiveCost(), plant.failureCost()),
                        plant.bill().quantile(1 - 1e-9));
        int mostShocks = plant.withCostLimit(1).mostShocks();
        highest = plant.shocksToFailure() > mostShocks ? Math.min(useful, 0.999 * mostShocks * meanBill) : useful;
        tables = problem.tables(plant.withCostLimit(highest), pins);
        atHighest = tables.settle(surface ->
                new PricedPolicy(policy.n(), policy.k(), surface.probe().cost(policy.n(), policy.k())));
        noise = SumSeries.needsLattice(plant.damage()) || SumSeries.needsLattice(plant.bill())
                ? Math.max(1e-6, atHighest.error())
                : 0;
    }

    private boolean fitsWithoutBudget() {
        DamageSystem unlimited = plant.withCostLimit(POSITIVE_INFINITY);
        return unlimited.shocksToFailure() <= unlimited.mostShocks();
    }

    Policy pins() {
        return pins;
    }

    SumTables.Settled atHighest() {
        return atHighest;
    }

    double highest() {
        return highest;
    }

    double typicalSpend() {
        return typicalSpend;
    }

    CostSurface surface(double limit) {
        return tables.surface(atHighest.level(), limit);
    }

    /** The cost with n and k at their best for this limit; infinite where none keeps the risk within the planner's limits. */
    double leastCost(double limit) {
        return LimitedSearch.bestOrInfinite(surface(limit), pins, problem.riskLimits())
                .cost();
    }

    /** The best limit, infinite where none beats having no limit. */
    Minimum best() {
        double deviation = Math.sqrt(typicalSpend * plant.bill().mean());
        double[] grid = Arrays.stream(Grids.sortedDistinct(
                        Grids.geometric(Math.min(plant.bill().mean(), highest) / 8, highest, 24),
                        Grids.linear(typicalSpend - 2 * deviation, typicalSpend + 4 * deviation, 13)))
                .filter(limit -> limit > 0 && limit <= highest)
                .toArray();
        Budgeted free = bestIgnoringRisk(grid);
        double risk = surface(free.limit())
                .probe()
                .risk(free.policy().n(), free.policy().k());
        // Along the edge that a limit on the risk draws, k and L can only move together.
        Minimum found = problem.riskLimits().allow(risk)
                ? new Minimum(free.limit(), free.cost())
                : inLowestValley(this::leastCost, grid);
        // The cost at the highest limit shares the errors of the one found, which that with no limit does not.
        double unlimited = Math.min(
                leastCost(highest),
                fitsWithoutBudget()
                        ? problem.withoutBudget().leastCost(pins, problem.riskLimits())
                        : POSITIVE_INFINITY);
        return Optimum.beats(found.value() * (1 + noise), unlimited)
                ? found
                : new Minimum(POSITIVE_INFINITY, unlimited);
    }

    private static Minimum inLowestValley(DoubleUnaryOperator cost, double[] grid) {
        double[] costs = Grids.map(grid, cost);
        int lowest = 0;
        for (int i = 1; i < grid.length; i++) {
            lowest = costs[i] < costs[lowest] ? i : lowest;
        }
        return GlobalSearch.refine(
                limit -> Math.min(Double.MAX_VALUE, cost.applyAsDouble(limit)),
                grid[Math.max(0, lowest - 1)],
                grid[lowest],
                grid[Math.min(grid.length - 1, lowest + 1)]);
    }

    /**
     * Coordinate descent: the best L for a k, then the best n and k for that L, until neither moves. Damages and bills are
     * independent, so k and L hardly pull on each other, and a few rounds do.
     */
    private Budgeted bestIgnoringRisk(double[] grid) {
        Budgeted best = new Budgeted(highest, PolicySearch.best(atHighest.surface(), pins));
        for (int round = 0; round < MOST_ROUNDS; round++) {
            double k = best.policy().k();
            double limit =
                    inLowestValley(each -> bestCount(each, k).cost(), grid).at();
            Budgeted next = climbed(descended(new Budgeted(limit, PolicySearch.best(surface(limit), pins))));
            if (!(next.cost() < best.cost() * (1 - Math.max(Optimum.MARGIN, noise)))) {
                return next.cost() < best.cost() ? next : best;
            }
            best = next;
        }
        return best;
    }

    private PricedPolicy bestCount(double limit, double k) {
        CostSurface surface = surface(limit);
        return surface.probe()
                .bestAmong(
                        pins.has(COUNT)
                                ? surface.only(pins.get(COUNT), RiskLimits.NONE)
                                : surface.anyCount(RiskLimits.NONE),
                        k);
    }

    /** Each n has its own best k and L, so the neighbours of n are compared at theirs. */
    private Budgeted climbed(Budgeted start) {
        Budgeted best = start;
        for (int direction = -1; direction <= 1 && !pins.has(COUNT); direction += 2) {
            for (int step = 0; step < MOST_COUNT_STEPS; step++) {
                double n = best.policy().n() + direction;
                if (n < 1 || n == POSITIVE_INFINITY) {
                    break;
                }
                Budgeted next = descended(new Budgeted(
                        best.limit(), new PricedPolicy(n, best.policy().k(), POSITIVE_INFINITY)));
                if (!(next.cost() < best.cost() * (1 - 1e-13 - noise / 100))) {
                    break;
                }
                best = next;
            }
        }
        return best;
    }

    /** Moves L and k in turn within their valleys, for one n. */
    private Budgeted descended(Budgeted start) {
        Budgeted best = start;
        double n = start.policy().n();
        for (int round = 0; round < MOST_ROUNDS; round++) {
            double k = best.policy().k();
            Minimum limit = GlobalSearch.refine(
                    each -> surface(each).probe().cost(n, k),
                    best.limit() / 1.3,
                    best.limit(),
                    Math.min(highest, 1.3 * best.limit()));
            PricedPolicy held = new PricedPolicy(n, k, limit.value());
            Budgeted next = new Budgeted(
                    limit.at(), pins.has(DAMAGE_LIMIT) ? held : PolicySearch.nearby(surface(limit.at()), held));
            if (!(next.cost() < best.cost() * (1 - 1e-14 - noise / 100))) {
                return next.cost() < best.cost() ? next : best;
            }
            best = next;
        }
        return best;
    }
}
