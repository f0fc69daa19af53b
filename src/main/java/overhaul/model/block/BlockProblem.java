package overhaul.model.block;

import static java.lang.Double.POSITIVE_INFINITY;
import static overhaul.model.block.BlockReplacement.INTERVAL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import overhaul.base.Caution;
import overhaul.base.InputException;
import overhaul.base.Numbers;
import overhaul.base.Warning;
import overhaul.law.DiscreteLaw;
import overhaul.law.Law;
import overhaul.law.renewal.RenewalFunction;
import overhaul.law.renewal.RenewalGrid;
import overhaul.law.renewal.RenewalPoints;
import overhaul.numeric.Grids;
import overhaul.plot.Axis;
import overhaul.plot.Figure;
import overhaul.plot.Ink;
import overhaul.plot.Layer;
import overhaul.plot.Plot;
import overhaul.policy.Baseline;
import overhaul.policy.ChartKind;
import overhaul.policy.CostPlot;
import overhaul.policy.DecisionAxis;
import overhaul.policy.Event;
import overhaul.policy.Explanation;
import overhaul.policy.Intervals;
import overhaul.policy.Measure;
import overhaul.policy.NearOptimal;
import overhaul.policy.Optimum;
import overhaul.policy.Policy;
import overhaul.policy.Problem;
import overhaul.policy.RenewalProcess;
import overhaul.policy.Simulator;
import overhaul.policy.Solution;
import overhaul.policy.Track;
import overhaul.policy.Vary;
import overhaul.schema.Unit;
import overhaul.schema.Units;

/** Block replacement with its values: the answer, its explanation, its process and its charts. */
final class BlockProblem implements Problem {
    private final Law life;
    private final double preventiveCost;
    private final double failureCost;
    private final BlockCost cost;

    BlockProblem(Law life, double preventiveCost, double failureCost) {
        if (life.survival(0) == 0) {
            throw new InputException(
                    BlockReplacement.LIFE.key(),
                    "every life is 0, so failures never stop; at least one must be above 0");
        }
        this.life = life;
        this.preventiveCost = preventiveCost;
        this.failureCost = failureCost;
        this.cost = new BlockCost(life, preventiveCost, failureCost, RenewalGrid.Effort.FULL);
    }

    @Override
    public double cost(Policy policy) {
        return cost.at(policy.get(INTERVAL));
    }

    @Override
    public Optimum optimise(Policy pins) {
        double interval =
                pins.has(INTERVAL) ? pins.get(INTERVAL) : cost.minimum().at();
        return new Optimum(
                Policy.of(INTERVAL, interval), cost.at(interval), Double.isFinite(interval), warnings(interval));
    }

    private List<Warning> warnings(double interval) {
        if (interval == 0) {
            return List.of(Intervals.FREE_REPLACEMENT);
        }
        if (Double.isInfinite(interval)) {
            return Double.isInfinite(life.mean())
                    ? List.of(
                            Caution.FADING_HAZARD.saying(
                                    "With no finite mean life, failures grow ever rarer and cost nothing in the limit. That trusts the law far beyond any data."))
                    : List.of();
        }
        double error = cost.renewals().estimate(interval).error();
        return error <= RenewalGrid.ACCURACY
                ? List.of()
                : List.of(Caution.APPROXIMATE.saying("The number of failures in an interval, and so the cost, misses "
                        + RenewalGrid.shortfall(error)));
    }

    @Override
    public Explanation explain(Optimum optimum, Policy pins, Units units) {
        double interval = optimum.policy().get(INTERVAL);
        return new Explanation(
                sentence(interval, pins.has(INTERVAL), units),
                List.of(
                        new Measure(
                                "expectedFailures",
                                "Failures in each interval",
                                cost.renewals().at(interval),
                                Unit.NONE),
                        Measure.chance("failureProbability", "Chance of a failure in an interval", life.cdf(interval)),
                        new Measure("meanLife", "Mean life", life.mean(), Unit.TIME)),
                Baseline.of("running to failure", cost.at(POSITIVE_INFINITY)),
                nearOptimal(optimum, pins),
                List.of(
                        Measure.costRate(
                                "preventive", "Planned replacements", interval == 0 ? 0 : preventiveCost / interval),
                        Measure.costRate("failures", "Failures", cost.ofFailures(interval))),
                List.of());
    }

