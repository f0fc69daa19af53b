package overhaul.model.group;

import static overhaul.model.group.GroupReplacement.COMPONENTS;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import overhaul.base.Cancellation;
import overhaul.base.Words;
import overhaul.numeric.Minimum;
import overhaul.policy.Inputs;
import overhaul.policy.Intervals;
import overhaul.policy.MinimalRepairCost;
import overhaul.policy.Planning;
import overhaul.schema.ListParameter;
import overhaul.schema.Values;

/**
 * The components, and what a visit costs.
 *
 * @param sharedDowntimeCost the downtime that any visit causes: all of it in series, none in parallel
 */
record ComponentSystem(
        boolean series, double setupCost, double sharedDowntimeCost, List<Component> components, Planning planning) {
    static ComponentSystem of(Inputs inputs) {
        return of(inputs.values(), inputs.planning());
    }

    static ComponentSystem of(Values values, Planning planning) {
        boolean series = values.get(GroupReplacement.STRUCTURE).equals(GroupReplacement.SERIES);
        List<Values> items = values.get(COMPONENTS);
        double allRepairDowntime = 0;
        double allReplacementDowntime = 0;
        for (Values item : items) {
            allRepairDowntime += item.get(GroupReplacement.REPAIR_DOWNTIME_COST);
            allReplacementDowntime += item.get(GroupReplacement.REPLACEMENT_DOWNTIME_COST);
        }
        List<Component> components = new ArrayList<>();
        for (Values item : items) {
            double repair = item.get(GroupReplacement.REPAIR_COST);
            double replacement = item.get(GroupReplacement.REPLACEMENT_COST);
            components.add(new Component(
                    components.size(),
                    item.get(ListParameter.NAME),
                    new MinimalRepairCost.Item(
                            item.hazardLaw(GroupReplacement.LIFE),
                            repair + (series ? allRepairDowntime : item.get(GroupReplacement.REPAIR_DOWNTIME_COST))),
                    repair,
                    replacement + (series ? 0 : item.get(GroupReplacement.REPLACEMENT_DOWNTIME_COST)),
                    replacement));
        }
        return new ComponentSystem(
                series,
                values.get(GroupReplacement.SETUP_COST),
                series ? allReplacementDowntime : 0,
                components,
                planning);
    }

    ComponentSystem withSetupCost(double cost) {
        return new ComponentSystem(series, cost, sharedDowntimeCost, components, planning);
    }

    /** The part of R that does not depend on who is in the group. */
    double visitCost() {
        return setupCost + sharedDowntimeCost;
    }

    /** R(g). */
    double renewalCost(List<Component> members) {
        double sum = visitCost();
        for (Component member : members) {
            sum += member.ownCost();
        }
        return sum;
    }

    static MinimalRepairCost bill(List<Component> members) {
        List<MinimalRepairCost.Item> items = new ArrayList<>(members.size());
        members.forEach(member -> items.add(member.repairs()));
        return new MinimalRepairCost(items);
    }

    /** A group's least cost rate on the planner's step, however narrowly it beats never replacing. */
    Minimum least(List<Component> members) {
        Cancellation.check();
        return bill(members).least(renewalCost(members), planning);
    }

    /** A group at its best interval. */
    Schedule best(List<Component> members) {
        Minimum best = bill(members).orNever(least(members));
        return new Schedule(members, best.at(), best.value());
    }

    Schedule every(double interval, List<Component> members) {
        return new Schedule(members, interval, bill(members).costRate(renewalCost(members), interval));
    }

    /** The cheapest of a group's local minima at a finite interval. */
    Optional<Minimum> valley(List<Component> members) {
        return bill(members).valleys(renewalCost(members)).stream().reduce(Minimum::orLower);
    }

    /** A time on the scale of the shortest life among some components. */
    static double typicalLife(List<Component> members) {
        return members.stream()
                .mapToDouble(member -> Intervals.typical(member.life()))
                .min()
                .orElseThrow();
    }

    /** "2 components in series". */
    String describe() {
        return Words.counted(components.size(), "component")
                + (components.size() == 1 ? "" : series ? " in series" : " in parallel");
    }
}
