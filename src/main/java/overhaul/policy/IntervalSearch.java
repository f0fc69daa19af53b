package overhaul.policy;

import static java.lang.Double.POSITIVE_INFINITY;
import static overhaul.policy.TriedIntervals.COST;
import static overhaul.policy.TriedIntervals.GOAL;
import static overhaul.policy.TriedIntervals.LIMITS;
import static overhaul.policy.TriedIntervals.ROUNDING;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import overhaul.numeric.GlobalSearch;
import overhaul.numeric.Grids;
import overhaul.numeric.Minimum;
import overhaul.numeric.Roots;
import overhaul.policy.TriedIntervals.Probe;

/**
 * The best interval under any goal, limits and step.
 *
 * <p>The best lies at 0 or ∞, at a kink or jump, at the bottom of a valley, or where a limit begins to bind; with a step,
 * at a multiple beside one of those. So the search scans the {@link Terrain}, follows each curve outwards while it may
 * still matter, refines every dip and crossing, and picks among the intervals that it has tried.
 */
final class IntervalSearch {

    /** A curve this near its limit, relatively, has nothing more to give. */
    private static final double SETTLED = Optimum.MARGIN / 10;
    /** How far beyond the terrain a curve is followed, as a factor. */
    private static final double FARTHEST = 1e40;

    /** The most by which a ripple changes the cost, relatively. */
    private static final double RIPPLE = 0.002;

    private static final double DEPTH_MARGIN = 4;

    private final IntervalCurve model;
    private final Planning planning;
    private final List<Limit> limits;
    private final Terrain terrain;
    private final TriedIntervals tried;

    IntervalSearch(IntervalCurve model, Planning planning) {
        this.model = model;
        this.planning = planning;
        limits = planning.limits();
        tried = new TriedIntervals(model, planning);
        terrain = model.terrain();
    }

    /** The best interval, which may be 0 or ∞. Refuses limits that none meets. */
    double best() {
        explore();
        return tried.best();
    }

    Optional<Minimum> deepestValley() {
        explore();
        return deepest(tried.finite());
    }

    private static Optional<Minimum> deepest(List<Probe> grid) {
        return IntStream.range(1, grid.size() - 1)
                .filter(i -> grid.get(i).values()[COST]
                        < Math.min(
                                grid.get(i - 1).values()[COST], grid.get(i + 1).values()[COST]))
                .mapToObj(i -> new Minimum(grid.get(i).at(), grid.get(i).values()[COST]))
                .reduce(Minimum::orLower);
    }

    private void explore() {
        Probe never = tried.probe(POSITIVE_INFINITY);
        double start = start();
        boolean reachedEnd = scan(start);
        if (reachedEnd) {
            follow(never);
        }
        if (!planning.hasStep() && start == terrain.from()) {
            follow(tried.probe(0));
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
                tried.tryNear(low);
                if (model.floorBelow(low) > tried.bestSoFar()) {
                    return low;
                }
            }
        }
        return first;
    }

    /** Goes through the terrain an octave at a time; false where the model's floor made the rest needless. */
    private boolean scan(double start) {
        double low = start;
        tried.tryNear(low);
        while (low < terrain.to()) {
            double high = Math.min(2 * low, terrain.to());
            int points = high < terrain.from()
                    ? 2
                    : 1 + (int) Math.ceil(Math.log(high / low) / Math.log(terrain.grain()) + 1e-9);
            double[] grid = Grids.geometric(low, high, points);
            for (int i = 1; i < points; i++) {
                double from = grid[i - 1];
                double to = grid[i];
                if (!(model.floorWithin(from, to, planning.goal()) > tried.bestSoFar())) {
                    tried.tryNear(from);
                    for (double[] intervals : List.of(terrain.landmarks(from, to), model.jumps(from, to))) {
                        Arrays.stream(intervals).forEach(tried::tryNear);
                    }
                    tried.tryNear(to);
                }
            }
            if (model.floorBeyond(low, planning.goal()) > tried.bestSoFar()) {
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
        Probe outer = tried.nextTo(end);
        double start = outer.at();
        for (double factor = terrain.grain();
                Math.max(outer.at() / start, start / outer.at()) < FARTHEST;
                factor = Math.min(16, factor * factor)) {
            double next = up ? outer.at() * factor : outer.at() / factor;
            Probe inner = outer;
            outer = tried.probe(planning.hasStep() ? planning.multiple(Math.ceil(next / planning.step())) : next);
            if (!mayMatter(inner, outer, end)
                    || (up && model.floorBeyond(inner.at(), planning.goal()) > tried.bestSoFar())) {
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
        List<Probe> grid = tried.finite();
        for (int i = 1; i < grid.size() && planning.goal() == Goal.COST; i++) {
            if (Math.min(grid.get(i - 1).values()[COST], grid.get(i).values()[COST])
                    <= (1 + RIPPLE) * tried.bestSoFar()) {
                Arrays.stream(model.ripples(grid.get(i - 1).at(), grid.get(i).at()))
                        .forEach(tried::tryNear);
            }
        }
        return tried.finite().size() > grid.size();
    }

    /** With a sign of −1, the crests. */
    private void refineDips(int curve, int sign) {
        List<Probe> grid = tried.finite();
        DoubleUnaryOperator function = interval -> sign * tried.value(curve, interval);
        double rival = curve == COST ? rivalCost(grid) : POSITIVE_INFINITY;
        for (int i = 1; i + 1 < grid.size(); i++) {
            double here = sign * grid.get(i).values()[curve];
            double left = sign * grid.get(i - 1).values()[curve];
            double right = sign * grid.get(i + 1).values()[curve];
            double low = grid.get(i - 1).at();
            double high = grid.get(i + 1).at();
            boolean dip = here <= left && here <= right && Math.max(left, right) - here > ROUNDING * Math.abs(here);
            if (dip
                    && (curve < LIMITS || here >= 0)
                    && !isShallow(grid.subList(i - 1, i + 2), rival)
                    && high - low > 2.5 * planning.step()
                    && !isCorner(function, low, grid.get(i).at(), high, here)) {
                tried.tryNear(GlobalSearch.bottom(function, low, grid.get(i).at(), high)
                        .at());
            }
        }
    }

    /** What a valley must undercut to be either the best interval or the deepest valley. */
    private double rivalCost(List<Probe> grid) {
        return planning.goal() == Goal.COST
                ? Math.max(tried.bestSoFar(), deepest(grid).map(Minimum::value).orElse(POSITIVE_INFINITY))
                : POSITIVE_INFINITY;
    }

    /** A convex valley stays above each of its walls, drawn on past the lowest point. Others get a margin. */
    private static boolean isShallow(List<Probe> valley, double rival) {
        double here = valley.get(1).values()[COST];
        double widths = (valley.get(2).at() - valley.get(1).at())
                / (valley.get(1).at() - valley.get(0).at());
        double depth = Math.max(
                (valley.get(0).values()[COST] - here) * widths, (valley.get(2).values()[COST] - here) / widths);
        return here - DEPTH_MARGIN * depth > rival;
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
        List<Probe> grid = tried.finite();
        for (int i = 1; i < grid.size(); i++) {
            boolean before = grid.get(i - 1).values()[curve] <= 0;
            double low = grid.get(i - 1).at();
            double high = grid.get(i).at();
            if (before != (grid.get(i).values()[curve] <= 0) && high - low > 1.5 * planning.step()) {
                tried.tryNear(Roots.edge(
                        interval -> tried.value(curve, interval), before ? low : high, before ? high : low, 1e-13));
            }
        }
    }
}
