package overhaul.model.delta;

import static java.lang.Double.POSITIVE_INFINITY;
import static overhaul.model.delta.DeltaShock.FAILURES;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import overhaul.base.Caution;
import overhaul.base.InputException;
import overhaul.base.Lazy;
import overhaul.base.Numbers;
import overhaul.base.Warning;
import overhaul.base.Words;
import overhaul.law.renewal.RenewalGrid;
import overhaul.plot.Figure;
import overhaul.policy.Baseline;
import overhaul.policy.CostPlot;
import overhaul.policy.DecisionAxis;
import overhaul.policy.Explanation;
import overhaul.policy.Measure;
import overhaul.policy.Optimum;
import overhaul.policy.Policy;
import overhaul.policy.Problem;
import overhaul.policy.Rounding;
import overhaul.policy.Simulator;
import overhaul.policy.Solution;
import overhaul.policy.Vary;
import overhaul.schema.Unit;
import overhaul.schema.Units;

/** The δ-shock model with its values: the answer and its explanation. */
final class DeltaProblem implements Problem {
    private static final double MOST_SIMULATED_SHOCKS = 1e7;

    private final Shocks shocks;
    private final Upkeep upkeep;
    private final Lazy<Optional<FailureProcess>> outlook;
    private final CycleCost cost;

    DeltaProblem(Shocks shocks, Upkeep upkeep, Optional<Double> horizon) {
        this.shocks = shocks;
        this.upkeep = upkeep;
        this.outlook = new Lazy<>(() -> horizon.map(time -> new FailureProcess(shocks, time, RenewalGrid.Effort.FULL)));
        this.cost = new CycleCost(shocks, upkeep);
    }

    @Override
    public double cost(Policy policy) {
        return cost.at(policy.get(FAILURES));
    }

    @Override
    public Optimum optimise(Policy pins) {
        double failures =
                pins.has(FAILURES) ? pins.get(FAILURES) : cost.minimum().at();
        List<Warning> warnings = new ArrayList<>();
        if (!pins.has(FAILURES) && failures == CycleCost.MOST_FAILURES) {
            warnings.add(Caution.APPROXIMATE.saying("The cost is still falling at N = " + Numbers.brief(failures)
                    + ", the largest N considered; the true optimum lies beyond it."));
        }
        if (upkeep.thresholdGrowth() < 1 || upkeep.repairRatio() > 1) {
            warnings.add(Caution.FADING_HAZARD.saying((upkeep.thresholdGrowth() < 1
                            ? "With α below 1 each repair makes the system hardier"
                            : "With b above 1 each repair is quicker than the last")
                    + ", and the answer trusts that to go on without end."));
        }
        return new Optimum(Policy.of(FAILURES, failures), cost.at(failures), Double.isFinite(failures), warnings);
    }

    @Override
    public Explanation explain(Optimum optimum, Policy pins, Units units) {
        double failures = optimum.policy().get(FAILURES);
        CycleCost.Shares shares = cost.shares(failures);
        List<Measure> measures = new ArrayList<>(List.of(
                new Measure("meanTimeToFailure", "Mean time to first failure", shocks.meanLife(), Unit.TIME),
                Measure.chance("lethalProbability", "Chance that a shock is lethal", shocks.lethalProbability()),
                Measure.chance("availability", "Share of time running", shares.running()),
                new Measure("cycleLength", "Mean time between replacements", shares.length(), Unit.TIME),
                new Measure(
                        "varianceTimeToFailure",
                        "Variance of time to first failure",
                        shocks.lifeVariance(),
                        Unit.TIME_SQUARED)));
        List<Warning> warnings = new ArrayList<>();
        outlook.get().ifPresent(process -> {
            FailureProcess.Reading reading = process.at(process.end());
            measures.add(
                    Measure.chance("survivalAtHorizon", "Chance of no failure by the horizon", reading.survival()));
            measures.add(
                    new Measure("expectedFailures", "Failures expected by the horizon", reading.mean(), Unit.NONE));
            measures.add(new Measure(
                    "varianceFailures", "Variance of failures by the horizon", reading.variance(), Unit.NONE));
            if (!(process.error() <= RenewalGrid.ACCURACY)) {
                warnings.add(Caution.APPROXIMATE.saying("The cost is unaffected, but the outlook at the horizon misses "
                        + RenewalGrid.shortfall(process.error())));
            }
        });
        return new Explanation(
                sentence(failures, pins.has(FAILURES), units),
                measures,
                withoutPrevention().or(() -> Baseline.of("replacing at every failure", cost.at(1))),
                pins.has(FAILURES) ? List.of() : List.of(cost.nearOptimal(failures)),
                List.of(
                        Measure.costRate("replacements", "Replacements", upkeep.replacementCost() / shares.length()),
                        Measure.costRate("repairs", "Repairs", upkeep.repairCostRate() * shares.repairing()),
                        Measure.costRate("reward", "Reward while running", 0 - upkeep.rewardRate() * shares.running())),
                warnings);
    }

