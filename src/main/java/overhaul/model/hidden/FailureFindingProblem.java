package overhaul.model.hidden;

import static java.lang.Double.POSITIVE_INFINITY;
import static overhaul.model.hidden.FailureFinding.INTERVAL;

import java.util.ArrayList;
import java.util.List;
import overhaul.base.InputException;
import overhaul.base.Numbers;
import overhaul.base.Warning;
import overhaul.law.DiscreteLaw;
import overhaul.law.Law;
import overhaul.law.folding.FoldableLaw;
import overhaul.numeric.Grids;
import overhaul.plot.Axis;
import overhaul.plot.Figure;
import overhaul.plot.Ink;
import overhaul.plot.Layer;
import overhaul.plot.Plot;
import overhaul.policy.Event;
import overhaul.policy.Goal;
import overhaul.policy.InspectionTeeth;
import overhaul.policy.IntervalProblem;
import overhaul.policy.Intervals;
import overhaul.policy.Measure;
import overhaul.policy.MeasureKind;
import overhaul.policy.Planning;
import overhaul.policy.Simulator;
import overhaul.policy.Solution;
import overhaul.policy.Terrain;
import overhaul.policy.Track;
import overhaul.policy.Wording;
import overhaul.schema.Unit;

/**
 * Barlow and Proschan's periodic checking of a unit whose failure is hidden (Mathematical Theory of Reliability, 1965):
 *
 * <pre>N = Σ S(jT) over j ≥ 0      C = (ci·N + cr + d (TN − μ)) / (TN)      availability = μ / (TN)</pre>
 */
final class FailureFindingProblem extends IntervalProblem {
    private static final Wording WORDING = new Wording(
            "Test",
            "every",
            ", and renew the device whenever it is found failed",
            "a test",
            "Do not test",
            "Never test, and leave the device failed.",
            "never testing");
    private static final String LYING_FAILED = "Failed, unnoticed";

    private final Law life;
    private final FoldableLaw foldable;
    private final InspectionTeeth teeth;
    private final double mean;
    private final double inspectionCost;
    private final double repairCost;
    private final double hiddenCostRate;

    FailureFindingProblem(
            Law life, double inspectionCost, double repairCost, double hiddenCostRate, Planning planning) {
        super(INTERVAL, planning, WORDING);
        this.life = life;
        this.inspectionCost = inspectionCost;
        this.repairCost = repairCost;
        this.hiddenCostRate = hiddenCostRate;
        mean = life.mean();
        if (!(mean > 0)) {
            throw new InputException(
                    FailureFinding.LIFE.key(),
                    "every life is 0, so the device never works; at least one must be above 0");
        }
        foldable = new FoldableLaw(life);
        teeth = life instanceof DiscreteLaw discrete
                ? new InspectionTeeth(life.kinks(), true, Math.min(2_000, 5e5 / discrete.atoms().length))
                : new InspectionTeeth(life.kinks(), false, 600);
    }

    /** TN − μ, the mean time from a failure to the test that finds it. */
    private double hiddenTime(double interval) {
        if (interval == 0 || interval == POSITIVE_INFINITY) {
            return interval;
        }
        if (life instanceof DiscreteLaw discrete) {
            double sum = 0;
            for (double atom : discrete.atoms()) {
                sum += Math.max(0, interval * FoldableLaw.periodsUntil(atom, interval) - atom);
            }
            return Math.min(interval, sum / discrete.atoms().length);
        }
        // So far below the mean, the subtraction would leave only rounding, and failures fall evenly between tests.
        return interval < 1e-7 * mean
                ? interval / 2
                : Math.max(
                        0,
                        Math.min(
                                interval,
                                interval * foldable.folded(interval, 1).atStart() - mean));
    }

    private double share(double hidden) {
        return hidden == POSITIVE_INFINITY ? 1 : hidden / (mean + hidden);
    }

    private double ofFailures(double hidden) {
        return repairCost / (mean + hidden) + hiddenCostRate * share(hidden);
    }

    @Override
    public double costRate(double interval) {
        return Intervals.priced(inspectionCost, 1 / interval) + ofFailures(hiddenTime(interval));
    }

    @Override
    public double unavailability(double interval) {
        return share(hiddenTime(interval));
    }

    @Override
    public List<Measure> measures(double interval) {
        double hidden = hiddenTime(interval);
        return List.of(
                MeasureKind.AVAILABILITY.of(mean / (mean + hidden)),
                FailureFinding.HIDDEN_TIME.of(hidden),
                Intervals.MEAN_LIFE.of(mean));
    }

