package overhaul.model.group;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import overhaul.policy.Group;
import overhaul.policy.Multiples;
import overhaul.policy.Policy;

/** When each component is replaced, and what that costs. */
sealed interface Plan {
    /** Shortest interval first, unless the user set the order. */
    List<Schedule> schedules();

    double costRate();

    /** What one of its groups would cost at another interval. */
    double costRate(Schedule group, double interval);

    /** How often the plant stops. */
    double visitRate();

    Policy policy();

    default List<Schedule> timed() {
        return schedules().stream().filter(schedule -> !schedule.isNever()).toList();
    }

    default List<Component> neverReplaced() {
        return schedules().stream()
                .filter(Schedule::isNever)
                .flatMap(schedule -> schedule.members().stream())
                .toList();
    }

    /**
     * Each group makes visits of its own, and its cost rate includes them.
     *
     * @param exact false where a heuristic chose the groups
     */
    record InGroups(ComponentSystem plant, @Override List<Schedule> schedules, boolean exact) implements Plan {
        @Override
        public double costRate() {
            return Schedule.total(schedules);
        }

        @Override
        public double costRate(Schedule group, double interval) {
            return plant.every(interval, group.members()).costRate();
        }

        @Override
        public double visitRate() {
            return schedules.stream().mapToDouble(each -> 1 / each.interval()).sum();
        }

        @Override
        public Policy policy() {
            return Policy.NONE.withGroups(schedules.stream()
                    .map(each -> new Group(Component.names(each.members()), each.interval()))
                    .toList());
        }
    }

    /**
     * The plant stops once in each cycle. The groups' cost rates leave those stops out.
     *
     * @param multiples in the order of the components
     */
    record OnCycle(
            ComponentSystem plant,
            double cycle,
            double[] multiples,
            @Override List<Schedule> schedules) implements Plan {
        static OnCycle of(ComponentSystem plant, double cycle, double[] multiples) {
            Map<Double, List<Component>> byInterval = plant.components().stream()
                    .collect(Collectors.groupingBy(
                            member -> cycle * multiples[member.position()], TreeMap::new, Collectors.toList()));
            List<Schedule> schedules = new ArrayList<>();
            byInterval.forEach((interval, members) ->
                    schedules.add(new Schedule(members, interval, ownCostRate(members, interval))));
            return new OnCycle(plant, cycle, multiples, schedules);
        }

        double multiple(Schedule schedule) {
            return schedule.isNever()
                    ? POSITIVE_INFINITY
                    : multiples[schedule.members().get(0).position()];
        }

        /** The cost rate of the same multiples on another cycle. */
        double costRateOn(double other) {
            double sum = plant.visitCost() / other;
            for (Component component : plant.components()) {
                sum += component.costRate(other * multiples[component.position()]);
            }
            return sum;
        }

        @Override
        public double costRate() {
            return plant.visitCost() / cycle + Schedule.total(schedules);
        }

        @Override
        public double costRate(Schedule group, double interval) {
            return ownCostRate(group.members(), interval);
        }

        private static double ownCostRate(List<Component> members, double interval) {
            return members.stream()
                    .mapToDouble(member -> member.costRate(interval))
                    .sum();
        }

        @Override
        public double visitRate() {
            return 1 / cycle;
        }

        @Override
        public Policy policy() {
            Map<String, Double> byName = new LinkedHashMap<>();
            plant.components().forEach(component -> byName.put(component.name(), multiples[component.position()]));
            return Policy.of(GroupReplacement.CYCLE, cycle).with(new Multiples(GroupReplacement.CYCLE, byName));
        }
    }
}
