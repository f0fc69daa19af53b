package overhaul.model.delay;

import static java.lang.Double.POSITIVE_INFINITY;
import static overhaul.model.delay.DelayTime.INTERVAL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import overhaul.base.InputException;
import overhaul.base.Numbers;
import overhaul.base.Warning;
import overhaul.law.DiscreteLaw;
import overhaul.law.Law;
import overhaul.law.folding.FoldableLaw;
import overhaul.model.delay.DefectCourse.Cycle;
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
import overhaul.policy.Planning;
import overhaul.policy.RenewalProcess;
import overhaul.policy.Simulator;
import overhaul.policy.Solution;
import overhaul.policy.Terrain;
import overhaul.policy.Track;
import overhaul.policy.Wording;
import overhaul.schema.Unit;
import overhaul.schema.Values;

/** C = (ci · inspections + cp (1 − p) + cf·p) / (E[U] + W), with the failure chance p and W from {@link DefectCourse}. */
final class DelayTimeProblem extends IntervalProblem {
    private static final Wording WORDING = new Wording(
            "Inspect",
            "every",
            ", and renew the unit when a defect is found",
            "an inspection",
            "Do not inspect",
            "Never inspect, and renew the unit only at failure.",
            "never inspecting");

    /** A bend of the delay's law makes no valley of its own, but the optimum may sit on one of a few. */
    private static final int FEW_KINKS = 8;

    private final Law defect;
    private final Law delay;
    private final double detection;
    private final double inspectionCost;
    private final double preventiveCost;
    private final double failureCost;
    private final DefectCourse course;
    private final InspectionTeeth teeth;
    private final double soundTime;
    private final double warningTime;
    /** A search asks for the cost and the measures of one interval in turn. */
    private volatile Map.Entry<Double, Cycle> last;

    DelayTimeProblem(Values values, Planning planning) {
        super(INTERVAL, planning, WORDING);
        defect = values.get(DelayTime.DEFECT);
        delay = values.get(DelayTime.DELAY);
        detection = values.get(DelayTime.DETECTION);
        inspectionCost = values.get(DelayTime.INSPECTION_COST);
        preventiveCost = values.get(DelayTime.PREVENTIVE_COST);
        failureCost = values.get(DelayTime.FAILURE_COST);
        soundTime = defect.mean();
        warningTime = delay.mean();
        if (!(soundTime > 0)) {
            throw new InputException(
                    DelayTime.DEFECT.key(), "every unit is defective from new; at least one time must be above 0");
        }
        course = new DefectCourse(defect, delay, detection);
        teeth = teeth(defect, delay);
        last = Map.entry(POSITIVE_INFINITY, course.at(POSITIVE_INFINITY));
    }

    private static InspectionTeeth teeth(Law defect, Law delay) {
        double[] own = defect.kinks();
        double[] delays = delay.kinks();
        if (!(defect instanceof DiscreteLaw listed)) {
            return new InspectionTeeth(delays.length > FEW_KINKS ? own : Grids.sortedDistinct(own, delays), false, 16);
        }
        double[] failures = (double) own.length * delays.length > 1e4
                ? new double[0]
                : Arrays.stream(own)
                        .flatMap(age -> Arrays.stream(delays).map(length -> age + length))
                        .toArray();
        return new InspectionTeeth(
                Grids.sortedDistinct(own, failures), true, Math.max(6, Math.min(400, 1.5e3 / listed.atoms().length)));
    }

    private Cycle cycle(double interval) {
        Map.Entry<Double, Cycle> known = last;
        if (known.getKey() != interval) {
            known = Map.entry(interval, course.at(interval));
            last = known;
        }
        return known.getValue();
    }

    @Override
    public double costRate(double interval) {
        Cycle cycle = cycle(interval);
        return (Intervals.priced(inspectionCost, cycle.inspections()) + renewal(cycle.failureChance())) / length(cycle);
    }

    private double renewal(double failureChance) {
        return preventiveCost * (1 - failureChance) + failureCost * failureChance;
    }

    private double length(Cycle cycle) {
        return soundTime + cycle.defectiveTime();
    }

    @Override
    public List<Measure> measures(double interval) {
        Cycle cycle = cycle(interval);
        return List.of(
                DelayTime.FAILURE_PROBABILITY.of(cycle.failureChance()),
                DelayTime.TIME_BETWEEN_FAILURES.of(length(cycle) / cycle.failureChance()),
                DelayTime.INSPECTIONS.of(cycle.inspections()));
    }

    @Override
    protected List<Measure> split(double interval) {
        Cycle cycle = cycle(interval);
        double length = length(cycle);
        return List.of(
                Measure.costRate(
                        "inspections", "Inspections", Intervals.priced(inspectionCost, cycle.inspections()) / length),
                Measure.costRate("preventive", "Defects found", preventiveCost * (1 - cycle.failureChance()) / length),
                Measure.costRate("failures", "Failures", failureCost * cycle.failureChance() / length));
    }

    /** A defect that comes at nearly one age makes the cost ripple; the delay only bends it. */
    @Override
    public Terrain terrain() {
        Terrain ages = Terrain.of(defect).rippling(defect);
        return new Terrain(
                Math.min(ages.from(), typical() / 8),
                ages.to() + Intervals.typical(delay),
                ages.grain(),
                Grids.map(new double[] {0.5, 0.9, 0.999}, defect::quantile),
                false);
    }