    /** Where repairs lengthen until the system is never running, repairing for ever is nobody's practice. */
    @Override
    public Optional<Baseline> withoutPrevention() {
        return cost.shares(POSITIVE_INFINITY).running() > 0
                ? Baseline.of("never replacing", cost.at(POSITIVE_INFINITY))
                : Optional.empty();
    }

    private String sentence(double failures, boolean pinned, Units units) {
        if (shocks.lethalProbability() == 0) {
            return "Never replace: no shock comes within the recovery time, so the system never fails.";
        }
        if (Double.isInfinite(failures)) {
            return pinned
                    ? "Repair every failure, and never replace."
                    : "Never replace, and repair every failure: " + whyNever() + ".";
        }
        double length = cost.shares(failures).length();
        String often = Double.isFinite(length)
                ? " It lasts about "
                        + units.duration(Rounding.roundest(length, round -> Math.abs(round / length - 1) < 0.02)) + "."
                : "";
        return (failures == 1
                        ? "Do not repair: replace the system at every failure."
                        : "Replace the system at its " + Numbers.ordinal((long) failures)
                                + " failure, and repair it at each one before.")
                + often;
    }

    private String whyNever() {
        if (upkeep.meanRepairTime() == 0) {
            return "repairs take no time and so cost nothing";
        }
        if (upkeep.repairRatio() > 1) {
            return "repairs get ever quicker, so in the long run they cost nothing";
        }
        if (upkeep.thresholdGrowth() < 1 && cost.shares(POSITIVE_INFINITY).repairing() == 0) {
            return "each repair shortens the recovery time, so failures die away";
        }
        if (cost.shares(POSITIVE_INFINITY).running() == 0) {
            return "replacing costs so much that leaving the system under repair is cheaper than any cycle";
        }
        return wearless()
                ? "a repair leaves the system as good as new, and is the better bargain"
                : "a new system costs more than it would ever save";
    }

    private boolean wearless() {
        return upkeep.thresholdGrowth() == 1 && (upkeep.repairRatio() == 1 || upkeep.meanRepairTime() == 0);
    }

    @Override
    public DecisionAxis axis(Optimum optimum) {
        double failures = optimum.policy().get(FAILURES);
        double to = Double.isFinite(failures)
                ? Math.min((double) CycleCost.MOST_FAILURES, Math.max(10, Math.ceil(2.5 * failures)))
                : 50;
        return new DecisionAxis(FAILURES, 1, to, failures, n -> Policy.of(FAILURES, Math.max(1, Math.rint(n))));
    }

    @Override
    public Simulator simulator(Policy policy) {
        double failures = policy.get(FAILURES);
        DeltaCycle process = new DeltaCycle(shocks.gaps(), shocks.recovery(), upkeep);
        if (shocks.lethalProbability() == 0) {
            return process.neverFailing();
        }
        boolean endless = Double.isInfinite(failures);
        if (endless && !wearless()) {
            throw new InputException(
                    "with N = inf the system is never renewed and changes with every repair, so there is no cycle to simulate; pin N to a whole number");
        }
        double played = endless ? 1 : failures;
        if (!(cost.shares(played).length() < 1e150)) {
            throw new InputException("a cycle of " + Words.counted((long) played, "failure")
                    + " never ends, since the system stops failing or its repairs outlast any clock; pin a smaller N");
        }
        double shocksInCycle = cost.uptime(played) / shocks.gaps().mean();
        if (shocksInCycle > MOST_SIMULATED_SHOCKS) {
            throw new InputException("one cycle holds about " + Numbers.significant(shocksInCycle, 2)
                    + " shocks, too many to play one by one; the limit is " + Numbers.brief(MOST_SIMULATED_SHOCKS));
        }
        Simulator simulator = endless ? process.repairingForEver() : process.replacingAt((long) failures);
        return Double.isInfinite(shocks.gaps().secondMoment())
                ? simulator.noted(
                        "Gaps of infinite variance make the estimate settle slowly, and its standard error too small.")
                : simulator;
    }

    @Override
    public Figure figure(String chartId, Solution solution, @Nullable Vary vary) {
        String laws = "Gaps: " + shocks.gaps().describe() + ". Recovery time: "
                + shocks.recovery().describe() + ".";
        TimeCharts overTime = new TimeCharts(shocks, outlook.get(), solution.units(), laws);
        return switch (chartId) {
            case DeltaShock.MTTF_CHART -> new LifeCharts(shocks, solution, vary).byRecoveryLaw();
            case DeltaShock.ARRIVALS_CHART -> new LifeCharts(shocks, solution, vary).byArrivalLaw();
            case DeltaShock.SURVIVAL_CHART -> overTime.survival();
            case DeltaShock.DENSITY_CHART -> overTime.density();
            case DeltaShock.COUNT_CHART -> overTime.failureCount();
            default ->
                Figure.of(
                        "Cost against the number of failures to replacement",
                        laws + (solution.costRate() < 0 ? " A negative cost is a profit." : ""),
                        CostPlot.of(solution, "C(N)"));
        };
    }
}
