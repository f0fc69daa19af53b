package overhaul.model.damage;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import overhaul.law.DiscreteLaw;
import overhaul.law.Law;
import overhaul.law.sums.SumSeries;
import overhaul.numeric.GlobalSearch;
import overhaul.numeric.Grids;
import overhaul.numeric.Minimum;
import overhaul.numeric.Roots;
import overhaul.policy.Optimum;
import overhaul.policy.Policy;

/** The global search over n and k on one surface. */
final class PolicySearch {
    private static final double INFINITE = POSITIVE_INFINITY;
    private static final double ROUNDING = 1e-13;
    private static final int MOST_VALLEYS = 4;
    private static final int MOST_COUNT_STEPS = 40;
    /** The share of the cost by which another valley must be lower to count, on a lattice. */
    private static final double LATTICE_NOISE = 2e-6;

    private static final double EXACT_NOISE = 1e-11;

    private static final double[] OVERSHOOT_CHANCES = {
        0.8, 0.5, 0.25, 0.1, 0.03, 0.01, 2e-3, 3e-4, 3e-5, 1e-6, 1e-8, 1e-11
    };

    private final CostSurface surface;
    private final CostSurface.Probe probe;
    private final double top;

    private PolicySearch(CostSurface surface) {
        this.surface = surface;
        probe = surface.probe();
        top = surface.plant().failureLevel();
    }

    static PricedPolicy best(CostSurface surface, Policy pins) {
        PolicySearch search = new PolicySearch(surface);
        OptionalDouble n = pins.find(ShockDamage.COUNT);
        OptionalDouble k = pins.find(ShockDamage.DAMAGE_LIMIT);
        if (k.isPresent()) {
            return n.isPresent() ? search.at(n.getAsDouble(), k.getAsDouble()) : search.bestCount(k.getAsDouble());
        }
        return n.isPresent() ? search.finished(search.bestLimit(n.getAsDouble(), search.grid())) : search.bestOfBoth();
    }

    /** The best k for a policy's n in the valley that it lies in. */
    static PricedPolicy nearby(CostSurface surface, PricedPolicy start) {
        PolicySearch search = new PolicySearch(surface);
        if (surface.jumps().length > 0) {
            return search.amongJumps(surface.only(start.n(), RiskLimits.NONE), start);
        }
        double high = Math.min(search.top, 1.3 * start.k());
        return start.k() == 0 ? start : search.descend(start.n(), new double[] {start.k() / 1.3, start.k(), high}, 1);
    }

    private PricedPolicy at(double n, double k) {
        return new PricedPolicy(n, k, probe.cost(n, k));
    }

    private PricedPolicy bestCount(double k) {
        PricedPolicy finite = probe.bestCount(k);
        PricedPolicy unlimited = at(INFINITE, k);
        return Optimum.beats(finite.cost(), unlimited.cost()) || (k == 0 && finite.n() == 1) ? finite : unlimited;
    }

    private PricedPolicy bestOfBoth() {
        double[] grid = grid();
        PricedPolicy finite;
        PricedPolicy unlimited;
        if (surface.jumps().length > 0) {
            finite = amongJumps(surface.anyCount(RiskLimits.NONE), probe.bestCount(top));
            unlimited = amongJumps(surface.only(INFINITE, RiskLimits.NONE), at(INFINITE, finite.k()));
        } else {
            double[] envelope = new double[grid.length];
            double[] withoutCount = new double[grid.length];
            for (int i = 0; i < grid.length; i++) {
                envelope[i] = probe.bestCount(grid[i]).cost();
                withoutCount[i] = probe.cost(INFINITE, grid[i]);
            }
            finite = inValleys(envelope, i -> climbCount(grid, i));
            unlimited = inValleys(withoutCount, i -> descend(INFINITE, grid, i));
            PricedPolicy known = finite.orCheaper(unlimited);
            PricedPolicy missed = missedValley(surface.anyCount(RiskLimits.NONE), known);
            if (missed.cost() < known.cost()) {
                finite = climbCount(around(missed.k()), 1);
                unlimited = unlimited.orCheaper(descend(INFINITE, around(missed.k()), 1));
            }
        }
        // k = 0 is the policy n = 1, which is the plainer way to say it.
        PricedPolicy atFirstFailure = at(1, top);
        if (!Optimum.beats(Math.min(finite.cost(), unlimited.cost()), atFirstFailure.cost())
                && Optimum.beats(atFirstFailure.cost(), probe.cost(INFINITE, top))) {
            return atFirstFailure;
        }
        return finished(Optimum.beats(finite.cost(), unlimited.cost()) ? finite : unlimited);
    }

    private PricedPolicy bestLimit(double n, double[] grid) {
        CostSurface.Counts counts = surface.only(n, RiskLimits.NONE);
        if (surface.jumps().length > 0) {
            return amongJumps(counts, at(n, top));
        }
        PricedPolicy known = inValleys(Grids.map(grid, k -> probe.cost(n, k)), i -> descend(n, grid, i));
        PricedPolicy missed = missedValley(counts, known);
        return missed.cost() < known.cost() ? descend(n, around(missed.k()), 1) : known;
    }

    /** The scan suits a law with one hump. A law on a lattice may have any shape, so a bound checks the whole range for it. */
    private PricedPolicy missedValley(CostSurface.Counts counts, PricedPolicy known) {
        return SumSeries.needsLattice(surface.plant().damage())
                ? BranchAndBound.improve(surface, surface.candidates(), counts, known, LATTICE_NOISE)
                : known;
    }

