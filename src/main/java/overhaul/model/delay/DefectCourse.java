package overhaul.model.delay;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import overhaul.base.Cancellation;
import overhaul.law.DiscreteLaw;
import overhaul.law.Law;
import overhaul.law.folding.FoldableLaw;
import overhaul.law.folding.FoldedSurvival;
import overhaul.numeric.Grids;

/**
 * What becomes of a defect under inspections every T, after Christer and Waller (1984). With X the wait from the defect
 * to the next inspection, and φ(x) = Σ (1 − r)ᵐ S_H(x + mT):
 *
 * <pre>
 * P(X ≤ x) = Σ S_U(jT − x) − S_U(jT) over j ≥ 1      N = E[φ(X)]      W = ∫₀ᵀ φ(x) (1 − r P(X ≤ x)) dx
 * </pre>
 */
final class DefectCourse {
    /**
     * Means over one cycle.
     *
     * @param defectiveTime W
     * @param failureChance 1 − rN
     */
    record Cycle(double inspections, double defectiveTime, double failureChance) {}

    /** Below this share of the defect's mean age, rounding would swamp the sums, and X is uniform. */
    private static final double SHORTEST = 1e-9;

    private final FoldableLaw defect;
    private final FoldableLaw delay;
    private final double detection;

    DefectCourse(Law defect, Law delay, double detection) {
        this.defect = new FoldableLaw(defect);
        this.delay = new FoldableLaw(delay);
        this.detection = detection;
    }

    Cycle at(double interval) {
        Cancellation.check();
        Law warning = delay.law();
        if (interval == POSITIVE_INFINITY) {
            return new Cycle(0, warning.mean(), 1);
        }
        if (interval == 0) {
            return detection > 0
                    ? new Cycle(POSITIVE_INFINITY, 0, warning.cdf(0))
                    : new Cycle(POSITIVE_INFINITY, warning.mean(), 1);
        }
        if (defect.law() instanceof DiscreteLaw listed) {
            return ofListedDefects(listed.atoms(), interval);
        }
        Wait wait = waitUnder(interval);
        return warning instanceof DiscreteLaw listed
                ? ofListedDelays(listed.atoms(), wait, interval)
                : ofContinuousLaws(wait, interval);
    }

    /** The law of X with the integral of its distribution function from 0, and the inspections before the defect. */
    private record Wait(DoubleUnaryOperator cdf, Supplier<DoubleUnaryOperator> integral, double soundInspections) {}

    private Wait waitUnder(double interval) {
        double mean = defect.law().mean();
        if (interval < SHORTEST * mean) {
            return new Wait(x -> x / interval, () -> x -> x * x / interval / 2, mean / interval - 0.5);
        }
        FoldedSurvival ages = defect.folded(interval, 1);
        double sound = ages.at(interval);
        return new Wait(
                x -> Math.max(0, Math.min(1, ages.at(interval - x) - sound)),
                () -> {
                    double whole = ages.antiderivative(interval);
                    return x -> whole - ages.antiderivative(interval - x) - x * sound;
                },
                sound);
    }

    private Cycle ofContinuousLaws(Wait wait, double interval) {
        FoldedSurvival chances = delay.folded(interval, 1 - detection);
        double[] breaks = Grids.sortedDistinct(
                new double[] {0, interval},
                Grids.map(delay.law().kinks(), kink -> kink % interval),
                Grids.map(defect.law().kinks(), kink -> interval - kink % interval));
        WaitIntegrals sums = new WaitIntegrals(
                chances::at,
                wait.cdf(),
                detection,
                wait.soundInspections(),
                defect.law().mean(),
                breaks);
        return cycle(wait.soundInspections(), sums.inspections(), sums.defectiveTime());
    }

    /** An inspection at the very moment of the defect sees it; one at the very moment of the failure is too late. */
    private Cycle ofListedDefects(double[] ages, double interval) {
        FoldedSurvival chances = delay.folded(interval, 1 - detection);
        double start = chances.antiderivative(0);
        double whole = detection == 1 ? start : chances.antiderivative(interval);
        double sound = 0;
        double inspections = 0;
        double time = 0;
        for (double age : ages) {
            double first = FoldableLaw.periodsUntil(age, interval);
            double wait = Math.max(0, Math.min(interval, first * interval - age));
            double until = chances.antiderivative(wait);
            sound += first - 1;
            inspections += chances.at(Math.min(interval, wait + FoldableLaw.TIE * first * interval));
            time += until - start + (1 - detection) * (whole - until);
        }
        return cycle(sound / ages.length, inspections / ages.length, time / ages.length);
    }

    /** A delay of mT + x holds m inspections, and one more where X is below x. */
    private Cycle ofListedDelays(double[] delays, Wait wait, double interval) {
        DoubleUnaryOperator waited = wait.integral().get();
        double inOnePeriod = interval - detection * waited.applyAsDouble(interval);
        double inspections = 0;
        double time = 0;
        for (double length : delays) {
            double whole = Math.floor(length / interval);
            double rest = Math.max(0, Math.min(interval, length - whole * interval));
            double missed = Math.pow(1 - detection, whole);
            double made = detection == 0 ? whole : (1 - missed) / detection;
            inspections += made;
            time += made * inOnePeriod;
            if (missed > 1e-16) {
                inspections += missed * wait.cdf().applyAsDouble(rest);
                time += missed * (rest - detection * waited.applyAsDouble(rest));
            }
        }
        return cycle(wait.soundInspections(), inspections / delays.length, time / delays.length);
    }

    private Cycle cycle(double sound, double whileDefective, double time) {
        double failure = 1 - detection * whileDefective;
        return new Cycle(
                sound + whileDefective,
                Math.max(0, Math.min(delay.law().mean(), time)),
                failure < 1e-14 ? 0 : Math.min(1, failure));
    }
}