    @Override
    protected List<Measure> split(double interval) {
        double hidden = hiddenTime(interval);
        return List.of(
                Measure.costRate("inspections", "Tests", Intervals.priced(inspectionCost, 1 / interval)),
                Measure.costRate("repairs", "Renewals", repairCost / (mean + hidden)),
                Measure.costRate("hidden", "Lying failed", hiddenCostRate * share(hidden)));
    }

    @Override
    public Terrain terrain() {
        Terrain lives = Terrain.of(life).rippling(life);
        return lives.between(Math.min(lives.from(), typical() / 8), lives.to());
    }

    @Override
    public double[] jumps(double from, double to) {
        return teeth.between(from, to);
    }

    /** The time lying failed is from 0 to T. */
    @Override
    public double floorBelow(double interval) {
        return Intervals.priced(inspectionCost, 1 / interval) + Math.min(ofFailures(0), ofFailures(interval));
    }

    /** A cycle lasts at least T. */
    @Override
    public double floorBeyond(double interval, Goal goal) {
        double least = Math.max(0, interval - mean);
        return goal == Goal.COST ? Math.min(ofFailures(least), hiddenCostRate) : share(least);
    }

    /** The square-root rule, from a failure that waits T/2 for its test. */
    @Override
    public double typical() {
        double rule = Math.sqrt(2 * inspectionCost / hiddenCostRate * mean);
        return rule > 0 ? Math.max(1e-6 * mean, Math.min(rule, mean)) : mean / 4;
    }

    @Override
    protected List<Warning> warnings(double interval, boolean pinned) {
        if (pinned) {
            return List.of();
        }
        if (interval == POSITIVE_INFINITY) {
            return List.of(
                    Warning.of(
                            "Untested, the device fails once and then protects nothing. If a rule or a safety case needs it, set a limit on availability."));
        }
        List<Warning> warnings = new ArrayList<>(Intervals.empiricalOptimism(life, interval));
        warnings.addAll(planning().hasStep() ? List.of() : teeth.warnings(interval));
        return warnings;
    }

    @Override
    protected String whyNever() {
        return "going without the device costs less than testing and renewing it";
    }

    @Override
    protected String subtitle() {
        return life.describe();
    }

    @Override
    protected Simulator simulator(double interval) {
        Track device = Track.lane("Device");
        if (interval == POSITIVE_INFINITY) {
            // The one life at the start weighs nothing in the long run.
            return Simulator.of(
                    (random, recorder) -> {
                        recorder.window(0, 0, mean, LYING_FAILED);
                        recorder.accrue(0, mean, hiddenCostRate * mean);
                        return mean;
                    },
                    device);
        }
        return Simulator.of(
                (random, recorder) -> {
                    double failure = life.sample(random);
                    double test = interval;
                    for (long next = 2; test < failure * (1 - FoldableLaw.TIE); next++) {
                        recorder.event(0, test, Event.HARMLESS, "Test passed");
                        recorder.spend(test, inspectionCost);
                        test = next * interval;
                    }
                    failure = Math.min(failure, test);
                    recorder.event(0, failure, Event.FAILURE, "Hidden failure");
                    recorder.window(0, failure, test, LYING_FAILED);
                    recorder.accrue(failure, test, hiddenCostRate * (test - failure));
                    recorder.event(0, test, Event.PREVENTIVE, "Found and renewed");
                    recorder.spend(test, inspectionCost + repairCost);
                    return test;
                },
                device);
    }

    @Override
    protected Figure ownFigure(String chartId, Solution solution) {
        double interval = solution.policy().get(INTERVAL);
        double end = solution.axis().to();
        double[] intervals = Grids.linear(0, end, 300);
        List<Layer> layers = new ArrayList<>(List.of(
                Layer.Line.of("Availability", intervals, Grids.map(intervals, this::percentAvailable), Ink.BLUE),
                Layer.Line.of(
                        "Rule of thumb, 1 − T / (2 × mean life)",
                        intervals,
                        Grids.map(intervals, t -> t > 2 * mean ? Double.NaN : 100 - 50 * t / mean),
                        Ink.ORANGE)));
        if (Double.isFinite(interval)) {
            layers.add(new Layer.Marker(
                    Numbers.brief(percentAvailable(interval)) + " % at T = " + Numbers.brief(interval),
                    interval,
                    percentAvailable(interval)));
        }
        return Figure.of(
                "The share of time in which the device works",
                subtitle(),
                new Plot(
                        "",
                        Axis.of(solution.units().titled("Test interval T", Unit.TIME))
                                .between(0, end),
                        Axis.of("Availability (%)").between(Double.NaN, 100),
                        layers));
    }

    private double percentAvailable(double interval) {
        return 100 * (1 - unavailability(interval));
    }
}