    @Override
    public double[] jumps(double from, double to) {
        return teeth.between(from, to);
    }

    @Override
    public double[] ripples(double from, double to) {
        return teeth.jumps() || teeth.between(to / 2, to).length > 0 ? new double[0] : teeth.between(from, to);
    }

    /** A cycle holds at least E[U]/T − 1 inspections, and a defect waits at most T/r on average. */
    @Override
    public double floorBelow(double interval) {
        return (Intervals.priced(inspectionCost, Math.max(0, soundTime / interval - 1))
                        + Math.min(preventiveCost, failureCost))
                / (soundTime + Math.min(warningTime, interval / detection));
    }

    /** A unit that fails before the first inspection is not saved. */
    @Override
    public double floorBeyond(double interval, Goal goal) {
        double surely = defect.cdf(0.7 * interval) * delay.cdf(0.3 * interval);
        return Math.min(renewal(surely), failureCost) / (soundTime + warningTime);
    }

    /** The square-root rule, from a chance of about T / (2r·E[H]) that a defect ends in a failure. */
    @Override
    public double typical() {
        double rule = Math.sqrt(2 * inspectionCost / failureCost * detection * soundTime) * Math.sqrt(warningTime);
        double scale = warningTime > 0 ? warningTime : soundTime;
        return rule > 0 ? Math.max(1e-6 * scale, Math.min(rule, scale)) : scale;
    }

    @Override
    protected boolean endsBeforeJump(double interval) {
        return defect instanceof DiscreteLaw
                && cycle(interval * (1 + 3e-9)).failureChance()
                        > cycle(interval).failureChance() + 1e-6;
    }

    @Override
    protected List<Warning> warnings(double interval, boolean pinned) {
        if (pinned || interval == POSITIVE_INFINITY) {
            return List.of();
        }
        List<Warning> warnings = new ArrayList<>(Intervals.empiricalOptimism(defect, interval));
        warnings.addAll(planning().hasStep() ? List.of() : teeth.warnings(interval));
        if (delay instanceof DiscreteLaw && cycle(interval).failureChance() < 1e-6) {
            warnings.add(Warning.of("No defect ends in a failure here only because no warning is ever shorter than "
                    + Numbers.brief(delay.quantile(0))
                    + (detection == 1 ? " and no inspection misses. If either is in doubt" : ". If that is in doubt")
                    + ", give the warning time a spread, or lower the chance of finding a defect."));
        }
        return warnings;
    }

    @Override
    protected String whyNever() {
        if (failureCost <= preventiveCost) {
            return "renewing a defective unit costs at least as much as letting it fail";
        }
        if (detection == 0 || warningTime == 0) {
            return detection == 0 ? "an inspection never finds a defect" : "a defect gives no warning";
        }
        return "the failures that inspections would catch in time do not repay them";
    }

    @Override
    protected String subtitle() {
        return "Defect: " + defect.describe() + ". Warning: " + delay.describe();
    }

    @Override
    protected Simulator simulator(double interval) {
        RenewalProcess process = (random, recorder) -> {
            double onset = defect.sample(random);
            double failure = onset + delay.sample(random);
            for (long count = 1; count * interval * (1 + FoldableLaw.TIE) < failure; count++) {
                double now = count * interval;
                recorder.spend(now, inspectionCost);
                if (now < onset * (1 - FoldableLaw.TIE)) {
                    recorder.event(0, now, Event.HARMLESS, "Nothing to find");
                } else if (random.nextDouble() < detection) {
                    recorder.window(0, Math.min(onset, now), now, "Defective");
                    recorder.event(0, now, Event.PREVENTIVE, "Defect found");
                    recorder.spend(now, preventiveCost);
                    return now;
                } else {
                    recorder.event(0, now, Event.REPAIR, "Defect missed");
                }
            }
            recorder.window(0, onset, failure, "Defective");
            recorder.event(0, failure, Event.FAILURE, "Failure");
            recorder.spend(failure, failureCost);
            return failure;
        };
        return Simulator.of(process, Track.lane("Unit"));
    }

    @Override
    protected Figure ownFigure(String chartId, Solution solution) {
        double interval = solution.policy().get(INTERVAL);
        double end = Math.max(
                solution.axis().to(),
                2 * Math.min(warningTime, 3 * solution.axis().to()));
        double[] intervals = Grids.linear(0, end, 240);
        List<Layer> layers = new ArrayList<>();
        layers.add(Layer.Line.of("", intervals, Grids.map(intervals, this::percentCaught), Ink.BLUE));
        if (warningTime > 0 && warningTime < end) {
            layers.add(Layer.Rule.vertical("Mean warning time", warningTime, Ink.MUTED));
        }
        if (Double.isFinite(interval)) {
            layers.add(new Layer.Marker(
                    Numbers.significant(percentCaught(interval), 3) + " % at T = " + Numbers.brief(interval),
                    interval,
                    percentCaught(interval)));
        }
        return Figure.of(
                "Defects found before they fail",
                subtitle(),
                new Plot(
                        "",
                        Axis.of(solution.units().titled("Inspection interval T", Unit.TIME))
                                .between(0, end),
                        Axis.of("Found in time (%)").between(0, 105),
                        layers));
    }

    private double percentCaught(double interval) {
        return 100 * (1 - cycle(interval).failureChance());
    }
}
