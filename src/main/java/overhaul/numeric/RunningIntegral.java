package overhaul.numeric;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import overhaul.base.Cancellation;

/**
 * The integral of a function that is never negative, from a first break up to any point, to a relative 1e-12. Panels
 * are halved once and for all until the Gauss–Legendre rule resolves them, so each value then costs one panel.
 */
public final class RunningIntegral {
    private static final double TOLERANCE = 1e-13;
    private static final int MOST_SPLITS_BETWEEN_BREAKS = 400;

    private final DoubleUnaryOperator function;
    private final double[] edges;
    private final double[] sums;

    /** The breaks ascend, are finite, and lie close enough that no peak hides between them. */
    public RunningIntegral(DoubleUnaryOperator function, double[] breaks) {
        this.function = function;
        Panels panels = new Panels(function, breaks[0]);
        for (int i = 1; i < breaks.length; i++) {
            Cancellation.check();
            panels.splitsLeft = MOST_SPLITS_BETWEEN_BREAKS;
            panels.cover(breaks[i - 1], breaks[i], Quadrature.panel(function, breaks[i - 1], breaks[i]));
        }
        edges = panels.edges.build().toArray();
        sums = panels.sums.build().toArray();
    }

    /** The last break. */
    public double end() {
        return edges[edges.length - 1];
    }

    /** Beyond the last break, nothing more is added. */
    public double upTo(double t) {
        int i = Grids.countUpTo(edges, t) - 1;
        if (i < 0) {
            return 0;
        }
        return i == edges.length - 1 || t == edges[i] ? sums[i] : sums[i] + Quadrature.panel(function, edges[i], t);
    }

    private static final class Panels {
        final DoubleUnaryOperator function;
        final DoubleStream.Builder edges = DoubleStream.builder();
        final DoubleStream.Builder sums = DoubleStream.builder().add(0);
        double sum;
        int splitsLeft;

        Panels(DoubleUnaryOperator function, double start) {
            this.function = function;
            edges.add(start);
        }

        void cover(double from, double to, double whole) {
            boolean wide = from > 0 && to > 4 * from;
            double middle = wide ? Math.sqrt(from) * Math.sqrt(to) : (from + to) / 2;
            double left = Quadrature.panel(function, from, middle);
            double right = Quadrature.panel(function, middle, to);
            // Over many decades both rules can miss what lies near the start, and agree.
            boolean unseen = from > 0 && to > 1e3 * from && function.applyAsDouble(from) * to > TOLERANCE * sum;
            boolean rough = Math.abs(left + right - whole) > TOLERANCE * (sum + left + right) + 1e-300;
            if ((rough || unseen) && to - from > 1e-14 * to && splitsLeft-- > 0) {
                cover(from, middle, left);
                cover(middle, to, right);
            } else {
                edges.add(middle).add(to);
                sums.add(sum + left).add(sum + left + right);
                sum += left + right;
            }
        }
    }
}
