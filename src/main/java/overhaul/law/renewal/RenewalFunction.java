package overhaul.law.renewal;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.jspecify.annotations.Nullable;
import overhaul.base.Cancellation;
import overhaul.base.Lazy;
import overhaul.law.DiscreteLaw;
import overhaul.law.ExponentialLaw;
import overhaul.law.GammaLaw;
import overhaul.law.Law;
import overhaul.law.UniformLaw;
import overhaul.law.WeibullLaw;
import overhaul.numeric.Grids;
import overhaul.numeric.NodeCurves;
import overhaul.numeric.RenewalKernel;

/** M(t), the mean number of failures by time t when each failed unit is replaced at once by a new one: the solution of M = F + M ∗ dF (Feller, An Introduction to Probability Theory, volume II, chapter XI). */
public final class RenewalFunction {
    /** A value of M and an estimate of its relative error. */
    public record Estimate(double value, double error) {}

    /** Each table serves times down to its end over this, so that short times are as accurate as long ones. */
    private static final double TABLE_RATIO = 4;

    private final Law life;
    private final RenewalGrid.Effort effort;
    private final Lazy<Double> settled;
    private final Lazy<Double> firstEnd;
    private final Map<Double, NodeCurves> tables = new ConcurrentHashMap<>();
    private volatile @Nullable Staircase staircase;

    private record Staircase(RenewalPoints sums, double[] heights) {}

    /** The life has a value above 0. */
    public RenewalFunction(Law life, RenewalGrid.Effort effort) {
        this.life = life;
        this.effort = life instanceof DiscreteLaw
                ? new RenewalGrid.Effort(effort.tolerance(), effort.leastCells(), Math.min(8_192, effort.mostCells()))
                : effort;
        settled = new Lazy<>(() -> Pole.aligned(life, RenewalGrid.settlingTime(life)));
        firstEnd = new Lazy<>(() -> Pole.aligned(life, 1.1 * (life.cdf(0) < 0.8 ? life.quantile(0.8) : life.mean())));
    }

    public double at(double t) {
        return estimate(t).value();
    }

    public Estimate estimate(double t) {
        if (t == POSITIVE_INFINITY) {
            return exact(t);
        }
        if (life instanceof ExponentialLaw || (life instanceof WeibullLaw weibull && weibull.shape() == 1)) {
            return exact(t / life.mean());
        }
        if (life instanceof DiscreteLaw discrete) {
            if (discrete.quantile(0) == discrete.quantile(1)) {
                return exact(Math.floor(RenewalPoints.tied(t) / discrete.quantile(0)));
            }
            Staircase steps = staircase(discrete, t);
            if (t <= steps.sums().reach()) {
                return exact(steps.heights()[steps.sums().indexAt(t)]);
            }
        } else if (life.cdf(t / 2) < 1e-12) {
            // Two lives fit into t only if one of them is shorter than t/2.
            return exact(life.cdf(t));
        } else if (life instanceof UniformLaw uniform && uniform.min() == 0 && t <= uniform.max()) {
            return exact(Math.expm1(t / uniform.max()));
        }
        double settling = settled.get();
        if (t <= settling) {
            return beforeSettling(t);
        }
        Estimate last = beforeSettling(settling);
        double doubt = Math.abs(last.value() - asymptote(settling)) + last.error() * last.value();
        return new Estimate(asymptote(t), doubt / asymptote(t));
    }

    /** The times in (from, to] at which M jumps; beyond the reach of exact sums, the largest jumps only. */
    public double[] jumps(double from, double to) {
        if (!(life instanceof DiscreteLaw discrete)) {
            return new double[0];
        }
        return Grids.sortedDistinct(
                within(staircase(discrete, to).sums().points(), from, to), within(discrete.atoms(), from, to));
    }

    private static double[] within(double[] ascending, double from, double to) {
        return Arrays.copyOfRange(ascending, Grids.countUpTo(ascending, from), Grids.countUpTo(ascending, to));
    }

    private static Estimate exact(double value) {
        return new Estimate(value, 0);
    }

    private double asymptote(double t) {
        double mean = life.mean();
        return t / mean + life.secondMoment() / mean / mean / 2 - 1;
    }

    private Staircase staircase(DiscreteLaw law, double t) {
        Staircase steps = staircase;
        if (steps == null || (t > steps.sums().reach() && !steps.sums().stoppedShort())) {
            // The sums of many values multiply so fast that only a little is built ahead.
            RenewalPoints sums = new RenewalPoints(law, (law.atoms().length > 20 ? 1.1 : 1.5) * t);
            double[] renewals = sums.afterAnyGaps(sums.start(), gap -> 1);
            renewals[0] -= 1; // The start is no failure.
            steps = new Staircase(sums, RenewalPoints.accumulated(renewals));
            staircase = steps;
        }
        return steps;
    }

    private Estimate beforeSettling(double t) {
        if (life instanceof GammaLaw gamma) {
            return exact(gammaSeries(gamma.shape(), t / gamma.scale()));
        }
        double level = Math.ceil(Math.log(t / firstEnd.get()) / Math.log(TABLE_RATIO));
        double end = Math.min(settled.get(), firstEnd.get() * Math.pow(TABLE_RATIO, level));
        NodeCurves table = tables.get(end);
        if (table == null) {
            table = table(end);
            tables.put(end, table);
        }
        double value = life.cdf(t) + Math.max(0, table.at(0, t));
        // Even a grid too coarse to see the law keeps its mean, so only M's offset from t/mean is in doubt.
        return new Estimate(value, Math.min(table.error(), (1 + Math.abs(value - t / life.mean())) / value));
    }

    /** Σ P(n lives ≤ t), where n lives are gamma too. Terms far below the mean count are all 1. */
    private static double gammaSeries(double shape, double x) {
        double certain = Math.max(0, Math.floor((x - 9 * Math.sqrt(x) - 40) / shape));
        double sum = 0;
        double term = 1;
        for (int n = 1; term > 1e-17 * sum; n++) {
            Cancellation.check();
            term = gammaCdf((certain + n) * shape, x);
            sum += term;
        }
        return certain + sum;
    }

    /** For a huge shape the library's series crawls, while Wilson and Hilferty's cube root errs by under 1/shape. */
    private static double gammaCdf(double shape, double x) {
        return shape < 1e8
                ? RegularizedGamma.P.value(shape, x)
                : Erfc.value((1 - 1 / (9 * shape) - Math.cbrt(x / shape)) * Math.sqrt(4.5 * shape)) / 2;
    }

    /** Tabulates M − F, the failures after the first, which is smoother than M. */
    private NodeCurves table(double end) {
        RenewalGrid grid = new RenewalGrid(life, end);
        return grid.refine(
                effort,
                cells -> {
                    RenewalKernel kernel = new RenewalKernel(end, cells);
                    grid.spread(cells, kernel::add);
                    double[] first = Grids.map(Grids.linear(0, end, cells + 1), life::cdf);
                    double[] later = kernel.solve(first, life.survival(end));
                    Arrays.setAll(later, i -> later[i] - first[i]);
                    return new double[][] {later};
                },
                this::distance);
    }

    private double distance(NodeCurves coarse, NodeCurves fine) {
        double worst = 0;
        for (int i = (int) (fine.cells() / TABLE_RATIO); i <= fine.cells(); i++) {
            double t = fine.end() * i / fine.cells();
            double later = fine.values()[0][i];
            if (life.cdf(t / 2) >= 1e-12) {
                worst = Math.max(worst, Math.abs(coarse.at(0, t) - later) / (life.cdf(t) + Math.abs(later)));
            }
        }
        return worst;
    }
}
