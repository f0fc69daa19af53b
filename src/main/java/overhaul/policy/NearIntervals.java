package overhaul.policy;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.List;
import overhaul.base.Cancellation;
import overhaul.numeric.Grids;
import overhaul.numeric.Roots;

/** Finds the unbroken stretch of intervals around an answer that keep the limits and cost at most 1 % more. */
final class NearIntervals {
    /** How far beyond the terrain an edge is looked for, as a factor. */
    private static final double FARTHEST = 1e6;

    private final IntervalCurve model;
    private final List<Limit> limits;
    private final Terrain terrain;
    private final double ceiling;

    NearIntervals(IntervalCurve model, List<Limit> limits, double costRate) {
        this.model = model;
        this.limits = limits;
        terrain = model.terrain();
        ceiling = NearOptimal.ceiling(costRate);
    }

    NearOptimal around(Decision decision, double at) {
        if (at == POSITIVE_INFINITY) {
            return NearOptimal.of(decision, startOfEndless(), at);
        }
        if (at == 0) {
            // Beside a cost of 0 at 0, only underflow would make a range.
            double first = terrain.from() / FARTHEST;
            return NearOptimal.of(decision, 0, ceiling > 0 && excess(first) <= 0 ? edge(first, true) : 0);
        }
        return NearOptimal.of(decision, edge(at, false), edge(at, true));
    }

    private double startOfEndless() {
        double outside = terrain.to();
        if (excess(outside) <= 0) {
            return edge(outside, false);
        }
        for (; ceiling > 0 && outside < FARTHEST * terrain.to(); outside *= 2) {
            if (excess(2 * outside) <= 0) {
                return Roots.edge(this::excess, 2 * outside, outside, 1e-9);
            }
        }
        return POSITIVE_INFINITY;
    }

    /** Visits every landmark on the way, so that the crest of a saw-tooth is not stepped over. */
    private double edge(double start, boolean up) {
        double inside = start;
        while (up
                ? inside < FARTHEST * Math.max(start, terrain.to())
                : inside > Math.min(start, terrain.from()) / FARTHEST) {
            double factor = inside > terrain.from() && inside < terrain.to() ? terrain.grain() : 2;
            double low = up ? inside : inside / factor;
            double high = up ? inside * factor : inside;
            double[] points = Grids.sortedDistinct(
                    new double[] {low, high}, terrain.landmarks(low, high), model.jumps(low, high));
            for (int i = 1; i < points.length; i++) {
                Cancellation.check();
                double next = points[up ? i : points.length - 1 - i];
                if (!(excess(next) <= 0)) {
                    return Roots.edge(this::excess, inside, next, 1e-9);
                }
                inside = next;
            }
        }
        return up ? POSITIVE_INFINITY : 0;
    }

    private double excess(double interval) {
        double excess = model.costRate(interval) - ceiling;
        return limits.isEmpty() ? excess : Math.max(excess, IntervalProblem.excess(model, limits, interval));
    }
}
