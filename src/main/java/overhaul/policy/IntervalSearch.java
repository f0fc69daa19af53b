package overhaul.policy;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import overhaul.base.Cancellation;
import overhaul.base.Numbers;
import overhaul.numeric.GlobalSearch;
import overhaul.numeric.Grids;
import overhaul.numeric.Minimum;
import overhaul.numeric.Roots;

/**
 * The best interval under any goal, limits and step.
 *
 * <p>The best lies at 0 or ∞, at a kink or jump, at the bottom of a valley, or where a limit begins to bind; with a step,
 * at a multiple beside one of those. So the search scans the {@link Terrain}, follows each curve outwards while it may
 * still matter, refines every dip and crossing, and picks among the intervals that it has tried.
 */
final class IntervalSearch {
    /** Curves are numbered: the cost, the goal, then the excess over each limit. */
    private static final int COST = 0;

    private static final int GOAL = 1;
    private static final int LIMITS = 2;

    /** Relative differences up to this are rounding. */
    private static final double ROUNDING = 1e-12;
    /** A curve this near its limit, relatively, has nothing more to give. */
    private static final double SETTLED = Optimum.MARGIN / 10;
    /** How far beyond the terrain a curve is followed, as a factor. */
    private static final double FARTHEST = 1e40;

    /** The most by which a ripple changes the cost, relatively. */
    private static final double RIPPLE = 0.002;

    private record Probe(double at, double[] values) {
        boolean keeps(int limits) {
            for (int curve = LIMITS; curve < LIMITS + limits; curve++) {
                if (!(values[curve] <= 0)) {
                    return false;
                }
            }
            return true;
        }
    }

    private final IntervalCurve model;
    private final Planning planning;
    private final List<Limit> limits;
    private final Terrain terrain;
    private final TreeMap<Double, Probe> tried = new TreeMap<>();
    private double bestSoFar = POSITIVE_INFINITY;

    IntervalSearch(IntervalCurve model, Planning planning) {
        this.model = model;
        this.planning = planning;
        limits = planning.limits();
        terrain = model.terrain();
    }

    /** The best interval, which may be 0 or ∞. Refuses limits that none meets. */
    double best() {
        explore();
        refuseUnreachableLimits();
        List<Probe> allowed = tried.values().stream()
                .filter(probe -> probe.keeps(limits.size()))
                .toList();
        return least(bestAtGoal(allowed), COST).at();
    }

    Optional<Minimum> deepestValley() {
        explore();
        List<Probe> grid = finite();
        return IntStream.range(1, grid.size() - 1)
                .filter(i -> grid.get(i).values()[COST]
                        < Math.min(
                                grid.get(i - 1).values()[COST], grid.get(i + 1).values()[COST]))
                .mapToObj(i -> new Minimum(grid.get(i).at(), grid.get(i).values()[COST]))
                .reduce(Minimum::orLower);
    }

    private void explore() {
        Probe never = probe(POSITIVE_INFINITY);
        double start = start();
        boolean reachedEnd = scan(start);
        if (reachedEnd) {
            follow(never);
        }
        if (!planning.hasStep() && start == terrain.from()) {
            follow(probe(0));
        }
        for (int curve = LIMITS; curve < LIMITS + limits.size(); curve++) {
            // A narrow allowed stretch, or a narrow forbidden one, shows on the grid only as a turn of the measure.
            refineDips(curve, 1);
            refineDips(curve, -1);
        }
        refineDips(COST, 1);
        if (tryRipples()) {
            refineDips(COST, 1);
        }
        if (planning.goal() != Goal.COST) {
            refineDips(GOAL, 1);
        }
        for (int curve = LIMITS; curve < LIMITS + limits.size(); curve++) {
            findCrossings(curve);
        }
    }

    /** The shortest interval worth trying: where the model has a floor, octaves are tried downwards until it rules out the rest. */
    private double start() {
        double first = planning.hasStep() ? planning.step() : terrain.from();
        if (planning.goal() == Goal.COST && model.floorBelow(first) > Double.NEGATIVE_INFINITY) {
            for (double low = model.typical(); low > first; low /= 2) {
                tryNear(low);
                if (model.floorBelow(low) > bestSoFar) {
                    return low;
                }
            }
        }
        return first;
    }

