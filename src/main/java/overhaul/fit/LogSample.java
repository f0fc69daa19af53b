package overhaul.fit;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import overhaul.base.Cancellation;
import overhaul.base.InputException;
import overhaul.law.HazardLaw;

/** Records as the terms of a log-likelihood, by the log of each age. */
final class LogSample {
    private static final int MOST_ROWS_HELD = 1 << 20;
    private static final int BINS = 8_192;
    private static final int FEW_TERMS = 128;
    private static final int ROWS_BETWEEN_CHECKS = 0xFFFF;
    /** An interval narrower than this, relative to its age, is an exact failure: its probability would be mostly rounding. */
    private static final double NARROW = 1e-6;

    final Weighted failures;
    final Weighted survivors;
    final Weighted entries;
    /** The two ends of each interval; a lower end of −∞ is left censoring. */
    final Weighted lowerEnds;

    final Weighted upperEnds;
    /** What turns the log-likelihood of log ages into that of ages. */
    private double jacobian;

    LogSample(Weighted failures, Weighted survivors, Weighted entries, Weighted lowerEnds, Weighted upperEnds) {
        this.failures = failures;
        this.survivors = survivors;
        this.entries = entries;
        this.lowerEnds = lowerEnds;
        this.upperEnds = upperEnds;
    }

    static LogSample empty(int failures, int survivors) {
        return new LogSample(
                new Weighted(failures), new Weighted(survivors), new Weighted(0), new Weighted(0), new Weighted(0));
    }

    /** A table of more than a million rows is shrunk a block at a time, so that it is never held twice. */
    static LogSample of(Lifetimes lives) {
        if (lives.rows() <= MOST_ROWS_HELD) {
            return of(lives, 0, lives.rows());
        }
        LogSample sample = empty(0, 0);
        int block = MOST_ROWS_HELD / 8;
        for (int from = 0; from < lives.rows(); from += block) {
            LogSample part = of(lives, from, Math.min(lives.rows(), from + block));
            sample.addAll(part.reduced(ages -> ages.paired(BINS), part.upperEnds.size > BINS ? 768 : 0));
        }
        return sample;
    }

    private static LogSample of(Lifetimes lives, int from, int to) {
        int open = 0;
        for (int row = from; row < to; row++) {
            open += lives.upper()[row] == POSITIVE_INFINITY ? 1 : 0;
        }
        LogSample sample = empty(to - from - open, open);
        for (int row = from; row < to; row++) {
            pause(row);
            if (lives.isInformative(row)) {
                sample.add(
                        Math.max(lives.lower()[row], lives.entry()[row]),
                        lives.upper()[row],
                        lives.entry()[row],
                        lives.count()[row]);
            }
        }
        return sample;
    }

    private void addAll(LogSample other) {
        failures.addAll(other.failures);
        survivors.addAll(other.survivors);
        entries.addAll(other.entries);
        lowerEnds.addAll(other.lowerEnds);
        upperEnds.addAll(other.upperEnds);
        jacobian += other.jacobian;
    }

    private void add(double lower, double upper, double entry, double count) {
        if (upper == 0) {
            throw new InputException("a failure at age 0 has no likelihood under this law; ages must be above 0");
        }
        if (upper == POSITIVE_INFINITY) {
            survivors.add(Math.log(lower), count);
        } else if (upper - lower <= NARROW * upper) {
            double x = Math.log((lower + upper) / 2);
            failures.add(x, count);
            jacobian += count * (upper > lower ? Math.log(upper - lower) - x : -x);
        } else {
            lowerEnds.add(Math.log(lower), count);
            upperEnds.add(Math.log(upper), count);
        }
        if (entry > 0) {
            entries.add(Math.log(entry), count);
        }
    }

    double jacobian() {
        return jacobian;
    }

    /** A few thousand terms with nearly the same likelihood, so that the full sample is needed only to finish a fit. */
    LogSample condensed() {
        return largestList() <= BINS ? this : reduced(ages -> ages.binned(BINS), upperEnds.size > BINS ? 256 : 0);
    }

    /** About a hundred terms of each kind, for searches from many starts and for bounds. */
    LogSample coarse() {
        return largestList() <= FEW_TERMS
                ? this
                : reduced(ages -> ages.paired(FEW_TERMS), upperEnds.size > 512 ? 96 : 0);
    }

    private int largestList() {
        return Math.max(Math.max(failures.size, survivors.size), Math.max(entries.size, upperEnds.size));
    }

