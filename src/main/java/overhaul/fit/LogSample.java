package overhaul.fit;

import static java.lang.Double.POSITIVE_INFINITY;

import overhaul.base.Cancellation;
import overhaul.base.InputException;

/** Records as the terms of a log-likelihood, by the log of each age. */
final class LogSample {
    private static final int BINS = 8_192;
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

    static LogSample of(Lifetimes lives) {
        int open = 0;
        for (double upper : lives.upper()) {
            open += upper == POSITIVE_INFINITY ? 1 : 0;
        }
        LogSample sample = empty(lives.rows() - open, open);
        for (int row = 0; row < lives.rows(); row++) {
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
        if (Math.max(Math.max(failures.size, survivors.size), Math.max(entries.size, upperEnds.size)) <= BINS) {
            return this;
        }
        int step = upperEnds.size / BINS + 1;
        return new LogSample(
                failures.binned(BINS),
                survivors.binned(BINS),
                entries.binned(BINS),
                lowerEnds.every(step),
                upperEnds.every(step));
    }

    /** Σ ln f(failure) + Σ ln S(survivor) + Σ ln(S(lower) − S(upper)) − Σ ln S(entry). */
    Jet logLikelihood(Kernel kernel, double centre, double spread) {
        double perSpread = 1 / spread;
        Jet sum = new Jet();
        Jet term = new Jet();
        for (int i = 0; i < failures.size; i++) {
            pause(i);
            kernel.logDensity((failures.x[i] - centre) * perSpread, term);
            sum.add(failures.weight[i], term);
        }
        sum.add(1, logSurvival(survivors, kernel, centre, perSpread));
        sum.add(-1, logSurvival(entries, kernel, centre, perSpread));
        Jet before = new Jet();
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

    private static Jet logSurvival(Weighted ages, Kernel kernel, double centre, double perSpread) {
        Jet sum = new Jet();
        Jet term = new Jet();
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
