package overhaul.model.hybrid;

import static java.lang.Double.POSITIVE_INFINITY;
import static overhaul.model.hybrid.Plan.TIE;
import static overhaul.model.hybrid.Plan.cheapest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import overhaul.model.hybrid.Hazards.Age;
import overhaul.numeric.Roots;
import overhaul.policy.Intervals;
import overhaul.policy.Optimum;
import overhaul.policy.Policy;

/**
 * The global optimum, by Dinkelbach's method (Management Science 13, 1967). For a trial rate c, the cost of a cycle less c times its length is least at a U where
 * Σ (kᵢ − cg − d₃) hᵢ rises through c, whatever Z is; that leaves one search in Z for each such U. The cheapest policy found gives
 * the next c, and a few rounds settle it.
 */
final class HybridSearch {
    private static final int MOST_ROUNDS = 200;

    private final HybridCost cost;
    private final boolean freeZ;
    private final boolean freeU;
    /** From the least Z allowed to the greatest U. */
    private final List<Age> ages;

    private final Window[] steps;

    /** The pins must leave a choice: at least one is absent, a Z is finite, and they are in order. */
    HybridSearch(HybridCost cost, Policy pins) {
        this.cost = cost;
        freeZ = !pins.has(HybridRepair.REPAIR_AGE);
        freeU = !pins.has(HybridRepair.OVERHAUL_AGE);
        ages = AgeGrid.spanning(
                cost,
                pins.find(HybridRepair.REPAIR_AGE).orElse(0),
                pins.find(HybridRepair.OVERHAUL_AGE).orElse(POSITIVE_INFINITY));
        steps = new Window[ages.size() - 1];
        Arrays.setAll(steps, i -> cost.windows.between(ages.get(i), ages.get(i + 1)));
    }

    Plan best() {
        List<Plan> closed = closedWindows();
        Plan seed = cheapest(concat(closed, alongZ(), alongU()));
        List<Plan> found = List.of();
        double rate = seed.costRate();
        for (int round = 0; round < MOST_ROUNDS && Double.isFinite(rate); round++) {
            found = stationary(rate, true);
            double next = cheapest(found).costRate();
            if (!(next < rate * (1 - 1e-14))) {
                break;
            }
            rate = next;
        }
        List<Plan> plans = concat(closed.stream().filter(this::isBestClosed).toList(), found, closed);
        Plan best = cheapest(plans.isEmpty() ? List.of(seed) : plans);
        return preferringNever(Optimum.beats(seed.costRate(), best.costRate()) ? seed : best, plans);
    }

    /** Each finite decision must earn its place against the infinite one. */
    Plan preferringNever(Plan found, List<Plan> plans) {
        Plan best = found;
        List<Plan> unplanned =
                plans.stream().filter(plan -> plan.u() == POSITIVE_INFINITY).toList();
        if (!unplanned.isEmpty()
                && !Optimum.beats(best.costRate(), cheapest(unplanned).costRate())) {
            best = cheapest(unplanned);
        }
        if (freeZ
                && !last().isInterior()
                && !Optimum.beats(best.costRate(), periodic(POSITIVE_INFINITY).costRate())) {
            best = periodic(POSITIVE_INFINITY);
        }
        return best;
    }

    /** The cheapest local minimum with a finite Z and a cost above 0, for where a limit at ∞ is the global one. */
    Optional<Plan> valley() {
        List<Plan> closed = freeZ && freeU
                ? cost.repairs.valleys(cost.line.plannedPrice()).stream()
                        .map(valley -> periodic(valley.at()))
                        .toList()
                : List.of();
        List<Plan> starts = concat(closed, dips(alongZ()), dips(alongU()));
        starts.sort(Comparator.comparingDouble(Plan::costRate));
        for (Plan start : starts) {
            double rate = start.costRate();
            for (int round = 0; round < MOST_ROUNDS; round++) {
                List<Plan> found =
                        concat(closed.stream().filter(this::isBestClosed).toList(), stationary(rate, false), List.of());
                found.removeIf(plan -> plan.costRate() == 0);
                if (found.isEmpty()) {
                    break;
                }
                Plan best = cheapest(found);
                if (Math.abs(best.costRate() - rate) <= TIE * rate) {
                    return Optional.of(best);
                }
                rate = best.costRate();
            }
        }
        return Optional.empty();
    }

    private static List<Plan> dips(List<Plan> path) {
        return IntStream.range(0, path.size() - 1)
                .filter(i -> path.get(i).costRate() > 0
                        && path.get(i).costRate() <= path.get(i + 1).costRate()
                        && (i == 0 || path.get(i).costRate() < path.get(i - 1).costRate()))
                .mapToObj(path::get)
                .toList();
    }

    private Age last() {
        return ages.get(steps.length);
    }

    private Plan periodic(double interval) {
        return new Plan(interval, interval, cost.at(interval, interval));
    }

    /** The candidates with Z = U. */
    private List<Plan> closedWindows() {
        if (!freeU) {
            return List.of(periodic(last().time()));
        }
        if (freeZ) {
            return List.of(
                    periodic(0),
                    periodic(cost.repairs.least(cost.line.plannedPrice()).at()));
        }
        return List.of(
                ages.get(0).time() == 0
                        ? new Plan(0, 0, cost.ageReplacementAtZero())
                        : periodic(ages.get(0).time()));
    }

