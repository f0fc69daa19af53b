package overhaul.model.hybrid;

import static java.lang.Double.POSITIVE_INFINITY;
import static overhaul.model.hybrid.HybridRepair.OVERHAUL_AGE;
import static overhaul.model.hybrid.HybridRepair.REPAIR_AGE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import overhaul.base.Caution;
import overhaul.base.InputException;
import overhaul.base.Numbers;
import overhaul.base.Warning;
import overhaul.plot.Figure;
import overhaul.policy.Baseline;
import overhaul.policy.DecisionAxis;
import overhaul.policy.Event;
import overhaul.policy.Explanation;
import overhaul.policy.Intervals;
import overhaul.policy.MinimalRepairCost;
import overhaul.policy.Optimum;
import overhaul.policy.Planning;
import overhaul.policy.Policy;
import overhaul.policy.Problem;
import overhaul.policy.Recorder;
import overhaul.policy.RepairedUnits;
import overhaul.policy.Simulator;
import overhaul.policy.Solution;
import overhaul.policy.Track;
import overhaul.policy.Vary;
import overhaul.schema.Units;

/** Hybrid repair of one line. */
final class HybridProblem implements Problem {
    private final Line line;
    private final HybridCost cost;
    private final Planning planning;

    HybridProblem(Line line, Planning planning) {
        this.planning = planning;
        this.line = line;
        this.cost = new HybridCost(line);
    }

    @Override
    public double cost(Policy policy) {
        return cost.at(policy.get(REPAIR_AGE), policy.get(OVERHAUL_AGE));
    }

    @Override
    public Optimum optimise(Policy pins) {
        Plan plan = best(pins);
        List<Warning> warnings = new ArrayList<>();
        if (plan.u() == 0) {
            warnings.add(Intervals.FREE_REPLACEMENT);
        }
        if (plan.isEndless() && !line.fading().isEmpty()) {
            warnings.add(MinimalRepairCost.fadingWarning(line.fading()));
        } else if (!plan.isEndless()
                && plan.costRate() == 0
                && Double.isInfinite(Cycle.of(cost, plan).length())) {
            warnings.add(
                    Caution.FADING_HAZARD.saying(
                            "These laws give the wait for a failure no finite mean, so waiting costs nothing in the limit. That trusts the laws far beyond any data."));
        }
        return new Optimum(
                Plan.policy(plan.z(), plan.u()), plan.costRate(), !plan.isEndless() && !plan.runsToFailure(), warnings);
    }

    private Plan best(Policy pins) {
        double z = pins.find(REPAIR_AGE).orElse(0);
        double u = pins.find(OVERHAUL_AGE).orElse(POSITIVE_INFINITY);
        if (z > u) {
            throw new InputException(
                    REPAIR_AGE.pinPath(),
                    Numbers.exact(z) + " is not allowed; it must be at most U, which is pinned at " + Numbers.exact(u));
        }
        if (z == u || (pins.has(REPAIR_AGE) && pins.has(OVERHAUL_AGE))) {
            return new Plan(z, u, cost.at(z, u));
        }
        if (!pins.has(REPAIR_AGE) && u == POSITIVE_INFINITY && cost.at(u, u) == 0) {
            return new Plan(u, u, 0);
        }
        return planning.hasStep()
                ? new SteppedSearch(cost, pins, planning).best()
                : new HybridSearch(cost, pins).best();
    }

    /** The cheaper of the two policies that plan nothing. */
    @Override
    public Optional<Baseline> withoutPrevention() {
        return Stream.of(
                        cost.atEveryFailure(), Baseline.of("never overhauling", cost.repairs.rateAt(POSITIVE_INFINITY)))
                .flatMap(Optional::stream)
                .min(Comparator.comparingDouble(Baseline::costRate));
    }

    /** The local minimum to show beside an answer that rests on a hazard dying away. */
    Optional<Plan> valley(Plan answer, Policy pins) {
        boolean chosenLimit = answer.isEndless()
                ? !pins.has(REPAIR_AGE) && !line.fading().isEmpty()
                : !pins.has(OVERHAUL_AGE) && answer.costRate() == 0 && answer.u() == POSITIVE_INFINITY;
        return chosenLimit ? new HybridSearch(cost, pins).valley() : Optional.empty();
    }

    @Override
    public Explanation explain(Optimum optimum, Policy pins, Units units) {
        Plan plan = Plan.of(optimum);
        return new HybridExplainer(cost, plan, pins, planning, units).explain(valley(plan, pins));
    }

