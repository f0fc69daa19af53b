package overhaul.model.block;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import overhaul.law.HazardLaw;
import overhaul.law.Law;
import overhaul.law.renewal.RenewalFunction;
import overhaul.law.renewal.RenewalGrid;
import overhaul.law.renewal.RenewalPoints;
import overhaul.numeric.GlobalSearch;
import overhaul.numeric.Grids;
import overhaul.numeric.Minimum;
import overhaul.policy.Intervals;
import overhaul.policy.Optimum;

/** C(T) = (cp + cf M(T)) / T, and its global minimum. */
record BlockCost(Law life, double preventiveCost, double failureCost, RenewalFunction renewals) {
    /** How far before a jump of M an optimum is placed, relatively: clear of a tie, and far inside the accuracy. */
    static final double JUST_BEFORE = 10 * RenewalPoints.TIE;

    BlockCost(Law life, double preventiveCost, double failureCost, RenewalGrid.Effort effort) {
        this(life, preventiveCost, failureCost, new RenewalFunction(life, effort));
    }

    double at(double interval) {
        return Intervals.priced(preventiveCost, 1 / interval) + Intervals.priced(failureCost, failureRate(interval));
    }

    /** M(T)/T. */
    double failureRate(double interval) {
        if (interval == 0) {
            return Intervals.failureRateWhenNew(life);
        }
        return Double.isInfinite(interval) ? 1 / life.mean() : renewals.at(interval) / interval;
    }

    boolean wearsOut() {
        return !(life instanceof HazardLaw law) || law.endOfLastRise() > 0;
    }

    /** For a law with a density. */
    Minimum minimum() {
        Minimum never = new Minimum(POSITIVE_INFINITY, at(POSITIVE_INFINITY));
        if (preventiveCost >= failureCost || never.value() == 0 || !wearsOut()) {
            return never;
        }
        Minimum best = preventiveCost == 0 ? new Minimum(life.quantile(0), at(life.quantile(0))) : search(never);
        return Optimum.beats(best.value(), never.value()) ? best : never;
    }

    private Minimum search(Minimum never) {
        Minimum best = never;
        // Below this, planned replacements alone cost more than running to failure.
        double from = preventiveCost / never.value();
        double to = life.mean();
        while (!nothingBetterBeyond(from, best.value(), never.value())) {
            best = best.orLower(GlobalSearch.minimise(this::at, grid(from, to)));
            from = to;
            to *= 1.5;
        }
        return best;
    }

    /**
     * The renewal equation carries "C is at least best" from all earlier times on to t, provided that
     * (never − best) E[min(X, t)] + cf E[(X − t)⁺] / E[X] ≥ (cf − cp) S(t). The first term alone, once enough, stays
     * enough; so does the second where the hazard has stopped rising.
     */
    private boolean nothingBetterBeyond(double t, double best, double never) {
        double risk = (failureCost - preventiveCost) * life.survival(t);
        double served = life.limitedMean(t);
        return Math.max(never - best, Optimum.MARGIN * never) * served >= risk
                || (life instanceof HazardLaw law
                        && t >= law.endOfLastRise()
                        && never * (life.mean() - served) >= risk);
    }

    private double[] grid(double from, double to) {
        return Grids.sortedDistinct(
                Grids.geometric(from, to, 24 + (int) (4 * Math.log(to / from))),
                Arrays.stream(life.landmarks()).filter(t -> t > from && t < to).toArray());
    }
}