    /** Whether opening the window a little, at this age, would not pay. */
    private boolean isBestClosed(Plan plan) {
        Age age = cost.hazards.at(plan.z());
        return !age.isInterior() || age.price() >= (cost.line.repairPrice() + cost.line.plannedPrice()) * (1 - TIE);
    }

    /** The grid's values of Z, with the greatest U. */
    private List<Plan> alongZ() {
        Window[] rests = rests(steps.length - 1, last());
        return IntStream.range(0, freeZ ? rests.length : 1)
                .mapToObj(i -> plan(ages.get(i), last(), rests[i]))
                .toList();
    }

    /** The grid's values of U, with the least Z. */
    private List<Plan> alongU() {
        List<Plan> plans = new ArrayList<>();
        Window window = Window.EMPTY;
        for (int i = 0; freeU && i < steps.length; i++) {
            window = window.then(steps[i]);
            plans.add(plan(ages.get(0), ages.get(i + 1), window));
        }
        return plans;
    }

    /** The policies with an open window that are local minima at a trial rate; those with Z = 0 first. */
    private List<Plan> stationary(double rate, boolean alwaysFromZero) {
        return closings(rate).stream()
                .flatMap(closing -> openings(closing, rate, alwaysFromZero).stream())
                .sorted(Comparator.comparing(plan -> plan.z() > 0))
                .toList();
    }

    /** Each U that is a local minimum at a trial rate, and the greatest U. */
    List<Age> closings(double rate) {
        List<Age> closings = new ArrayList<>();
        ToDoubleFunction<Age> slopeInU =
                age -> (age.price() - cost.line.plannedPrice()) * age.slope() - rate * age.time();
        for (int i = 0; freeU && i < steps.length; i++) {
            Age low = ages.get(i);
            Age high = ages.get(i + 1);
            if (low.isInterior()
                    && high.isInterior()
                    && slopeInU.applyAsDouble(low) < 0
                    && slopeInU.applyAsDouble(high) >= 0) {
                closings.add(root(slopeInU, low, high));
            }
        }
        closings.add(last());
        return closings;
    }

    /** Each Z that is a local minimum at a trial rate, for one U. */
    List<Plan> openings(Age closing, double rate, boolean alwaysFromZero) {
        List<Plan> plans = new ArrayList<>();
        int step = 0;
        while (step < steps.length - 1 && ages.get(step + 1).time() < closing.time()) {
            step++;
        }
        Window[] rests = rests(step, closing);
        if (alwaysFromZero || !freeZ || step == 0 || slopeInZ(ages.get(1), rests[1], rate) >= 0) {
            plans.add(plan(ages.get(0), closing, rests[0]));
        }
        for (int i = 1; freeZ && i <= step; i++) {
            Age high = i < step ? ages.get(i + 1) : closing;
            Window rest = i < step ? rests[i + 1] : Window.EMPTY;
            if (high.isInterior() && slopeInZ(ages.get(i), rests[i], rate) < 0 && slopeInZ(high, rest, rate) >= 0) {
                Age opening = root(
                        age -> slopeInZ(age, cost.windows.between(age, high).then(rest), rate), ages.get(i), high);
                plans.add(plan(
                        opening, closing, cost.windows.between(opening, high).then(rest)));
            }
        }
        return plans;
    }

    /** What repairing a failure at this age and carrying on costs, beyond overhauling at once. */
    private double slopeInZ(Age opening, Window window, double rate) {
        return cost.line.repairPrice()
                + (window.failureCost() + cost.line.plannedPrice() * window.survival() - opening.price())
                - Intervals.priced(rate, window.time());
    }

    /** The windows from each age up to the given step's start, to a U in that step. */
    private Window[] rests(int step, Age closing) {
        Window[] rests = new Window[step + 1];
        rests[step] = closing.time() == ages.get(step + 1).time()
                ? steps[step]
                : cost.windows.between(ages.get(step), closing);
        for (int i = step - 1; i >= 0; i--) {
            rests[i] = steps[i].then(rests[i + 1]);
        }
        return rests;
    }

    /** Solves in ln t, shifted to the range 1 to 2 so that a relative tolerance suits it. */
    private Age root(ToDoubleFunction<Age> function, Age low, Age high) {
        if (Math.nextUp(low.time()) >= high.time()) {
            return high; // The sign changes in the jump at a kink.
        }
        double width = Math.log(high.time() / low.time());
        DoubleFunction<Age> ageAt = x -> x == 1
                ? low
                : x == 2 ? high : cost.hazards.at(Math.min(high.time(), low.time() * Math.exp(width * (x - 1))));
        return ageAt.apply(Roots.between(x -> function.applyAsDouble(ageAt.apply(x)), 1, 2));
    }

    private Plan plan(Age opening, Age closing, Window window) {
        return new Plan(opening.time(), closing.time(), cost.of(opening, window));
    }

    private static List<Plan> concat(List<Plan> first, List<Plan> second, List<Plan> third) {
        List<Plan> all = new ArrayList<>(first);
        all.addAll(second);
        all.addAll(third);
        return all;
    }
}