    /** Intervals whose ends fall in the same two of some bins are merged at their mean ends; with 0 bins, none are. */
    private LogSample reduced(UnaryOperator<Weighted> shorter, int bins) {
        Weighted lower = lowerEnds;
        Weighted upper = upperEnds;
        if (bins > 0) {
            double low = Math.min(lowerEnds.least(), upperEnds.least());
            double perBin = (bins - 1) / Math.max(upperEnds.greatest() - low, NARROW);
            int[] cells = new int[upperEnds.size];
            Arrays.setAll(
                    cells,
                    i -> (bins + 1) * (int) ((upperEnds.x[i] - low) * perBin)
                            + (int) Math.max(0, 1 + (lowerEnds.x[i] - low) * perBin));
            lower = lowerEnds.means(i -> cells[i], bins * (bins + 1));
            upper = upperEnds.means(i -> cells[i], bins * (bins + 1));
        }
        LogSample reduced =
                new LogSample(shorter.apply(failures), shorter.apply(survivors), shorter.apply(entries), lower, upper);
        reduced.jacobian = jacobian;
        return reduced;
    }

    /** The log of each failure's age, an interval counting at its middle, in ascending order. */
    Weighted failureAges() {
        Weighted all = new Weighted(failures.size + upperEnds.size);
        for (int i = 0; i < failures.size; i++) {
            all.add(failures.x[i], failures.weight[i]);
        }
        for (int i = 0; i < upperEnds.size; i++) {
            all.add(Math.log((Math.exp(lowerEnds.x[i]) + Math.exp(upperEnds.x[i])) / 2), upperEnds.weight[i]);
        }
        return all.sorted();
    }

    /** The log-likelihood of the ages under any law, with no derivatives. */
    double logLikelihood(HazardLaw law) {
        double sum = jacobian;
        for (int i = 0; i < failures.size; i++) {
            pause(i);
            double age = Math.exp(failures.x[i]);
            sum += failures.weight[i] * (Math.log(age * law.hazard(age)) - law.cumulativeHazard(age));
        }
        for (int i = 0; i < upperEnds.size; i++) {
            pause(i);
            double before = law.cumulativeHazard(Math.exp(lowerEnds.x[i]));
            double after = law.cumulativeHazard(Math.exp(upperEnds.x[i]));
            sum += upperEnds.weight[i] * (Math.log(-Math.expm1(before - after)) - before);
        }
        DoubleUnaryOperator hazard = x -> law.cumulativeHazard(Math.exp(x));
        return sum - survivors.sum(hazard) + entries.sum(hazard);
    }

    /** Σ ln f(failure) + Σ ln S(survivor) + Σ ln(S(lower) − S(upper)) − Σ ln S(entry). */
    KernelTerm logLikelihood(Kernel kernel, double centre, double spread) {
        double perSpread = 1 / spread;
        KernelTerm sum = new KernelTerm();
        KernelTerm term = new KernelTerm();
        for (int i = 0; i < failures.size; i++) {
            pause(i);
            kernel.logDensity((failures.x[i] - centre) * perSpread, term);
            sum.add(failures.weight[i], term);
        }
        sum.add(1, logSurvival(survivors, kernel, centre, perSpread));
        sum.add(-1, logSurvival(entries, kernel, centre, perSpread));
        KernelTerm before = new KernelTerm();
        for (int i = 0; i < upperEnds.size; i++) {
            pause(i);
            if (Double.isFinite(lowerEnds.x[i])) {
                kernel.logSurvival((lowerEnds.x[i] - centre) * perSpread, before);
            } else {
                before.set(0, 0, 0, 0, 0, 0);
            }
            kernel.logSurvival((upperEnds.x[i] - centre) * perSpread, term);
            sum.addLogDifference(upperEnds.weight[i], before, term);
        }
        return sum;
    }

    private static KernelTerm logSurvival(Weighted ages, Kernel kernel, double centre, double perSpread) {
        KernelTerm sum = new KernelTerm();
        KernelTerm term = new KernelTerm();
        for (int i = 0; i < ages.size; i++) {
            pause(i);
            kernel.logSurvival((ages.x[i] - centre) * perSpread, term);
            sum.add(ages.weight[i], term);
        }
        return sum;
    }

    private static void pause(int row) {
        if ((row & ROWS_BETWEEN_CHECKS) == 0) {
            Cancellation.check();
        }
    }
}
