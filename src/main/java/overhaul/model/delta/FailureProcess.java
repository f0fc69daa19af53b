package overhaul.model.delta;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import overhaul.base.Lazy;
import overhaul.law.DiscreteLaw;
import overhaul.law.Law;
import overhaul.law.renewal.RenewalGrid;
import overhaul.law.renewal.RenewalPoints;
import overhaul.numeric.Grids;
import overhaul.numeric.NodeCurves;
import overhaul.numeric.RenewalKernel;

/**
 * Survival and the count of failures over time, with instant repair and no wear. With F the law of a gap, L its lethal
 * part and U = 1 + F + F∗F + …, the mean count is M = L∗U and M∗dM = L∗L∗U∗U. So only the gaps need resolving, however
 * rare failures are; once the shocks have forgotten their start, survival decays exponentially and both moments grow
 * in straight lines.
 */
final class FailureProcess {
    /** A survival below this is held to an absolute accuracy, not a relative one. */
    private static final double LEAST_SURVIVAL = 1e-12;

    /** The chance of no failure so far, and the mean and variance of their number. */
    record Reading(double survival, double mean, double variance) {
        /** From the mean number of pairs of failures, M∗dM. */
        static Reading ofPairs(double survival, double mean, double pairs) {
            return new Reading(survival, mean, mean + 2 * pairs - mean * mean);
        }

        double distance(Reading other) {
            return Math.max(
                    Math.abs(survival - other.survival) / Math.max(survival, LEAST_SURVIVAL),
                    Math.max(
                            Math.abs(mean - other.mean) / Math.max(mean, Double.MIN_NORMAL),
                            Math.abs(variance - other.variance) / Math.max(variance, 1e-4 * mean + Double.MIN_NORMAL)));
        }
    }

    /** Readings up to a time, and their relative error at the end of the process. */
    private record Solved(DoubleFunction<Reading> readings, double until, double error) {}

    private record Trend(double decay, double meanSlope, double varianceSlope) {}

    private final Shocks shocks;
    private final double end;
    private final double settled;
    private final Lazy<Trend> trend = new Lazy<>(this::trend);
    private final Solved solved;

    FailureProcess(Shocks shocks, double end, RenewalGrid.Effort effort) {
        this.shocks = shocks;
        this.end = end;
        settled = RenewalGrid.settlingTime(shocks.gaps());
        solved = solve(effort);
    }

    double end() {
        return end;
    }

    /** At a time up to the end. */
    Reading at(double t) {
        Reading raw = carried(solved.readings(), solved.until(), t);
        return new Reading(
                Math.max(0, Math.min(1, raw.survival())), Math.max(0, raw.mean()), Math.max(0, raw.variance()));
    }

    /** An estimate of the largest relative error in the reading at the end. */
    double error() {
        double unsettled =
                end <= solved.until() ? 0 : at(end).distance(carried(solved.readings(), 0.75 * solved.until(), end));
        return solved.error() + unsettled;
    }

    private Reading carried(DoubleFunction<Reading> readings, double until, double t) {
        Reading last = readings.apply(Math.min(t, until));
        if (t <= until) {
            return last;
        }
        Trend slopes = trend.get();
        double further = t - until;
        return new Reading(
                last.survival() * Math.exp(-slopes.decay() * further),
                last.mean() + slopes.meanSlope() * further,
                last.variance() + slopes.varianceSlope() * further);
    }

    private Trend trend() {
        double rate = 1 / shocks.meanLife();
        double relativeVariance = shocks.lifeVariance() * rate * rate;
        // Var W overflows only where failures are so rare that they form a Poisson process.
        return new Trend(
                shocks.tailRate(settled), rate, Double.isFinite(relativeVariance) ? relativeVariance * rate : rate);
    }

