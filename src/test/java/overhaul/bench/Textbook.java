package overhaul.bench;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.integration.IterativeLegendreGaussIntegrator;
import org.apache.commons.math3.distribution.ExponentialDistribution;
import org.apache.commons.math3.distribution.RealDistribution;
import org.apache.commons.math3.distribution.WeibullDistribution;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.util.FastMath;
import overhaul.fit.Lifetimes;

/** The baseline: each model as its paper describes it, with adaptive quadrature inside Brent's method, all from Commons Math. */
final class Textbook {
    private Textbook() {}

    private static double integral(UnivariateFunction function, double from, double to) {
        return to <= from
                ? 0
                : new IterativeLegendreGaussIntegrator(8, 1e-8, 1e-15).integrate(10_000_000, function, from, to);
    }

    private static double least(UnivariateFunction function, double from, double to) {
        return new BrentOptimizer(1e-7, 1e-12)
                .optimize(
                        new MaxEval(1_000),
                        new UnivariateObjectiveFunction(function),
                        GoalType.MINIMIZE,
                        new SearchInterval(from, to))
                .getValue();
    }

    /** Tries 1, 2, … until the cost rises. */
    private static double firstMinimum(IntToDoubleFunction cost) {
        double best = cost.applyAsDouble(1);
        for (int n = 2; ; n++) {
            double next = cost.applyAsDouble(n);
            if (next >= best) {
                return best;
            }
            best = next;
        }
    }

    /** The example of the delay-time model, whose defects come at random, by nested quadrature. */
    static double delayTime() {
        RealDistribution defect = new ExponentialDistribution(null, 100);
        RealDistribution delay = new WeibullDistribution(null, 2, 16);
        UnivariateFunction lasting = t -> 1 - delay.cumulativeProbability(t);
        return least(
                t -> {
                    UnivariateFunction wait = x -> series(j -> defect.density((j + 1) * t - x));
                    double seen = series(m ->
                            Math.pow(0.1, m) * integral(x -> wait.value(x) * lasting.value(x + m * t), 0, t));
                    double defective = series(m -> Math.pow(0.1, m)
                            * integral(
                                    x -> wait.value(x) * integral(lasting, Math.max(0, x + (m - 1) * t), x + m * t),
                                    0,
                                    t));
                    double sound = series(j -> 1 - defect.cumulativeProbability((j + 1) * t));
                    return (60 * (sound + seen) + 900 * 0.9 * seen + 12_000 * (1 - 0.9 * seen)) / (100 + defective);
                },
                0.5,
                30);
    }

    /** The example of failure finding. */
    static double failureFinding() {
        RealDistribution life = new WeibullDistribution(null, 1.3, 12);
        return least(
                t -> {
                    double tests = series(j -> 1 - life.cumulativeProbability(j * t));
                    return (400 * tests + 1_500 + 30_000 * (t * tests - life.getNumericalMean())) / (t * tests);
                },
                0.01,
                12);
    }

    /** The example of imperfect repair, by the midpoint rule on enough cells for five digits. */
    static double imperfectRepair() {
        RealDistribution life = new WeibullDistribution(null, 2.8, 3);
        int cells = 400;
        return least(
                interval -> {
                    double[] repairs = new double[cells];
                    for (int i = 0; i < cells; i++) {
                        double t = interval * (i + 1) / cells;
                        double rest = life.cumulativeProbability(t);
                        for (int j = 0; j <= i; j++) {
                            double x = interval * (j + 0.5) / cells;
                            double lasts = (1 - life.cumulativeProbability(t - x / 2))
                                    / (1 - life.cumulativeProbability(x / 2));
                            if (j < i) {
                                rest -= lasts * repairs[j];
                            } else {
                                repairs[i] = rest / lasts;
                            }
                        }
                    }
                    return (6_000 + 2_500 * Arrays.stream(repairs).sum()) / interval;
                },
                1,
                9);
    }

    /** Adds terms from 0 until they no longer count. */
    private static double series(IntToDoubleFunction term) {
        double sum = 0;
        double last;
        int index = 0;
        do {
            last = term.applyAsDouble(index++);
            sum += last;
        } while (last > 1e-10 * sum);
        return sum;
    }

    /** The example of Lai, Chen and Hariguna. */
    static double shockDamage() {
        return firstMinimum(n -> least(k -> shockDamage(n, k), 0, 800));
    }

