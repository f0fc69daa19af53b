package overhaul.law.renewal;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.function.IntFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import overhaul.base.Cancellation;
import overhaul.base.Numbers;
import overhaul.law.CompoundLaw;
import overhaul.law.ContinuousLaw;
import overhaul.law.DiscreteLaw;
import overhaul.law.HazardLaw;
import overhaul.law.Law;
import overhaul.law.MixtureLaw;
import overhaul.numeric.Grids;
import overhaul.numeric.NodeCurves;

/** Solves renewal equations for one law of gaps over [0, end], halving the step until the answer holds still. */
public final class RenewalGrid {
    /** The relative accuracy promised for what comes off a grid. */
    public static final double ACCURACY = 1e-5;

    private static final GaussIntegrator CELL_RULE = new GaussIntegratorFactory().legendre(4);
    private static final GaussIntegrator PIECE_RULE = new GaussIntegratorFactory().legendre(10);

    /**
     * How hard to try.
     *
     * @param mostCells for a law that spreads over the whole grid; a narrow one is cheaper and gets more
     */
    public record Effort(double tolerance, int leastCells, int mostCells) {
        public static final Effort FULL = new Effort(ACCURACY / 20, 32, 16_384);
        /** Enough for a line on a chart. */
        public static final Effort SKETCH = new Effort(1e-3, 256, 2_048);
    }

    /** Takes the law's mass, point by point. */
    @FunctionalInterface
    public interface MassSink {
        void add(double at, double mass);
    }

    private final Law law;
    private final double end;
    private final double[] breaks;

    /** {@code kinks} are where a function that the masses will be multiplied by jumps or bends. */
    public RenewalGrid(Law law, double end, double... kinks) {
        this.law = law;
        this.end = end;
        breaks = law instanceof DiscreteLaw
                ? new double[0]
                : Grids.sortedDistinct(law.landmarks(), kinks, halvings(kinks));
    }

    /** Ever shorter pieces towards 0, where a density may have a pole, until they hold nothing that matters. */
    private double[] halvings(double[] kinks) {
        double smallest = Math.min(end, kinks.length == 0 ? end : kinks[kinks.length / 2]);
        double negligible = 1e-10 * law.cdf(smallest > 0 ? smallest : end);
        return DoubleStream.iterate(end / 2, t -> t > 1e-290 && law.cdf(t) > negligible, t -> t / 2)
                .limit(700)
                .toArray();
    }

    /** A time by which a renewal process has forgotten its start: the tail is spent and the ripples have died. */
    public static double settlingTime(Law law) {
        double mean = law.mean();
        double relativeVariance = dampingVariance(law) / mean / mean;
        return relativeVariance > 0 && Double.isFinite(law.secondMoment())
                ? law.quantile(1 - 1e-10) + mean * (16 + 1.2 / relativeVariance)
                : POSITIVE_INFINITY;
    }

    /** Ripples die as the variance blurs them, but the spread between the parts of a mixture may blur nothing. */
    private static double dampingVariance(Law law) {
        double variance = law.secondMoment() - law.mean() * law.mean();
        if (law instanceof MixtureLaw mixture) {
            return mixture.parts().stream()
                    .filter(part -> part.share() > 0)
                    .mapToDouble(part -> part.share() * dampingVariance(part.life()))
                    .sum();
        } else if (law instanceof CompoundLaw compound) {
            for (Law life : compound.lives()) {
                variance = life instanceof CompoundLaw ? Math.min(variance, dampingVariance(life)) : variance;
            }
        }
        return variance;
    }

    /** The width of the law's body, or of a narrower peak inside it. */
    private double narrowestWidth() {
        double width = law.quantile(0.95) - law.quantile(0.05);
        for (Law simple : law.simpleLaws()) {
            double start = simple.quantile(0.05);
            double own = simple.quantile(0.95) - start;
            width = own < 2 * start && start < end ? Math.min(width, own) : width;
        }
        return width;
    }

    /** Ends a warning about an answer that misses {@link #ACCURACY}. */
    public static String shortfall(double error) {
        return "the usual accuracy of 0.001 %: "
                + (error < 0.5
                        ? "the error is estimated at " + Numbers.percent(error)
                        : "the grid is too coarse for this law over so long a time, so take it as a rough guide")
                + ".";
    }

