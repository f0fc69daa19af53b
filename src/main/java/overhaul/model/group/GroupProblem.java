package overhaul.model.group;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import overhaul.base.Caution;
import overhaul.base.InputException;
import overhaul.base.Lazy;
import overhaul.base.Warning;
import overhaul.base.Words;
import overhaul.numeric.Minimum;
import overhaul.plot.Figure;
import overhaul.policy.DecisionAxis;
import overhaul.policy.Event;
import overhaul.policy.Explanation;
import overhaul.policy.Group;
import overhaul.policy.Intervals;
import overhaul.policy.MinimalRepairCost;
import overhaul.policy.Optimum;
import overhaul.policy.Policy;
import overhaul.policy.Problem;
import overhaul.policy.RenewalProcess;
import overhaul.policy.RepairedUnits;
import overhaul.policy.Simulator;
import overhaul.policy.Solution;
import overhaul.policy.Track;
import overhaul.policy.Vary;
import overhaul.schema.Names;
import overhaul.schema.Units;

/** The sum over groups of (R(g) + Σ mᵢ Λᵢ(T)) / T. */
final class GroupProblem implements Problem {
    private static final String PIN_PATH = "fix.groups";

    private final ComponentSystem plant;
    private final Lazy<Schedule> together;

    GroupProblem(ComponentSystem plant) {
        this.plant = plant;
        this.together = new Lazy<>(() -> plant.best(plant.components()));
    }

    @Override
    public Optimum optimise(Policy pins) {
        Grouping grouping = pins.groups().isEmpty() ? Grouping.of(plant) : new Grouping(plan(pins), true);
        List<Group> groups = new ArrayList<>();
        boolean preventive = false;
        boolean continual = false;
        List<Component> fading = new ArrayList<>();
        for (Schedule schedule : grouping.plan()) {
            groups.add(new Group(Component.names(schedule.members()), schedule.interval()));
            preventive |= !schedule.isNever();
            continual |= schedule.interval() == 0;
            if (schedule.isNever()) {
                schedule.members().stream()
                        .filter(member -> member.repairs().fades())
                        .forEach(fading::add);
            }
        }
        List<Warning> warnings = new ArrayList<>();
        if (!grouping.exact()) {
            warnings.add(Caution.APPROXIMATE.saying(
                    "This grouping comes from a heuristic, so a slightly cheaper one may exist. The search is exact for up to "
                            + SubsetSearch.MOST_COMPONENTS
                            + " wearing components, or for any number with one Weibull shape."));
        }
        if (continual) {
            warnings.add(Intervals.FREE_REPLACEMENT);
        }
        if (!fading.isEmpty()) {
            warnings.add(MinimalRepairCost.fadingWarning(Component.names(fading)));
        }
        return new Optimum(Policy.NONE.withGroups(groups), Schedule.total(grouping.plan()), preventive, warnings);
    }

    @Override
    public double cost(Policy policy) {
        return Schedule.total(plan(policy));
    }

    /** A policy's groups with any free interval optimised; they must hold each component once. */
    private List<Schedule> plan(Policy policy) {
        Map<String, Component> unplaced = new LinkedHashMap<>();
        plant.components().forEach(component -> unplaced.put(component.name(), component));
        List<Schedule> plan = new ArrayList<>();
        for (Group group : policy.groups()) {
            String path = PIN_PATH + "." + (plan.size() + 1) + ".members";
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
                    PIN_PATH,
                    "no group holds "
                            + Names.brief(unplaced.keySet().stream()
                                    .map(Words::quoted)
                                    .toList()) + "; each component belongs to exactly one group");
        }
        return plan;
    }

    @Override
    public Explanation explain(Optimum optimum, Policy pins, Units units) {
        return new PlanExplainer(plant, plan(optimum.policy()), pins, units).explain(together.get());
    }

    @Override
    public DecisionAxis axis(Optimum optimum) {
        Schedule all = together.get();
        double at = optimum.policy().groups().size() == 1
                ? optimum.policy().groups().get(0).interval()
                : all.interval();
        double typical =
                all.isNever() ? plant.valley(all.members()).map(Minimum::at).orElse(0.0) : all.interval();
        DecisionAxis range = Intervals.axis(
                GroupReplacement.COMMON_INTERVAL,
                at,
                typical > 0 ? typical : ComponentSystem.typicalLife(all.members()));
        List<String> names = Component.names(all.members());
        return new DecisionAxis(
                range.decision(),
                range.from(),
                range.to(),
                at,
                interval -> Policy.NONE.withGroups(List.of(new Group(names, interval))));
    }

    @Override
    public Simulator simulator(Policy policy) {
        List<RenewalProcess> processes = new ArrayList<>();
        List<Component> neverReplaced = new ArrayList<>();
        for (Schedule schedule : plan(policy)) {
            if (schedule.isNever()) {
                neverReplaced.addAll(schedule.members());
            } else {
                processes.add(process(schedule.members(), Intervals.playable(schedule.interval())));
            }
        }
        String note = "";
        if (!neverReplaced.isEmpty()) {
            RepairedUnits.Endless endless =
                    RepairedUnits.endless(units(neverReplaced), Names.brief(Component.names(neverReplaced)));
            processes.add(endless.process());
            note = endless.note();
        }
        return new Simulator(
                processes,
                plant.components().stream()
                        .map(component -> Track.lane(component.name()))
                        .toList(),
                0,
                note);
    }

    private RenewalProcess process(List<Component> members, double interval) {
        RepairedUnits units = new RepairedUnits(units(members), interval, interval);
        return (random, recorder) -> {
            units.play(random, recorder);
            recorder.spend(interval, plant.visitCost());
            for (Component member : members) {
                recorder.event(member.position(), interval, Event.PREVENTIVE, "Planned replacement");
                recorder.spend(interval, member.ownCost());
            }
            return interval;
        };
    }

    private static List<RepairedUnits.Member> units(List<Component> members) {
        return members.stream()
                .map(member -> new RepairedUnits.Member(
                        member.life(), member.position(), member.repairs().price()))
                .toList();
    }

    @Override
    public Figure figure(String chartId, Solution solution, @Nullable Vary vary) {
        return switch (chartId) {
            case GroupReplacement.BREAKEVEN_CHART -> new BreakevenCharts(plant, solution, vary).breakeven();
            case GroupReplacement.STRUCTURES_CHART -> new BreakevenCharts(plant, solution, vary).structures();
            case GroupReplacement.TIMELINE_CHART -> TimelineChart.of(plan(solution.policy()), solution.units());
            case GroupReplacement.INTERVALS_CHART -> IntervalsChart.of(plant, plan(solution.policy()), solution);
            default -> CommonIntervalChart.of(plant, solution);
        };
    }
}
