package overhaul.model.group;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.List;
import overhaul.law.HazardLaw;
import overhaul.policy.Intervals;
import overhaul.policy.MinimalRepairCost;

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
                : (ownCost + repairs.price() * life().cumulativeHazard(interval)) / interval;
    }

    static List<String> names(List<Component> components) {
        return components.stream().map(Component::name).toList();
    }
}