    private List<NearOptimal> nearOptimal(Optimum optimum, Policy pins) {
        if (pins.has(INTERVAL) || optimum.preventive()) {
            return Intervals.nearOptimal(INTERVAL, cost::at, optimum, pins, Intervals.typical(life));
        }
        if (optimum.costRate() == 0) {
            return List.of(NearOptimal.of(
                    INTERVAL, preventiveCost + failureCost == 0 ? 0 : POSITIVE_INFINITY, POSITIVE_INFINITY));
        }
        // The range begins after the last ripple that rises above the ceiling; Lorden's bound on M says where to look.
        double mean = life.mean();
        double safe = mean
                * Math.min(1e6, life.secondMoment() / mean / mean + preventiveCost / failureCost)
                / NearOptimal.SHARE;
        BlockCost far = new BlockCost(
                life, preventiveCost, failureCost, new RenewalGrid.Effort(RenewalGrid.ACCURACY, 32, 1_024));
        DoubleUnaryOperator crest = t -> Double.isInfinite(t) || !cost.wearsOut()
                ? far.at(t)
                : Arrays.stream(Grids.linear(t, t + mean, 12))
                        .map(far::at)
                        .max()
                        .orElseThrow();
        return Intervals.nearOptimal(
                INTERVAL, crest, optimum, pins, Math.max(safe, 200 * preventiveCost / optimum.costRate()) / 1e6);
    }

    private String sentence(double interval, boolean pinned, Units units) {
        if (interval == 0) {
            return "Replace as often as you can: a planned replacement costs nothing.";
        }
        if (Double.isFinite(interval)) {
            boolean beforeJump = !pinned && life instanceof DiscreteLaw;
            return "Replace " + (beforeJump ? "at intervals of just under " : "every ") + units.duration(interval)
                    + " whatever the unit's age, and at each failure in between.";
        }
        if (pinned) {
            return "Keep no calendar, and replace only at failure.";
        }
        String reason = failureCost <= preventiveCost
                ? "a planned replacement costs at least as much as a failure"
                : cost.wearsOut()
                        ? "the failures that a calendar would avoid do not repay the good units it throws away"
                        : "the unit does not wear out, so a fresh one fails no less often";
        return "Never replace preventively: " + reason + ".";
    }

    @Override
    public DecisionAxis axis(Optimum optimum) {
        double interval = optimum.policy().get(INTERVAL);
        DecisionAxis usual = Intervals.axis(INTERVAL, interval, Intervals.typical(life));
        // Wide enough to show the later valleys, where they could be taken for the best.
        double to = interval > 0.3 * life.mean() ? Math.max(usual.to(), 3.2 * life.quantile(0.5)) : usual.to();
        return new DecisionAxis(INTERVAL, to / 100, to, interval, usual.policyAt());
    }

    @Override
    public Simulator simulator(Policy policy) {
        double interval = Intervals.playable(policy.get(INTERVAL));
        RenewalProcess process = (random, recorder) -> {
            for (double time = life.sample(random); time <= RenewalPoints.tied(interval); time += life.sample(random)) {
                recorder.event(0, Math.min(time, interval), Event.FAILURE, "Failure");
                recorder.spend(Math.min(time, interval), failureCost);
                if (Double.isInfinite(interval)) {
                    return time;
                }
            }
            recorder.event(0, interval, Event.PREVENTIVE, "Planned replacement");
            recorder.spend(interval, preventiveCost);
            return interval;
        };
        boolean unsteady = Double.isInfinite(interval) && Double.isInfinite(life.secondMoment());
        return Simulator.of(process, Track.lane("Unit"))
                .noted(
                        unsteady
                                ? "Lives of infinite variance make the estimate settle slowly, and its standard error too small."
                                : "");
    }

    @Override
    public Figure figure(String chartId, Solution solution, @Nullable Vary vary) {
        return chartId.equals(ChartKind.COST)
                ? Figure.of("Cost against the replacement interval", life.describe(), CostPlot.of(solution, "C(T)"))
                : renewalFigure(solution);
    }

    private Figure renewalFigure(Solution solution) {
        double interval = solution.policy().get(INTERVAL);
        double end = Math.max(3 * Intervals.typical(life), Double.isFinite(interval) ? 1.2 * interval : 0);
        double[] times = Grids.linear(0, end, 600);
        RenewalFunction sketch = new RenewalFunction(life, RenewalGrid.Effort.SKETCH);
        List<Layer> layers = new ArrayList<>();
        layers.add(Layer.Line.of("Renewal function M(t)", times, Grids.map(times, sketch::at), Ink.BLUE)
                .styled(life instanceof DiscreteLaw ? Layer.Line.Style.STEPS : Layer.Line.Style.CURVE));
        layers.add(Layer.Line.of(
                "At the long-run rate, t / mean life", times, Grids.map(times, t -> t / life.mean()), Ink.ORANGE));
        if (Double.isFinite(interval)) {
            double failures = cost.renewals().at(interval);
            layers.add(new Layer.Marker(
                    "M = " + Numbers.brief(failures) + " at T = " + Numbers.brief(interval), interval, failures));
        }
        return Figure.of(
                "Expected failures since the last planned replacement",
                life.describe(),
                new Plot(
                        "",
                        Axis.of(solution.units().titled("Time", Unit.TIME)).between(0, end),
                        Axis.of("Expected failures").fromZero(),
                        layers));
    }
}
