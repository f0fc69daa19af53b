package overhaul.model.imperfect;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import overhaul.base.Cancellation;
import overhaul.law.HazardLaw;
import overhaul.law.WeibullLaw;
import overhaul.numeric.ChebyshevGrid;
import overhaul.numeric.Grids;
import overhaul.numeric.Tabulated;

/**
 * M_q(t), the mean number of repairs by t when a repair at x leaves the virtual age qx (Kijima, Morimura and Suzuki,
 * 1988), for q strictly between 0 and 1. The last repair before t, if any, came at some x:
 *
 * <pre>F(t) = ∫₀ᵗ K(t, x) m(x) dx      K = S(t − x + qx) / S(qx)      m = dM_q/dx</pre>
 *
 * The equation is solved outwards by collocation, as far as it is asked for. On each panel m is a polynomial, and the
 * panel is as long as that allows, so that the work grows with the logarithm of t.
 */
final class RepairFunction {
    private static final int TERMS = 7;
    /** Every point but the first is collocated, since collocation is stable only with the right end and not the left. */
    private static final double[] COLLOCATION = Arrays.copyOfRange(new ChebyshevGrid(TERMS).points(), 1, TERMS + 1);

    private static final ChebyshevGrid KERNEL_GRID = new ChebyshevGrid(12);
    /** On the last terms of a series, against M; the error of M is well below it. */
    private static final double TOLERANCE = 3e-6;
    /** Up to this Λ, second failures are too rare to count, and M is Λ. */
    private static final double FIRST_LEVEL = 1e-7;
    /** From this Λ(qt), gaps are so short that the hazard is constant within one, and m is h(qt). */
    private static final double LAST_LEVEL = 1e7;
    /** Each further allowance of this many panels makes the tolerance ten times looser. */
    private static final int PANELS_ALLOWED = 80;

    /** @param before M at its start */
    private record Panel(double from, double to, double[] rate, double[] rise, double before, double error) {
        double at(double t) {
            return before + (to - from) * ChebyshevGrid.value(rise, (t - from) / (to - from));
        }
    }

    private final HazardLaw life;
    private final DoubleUnaryOperator kernelHazard;
    private final double retained;
    private final double onset;
    private final double start;
    private final double early;
    private final double[] kinks;
    private final List<Panel> panels = new ArrayList<>();
    private double reach;
    private double total;
    private double width;
    private double error;

    RepairFunction(HazardLaw life, double retained) {
        this.life = life;
        this.retained = retained;
        kernelHazard = life instanceof WeibullLaw
                ? life::cumulativeHazard
                : new Tabulated(life::cumulativeHazard, life.kinks());
        onset = life.timeAtCumulativeHazard(0);
        double typical = life.timeAtCumulativeHazard(1) - onset;
        start = Math.max(life.timeAtCumulativeHazard(FIRST_LEVEL), onset + Math.max(1e-11 * onset, 1e-30 * typical));
        early = life.cumulativeHazard(start);
        // A located law bends m at its location γ, at the earliest second failure (2 − q)γ, and where qx passes γ.
        double[] own = life.kinks();
        kinks = Grids.sortedDistinct(
                own, Grids.map(own, kink -> kink * (2 - retained)), Grids.map(own, kink -> kink / retained));
        reach = start;
        total = early;
        width = (Math.min(life.timeAtCumulativeHazard(8 * early), 2 * start - onset) - start);
        error = onset > 0 ? 0 : early * early;
    }

    synchronized double at(double t) {
        if (t <= start) {
            return life.cumulativeHazard(t);
        }
        while (reach < t && life.cumulativeHazard(retained * reach) < LAST_LEVEL) {
            extend();
        }
        return t <= reach
                ? panelAt(t).at(t)
                : total + (life.cumulativeHazard(retained * t) - life.cumulativeHazard(retained * reach)) / retained;
    }

    /** An estimate of the relative error of {@link #at}. */
    synchronized double error(double t) {
        double value = at(t);
        if (t <= start) {
            return onset > 0 ? 0 : value;
        }
        return (t <= reach ? panelAt(t).error() : error) / value;
    }

    private Panel panelAt(double t) {
        int low = 0;
        int high = panels.size() - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (panels.get(middle).to() < t) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return panels.get(low);
    }

