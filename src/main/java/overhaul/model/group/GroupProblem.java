package overhaul.model.group;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import overhaul.base.Caution;
import overhaul.base.Lazy;
import overhaul.base.Warning;
import overhaul.numeric.Minimum;
import overhaul.plot.Figure;
import overhaul.policy.Baseline;
import overhaul.policy.DecisionAxis;
import overhaul.policy.Explanation;
import overhaul.policy.Group;
import overhaul.policy.Intervals;
import overhaul.policy.MinimalRepairCost;
import overhaul.policy.Optimum;
import overhaul.policy.Policy;
import overhaul.policy.Problem;
import overhaul.policy.Simulator;
import overhaul.policy.Solution;
import overhaul.policy.Vary;
import overhaul.schema.Units;

/** One plant's group-replacement problem, in separate groups or on one shutdown cycle. */
final class GroupProblem implements Problem {
    private final ComponentSystem plant;
    private final boolean onCycle;
    private final Lazy<Schedule> together;
    private final Lazy<Plan> bestGroups;
    private final Lazy<Plan> bestCycle;

    GroupProblem(ComponentSystem plant, boolean onCycle) {
        Plans.checkCurrent(plant);
        this.plant = plant;
        this.onCycle = onCycle;
        together = new Lazy<>(() -> plant.best(plant.components()));
        bestGroups = new Lazy<>(() -> Plans.best(plant, Policy.NONE, false));
        bestCycle = new Lazy<>(() -> Plans.best(plant, Policy.NONE, true));
    }

    private Plan plan(Policy policy) {
        return policy.isEmpty() ? (onCycle ? bestCycle : bestGroups).get() : Plans.best(plant, policy, onCycle);
    }

    @Override
    public Optimum optimise(Policy pins) {
        Plan plan = plan(pins);
        List<Warning> warnings = new ArrayList<>();
        if (plan instanceof Plan.InGroups groups && !groups.exact()) {
            warnings.add(Caution.APPROXIMATE.saying(
                    "This grouping comes from a heuristic, so a slightly cheaper one may exist. The search is exact for up to "
                            + SubsetSearch.MOST_COMPONENTS
                            + " wearing components, for any number with one Weibull shape, and on a shutdown cycle."));
        }
        if (plan.visitRate() == POSITIVE_INFINITY
                || (plan instanceof Plan.OnCycle cycle
                        && !pins.has(GroupReplacement.CYCLE)
                        && cycle.cycle() == CycleSearch.shortestCycle(plant))) {
            warnings.add(Intervals.FREE_REPLACEMENT);
        }
        List<Component> fading = plan.neverReplaced().stream()
                .filter(member -> member.repairs().fades())
                .toList();
        if (!fading.isEmpty()) {
            warnings.add(MinimalRepairCost.fadingWarning(Component.names(fading)));
        }
        return new Optimum(plan.policy(), plan.costRate(), !plan.timed().isEmpty(), warnings);
    }

    @Override
    public double cost(Policy policy) {
        return plan(policy).costRate();
    }

    @Override
    public Optional<Baseline> withoutPrevention() {
        return PlanExplainer.neverReplacing(plant);
    }

    @Override
    public Explanation explain(Optimum optimum, Policy pins, Units units) {
        Plan plan = plan(optimum.policy());
        Plan other = (plan instanceof Plan.OnCycle ? bestGroups : bestCycle).get();
        return new PlanExplainer(plant, plan, pins, units).explain(together.get(), other);
    }

    @Override
    public DecisionAxis axis(Optimum optimum) {
        if (optimum.policy().has(GroupReplacement.CYCLE)) {
            double cycle = optimum.policy().get(GroupReplacement.CYCLE);
            double reach = Double.isFinite(cycle) ? cycle : ComponentSystem.typicalLife(plant.components());
            return new DecisionAxis(
                    GroupReplacement.CYCLE,
                    reach / 20,
                    2.5 * reach,
                    cycle,
                    other -> optimum.policy().with(GroupReplacement.CYCLE, other));
        }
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
        return PlanSimulator.of(plant, plan(policy));
    }

    @Override
    public Figure figure(String chartId, Solution solution, @Nullable Vary vary) {
        Plan plan = plan(solution.policy());
        return switch (chartId) {
            case GroupReplacement.BREAKEVEN_CHART -> new BreakevenCharts(plant, solution, vary).breakeven();
            case GroupReplacement.STRUCTURES_CHART -> new BreakevenCharts(plant, solution, vary).structures();
            case GroupReplacement.TIMELINE_CHART -> TimelineChart.of(plan.schedules(), solution.units());
            case GroupReplacement.CALENDAR_CHART -> CalendarChart.of(plan, solution.units());
            case GroupReplacement.INTERVALS_CHART -> IntervalsChart.of(plant, plan, solution);
            default ->
                plan instanceof Plan.OnCycle
                        ? CycleChart.of(plant, solution, bestGroups.get().costRate())
                        : CommonIntervalChart.of(plant, solution);
        };
    }
}
