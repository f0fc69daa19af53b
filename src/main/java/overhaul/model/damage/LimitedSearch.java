package overhaul.model.damage;

import static java.lang.Double.POSITIVE_INFINITY;
import static overhaul.model.damage.ShockDamage.COUNT;
import static overhaul.model.damage.ShockDamage.DAMAGE_LIMIT;

import java.util.function.DoublePredicate;
import overhaul.numeric.GlobalSearch;
import overhaul.numeric.Grids;
import overhaul.numeric.Minimum;
import overhaul.policy.Optimum;
import overhaul.policy.Policy;

/** The cheapest policy whose chance of a breakdown keeps within the planner's limits. */
final class LimitedSearch {
    private static final int MOST_COUNT_STEPS = 200;

    private final CostSurface surface;
    private final CostSurface.Probe probe;
    private final RiskLimits limits;
    private final Policy pins;
    private final double top;

    private LimitedSearch(CostSurface surface, Policy pins, RiskLimits limits) {
        this.surface = surface;
        this.pins = pins;
        this.limits = limits;
        probe = surface.probe();
        top = surface.plant().failureLevel();
    }

    /** Refuses limits that no policy meets. */
    static PricedPolicy best(CostSurface surface, Policy pins, RiskLimits limits) {
        PricedPolicy found = bestOrInfinite(surface, pins, limits);
        if (found.cost() == POSITIVE_INFINITY && !limits.equals(RiskLimits.NONE)) {
            CostSurface.Probe probe = surface.probe();
            throw limits.unreachable(
                    probe.risk(
                            pins.find(COUNT).orElse(1), pins.find(DAMAGE_LIMIT).orElse(0)),
                    probe.risk(
                            pins.find(COUNT).orElse(POSITIVE_INFINITY),
                            pins.find(DAMAGE_LIMIT).orElse(surface.plant().failureLevel())));
        }
        return found;
    }

    /** The cost is infinite where no policy meets the limits. */
    static PricedPolicy bestOrInfinite(CostSurface surface, Policy pins, RiskLimits limits) {
        PricedPolicy free = PolicySearch.best(surface, pins);
        return limits.equals(RiskLimits.NONE) || limits.allow(surface.probe().risk(free.n(), free.k()))
                ? free
                : new LimitedSearch(surface, pins, limits).search();
    }

    private PricedPolicy search() {
        if (pins.has(COUNT)) {
            return bestAmong(surface.only(pins.get(COUNT), limits));
        }
        PricedPolicy finite = bestAmong(surface.anyCount(limits));
        PricedPolicy unlimited = bestAmong(surface.only(POSITIVE_INFINITY, limits));
        PricedPolicy best = Optimum.beats(finite.cost(), unlimited.cost()) ? finite : unlimited;
        // k = 0 is the policy n = 1, which is the plainer way to say it.
        PricedPolicy atFirstFailure =
                probe.bestAmong(surface.only(1, limits), pins.find(DAMAGE_LIMIT).orElse(top));
        return Optimum.beats(best.cost(), atFirstFailure.cost()) ? best : atFirstFailure;
    }

    private PricedPolicy bestAmong(CostSurface.Counts counts) {
        PricedPolicy withoutLimit =
                probe.bestAmong(counts, pins.find(DAMAGE_LIMIT).orElse(top));
        if (pins.has(DAMAGE_LIMIT)) {
            return withoutLimit;
        }
        PricedPolicy best = BranchAndBound.improve(surface, surface.candidates(), counts, withoutLimit, 1e-10);
        if (surface.jumps().length == 0) {
            best = best.orCheaper(climbed(best, counts));
        }
        return Optimum.beats(best.cost(), withoutLimit.cost()) ? best : withoutLimit;
    }

    /** Frees k from the candidates. Each n has its own edge in k, so the neighbours of n are compared at theirs. */
    private PricedPolicy climbed(PricedPolicy start, CostSurface.Counts counts) {
        boolean free = counts.fewest() < counts.most();
        // Where the allowed stretch is narrower than the candidates' spacing, the largest n reaches it if any does.
        PricedPolicy best =
                withinEdges(free && start.cost() == POSITIVE_INFINITY ? counts.most() : start.n(), start.k());
        for (int direction = -1; free && direction <= 1; direction += 2) {
            for (int step = 0; step < MOST_COUNT_STEPS && best.n() + direction >= 1; step++) {
                PricedPolicy next = withinEdges(best.n() + direction, best.k());
                if (!(next.cost() < best.cost() * (1 - 1e-13))) {
                    break;
                }
                best = next;
            }
        }
        return best;
    }

    /** The best allowed k for one n: at an edge of the allowed stretch, or in the valley around a known k. */
    private PricedPolicy withinEdges(double n, double near) {
        double high = lastWhere(k -> probe.risk(n, k) <= limits.most(), 0, top);
        double low = lastWhere(k -> probe.risk(n, k) >= limits.least(), top, 0);
        if (low > high || !limits.allow(probe.risk(n, low)) || !limits.allow(probe.risk(n, high))) {
            return new PricedPolicy(n, near, POSITIVE_INFINITY);
        }
        double[] grid = Grids.sortedDistinct(Grids.map(
                new double[] {0, 0.99 * near, near, 1.01 * near, high * (1 - 1e-6), top},
                k -> Math.max(low, Math.min(high, k))));
        boolean fallsToEdge =
                grid.length < 3 || (near >= 0.99 * high && probe.cost(n, high) <= probe.cost(n, grid[grid.length - 2]));
        Minimum found = fallsToEdge
                ? new Minimum(high, probe.cost(n, high))
                : GlobalSearch.minimise(k -> probe.cost(n, k), grid);
        return new PricedPolicy(n, found.at(), found.value());
    }

    /** Going from one end to the other, the last point where a test holds. Bisection, since the risk can be 0 over a stretch. */
    private static double lastWhere(DoublePredicate holds, double from, double to) {
        if (holds.test(to)) {
            return to;
        }
        double inside = from;
        double outside = to;
        for (int step = 0; step < 200 && Math.abs(outside - inside) > 1e-11 * inside; step++) {
            double middle = (inside + outside) / 2;
            if (holds.test(middle)) {
                inside = middle;
            } else {
                outside = middle;
            }
        }
        return inside;
    }
}