    /**
     * @param solver the functions at the nodes of a given number of cells
     * @param distance the relative difference between a coarser and a finer answer
     */
    public NodeCurves refine(
            Effort effort, IntFunction<double[][]> solver, ToDoubleBiFunction<NodeCurves, NodeCurves> distance) {
        int most = mostCells(effort);
        // A step wider than the law blurs it in the same way at every size, so agreement would prove nothing.
        double needed = 4 * end / narrowestWidth();
        int cells = effort.leastCells();
        while (cells < needed && 8 * cells <= most) {
            cells *= 2;
        }
        double power = Math.min(law.powerAtZero(), Pole.of(law).map(Pole::power).orElse(1.0));
        double order = power > 0 && power < 1 ? 1 + power : 2;
        NodeCurves coarse = new NodeCurves(end, solver.apply(cells), POSITIVE_INFINITY);
        NodeCurves best = coarse;
        double change = 0;
        for (int level = 1; 2 * cells <= most && !(best.error() <= effort.tolerance()); level++) {
            cells *= 2;
            NodeCurves fine = new NodeCurves(end, solver.apply(cells), POSITIVE_INFINITY);
            NodeCurves better = coarse.extrapolated(fine, order);
            if (level > 1) {
                double earlier = change;
                change = distance.applyAsDouble(best, better);
                // One small change may be luck; the error cannot fall much faster than step⁴.
                better = better.withError(cells >= 2 * needed ? Math.max(change, earlier / 32) : POSITIVE_INFINITY);
            }
            best = better;
            coarse = fine;
        }
        return best;
    }

    private int mostCells(Effort effort) {
        if (!(law instanceof ContinuousLaw)) {
            return effort.mostCells();
        }
        double width = (law instanceof HazardLaw smooth ? smooth.timeAtCumulativeHazard(60) : law.quantile(1))
                - law.quantile(1e-25);
        return (int) (effort.mostCells() * Math.max(1, Math.min(8, Math.sqrt(end / width / 2))));
    }

    /** Hands over the law's mass up to the end, at points that integrate any function smooth within each cell. */
    public void spread(int cells, MassSink sink) {
        if (law instanceof DiscreteLaw discrete) {
            for (double atom : discrete.atoms()) {
                if (atom <= end) {
                    sink.add(atom, 1.0 / discrete.atoms().length);
                }
            }
            return;
        }
        int next = 0;
        Edge from = new Edge(0, law.cdf(0), true);
        for (int cell = 0; cell < cells && (from.early() || from.tail() > 1e-60); cell++) {
            Cancellation.check();
            double to = end * (cell + 1) / cells;
            GaussIntegrator rule = CELL_RULE;
            for (; next < breaks.length && breaks[next] < to; next++) {
                if (breaks[next] > from.at()) {
                    rule = PIECE_RULE;
                    from = piece(from, breaks[next], rule, sink);
                }
            }
            from = piece(from, to, rule, sink);
        }
    }

    /** An age with the smaller of its tails: F while that is under a half, and S after. */
    private record Edge(double at, double tail, boolean early) {}

    private Edge piece(Edge from, double to, GaussIntegrator rule, MassSink sink) {
        double tail = from.early() ? law.cdf(to) : law.survival(to);
        double mass = from.early() ? tail - from.tail() : from.tail() - tail;
        if (mass > 1e-250) {
            place(mass, from.at(), to, rule, sink);
        }
        return from.early() && tail >= 0.5 ? new Edge(to, law.survival(to), false) : new Edge(to, tail, from.early());
    }

    /** The density only places the mass; its amount is exact. */
    private void place(double mass, double from, double to, GaussIntegrator rule, MassSink sink) {
        double half = (to - from) / 2;
        double[] weights = new double[rule.getNumberOfPoints()];
        double total = 0;
        for (int i = 0; i < weights.length; i++) {
            weights[i] = rule.getWeight(i) * ((ContinuousLaw) law).density(from + half * (1 + rule.getPoint(i)));
            total += weights[i];
        }
        if (!(total > 0 && Double.isFinite(total))) {
            sink.add(from + half, mass);
            return;
        }
        for (int i = 0; i < weights.length; i++) {
            sink.add(from + half * (1 + rule.getPoint(i)), mass * (weights[i] / total));
        }
    }
}
