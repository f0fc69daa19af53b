package overhaul.model.group;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.List;
import java.util.stream.Stream;
import overhaul.law.HazardLaw;
import overhaul.law.Rise;
import overhaul.numeric.Minimum;
import overhaul.policy.Intervals;
import overhaul.policy.MinimalRepairCost;
import overhaul.policy.Optimum;

/**
 * One component, with the costs that the plant's structure gives it.
 *
 * @param position its place in the study's list, from 0
 * @param repairs its life with m, the whole price of one repair
 * @param repairCost the part of m that is not downtime
 * @param ownCost what it adds to R, the cost of a visit
 * @param replacementCost the part of that which is not downtime
 */
record Component(
        int position,
        String name,
        MinimalRepairCost.Item repairs,
        double repairCost,
        double ownCost,
        double replacementCost) {
    HazardLaw life() {
        return repairs.life();
    }

    /** Its own share of its group's cost rate, at an interval above 0. */
    double costRate(double interval) {
        return interval == POSITIVE_INFINITY
                ? Intervals.priced(repairs.price(), life().hazard(interval))
                : (ownCost + Intervals.priced(repairs.price(), life().cumulativeHazard(interval))) / interval;
    }

    /**
     * A lower bound on {@link #costRate} at the end of a stretch, from its value at the start. Λ grows at least at the lowest
     * hazard on the stretch, so the cost rate lies above a straight line in 1/t from the one value to the other.
     */
    double costRateAtLeast(double from, double atFrom, double to) {
        double slowest = Intervals.priced(repairs.price(), lowestHazard(from, to));
        if (from == 0) {
            return ownCost / to + slowest;
        }
        return to == POSITIVE_INFINITY ? slowest : atFrom * (from / to) + slowest * (1 - from / to);
    }

    private double lowestHazard(double from, double to) {
        double lowest = life().hazard(from);
        if (life().hazardNeverFalls()) {
            return lowest;
        }
        lowest = Math.min(lowest, life().hazard(to == POSITIVE_INFINITY ? to : Math.nextDown(to)));
        for (Rise rise : life().hazardRises()) {
            if (rise.from() > from && rise.from() < to) {
                lowest = Math.min(lowest, life().hazard(Math.nextDown(rise.from())));
            }
        }
        return lowest;
    }

    double ageing(double t) {
        return repairs.price() == 0 ? 0 : repairs.ageing(t);
    }

    /** The local minima of its cost rate when it also bears this share of a visit. */
    List<Minimum> valleys(double share) {
        double renewalCost = ownCost + share;
        List<Minimum> valleys = ComponentSystem.bill(List.of(this)).valleys(renewalCost);
        double firstFailure = life().quantile(0);
        if (renewalCost > 0 || firstFailure == 0) {
            return valleys;
        }
        // A free part costs nothing at all up to its first failure.
        return Stream.concat(Stream.of(new Minimum(firstFailure, 0)), valleys.stream())
                .toList();
    }

    /** Whether replacing it could pay, were the visits free. If not, it costs at least its limiting rate in any group. */
    boolean canGain() {
        return repairs.wears()
                || Optimum.beats(
                        ComponentSystem.bill(List.of(this)).least(ownCost).value(), costRate(POSITIVE_INFINITY));
    }

    static List<String> names(List<Component> components) {
        return components.stream().map(Component::name).toList();
    }
}