    private void extend() {
        Cancellation.check();
        double tolerance = TOLERANCE * Math.pow(10, Math.floorDiv(panels.size(), PANELS_ALLOWED));
        double shortest = 1e-12 * reach;
        width = Math.max(width, shortest);
        double end = Math.min(reach + width, nextKink());
        double[] rate = collocate(end, tolerance);
        double[] rise = ChebyshevGrid.integral(rate);
        double added = (end - reach) * ChebyshevGrid.value(rise, 1);
        double doubt = (end - reach) * (Math.abs(rate[TERMS - 1]) + Math.abs(rate[TERMS - 2]) / 4) / TERMS;
        double ratio = doubt / (tolerance * (total + Math.max(0, Math.min(added, total))));
        boolean accepted = ratio <= 1 || end - reach <= 2 * shortest;
        width = (end - reach) * Math.max(0.2, Math.min(3, 0.8 * Math.pow(ratio, -1.0 / TERMS)));
        if (!(width > 0)) {
            width = (end - reach) / 5;
        }
        if (accepted) {
            error = Math.max(error, doubt);
            panels.add(new Panel(reach, end, rate, rise, total, error));
            total += added;
            reach = end;
        }
    }

    private double nextKink() {
        for (double kink : kinks) {
            if (kink > reach * (1 + 1e-11)) {
                return kink;
            }
        }
        return POSITIVE_INFINITY;
    }

    /** The Chebyshev series of m from the present reach to an end. */
    private double[] collocate(double end, double tolerance) {
        double from = reach;
        double[][] matrix = new double[TERMS][TERMS];
        double[] known = new double[TERMS];
        for (int i = 0; i < TERMS; i++) {
            double t = from + (end - from) * COLLOCATION[i];
            double[] row = matrix[i];
            double failed = life.cdf(t);
            known[i] = failed - fromThePast(t, tolerance * failed / 10);
            double weight = Math.max(rateAtReach(), life.hazard(retained * t) / 2);
            integrate(t, from, t, tolerance * failed / 10 / weight, 0, (x, mass) -> {
                double u = 2 * (x - from) / (end - from) - 1;
                double before = u;
                double term = 1;
                for (int k = 0; k < TERMS; k++) {
                    row[k] += mass * term / (end - from);
                    double next = 2 * u * term - before;
                    before = term;
                    term = next;
                }
            });
        }
        DecompositionSolver solver = new LUDecomposition(new Array2DRowRealMatrix(matrix, false), 0).getSolver();
        return solver.solve(new ArrayRealVector(known, false))
                .mapDivide(end - from)
                .toArray();
    }

    private double rateAtReach() {
        return panels.isEmpty()
                ? life.hazard(start)
                : Math.abs(ChebyshevGrid.value(panels.get(panels.size() - 1).rate(), 1));
    }

    /** ∫ K(t, x) m(x) dx over all that has been solved. */
    private double fromThePast(double t, double allowed) {
        double[] sum = {0};
        for (int i = panels.size() - 1; i >= 0; i--) {
            Panel panel = panels.get(i);
            double upTo = panel.at(panel.to());
            double atEnd = kernel(t, panel.to());
            // K is as good as constant over all that is left, or has died.
            if (Math.abs(atEnd - kernel(t, onset)) * upTo < allowed / 100
                    && Math.abs(atEnd - kernel(t, (onset + panel.to()) / 2)) * upTo < allowed / 100) {
                return sum[0] + atEnd * upTo;
            }
            double length = panel.to() - panel.from();
            integrate(
                    t,
                    panel.from(),
                    panel.to(),
                    allowed * length / Math.max(upTo - panel.before(), Double.MIN_NORMAL),
                    0,
                    (x, mass) -> sum[0] += mass * ChebyshevGrid.value(panel.rate(), (x - panel.from()) / length));
        }
        return sum[0] + early * kernel(t, (onset + start) / 2);
    }

    private double kernel(double t, double x) {
        double age = retained * x;
        return Math.exp(Math.min(0, kernelHazard.applyAsDouble(age) - kernelHazard.applyAsDouble(age + (t - x))));
    }

    private interface MassSink {
        void add(double at, double mass);
    }

    /** Hands over K(t, x) dx at nodes that integrate its product with a low polynomial, halving where K is rough. */
    private void integrate(double t, double from, double to, double allowed, int depth, MassSink sink) {
        double[] x = Grids.map(KERNEL_GRID.points(), u -> from + (to - from) * u);
        double[] values = Grids.map(x, at -> kernel(t, at));
        double[] series = KERNEL_GRID.series(values);
        double doubt = Math.abs(series[series.length - 1]) + Math.abs(series[series.length - 2]);
        if (doubt * (to - from) > allowed && doubt > 1e-8 && depth < 40) {
            integrate(t, from, (from + to) / 2, allowed, depth + 1, sink);
            integrate(t, (from + to) / 2, to, allowed, depth + 1, sink);
            return;
        }
        for (int i = 0; i < x.length; i++) {
            sink.add(x[i], (to - from) * KERNEL_GRID.weights()[i] * values[i]);
        }
    }
}
