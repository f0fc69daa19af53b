package overhaul.model.block;

import static java.lang.Double.POSITIVE_INFINITY;
import static overhaul.model.block.BlockReplacement.INTERVAL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import overhaul.base.Caution;
import overhaul.base.InputException;
import overhaul.base.Lazy;
import overhaul.base.Numbers;
import overhaul.base.Warning;
import overhaul.law.DiscreteLaw;
import overhaul.law.HazardLaw;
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
import overhaul.policy.Downtime;
import overhaul.policy.Event;
import overhaul.policy.Goal;
import overhaul.policy.Intervals;
import overhaul.policy.Limit;
import overhaul.policy.Measure;
import overhaul.policy.MeasureKind;
import overhaul.policy.NearOptimal;
import overhaul.policy.Planning;
import overhaul.policy.Policy;
import overhaul.policy.RenewalProcess;
import overhaul.policy.ReplacementProblem;
import overhaul.policy.Simulator;
import overhaul.policy.Solution;
import overhaul.policy.Terrain;
import overhaul.policy.Track;
import overhaul.policy.Wording;
import overhaul.schema.Unit;

/** Block replacement with its values: the answer, its explanation, its process and its charts. */
final class BlockProblem extends ReplacementProblem {
    private static final Wording WORDING = Wording.replacing(
            "every",
            " whatever the unit's age, and at each failure in between",
            "Keep no calendar, and replace only at failure.",
            "running to failure");

    private final Law life;
    private final double preventiveCost;
    private final double failureCost;
    private final BlockCost cost;
    private final Downtime downtime;
    private final Lazy<RenewalSketch> sketch;

    BlockProblem(Law life, double preventiveCost, double failureCost, Downtime downtime, Planning planning) {
        super(
                INTERVAL,
                planning,
                WORDING,
                new Price("preventive", "Planned replacements", preventiveCost),
                new Price("failures", "Failures", failureCost),
                downtime);
        if (life.survival(0) == 0) {
            throw new InputException(
                    BlockReplacement.LIFE.key(),
                    "every life is 0, so failures never stop; at least one must be above 0");
        }
        this.life = life;
        this.downtime = downtime;
        sketch = new Lazy<>(() -> new RenewalSketch(life));
        this.preventiveCost = preventiveCost;
        this.failureCost = failureCost;
        this.cost = new BlockCost(life, preventiveCost, failureCost, RenewalGrid.Effort.FULL);
    }

    @Override
    protected Rates rates(double interval) {
        return new Rates(1 / interval, cost.failureRate(interval));
    }

    @Override
    protected List<Measure> ownMeasures(double interval) {
        return List.of(
                BlockReplacement.EXPECTED_FAILURES.of(cost.renewals().at(interval)),
                BlockReplacement.FAILURE_PROBABILITY.of(life.cdf(interval)),
                Intervals.MEAN_LIFE.of(life.mean()));
    }

    @Override
    public Terrain terrain() {
        return sketch.get().terrain();
    }

    @Override
    public double floorWithin(double from, double to, Goal goal) {
        if (!(life instanceof DiscreteLaw)) {
            return Double.NEGATIVE_INFINITY;
        }
        return planning().limits().stream().anyMatch(limit -> breaksThroughout(limit, from, to))
                ? POSITIVE_INFINITY
                : least(from, to, goal);
    }

    /** Failures only grow with the interval, and the floor caps the availability. */
    private boolean breaksThroughout(Limit limit, double from, double to) {
        MeasureKind measure = limit.measure();
        if (limit.side() == Limit.Side.MIN) {
            return measure.equals(MeasureKind.AVAILABILITY) && limit.excess(1 - least(from, to, Goal.AVAILABILITY)) > 0;
        }
        if (measure.equals(BlockReplacement.EXPECTED_FAILURES)) {
            return limit.excess(sketch.get().floor().at(from)) > 0;
        }
        return measure.equals(BlockReplacement.FAILURE_PROBABILITY) && limit.excess(life.cdf(from)) > 0;
    }

    private double least(double from, double to, Goal goal) {
        RenewalFloor low = sketch.get().floor();
        double least = hasDowntime() ? goal(new Rates(0, POSITIVE_INFINITY), goal) : POSITIVE_INFINITY;
        for (double start = from; start < to; start += low.step()) {
            double end = Math.min(to, start + low.step());
            double failures = low.at(start);
            least = Math.min(
                    least,
                    Math.min(
                            goal(new Rates(1 / start, failures / start), goal),
                            goal(new Rates(1 / end, failures / end), goal)));
        }
        return least;
    }

    @Override
    public double[] jumps(double from, double to) {
        double[] jumps = cost.renewals().jumps(from, to * (1 + BlockCost.JUST_BEFORE));
        return Arrays.stream(Grids.sortedDistinct(jumps, Grids.map(jumps, jump -> jump * (1 - BlockCost.JUST_BEFORE))))
                .filter(t -> t >= from && t <= to)
                .toArray();
    }

