package overhaul.model.group;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import overhaul.base.Bounds;
import overhaul.base.Caution;
import overhaul.policy.Baseline;
import overhaul.policy.Decision;
import overhaul.policy.Explanation;
import overhaul.policy.Intervals;
import overhaul.policy.Measure;
import overhaul.policy.NearOptimal;
import overhaul.policy.Policy;
import overhaul.schema.Names;
import overhaul.schema.Term;
import overhaul.schema.Unit;
import overhaul.schema.Units;

/** Puts a plan into figures. */
record PlanExplainer(ComponentSystem plant, Plan whole, Policy pins, Units units) {
    private static final int MOST_LISTED = PlanWording.MOST_LISTED;
    /** Past this many components, the setup-cost breakeven would slow a slider; the chart still shows it. */
    private static final int MOST_FOR_BREAKEVEN = 30;

    /** {@code other} is the best plan on the other schedule. */
    Explanation explain(Schedule together, Plan other) {
        double individual = plant.components().stream()
                .mapToDouble(component -> plant.best(List.of(component)).costRate())
                .sum();
        List<Measure> measures = new ArrayList<>();
        if (plant.components().size() <= MOST_FOR_BREAKEVEN) {
            GroupRivals.setupCost(plant)
                    .ifPresent(cost -> measures.add(new Measure(
                            "breakevenSetupCost", "Together beats alone above a setup cost of", cost, Unit.MONEY)));
        }
        measures.add(Measure.costRate("individualCostRate", "Each on its own (IRP)", individual));
        measures.add(Measure.costRate("groupCostRate", "All together (GRP)", together.costRate()));
        measures.add(new Measure("groupInterval", "Interval if all together (GRP)", together.interval(), Unit.TIME));
        // On a cycle it matters more than the paper's two plans, and the first measures are the ones on show.
        measures.add(
                whole instanceof Plan.OnCycle ? 0 : measures.size(),
                Measure.costRate(
                        "otherScheduleCostRate",
                        other instanceof Plan.OnCycle ? "On one shutdown cycle" : "In separate groups",
                        other.costRate()));
        if (together.isNever()) {
            plant.valley(plant.components()).ifPresent(valley -> {
                measures.add(new Measure("localInterval", "GRP interval at the local minimum", valley.at(), Unit.TIME));
                measures.add(Measure.costRate("localCostRate", "GRP cost at the local minimum", valley.value()));
            });
        }
        return new Explanation(
                wording().sentence(other),
                measures,
                baseline(individual, together.costRate()),
                nearOptimal(),
                split(),
                localMinima().stream().map(Caution.FADING_HAZARD::saying).toList());
    }

    /** Never replacing; where that has no finite cost, whichever of the two simple plans this one is not. */
    private Optional<Baseline> baseline(double individual, double together) {
        Optional<Baseline> never = neverReplacing(plant);
        if (never.isPresent() || plant.components().size() == 1) {
            return never;
        }
        return whole instanceof Plan.InGroups
                        && whole.schedules().size() == plant.components().size()
                ? Baseline.of("replacing all together", together)
                : Baseline.of("replacing each on its own", individual);
    }

    static Optional<Baseline> neverReplacing(ComponentSystem plant) {
        return Baseline.of(
                "never replacing",
                plant.every(POSITIVE_INFINITY, plant.components()).costRate());
    }

    private PlanWording wording() {
        return new PlanWording(plant, whole, pins, units);
    }

