package overhaul.model.delta;

import static java.lang.Double.POSITIVE_INFINITY;

import overhaul.base.Bounds;
import overhaul.base.Lazy;
import overhaul.numeric.Minimum;
import overhaul.numeric.MonotoneSeries;
import overhaul.policy.Intervals;
import overhaul.policy.NearOptimal;
import overhaul.policy.Optimum;

/** Rangan and Tansu's C(N) = (c·down − r·up + R) / (up + down + τ) for any N, its limit, and its global minimum. */
final class CycleCost {
    static final long MOST_FAILURES = (long) Bounds.COUNT.max();

    /**
     * How the long run divides.
     *
     * @param running the share of time spent running; likewise {@code repairing}
     * @param length of a cycle, which may be infinite
     */
    record Shares(double running, double repairing, double length) {
        static Shares endless(double up, double down) {
            return new Shares(1 / (1 + down / up), 1 / (1 + up / down), POSITIVE_INFINITY);
        }
    }

    private final Shocks shocks;
    private final Upkeep upkeep;
    private final double logGrowth;
    /** Repairs lengthen by exp of this. */
    private final double logSlowing;

    private final MonotoneSeries spells;
    private final Lazy<Shares> limit = new Lazy<>(this::limit);

    CycleCost(Shocks shocks, Upkeep upkeep) {
        this.shocks = shocks;
        this.upkeep = upkeep;
        logGrowth = Math.log(upkeep.thresholdGrowth());
        logSlowing = -Math.log(upkeep.repairRatio());
        spells = new MonotoneSeries(repairs -> shocks.meanLife(repairs * logGrowth));
    }

    double at(double failures) {
        return priced(shares(failures));
    }

    private double priced(Shares shares) {
        return upkeep.repairCostRate() * shares.repairing()
                - upkeep.rewardRate() * shares.running()
                + upkeep.replacementCost() / shares.length();
    }

    /** The mean running time in a cycle of finitely many failures. */
    double uptime(double failures) {
        return logGrowth == 0 ? failures * spells.term(0) : spells.sum((long) failures);
    }

    Shares shares(double failures) {
        return Double.isInfinite(failures) ? limit.get() : shares(failures, uptime(failures));
    }

    private Shares shares(double failures, double up) {
        double repairs = failures - 1;
        double down = Intervals.priced(
                upkeep.meanRepairTime(),
                logSlowing == 0 ? repairs : Math.expm1(repairs * logSlowing) / Math.expm1(logSlowing));
        double length = up + down + upkeep.replacementTime();
        if (Double.isFinite(length)) {
            return new Shares(up / length, down / length, length);
        }
        // Where both sums are astronomical, which of them overflowed first says nothing.
        return Math.min(up, down) > 1e150 ? limit.get() : Shares.endless(up, down);
    }

    private Shares limit() {
        Shares running = Shares.endless(1, 0);
        double repair = upkeep.meanRepairTime();
        if (repair == 0 || logSlowing < 0 || Double.isInfinite(spells.term(0))) {
            return running;
        }
        if (logSlowing == 0) {
            return Shares.endless(lastSpell(), repair);
        }
        // Repairs lengthen geometrically; running spells keep up only if the recovery time shrinks fast enough.
        double logLengthening = logGrowth < 0 ? -logGrowth * shocks.power() : 0;
        if (Math.abs(logLengthening - logSlowing) <= 1e-12 * logSlowing) {
            return Shares.endless(shocks.gaps().mean() / shocks.powerCoefficient(), repair * upkeep.repairRatio());
        }
        return logLengthening > logSlowing ? running : Shares.endless(0, 1);
    }

    private double lastSpell() {
        return logGrowth == 0 ? spells.term(0) : shocks.meanLife(logGrowth * POSITIVE_INFINITY);
    }

    /**
     * C(N + 1) lies between C(N) and the cost rate of the repair and spell that it adds. Bounds on that marginal rate
     * rule out whole ranges of N, so the search is global and takes about log N steps.
     */
    Minimum minimum() {
        Minimum never = new Minimum(POSITIVE_INFINITY, at(POSITIVE_INFINITY));
        if (limit.get().repairing() == 0) {
            return never;
        }
        Minimum best = new Minimum(1, at(1));
        for (long from = 1; from < MOST_FAILURES; from *= 2) {
            double leastLater =
                    marginal(from, marginalOnlyRises() ? spells.term(from) : Math.max(spells.term(from), lastSpell()));
            if (!(leastLater < Math.min(best.value(), never.value()))) {
                break;
            }
            long to = Math.min(2 * from, MOST_FAILURES);
            best = within(from, to, best.orLower(new Minimum((double) to, at((double) to))));
        }
        return Optimum.beats(best.value(), never.value()) ? best : never;
    }

    /** The best of {@code known}, which covers both ends, and everything between them. */
    private Minimum within(long from, long to, Minimum known) {
        if (to - from < 2) {
            return known;
        }
        double first = spells.term(from);
        double last = spells.term(to - 1);
        double least = marginal(from, marginalOnlyRises() ? first : Math.max(first, last));
        double most = marginal(to - 1, marginalOnlyRises() ? last : Math.min(first, last));
        if (!(least < known.value()) || most <= at((double) to)) {
            return known;
        }
        long middle = (from + to) / 2;
        Minimum best = known.orLower(new Minimum((double) middle, at((double) middle)));
        return within(middle, to, within(from, middle, best));
    }

    /** Where repairs win in the limit they never get quicker, so this holds unless the running spells lengthen too. */
    private boolean marginalOnlyRises() {
        return logGrowth >= 0;
    }

    /** The cost rate over the n-th repair and a running spell of the given mean length. */
    private double marginal(long n, double spell) {
        return priced(Shares.endless(spell, upkeep.meanRepairTime() * Math.exp((n - 1) * logSlowing)));
    }

    /** The run of N around the optimum that costs within 1 % of it. */
    NearOptimal nearOptimal(double best) {
        double ceiling = NearOptimal.ceiling(at(best));
        long start = (long) Math.min(best, (double) MOST_FAILURES);
        if (!costsAtMost(start, ceiling)) {
            return NearOptimal.of(DeltaShock.FAILURES, best, best);
        }
        long last = lastWithin(start, MOST_FAILURES, ceiling);
        return NearOptimal.of(
                DeltaShock.FAILURES,
                (double) lastWithin(start, 1, ceiling),
                last == MOST_FAILURES && at(POSITIVE_INFINITY) <= ceiling ? POSITIVE_INFINITY : (double) last);
    }

    /** More running time only lowers the cost, so a quick bound on it often settles the matter. */
    private boolean costsAtMost(long failures, double ceiling) {
        return priced(shares((double) failures, spells.sumAtLeast(failures))) <= ceiling
                || at((double) failures) <= ceiling;
    }

    private long lastWithin(long start, long bound, double ceiling) {
        long inside = start;
        long outside = start;
        while (inside == outside && inside != bound) {
            outside = bound > start ? Math.min(bound, inside + 1 + inside / 4) : Long.highestOneBit(inside - 1);
            inside = costsAtMost(outside, ceiling) ? outside : inside;
        }
        while (Math.abs(outside - inside) > 1) {
            long middle = (inside + outside) / 2;
            if (costsAtMost(middle, ceiling)) {
                inside = middle;
            } else {
                outside = middle;
            }
        }
        return inside;
    }
}
