package overhaul.model.group;

import static overhaul.model.group.GroupReplacement.CYCLE;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import overhaul.base.InputException;
import overhaul.base.Words;
import overhaul.policy.Group;
import overhaul.policy.Multiples;
import overhaul.policy.Partition;
import overhaul.policy.Planning;
import overhaul.policy.Policy;
import overhaul.schema.Names;

/** Checks a policy against a plant, and completes it with the best choice of whatever it leaves free. */
final class Plans {
    private static final String GROUPS_PATH = "fix." + Partition.KEY;
    private static final String MULTIPLES_PATH = "fix." + Multiples.KEY;

    private Plans() {}

    /** A whole policy is priced whatever its schedule, since today's practice may follow the other one. */
    static Plan best(ComponentSystem plant, Policy pins, boolean onCycle) {
        boolean pinsGroups = pins.structure().orElse(null) instanceof Partition;
        boolean pinsCycle = pins.has(CYCLE) || !multiples(pins).isEmpty();
        if (pinsGroups && (pinsCycle || (onCycle && pins.groups().stream().anyMatch(Group::isFree)))) {
            throw new InputException(
                    onCycle ? GROUPS_PATH : CYCLE.pinPath(),
                    onCycle
                            ? "on a shutdown cycle, the decisions are cycle and multiples; free the grouping, or set schedule to \"groups\""
                            : "separate groups share no cycle; free it, or set schedule to \"cycle\"");
        }
        if (pinsCycle && !onCycle && !(pins.has(CYCLE) && lacking(plant, pins).isEmpty())) {
            throw new InputException(
                    pins.has(CYCLE) ? CYCLE.pinPath() : MULTIPLES_PATH,
                    "separate groups share no cycle; free it, or set schedule to \"cycle\"");
        }
        if (pinsGroups) {
            return inGroups(plant, pins.groups());
        }
        return onCycle || pinsCycle ? onCycle(plant, pins) : Grouping.best(plant);
    }

    /** Refuses a practice that leaves some multiple to the optimiser. */
    static void checkCurrent(ComponentSystem plant) {
        Policy today = plant.planning().current();
        if (!multiples(today).isEmpty() && !lacking(plant, today).isEmpty()) {
            throw new InputException(
                    Planning.CURRENT + "." + Multiples.KEY,
                    "today's practice must be a whole policy; it lacks " + quoted(lacking(plant, today)));
        }
    }

    private static Map<String, Double> multiples(Policy policy) {
        return policy.structure().orElse(null) instanceof Multiples multiples ? multiples.byName() : Map.of();
    }

    private static List<String> lacking(ComponentSystem plant, Policy policy) {
        return Component.names(plant.components()).stream()
                .filter(name -> !multiples(policy).containsKey(name))
                .toList();
    }

    private static String quoted(Collection<String> names) {
        return Names.brief(names.stream().map(Words::quoted).toList());
    }

    static CycleSearch cycleSearch(ComponentSystem plant, Policy pins) {
        Map<String, Double> pinned = multiples(pins);
        List<String> known = Component.names(plant.components());
        for (String name : pinned.keySet()) {
            if (!known.contains(name)) {
                throw new InputException(MULTIPLES_PATH, Words.unknown("component", name, known));
            }
        }
        return new CycleSearch(
                plant,
                plant.components().stream()
                        .map(component -> CyclePart.of(component, pinned.getOrDefault(component.name(), Group.FREE)))
                        .toList(),
                pins.has(CYCLE));
    }

    private static Plan onCycle(ComponentSystem plant, Policy pins) {
        CycleSearch search = cycleSearch(plant, pins);
        double cycle = pins.find(CYCLE).orElseGet(search::bestCycle);
        return Plan.OnCycle.of(plant, cycle, search.multiples(cycle));
    }

    /** The groups must hold each component once. */
    private static Plan inGroups(ComponentSystem plant, List<Group> groups) {
        Map<String, Component> unplaced = new LinkedHashMap<>();
        plant.components().forEach(component -> unplaced.put(component.name(), component));
        List<Schedule> plan = new ArrayList<>();
        for (Group group : groups) {
            String path = GROUPS_PATH + "." + (plan.size() + 1) + ".members";
            if (group.members().isEmpty()) {
                throw new InputException(path, "the group is empty; it needs at least one component");
            }
            List<Component> members = new ArrayList<>();
            for (String name : group.members()) {
                Component member = unplaced.remove(name);
                if (member == null) {
                    List<String> known = Component.names(plant.components());
                    throw new InputException(
                            path,
                            known.contains(name)
                                    ? Words.quoted(name)
                                            + " is listed twice; each component belongs to exactly one group"
                                    : Words.unknown("component", name, known));
                }
                members.add(member);
            }
            plan.add(group.isFree() ? plant.best(members) : plant.every(group.interval(), members));
        }
        if (!unplaced.isEmpty()) {
            throw new InputException(
                    GROUPS_PATH,
                    "no group holds " + quoted(unplaced.keySet()) + "; each component belongs to exactly one group");
        }
        return new Plan.InGroups(plant, plan, true);
    }
}