    private Solved solve(RenewalGrid.Effort effort) {
        double q = shocks.lethalProbability();
        Law gaps = shocks.gaps();
        if (q == 0 || (end == 0 && gaps.cdf(0) == 0)) {
            return new Solved(t -> new Reading(1, 0, 0), end, 0);
        }
        if (gaps instanceof DiscreteLaw discrete) {
            if (gaps.quantile(0) == gaps.quantile(1)) {
                return new Solved(t -> binomial(Math.floor(RenewalPoints.tied(t) / gaps.quantile(0)), q), end, 0);
            }
            RenewalPoints sums = new RenewalPoints(discrete, end);
            if (sums.reach() >= Math.min(end, settled)) {
                return new Solved(onAtoms(sums), sums.reach(), 0);
            }
        }
        double until = Math.min(end, settled);
        RenewalGrid grid = new RenewalGrid(gaps, until, shocks.recovery().landmarks());
        NodeCurves curves = grid.refine(
                effort,
                cells -> onNodes(grid, until, cells),
                (coarse, fine) -> carried(readings(fine), until, end).distance(carried(readings(coarse), until, end)));
        return new Solved(readings(curves), until, curves.error());
    }

    private static Reading binomial(double count, double q) {
        return new Reading(count == 0 ? 1 : Math.exp(count * Math.log1p(-q)), count * q, count * q * (1 - q));
    }

    private static DoubleFunction<Reading> readings(NodeCurves curves) {
        return t -> new Reading(curves.at(0, t), curves.at(1, t), curves.at(2, t));
    }

    /** Longer gaps, up to the given time, hold none of the lethal chance that could show. */
    private double safeGap(double until) {
        double gap = 2 * until;
        for (int i = 0; i < 40 && shocks.lethalShare(gap / 2) < 1e-25 * shocks.lethalProbability(); i++) {
            gap /= 2;
        }
        return gap;
    }

    private double[][] onNodes(RenewalGrid grid, double until, int cells) {
        RenewalKernel all = new RenewalKernel(until, cells);
        RenewalKernel lethal = new RenewalKernel(until, cells);
        RenewalKernel harmless = new RenewalKernel(until, cells);
        double safe = safeGap(until);
        grid.spread(cells, (gap, mass) -> {
            all.add(gap, mass);
            lethal.add(gap, gap < safe ? mass * shocks.lethalShare(gap) : 0);
            harmless.add(gap, gap < safe ? mass * shocks.harmlessShare(gap) : mass);
        });
        double[] noShock = Grids.map(Grids.linear(0, until, cells + 1), shocks.gaps()::survival);
        double beyond = noShock[cells];
        double[] starts = all.solve(Grids.map(noShock, any -> 1), beyond);
        double[] mean = lethal.convolve(starts);
        double[] pairs = lethal.convolve(lethal.convolve(all.solve(starts, beyond)));
        double[] variance = new double[cells + 1];
        Arrays.setAll(variance, i -> Reading.ofPairs(1, mean[i], pairs[i]).variance());
        // Where δ is shorter than a step, survival drops early in the first cell; a lower start keeps its area there.
        double atStart = noShock[0];
        noShock[0] -= lethal.earlyLead();
        double[] survival = harmless.solve(noShock, beyond + lethal.total());
        survival[0] = atStart;
        return new double[][] {survival, mean, variance};
    }

    private DoubleFunction<Reading> onAtoms(RenewalPoints sums) {
        double[] failures = nextFailures(sums, sums.start());
        double[] mean = RenewalPoints.accumulated(failures);
        double[] pairs = RenewalPoints.accumulated(nextFailures(sums, failures));
        double[] alive = sums.afterAnyGaps(sums.start(), shocks::harmlessShare);
        double[] deaths = sums.afterOneGap(alive, shocks::lethalShare);
        // Summed from the far end, so that a small survival is not the difference of two large numbers.
        int last = alive.length - 1;
        double[] survival = new double[last + 1];
        for (int p = 0; p <= last; p++) {
            survival[last] +=
                    alive[p] * shocks.gaps().survival(RenewalPoints.tied(sums.points()[last]) - sums.points()[p]);
        }
        for (int p = last; p > 0; p--) {
            survival[p - 1] = survival[p] + deaths[p];
        }
        return t -> {
            int p = sums.indexAt(t);
            return Reading.ofPairs(survival[p], mean[p], pairs[p]);
        };
    }

    private double[] nextFailures(RenewalPoints sums, double[] starts) {
        return sums.afterOneGap(sums.afterAnyGaps(starts, gap -> 1), shocks::lethalShare);
    }
}