    private static double shockDamage(int n, double k) {
        double scale = Math.sqrt(2 / 1.2);
        double cost = 1000 + 1000 * Math.exp(-800 / 40.0);
        double length = scale * Gamma.gamma(1.5);
        for (int j = 1; j < n; j++) {
            int shocks = j;
            double logFactorial = Gamma.logGamma(j);
            double affordable = Gamma.regularizedGammaP(j, 500 / 50.0);
            double intact = Gamma.regularizedGammaP(j, k / 40);
            double breaking = integral(
                    w -> Math.exp(-(800 - w) / 40)
                            * Math.exp((shocks - 1) * Math.log(w / 40) - w / 40 - logFactorial)
                            / 40,
                    0,
                    k);
            cost += 1000 * affordable * breaking + 50 * affordable * intact;
            length += affordable * intact * scale / 2 * Math.exp(Gamma.logGamma(j + 0.5) - Gamma.logGamma(j + 1));
        }
        return cost / length;
    }

    /** Hsu's first component in parallel, at each of these scales: a scan of cycles, then Brent's method around the best. */
    static double shutdownCycle(double[] scales) {
        UnivariateFunction cost = cycle -> {
            double sum = 100 / cycle;
            double toFillEveryStop = Double.POSITIVE_INFINITY;
            for (double scale : scales) {
                IntToDoubleFunction own = k -> (650 + 1200 * FastMath.pow(k * cycle / scale, 2.0)) / (k * cycle);
                double least = firstMinimum(own);
                sum += least;
                toFillEveryStop = Math.min(toFillEveryStop, own.applyAsDouble(1) - least);
            }
            return sum + toFillEveryStop;
        };
        // The cost has hundreds of local minima, so the scan must be fine.
        double best = 0.05;
        double least = cost.value(best);
        for (double cycle = best; cycle < 15; cycle *= 1.005) {
            double value = cost.value(cycle);
            best = value < least ? cycle : best;
            least = Math.min(least, value);
        }
        return least(cost, best / 1.005, best * 1.005);
    }

    static double ageReplacement(double shape, double scale, double preventiveCost, double failureCost) {
        WeibullDistribution life = new WeibullDistribution(null, shape, scale);
        return least(
                age -> (preventiveCost + (failureCost - preventiveCost) * life.cumulativeProbability(age))
                        / integral(t -> 1 - life.cumulativeProbability(t), 0, age),
                scale / 100,
                3 * scale);
    }

    /** The example of Nursanti and others, with Z searched inside U. */
    static double hybridRepair() {
        return least(end -> least(start -> hybridRepair(start, end), 0, end), 0.1, 10);
    }

    private static double hybridRepair(double start, double end) {
        UnivariateFunction cumulative = t -> Math.pow(t / 5, 2) + Math.pow(t / 2, 2);
        UnivariateFunction survival = t -> Math.exp(cumulative.value(start) - cumulative.value(t));
        double first = integral(t -> 2 * t / 25 * survival.value(t), start, end);
        double second = integral(t -> 2 * t / 4 * survival.value(t), start, end);
        return (1.5 * cumulative.value(start) + 8 * first + 7 * second + 4 * survival.value(end))
                / (start + integral(survival, start, end));
    }

    /** Table I of Rangan and Tansu with the given laws. Each N adds one integral to running sums. */
    static double deltaShock(RealDistribution arrivals, RealDistribution threshold) {
        double[] upAndDown = new double[2];
        double reach = threshold.inverseCumulativeProbability(1 - 1e-12);
        return firstMinimum(n -> {
            double stretch = Math.pow(1.05, n - 1);
            upAndDown[0] += arrivals.getNumericalMean()
                    / integral(d -> arrivals.cumulativeProbability(stretch * d) * threshold.density(d), 0, reach);
            upAndDown[1] += n == 1 ? 0 : 10 / Math.pow(0.95, n - 2);
            return (6 * upAndDown[1] - 10 * upAndDown[0] + 6000) / (upAndDown[0] + upAndDown[1] + 50);
        });
    }

    /** The Weibull shape, by Nelder and Mead on the likelihood. */
    static double weibullShape(Lifetimes lives) {
        double[] start = {0, Math.log(Arrays.stream(lives.lower()).average().orElseThrow())};
        ObjectiveFunction likelihood = new ObjectiveFunction(logs -> {
            double shape = Math.exp(logs[0]);
            double sum = 0;
            for (int row = 0; row < lives.rows(); row++) {
                double z = Math.log(lives.lower()[row]) - logs[1];
                sum += (lives.upper()[row] == lives.lower()[row] ? logs[0] - logs[1] + (shape - 1) * z : 0)
                        - Math.exp(shape * z);
            }
            return sum;
        });
        return Math.exp(new SimplexOptimizer(1e-12, 1e-30)
                .optimize(
                        new MaxEval(10_000),
                        likelihood,
                        GoalType.MAXIMIZE,
                        new InitialGuess(start),
                        new NelderMeadSimplex(2, 0.5))
                .getPoint()[0]);
    }
}
