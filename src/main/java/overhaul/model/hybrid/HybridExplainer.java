package overhaul.model.hybrid;

import static java.lang.Double.POSITIVE_INFINITY;
import static overhaul.model.hybrid.HybridRepair.OVERHAUL_AGE;
import static overhaul.model.hybrid.HybridRepair.REPAIR_AGE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import overhaul.base.Caution;
import overhaul.policy.Decision;
import overhaul.policy.Explanation;
import overhaul.policy.Intervals;
import overhaul.policy.Measure;
import overhaul.policy.NearOptimal;
import overhaul.policy.Planning;
import overhaul.policy.Policy;
import overhaul.schema.Names;
import overhaul.schema.Unit;
import overhaul.schema.Units;

/** A plan's measures, the ranges around it that cost little more, and its cost by cause. */
final class HybridExplainer {
    /** Past this many machines, only the endings chart gives each one's chance. */
    private static final int MOST_LISTED = 4;

    /** What the range is called where Z and U move together. */
    static final String INTERVAL = "interval";

    private final HybridCost cost;
    private final Line line;
    private final Plan plan;
    private final boolean freeZ;
    private final boolean freeU;
    private final Policy pins;
    private final Planning planning;
    private final Units units;
    private final Cycle cycle;

    HybridExplainer(HybridCost cost, Plan plan, Policy pins, Planning planning, Units units) {
        this.pins = pins;
        this.planning = planning;
        this.cost = cost;
        this.plan = plan;
        this.units = units;
        line = cost.line;
        freeZ = !pins.has(REPAIR_AGE);
        freeU = !pins.has(OVERHAUL_AGE);
        cycle = Cycle.of(cost, plan);
    }

    Explanation explain(Optional<Plan> valley) {
        List<Measure> measures = new ArrayList<>();
        if (!plan.isEndless()) {
            measures.add(Measure.chance(
                    "failureProbability",
                    "Cycle ends at a failure",
                    DoubleStream.of(cycle.failureChances()).sum()));
            measures.add(
                    Measure.chance("plannedProbability", "Cycle ends at the planned overhaul", cycle.plannedChance()));
            measures.add(new Measure("cycleLength", "Mean time between overhauls", cycle.length(), Unit.TIME));
            measures.add(new Measure("minimalRepairs", "Minimal repairs in a cycle", cycle.repairs(), Unit.NONE));
            int count = line.machines().size();
            for (int i = 0; count > 1 && count <= MOST_LISTED && i < count; i++) {
                measures.add(Measure.chance(
                        "failureProbability" + (i + 1),
                        "Cycle ends at a failure of "
                                + Names.brief(line.machines().get(i).name()),
                        cycle.failureChances()[i]));
            }
        }
        valley.ifPresent(local -> {
            measures.add(new Measure("localZ", "Z at the local minimum", local.z(), Unit.TIME));
            measures.add(new Measure("localU", "U at the local minimum", local.u(), Unit.TIME));
            measures.add(Measure.costRate("localCostRate", "Cost at the local minimum", local.costRate()));
        });
        return new Explanation(
                new HybridSentence(cost, plan, pins, planning, units).text(),
                measures,
                cost.atEveryFailure(),
                nearOptimal(),
                split(),
                valley.stream()
                        .map(local -> Caution.FADING_HAZARD.saying(
                                "If the hazard does not really die away, take the local minimum instead, at "
                                        + units.amount(local.costRate(), Unit.MONEY_PER_TIME) + ". "
                                        + new HybridSentence(cost, local, pins, Planning.NONE, units).text()))
                        .toList());
    }

    private List<NearOptimal> nearOptimal() {
        List<NearOptimal> ranges = new ArrayList<>();
        if (plan.costRate() == 0 || Double.isInfinite(plan.costRate()) || plan.u() == 0) {
            return ranges;
        }
        double typical = cost.typicalLife();
        if (freeZ && freeU && plan.z() == plan.u() && !plan.isEndless()) {
            NearOptimal both = range(OVERHAUL_AGE, t -> cost.at(t, t), plan.u(), 0, POSITIVE_INFINITY, typical);
            return List.of(new NearOptimal(
                    both.key(), INTERVAL, both.unit(), both.from(), both.to(), List.of(REPAIR_AGE.key())));
        }
        if (freeZ) {
            ranges.add(range(REPAIR_AGE, z -> cost.at(z, Math.max(z, plan.u())), plan.z(), 0, plan.u(), typical));
        }
        if (freeU && !plan.isEndless()) {
            ranges.add(range(OVERHAUL_AGE, u -> cost.at(plan.z(), u), plan.u(), plan.z(), POSITIVE_INFINITY, typical));
        }
        return ranges;
    }

    /** Looks at the ends of a long flat stretch rather than walking all the way along it, since each cost takes an integral. */
    private NearOptimal range(
            Decision decision, DoubleUnaryOperator costAt, double at, double min, double max, double typical) {
        double ceiling = NearOptimal.ceiling(plan.costRate());
        double early = Math.max(min, Math.min(at, 1e-3 * typical));
        double from = costAt.applyAsDouble(min) <= ceiling ? early : min;
        double late = plan.isEndless()
                ? max
                : Math.max(Math.min(max, cost.hazards.timeAt(cycle.repairs() + 20)), Double.isFinite(at) ? at : min);
        double to = costAt.applyAsDouble(max) <= ceiling && costAt.applyAsDouble(late) <= ceiling ? late : max;
        NearOptimal found = NearOptimal.around(decision, costAt, Math.min(at, to), from, to, typical);
        double low = found.from() == from ? min : found.from();
        double high = found.to() == to ? max : found.to();
        return planning.hasStep()
                ? NearOptimal.of(
                        decision,
                        Math.min(at, planning.multiple(Math.ceil(low / planning.step()))),
                        Math.max(at, planning.multiple(Math.floor(high / planning.step()))))
                : NearOptimal.of(decision, low, high);
    }

    private List<Measure> split() {
        boolean limit = plan.isEndless() || plan.u() == 0;
        boolean onlyRepairs = limit && plan.costRate() == cost.repairs.rateAt(plan.u());
        double repairRate = !limit
                ? cycle.repairs() / cycle.length()
                : onlyRepairs ? cost.hazards.bill(pool -> 1).rateAt(plan.u()) : 0;
        double plannedRate = limit ? 0 : cycle.plannedChance() / cycle.length();
        double perfect = 0;
        double others = 0;
        double downtime =
                Intervals.priced(line.minimalDowntimeCost(), repairRate) + line.preventiveDowntimeCost() * plannedRate;
        for (int i = 0; i < line.machines().size(); i++) {
            Machine machine = line.machines().get(i);
            double rate = !limit
                    ? cycle.failureChances()[i] / cycle.length()
                    : onlyRepairs ? 0 : machine.life().hazard(0);
            perfect += Intervals.priced(machine.perfectRepairCost(), rate);
            others += Intervals.priced(machine.othersCost(), rate);
            downtime += Intervals.priced(line.perfectDowntimeCost(), rate);
        }
        return List.of(
                Measure.costRate(
                        "minimalRepairs", "Minimal repairs", Intervals.priced(line.minimalRepairCost(), repairRate)),
                Measure.costRate("perfectRepairs", "Perfect repairs", perfect),
                Measure.costRate("opportunistic", "Maintaining the others at a failure", others),
                Measure.costRate("planned", "Planned overhauls", line.groupPreventiveCost() * plannedRate),
                Measure.costRate("downtime", "Downtime", downtime));
    }
}
