package overhaul.model.group;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import overhaul.policy.RivalCosts;

/** The search for the best partition of a plant. */
final class Grouping {
    private Grouping() {}

    static Plan best(ComponentSystem plant) {
        // A component that cannot gain is never replaced: leaving a group never harms the rest.
        List<Component> wearing = new ArrayList<>();
        List<Component> others = new ArrayList<>();
        plant.components().forEach(component -> (component.canGain() ? wearing : others).add(component));
        List<List<Component>> groups;
        boolean exact = true;
        if (wearing.size() < 2 || plant.visitCost() == 0) {
            groups = wearing.stream().map(List::of).toList();
        } else if (ConsecutiveSearch.suits(wearing)) {
            groups = ConsecutiveSearch.best(plant, wearing);
        } else if (wearing.size() <= SubsetSearch.MOST_COMPONENTS) {
            groups = SubsetSearch.best(plant, wearing);
        } else {
            groups = LadderSearch.best(new IntervalTable(plant, wearing));
            exact = false;
        }
        List<Schedule> plan = new ArrayList<>();
        groups.forEach(members -> plan.add(plant.best(members)));
        if (!others.isEmpty()) {
            plan.add(plant.every(POSITIVE_INFINITY, others));
        }
        return new Plan.InGroups(plant, tidied(plant, plan), exact);
    }

    /** In order, and with groups that have the same interval made one. */
    private static List<Schedule> tidied(ComponentSystem plant, List<Schedule> plan) {
        plan.sort(Comparator.comparingDouble(Schedule::interval));
        List<Schedule> tidy = new ArrayList<>();
        int next = 0;
        while (next < plan.size()) {
            double interval = plan.get(next).interval();
            List<Component> members = new ArrayList<>();
            while (next < plan.size() && plan.get(next).interval() <= interval * (1 + RivalCosts.TIE)) {
                members.addAll(plan.get(next++).members());
            }
            members.sort(Comparator.comparingInt(Component::position));
            tidy.add(plant.every(interval, members));
        }
        return tidy;
    }
}