    private List<NearOptimal> nearOptimal() {
        double total = whole.costRate();
        if (Double.isInfinite(total) || total == 0) {
            return List.of();
        }
        if (whole instanceof Plan.OnCycle onCycle) {
            return pins.has(GroupReplacement.CYCLE) || Double.isInfinite(onCycle.cycle())
                    ? List.of()
                    : List.of(NearOptimal.around(
                            GroupReplacement.CYCLE,
                            onCycle::costRateOn,
                            onCycle.cycle(),
                            0,
                            POSITIVE_INFINITY,
                            onCycle.cycle()));
        }
        List<Schedule> plan = whole.schedules();
        List<Integer> chosen = IntStream.range(0, plan.size())
                .filter(group -> wording().isChosen(group)
                        && (plan.size() == 1 || !plan.get(group).isNever()))
                .boxed()
                .toList();
        if (chosen.size() > MOST_LISTED) {
            Decision factor = new Decision(
                    new Term("intervalFactor", "", "all intervals scaled by a factor", ""), Unit.NONE, Bounds.POSITIVE);
            return List.of(NearOptimal.around(
                    factor,
                    x -> total
                            + chosen.stream()
                                    .mapToDouble(group ->
                                            extraCost(group, x * plan.get(group).interval()))
                                    .sum(),
                    1,
                    1e-9,
                    1e9,
                    1));
        }
        List<NearOptimal> ranges = new ArrayList<>();
        for (int group : chosen) {
            Schedule schedule = plan.get(group);
            Decision interval = plan.size() == 1
                    ? GroupReplacement.COMMON_INTERVAL
                    : new Decision(
                            new Term(intervalKey(plan, group), "", schedule.label(), ""), Unit.TIME, Bounds.POSITIVE);
            ranges.add(NearOptimal.around(
                    interval,
                    t -> total + extraCost(group, t),
                    schedule.interval(),
                    0,
                    POSITIVE_INFINITY,
                    ComponentSystem.typicalLife(schedule.members())));
        }
        return ranges;
    }

    /** The key of a group's 1 % range. */
    static String intervalKey(List<Schedule> plan, int group) {
        return plan.size() == 1 ? GroupReplacement.COMMON_INTERVAL.key() : "groups." + (group + 1) + ".interval";
    }

    private double extraCost(int group, double interval) {
        Schedule schedule = whole.schedules().get(group);
        return whole.costRate(schedule, interval) - schedule.costRate();
    }

    private List<Measure> split() {
        double visits = whole.visitRate();
        double replacements = 0;
        double replacementDowntime = 0;
        double repairs = 0;
        double repairDowntime = 0;
        for (Schedule schedule : whole.schedules()) {
            double interval = schedule.interval();
            for (Component member : schedule.members()) {
                double failures = interval == 0 || schedule.isNever()
                        ? member.life().hazard(interval)
                        : member.life().cumulativeHazard(interval) / interval;
                replacements += Intervals.priced(member.replacementCost(), 1 / interval);
                replacementDowntime += Intervals.priced(member.ownCost() - member.replacementCost(), 1 / interval);
                repairs += Intervals.priced(member.repairCost(), failures);
                repairDowntime += Intervals.priced(member.repairs().price() - member.repairCost(), failures);
            }
        }
        return List.of(
                Measure.costRate("setup", "Setups", Intervals.priced(plant.setupCost(), visits)),
                Measure.costRate("replacements", "Replacements", replacements),
                Measure.costRate(
                        "replacementDowntime",
                        "Downtime for replacements",
                        replacementDowntime + Intervals.priced(plant.sharedDowntimeCost(), visits)),
                Measure.costRate("repairs", "Repairs", repairs),
                Measure.costRate("repairDowntime", "Downtime for repairs", repairDowntime));
    }

    /** What to do instead with each component whose hazard is only assumed to die away. */
    private List<String> localMinima() {
        List<String> found = whole.neverReplaced().stream()
                .filter(component -> component.repairs().fades())
                .flatMap(component -> plant.valley(List.of(component)).stream()
                        .map(valley -> Names.brief(component.name()) + " every " + units.duration(valley.at()) + ", at "
                                + units.amount(valley.value(), Unit.MONEY_PER_TIME)))
                .limit(MOST_LISTED + 1L)
                .toList();
        return found.isEmpty()
                ? List.of()
                : List.of("If the hazard does not really die away, take the local minimum instead: replace "
                        + String.join("; ", found.subList(0, Math.min(found.size(), MOST_LISTED)))
                        + (found.size() > MOST_LISTED ? "; others have one too." : "."));
    }
}