    /** Goes through the terrain an octave at a time; false where the model's floor made the rest needless. */
    private boolean scan(double start) {
        double low = start;
        tryNear(low);
        while (low < terrain.to()) {
            double high = Math.min(2 * low, terrain.to());
            int points = high < terrain.from()
                    ? 2
                    : 1 + (int) Math.ceil(Math.log(high / low) / Math.log(terrain.grain()) + 1e-9);
            double[] grid = Grids.geometric(low, high, points);
            for (int i = 1; i < points; i++) {
                double from = grid[i - 1];
                double to = grid[i];
                if (!(model.floorWithin(from, to, planning.goal()) > bestSoFar)) {
                    tryNear(from);
                    for (double[] intervals : List.of(terrain.landmarks(from, to), model.jumps(from, to))) {
                        Arrays.stream(intervals).forEach(this::tryNear);
                    }
                    tryNear(to);
                }
            }
            if (model.floorBeyond(low, planning.goal()) > bestSoFar) {
                return false;
            }
            low = high;
        }
        return true;
    }

    /** Goes on from the outermost finite interval towards 0 or ∞. */
    private void follow(Probe end) {
        boolean up = end.at() > 0;
        if (up && terrain.closed() && limits.isEmpty()) {
            return;
        }
        Probe outer = Objects.requireNonNull(up ? tried.lowerEntry(end.at()) : tried.higherEntry(end.at()))
                .getValue();
        double start = outer.at();
        for (double factor = terrain.grain();
                Math.max(outer.at() / start, start / outer.at()) < FARTHEST;
                factor = Math.min(16, factor * factor)) {
            double next = up ? outer.at() * factor : outer.at() / factor;
            Probe inner = outer;
            outer = probe(planning.hasStep() ? planning.multiple(Math.ceil(next / planning.step())) : next);
            if (!mayMatter(inner, outer, end) || (up && model.floorBeyond(inner.at(), planning.goal()) > bestSoFar)) {
                return;
            }
        }
    }

    private boolean mayMatter(Probe inner, Probe outer, Probe end) {
        for (int curve = end.at() > 0 && terrain.closed() ? LIMITS : COST; curve < end.values().length; curve++) {
            double value = outer.values()[curve];
            double limit = end.values()[curve];
            double size = curve < LIMITS
                    ? Math.abs(limit)
                    : limits.get(curve - LIMITS).bound();
            boolean improving = value < inner.values()[curve]
                    && !(Double.isFinite(limit) && Math.abs(value - limit) <= SETTLED * size);
            boolean crossingAhead = value > 0 ? limit < 0 : limit > 0;
            if (curve < LIMITS ? improving : crossingAhead || (value > 0 && improving && limit != 0)) {
                return true;
            }
        }
        return false;
    }

    private boolean tryRipples() {
        List<Probe> grid = finite();
        for (int i = 1; i < grid.size() && planning.goal() == Goal.COST; i++) {
            if (Math.min(grid.get(i - 1).values()[COST], grid.get(i).values()[COST]) <= (1 + RIPPLE) * bestSoFar) {
                Arrays.stream(model.ripples(grid.get(i - 1).at(), grid.get(i).at()))
                        .forEach(this::tryNear);
            }
        }
        return finite().size() > grid.size();
    }

    /** With a sign of −1, the crests. */
    private void refineDips(int curve, int sign) {
        List<Probe> grid = finite();
        DoubleUnaryOperator function = interval -> sign * value(curve, interval);
        for (int i = 1; i + 1 < grid.size(); i++) {
            double here = sign * grid.get(i).values()[curve];
            double left = sign * grid.get(i - 1).values()[curve];
            double right = sign * grid.get(i + 1).values()[curve];
            double low = grid.get(i - 1).at();
            double high = grid.get(i + 1).at();
            boolean dip = here <= left && here <= right && Math.max(left, right) - here > ROUNDING * Math.abs(here);
            if (dip
                    && (curve < LIMITS || here >= 0)
                    && high - low > 2.5 * planning.step()
                    && !isCorner(function, low, grid.get(i).at(), high, here)) {
                tryNear(GlobalSearch.bottom(function, low, grid.get(i).at(), high)
                        .at());
            }
        }
    }

    /** The foot of a saw-tooth needs no refining, and there may be thousands. */
    private static boolean isCorner(DoubleUnaryOperator function, double low, double at, double high, double value) {
        double near = 1e-7 * at;
        if (at - low < near) {
            return high - at < near || function.applyAsDouble(at + near) > value;
        }
        return high - at < near && function.applyAsDouble(at - near) > value;
    }