    @Override
    public DecisionAxis axis(Optimum optimum) {
        Plan plan = Plan.of(optimum);
        double typical = plan.isEndless()
                ? Math.max(
                        cost.typicalLife(),
                        valley(plan, Policy.NONE).map(Plan::z).orElse(0.0))
                : cost.typicalLife();
        double to = Math.min(
                axisLimit(optimum),
                Intervals.axis(REPAIR_AGE, plan.z(), typical).to());
        // At U = 0 there is no window to slide, so the axis starts just beside the limit.
        return new DecisionAxis(
                REPAIR_AGE, plan.u() == 0 ? to / 100 : 0, to, plan.z(), z -> Plan.policy(z, Math.max(z, plan.u())));
    }

    @Override
    public double axisLimit(Optimum optimum) {
        Plan plan = Plan.of(optimum);
        return isBestPeriodic(plan) ? POSITIVE_INFINITY : plan.u();
    }

    /** Whether U would be where it is even if free, with Z up against it. A later Z then takes U along. */
    boolean isBestPeriodic(Plan plan) {
        return plan.z() == plan.u()
                && (plan.u() == 0
                        || plan.u()
                                == cost.repairs
                                        .least(line.plannedPrice(), planning)
                                        .at());
    }

    @Override
    public Simulator simulator(Policy policy) {
        double u = Intervals.playable(policy.get(OVERHAUL_AGE));
        double z = Math.min(u, policy.get(REPAIR_AGE));
        List<Machine> machines = line.machines();
        List<Track> lanes =
                machines.stream().map(machine -> Track.lane(machine.name())).toList();
        List<RepairedUnits.Member> members = IntStream.range(0, machines.size())
                .mapToObj(i -> new RepairedUnits.Member(
                        machines.get(i).life(), i, line.minimalRepairCost() + line.minimalDowntimeCost()))
                .toList();
        if (z == POSITIVE_INFINITY) {
            RepairedUnits.Endless endless = RepairedUnits.endless(members, "the line");
            return new Simulator(List.of(endless.process()), lanes, 0, endless.note());
        }
        double tailPower = u < POSITIVE_INFINITY ? POSITIVE_INFINITY : cost.hazards.tailIndex;
        if (tailPower <= 1) {
            throw new InputException(
                    "this policy cannot be simulated: its cycles have no finite mean length, so no estimate would settle; pin a finite U");
        }
        RepairedUnits units = new RepairedUnits(members, z, u);
        return new Simulator(
                List.of((random, recorder) -> overhaul(units.play(random, recorder), z, u, recorder)),
                lanes,
                0,
                tailPower <= 2
                        ? "The length of a cycle has no finite variance, so the estimate settles slowly and its standard error is too small."
                        : "");
    }

    /** Ends a cycle at the failure, or at U where there is none, and returns its length. */
    private double overhaul(Optional<RepairedUnits.Failure> failure, double z, double u, Recorder recorder) {
        double end = failure.isPresent() ? failure.get().time() : u;
        for (int i = 0; i < line.machines().size(); i++) {
            Machine machine = line.machines().get(i);
            if (end > z) {
                recorder.window(i, z, end, "Past Z");
            }
            if (failure.isEmpty()) {
                recorder.event(i, end, Event.PREVENTIVE, "Planned overhaul");
            } else if (failure.get().unit() == i) {
                recorder.event(i, end, Event.FAILURE, "Overhaul at a failure");
                recorder.spend(end, machine.perfectRepairCost());
            } else {
                recorder.event(i, end, Event.PREVENTIVE, "Overhauled with it");
                recorder.spend(end, machine.preventiveCost());
            }
        }
        recorder.spend(
                end,
                failure.isPresent()
                        ? line.perfectDowntimeCost()
                        : line.groupPreventiveCost() + line.preventiveDowntimeCost());
        return end;
    }

    @Override
    public Figure figure(String chartId, Solution solution, @Nullable Vary vary) {
        HybridCharts charts = new HybridCharts(this, cost, solution);
        return switch (chartId) {
            case HybridRepair.MAP_CHART -> charts.map();
            case HybridRepair.FAMILY_CHART ->
                CostFamily.of(solution, vary == null ? CostFamily.aroundRepairCost(line) : vary);
            case HybridRepair.ENDINGS_CHART -> charts.endings();
            default -> charts.alongZ();
        };
    }
}