    /** By Wald's identity, M(T) ≥ T/μ − 1. */
    @Override
    public double floorBeyond(double interval, Goal goal) {
        double longRun = 1 / life.mean();
        return Stream.of(
                        new Rates(1 / interval, Math.max(0, longRun - 1 / interval)),
                        new Rates(Math.min(longRun, 1 / interval), Math.max(0, longRun - 1 / interval)),
                        new Rates(0, longRun),
                        new Rates(0, POSITIVE_INFINITY))
                .mapToDouble(corner -> goal(corner, goal))
                .min()
                .orElseThrow();
    }

    @Override
    public double typical() {
        return Intervals.typical(life);
    }

    @Override
    protected String subtitle() {
        return life.describe();
    }

    @Override
    protected OptionalDouble cheapest() {
        if (life instanceof DiscreteLaw) {
            return OptionalDouble.empty();
        }
        // Dinkelbach's method: λ is beaten exactly where the plain problem with costs c + (d − λ) D beats it.
        double least = costRate(POSITIVE_INFINITY);
        while (true) {
            double lost = downtime.costRate() - least;
            double planned = preventiveCost + lost * downtime.planned();
            double failure = failureCost + lost * downtime.failure();
            boolean freeButRisky =
                    planned == 0 && life instanceof HazardLaw law && law.hazard(0) > 0 && cost.wearsOut();
            if (planned < 0 || failure < 0 || freeButRisky) {
                return OptionalDouble.empty();
            }
            double interval = new BlockCost(life, planned, failure, cost.renewals())
                    .minimum()
                    .at();
            double rate = costRate(interval);
            if (!hasDowntime() || !(rate < least * (1 - 1e-14))) {
                return OptionalDouble.of(interval);
            }
            least = rate;
        }
    }

    @Override
    protected boolean endsBeforeJump(double interval) {
        return cost.renewals().jumps(interval, interval * (1 + 2 * BlockCost.JUST_BEFORE)).length > 0;
    }

    @Override
    protected List<Warning> warnings(double interval, boolean pinned) {
        List<Warning> warnings = new ArrayList<>(super.warnings(interval, pinned));
        if (Double.isInfinite(interval) && Double.isInfinite(life.mean())) {
            warnings.add(
                    Caution.FADING_HAZARD.saying(
                            "With no finite mean life, failures grow ever rarer and cost nothing in the limit. That trusts the law far beyond any data."));
        }
        double error = interval == 0 ? 0 : cost.renewals().estimate(interval).error();
        if (!(error <= RenewalGrid.ACCURACY)) {
            warnings.add(Caution.APPROXIMATE.saying(
                    "The number of failures in an interval, and so the cost, misses " + RenewalGrid.shortfall(error)));
        }
        if (!pinned) {
            warnings.addAll(Intervals.empiricalOptimism(life, interval));
        }
        return warnings;
    }

    @Override
    protected NearOptimal nearOptimal(double interval, double costRate) {
        Optional<NearOptimal> sketched =
                Double.isFinite(interval) ? Optional.empty() : Optional.of(nearNever(costRate));
        return sketched.filter(range -> allows(Policy.of(INTERVAL, range.from())))
                .orElseGet(() -> super.nearOptimal(interval, costRate));
    }

    private NearOptimal nearNever(double costRate) {
        if (costRate == 0) {
            return NearOptimal.of(INTERVAL, costRate(typical()) == 0 ? 0 : POSITIVE_INFINITY, POSITIVE_INFINITY);
        }
        // The range begins after the last ripple that rises above the ceiling; Lorden's bound on M says where to look.
        double mean = life.mean();
        double safe = mean
                * Math.min(
                        1e6, life.secondMoment() / mean / mean + (failureCost > 0 ? preventiveCost / failureCost : 1))
                / NearOptimal.SHARE;
        DoubleUnaryOperator rough = t -> goal(new Rates(1 / t, sketch.get().failureRate(t)), Goal.COST);
        DoubleUnaryOperator crest = t -> Double.isInfinite(t) || !cost.wearsOut()
                ? rough.applyAsDouble(t)
                : Arrays.stream(Grids.linear(t, t + mean, 12)).map(rough).max().orElseThrow();
        return NearOptimal.around(
                INTERVAL,
                crest,
                POSITIVE_INFINITY,
                0,
                POSITIVE_INFINITY,
                Math.max(safe, 200 * mean * goal(new Rates(1 / mean, 0), Goal.COST) / costRate) / 1e6);
    }

    @Override
    protected String whyNever() {
        return failureCost <= preventiveCost && !hasDowntime()
                ? "a planned replacement costs at least as much as a failure"
                : cost.wearsOut()
                        ? "the failures that a calendar would avoid do not repay the good units it throws away"
                        : "the unit does not wear out, so a fresh one fails no less often";
    }

    /** Wide enough to show the later valleys, where they could be taken for the best. */
    @Override
    protected double axisEnd(double at) {
        return Math.max(super.axisEnd(at), at > 0.3 * life.mean() ? 3.2 * life.quantile(0.5) : 0);
    }

    @Override
    protected Simulator simulator(double interval) {
        RenewalProcess process = (random, recorder) -> {
            for (double time = life.sample(recorder.forNewUnit(0, random));
                    time <= RenewalPoints.tied(interval);
                    time += life.sample(recorder.forNewUnit(0, random))) {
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
    protected Figure ownFigure(String chartId, Solution solution) {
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