    private void findCrossings(int curve) {
        List<Probe> grid = finite();
        for (int i = 1; i < grid.size(); i++) {
            boolean before = grid.get(i - 1).values()[curve] <= 0;
            double low = grid.get(i - 1).at();
            double high = grid.get(i).at();
            if (before != (grid.get(i).values()[curve] <= 0) && high - low > 1.5 * planning.step()) {
                tryNear(Roots.edge(
                        interval -> value(curve, interval), before ? low : high, before ? high : low, 1e-13));
            }
        }
    }

    private void refuseUnreachableLimits() {
        for (int i = 0; i < limits.size(); i++) {
            int earlier = i;
            Limit limit = limits.get(i);
            Probe nearest = least(
                    tried.values().stream()
                            .filter(probe -> probe.keeps(earlier))
                            .toList(),
                    LIMITS + i);
            if (!nearest.keeps(i + 1)) {
                throw limit.unreachable(
                        measure(model.measures(nearest.at()), limit),
                        (planning.hasStep() ? " on a step of " + Numbers.exact(planning.step()) : "")
                                + (i > 0 ? " within the other limits" : ""));
            }
        }
    }

    private List<Probe> bestAtGoal(List<Probe> allowed) {
        Probe best = least(allowed, GOAL);
        List<Probe> equals = allowed.stream()
                .filter(probe -> ties(probe.values()[GOAL], best.values()[GOAL]))
                .toList();
        // Near 0 a risk underflows, which looks like a tie. A true plateau reaches a landmark.
        boolean onlyAtZero = equals.get(0).at() == 0
                && best.at() < POSITIVE_INFINITY
                && !ties(value(GOAL, terrain.landmarks()[0]), best.values()[GOAL]);
        return onlyAtZero ? equals.subList(0, 1) : planning.goal() == Goal.COST ? List.of(best) : equals;
    }

    private static boolean ties(double value, double best) {
        return Math.abs(value - best) <= ROUNDING * Math.min(value, best) || value == best;
    }

    /** The longest of equals, and ∞ unless it is beaten by the margin. */
    private static Probe least(List<Probe> probes, int curve) {
        Probe best = probes.get(0);
        for (Probe probe : probes) {
            double value = probe.values()[curve];
            double least = best.values()[curve];
            boolean isNever = probe.at() == POSITIVE_INFINITY && curve < LIMITS;
            if (isNever ? !Optimum.beats(least, value) : value <= least || Double.isNaN(least)) {
                best = probe;
            }
        }
        return best;
    }

    private List<Probe> finite() {
        return List.copyOf(tried.subMap(0.0, false, POSITIVE_INFINITY, false).values());
    }

    /** Tries an interval, or the multiples of the step on either side of it. */
    private void tryNear(double interval) {
        if (planning.hasStep()) {
            double below = Math.max(1, Math.floor(interval / planning.step()));
            probe(planning.multiple(below));
            probe(planning.multiple(below + 1));
        } else {
            probe(interval);
        }
    }

    private Probe probe(double interval) {
        Probe probe = tried.get(interval);
        if (probe == null) {
            Cancellation.check();
            double[] values = new double[LIMITS + limits.size()];
            values[COST] = model.costRate(interval);
            values[GOAL] = planning.goal() == Goal.COST ? values[COST] : model.unavailability(interval);
            List<Measure> measures = limits.isEmpty() ? List.of() : model.measures(interval);
            for (int i = 0; i < limits.size(); i++) {
                values[LIMITS + i] = limits.get(i).excess(measure(measures, limits.get(i)));
            }
            probe = new Probe(interval, values);
            tried.put(interval, probe);
            if (probe.keeps(limits.size()) && values[GOAL] < bestSoFar) {
                bestSoFar = values[GOAL];
            }
        }
        return probe;
    }

    private double value(int curve, double interval) {
        if (curve >= LIMITS) {
            Limit limit = limits.get(curve - LIMITS);
            return limit.excess(measure(model.measures(interval), limit));
        }
        return curve == COST ? model.costRate(interval) : model.unavailability(interval);
    }

    static double measure(List<Measure> measures, Limit limit) {
        return Measure.find(measures, limit.measure()).orElseThrow();
    }
}