    private double[] around(double k) {
        return new double[] {Math.max(0, k - top / 500), k, Math.min(top, k + top / 500)};
    }

    /** Points that show every valley: across the range, near 0, within one damage of K, and between the steps of a narrow law. */
    private double[] grid() {
        Law damage = surface.plant().damage();
        if (damage instanceof DiscreteLaw) {
            return new double[0];
        }
        double typical = damage.quantile(0.5);
        double reach = Math.min(top, surface.count() * damage.limitedMean(top));
        double spread = (damage.quantile(0.84) - damage.quantile(0.16)) / typical;
        int steps = spread > 1 ? 0 : (int) Math.min(Math.min(300, reach / typical), 2 / (spread * spread));
        double[] all = Grids.sortedDistinct(
                Grids.linear(0, reach, 13),
                Grids.geometric(
                        Math.min(typical, reach) / 16,
                        reach / 12,
                        3 + (int) Math.min(20, Math.max(0, Math.log(reach / typical) - 3))),
                Grids.map(OVERSHOOT_CHANCES, chance -> top - damage.quantile(1 - chance)),
                IntStream.range(0, 2 * steps)
                        .mapToDouble(half -> (half + 1) * damage.limitedMean(top) / 2)
                        .toArray(),
                new double[] {(reach + top) / 2, top});
        int kept = 0;
        for (double k : all) {
            // Two points that differ only by rounding would make a false valley.
            if (k >= 0 && k < top * (1 - 1e-9) && (kept == 0 || k > all[kept - 1] * (1 + 1e-9))) {
                all[kept++] = k;
            }
        }
        all[kept] = top;
        return Arrays.copyOf(all, kept + 1);
    }

    /** Refines the lowest dips of a scan. */
    private static PricedPolicy inValleys(double[] costs, IntFunction<PricedPolicy> refine) {
        List<Integer> dips = new ArrayList<>();
        int lowest = 0;
        for (int i = 0; i < costs.length; i++) {
            double left = costs[Math.max(i - 1, 0)];
            double right = costs[Math.min(i + 1, costs.length - 1)];
            if (costs[i] <= Math.min(left, right) * (1 + ROUNDING)
                    && Math.max(left, right) > costs[i] * (1 + 10 * ROUNDING)) {
                dips.add(i);
            }
            lowest = costs[i] < costs[lowest] ? i : lowest;
        }
        dips.remove(Integer.valueOf(lowest));
        dips.sort(Comparator.comparingDouble(i -> costs[i]));
        PricedPolicy best = refine.apply(lowest);
        for (int i : dips.subList(0, Math.min(MOST_VALLEYS - 1, dips.size()))) {
            best = costs[i] < 1.2 * best.cost() ? best.orCheaper(refine.apply(i)) : best;
        }
        return best;
    }

    /** The best pair in one valley. Each n has its own best k, so neighbours of n are compared at theirs. */
    private PricedPolicy climbCount(double[] grid, int index) {
        double start = GlobalSearch.refine(
                        k -> probe.bestCount(k).cost(),
                        grid[Math.max(index - 1, 0)],
                        grid[index],
                        grid[Math.min(index + 1, grid.length - 1)])
                .at();
        PricedPolicy best = probe.bestCount(start);
        for (int direction : new int[] {-1, 1}) {
            for (int step = 0;
                    step < MOST_COUNT_STEPS && best.n() + direction >= 1 && best.n() + direction <= surface.count();
                    step++) {
                PricedPolicy next = descend(best.n() + direction, grid, index);
                if (!(next.cost() < best.cost() * (1 - ROUNDING))) {
                    break;
                }
                best = next;
            }
        }
        return best;
    }

    /** Walks down the grid for one n, then refines. */
    private PricedPolicy descend(double n, double[] grid, int start) {
        int index = start;
        double cost = probe.cost(n, grid[index]);
        for (int direction : new int[] {-1, 1}) {
            while (index + direction >= 0 && index + direction < grid.length) {
                double next = probe.cost(n, grid[index + direction]);
                if (!(next < cost)) {
                    break;
                }
                cost = next;
                index += direction;
            }
        }
        Minimum found = GlobalSearch.refine(
                k -> probe.cost(n, k),
                grid[Math.max(index - 1, 0)],
                grid[index],
                grid[Math.min(index + 1, grid.length - 1)]);
        return new PricedPolicy(n, found.at(), found.value());
    }

    /** The cost only changes at the jumps. */
    private PricedPolicy amongJumps(CostSurface.Counts counts, PricedPolicy known) {
        return BranchAndBound.improve(surface, surface.jumps(), counts, known, EXACT_NOISE);
    }

    /** Drops a damage limit that gains nothing, and sharpens one that does: a flat cost fixes k less well than its slope. */
    private PricedPolicy finished(PricedPolicy found) {
        PricedPolicy withoutLimit = at(found.n(), top);
        if (!Optimum.beats(found.cost(), withoutLimit.cost())) {
            return withoutLimit;
        }
        double low = found.k() * (1 - 1e-4);
        double high = Math.min(top, found.k() * (1 + 1e-4));
        DoubleUnaryOperator slope = k -> probe.slope(found.n(), k);
        return low > 0 && slope.applyAsDouble(low) < 0 && slope.applyAsDouble(high) > 0
                ? at(found.n(), Roots.between(slope, low, high, 1e-11))
                : found;
    }
}
