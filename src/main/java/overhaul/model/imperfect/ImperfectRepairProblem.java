package overhaul.model.imperfect;

import static java.lang.Double.POSITIVE_INFINITY;
import static overhaul.model.imperfect.ImperfectRepair.INTERVAL;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import overhaul.base.Caution;
import overhaul.base.InputException;
import overhaul.base.Numbers;
import overhaul.base.Warning;
import overhaul.law.Draws;
import overhaul.law.HazardLaw;
import overhaul.law.Rise;
import overhaul.law.renewal.RenewalFunction;
import overhaul.law.renewal.RenewalGrid;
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
import overhaul.policy.Measure;
import overhaul.policy.MinimalRepairCost;
import overhaul.policy.Planning;
import overhaul.policy.RenewalProcess;
import overhaul.policy.RepairedUnitProblem;
import overhaul.policy.Simulator;
import overhaul.policy.Solution;
import overhaul.policy.Terrain;
import overhaul.policy.Track;
import overhaul.policy.Wording;
import overhaul.schema.Unit;
import overhaul.schema.Values;

/** C = (cr + cm M_q(T)) / T, where M_q is Λ at q = 1, the renewal function at q = 0, and a {@link RepairFunction} between. */
final class ImperfectRepairProblem extends RepairedUnitProblem {
    private static final Wording WORDING = Wording.replacing(
            "every",
            ", and repair any failure in between",
            "Never replace, and repair each failure.",
            "repairing for ever");
    /** The close search for valleys covers this many typical lives. */
    private static final double LIVES_SEARCHED = 8;

    private final HazardLaw life;
    private final double retained;
    private final double replacementCost;
    private final double repairCost;
    private final DoubleUnaryOperator repairs;
    private final DoubleUnaryOperator error;

    ImperfectRepairProblem(Values values, Planning planning) {
        super(
                INTERVAL,
                planning,
                WORDING,
                new Price("replacements", "Replacements", values.get(ImperfectRepair.REPLACEMENT_COST)),
                new Price("repairs", "Repairs", values.get(ImperfectRepair.REPAIR_COST)),
                Downtime.of(values));
        life = values.hazardLaw(ImperfectRepair.LIFE);
        replacementCost = values.get(ImperfectRepair.REPLACEMENT_COST);
        retained = values.get(ImperfectRepair.AGE_RETAINED);
        repairCost = values.get(ImperfectRepair.REPAIR_COST);
        if (retained == 1 || isMemoryless()) {
            repairs = life::cumulativeHazard;
            error = t -> 0;
        } else if (retained == 0) {
            RenewalFunction renewals = new RenewalFunction(life, RenewalGrid.Effort.FULL);
            repairs = renewals::at;
            error = t -> renewals.estimate(t).error();
        } else {
            RepairFunction function = new RepairFunction(life, retained);
            repairs = function::at;
            error = function::error;
        }
    }

    private boolean isMemoryless() {
        return MinimalRepairCost.hasConstantHazard(life);
    }

    @Override
    protected Rates rates(double interval) {
        if (interval == POSITIVE_INFINITY) {
            return new Rates(0, retained == 0 ? 1 / life.mean() : life.hazard(interval));
        }
        return new Rates(1 / interval, interval == 0 ? life.hazard(0) : repairs.applyAsDouble(interval) / interval);
    }

    @Override
    protected List<Measure> ownMeasures(double interval) {
        return List.of(
                ImperfectRepair.EXPECTED_REPAIRS.of(
                        interval == POSITIVE_INFINITY ? interval : repairs.applyAsDouble(interval)),
                ImperfectRepair.FAILURE_PROBABILITY.of(life.cdf(interval)));
    }

    /** Failures come in waves at first. Later their rate follows the hazard at qt, and so turns where that does. */
    @Override
    public Terrain terrain() {
        Terrain first = Terrain.of(life).rippling(life);
        double end = LIVES_SEARCHED * typical();
        if (retained == 0 || life.hazardNeverRises()) {
            return first.closedAt(3 * end);
        }
        for (Rise rise : life.hazardRises()) {
            end = Math.max(end, 2 * (Double.isFinite(rise.to()) ? rise.to() : rise.from()) / retained);
        }
        return first.between(first.from(), Math.min(end, 1e6 * typical()));
    }

    /**
     * Where the hazard never falls, no gap after t is longer on average than the mean residual life at qt, so by Wald's
     * identity M(T) ≥ M(t) − 1 + (T − t) / that.
     */
    @Override
    public double floorBeyond(double interval, Goal goal) {
        double age = retained * interval;
        if (retained > 0 && !life.hazardNeverFalls()) {
            return Double.NEGATIVE_INFINITY;
        }
        double survival = life.survival(age);
        double leastRate = survival > 1e-6 ? survival / (life.mean() - life.limitedMean(age)) : life.hazard(age);
        double sure = repairs.applyAsDouble(interval);
        double oneGapLater = interval + 1 / leastRate;
        return Stream.of(
                        new Rates(1 / interval, sure / interval),
                        new Rates(1 / oneGapLater, sure / oneGapLater),
                        new Rates(0, leastRate),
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
        return life.describe() + "; a repair leaves " + Numbers.percent(retained) + " of the age";
    }

    @Override
    protected List<Warning> warnings(double interval, boolean pinned) {
        List<Warning> warnings = new ArrayList<>(super.warnings(interval, pinned));
        if (interval > 0 && interval < POSITIVE_INFINITY && !(error.applyAsDouble(interval) <= RenewalGrid.ACCURACY)) {
            warnings.add(Caution.APPROXIMATE.saying("The number of repairs in an interval, and so the cost, misses "
                    + RenewalGrid.shortfall(error.applyAsDouble(interval))));
        }
        return warnings;
    }

    @Override
    protected String whyNever() {
        return whyNever(!life.hazardNeverRises());
    }

    @Override
    protected boolean failuresDieAway() {
        return rates(POSITIVE_INFINITY).failures() == 0;
    }

    @Override
    protected Simulator simulator(double interval) {
        if (interval < POSITIVE_INFINITY || retained == 0) {
            return played(interval, true);
        }
        if (repairCost > 0 && life.hazard(interval) == POSITIVE_INFINITY) {
            throw new InputException(
                    "this policy cannot be simulated: the unit is never replaced, and its cost rate grows without limit");
        }
        double horizon = life.timeAtCumulativeHazard(30);
        return played(horizon, false)
                .noted(
                        isMemoryless() || (repairCost == 0 && !hasDowntime())
                                ? ""
                                : "The unit is never replaced, so each run starts from new and stops at a horizon of "
                                        + Numbers.brief(horizon)
                                        + ". The estimate is the mean cost rate up to that horizon, and will differ from the long-run limit.");
    }

    private Simulator played(double end, boolean replaced) {
        RenewalProcess process = (random, recorder) -> {
            double time = 0;
            recorder.level(1, 0, 0);
            while (true) {
                double age = retained * time;
                time += Math.max(
                        0, life.timeAtCumulativeHazard(life.cumulativeHazard(age) + Draws.exponential(random)) - age);
                if (time > end) {
                    break;
                }
                recorder.spend(time, repairCost);
                recorder.event(0, time, Event.REPAIR, "Repair");
                recorder.level(1, time, retained * time);
                if (end == POSITIVE_INFINITY) {
                    return time;
                }
            }
            if (replaced) {
                recorder.spend(end, replacementCost);
                recorder.event(0, end, Event.PREVENTIVE, "Planned replacement");
            }
            return end;
        };
        return Simulator.of(process, Track.lane("Unit"), Track.age("Virtual age"));
    }

    @Override
    protected Figure ownFigure(String chartId, Solution solution) {
        double interval = solution.policy().get(INTERVAL);
        double end = Math.max(2 * typical(), Double.isFinite(interval) ? 1.5 * interval : 0);
        double[] times = Grids.linear(0, end, 300);
        double[] own = Grids.map(times, repairs);
        double[] perfect = Grids.map(times, new RenewalFunction(life, RenewalGrid.Effort.SKETCH)::at);
        List<Layer> layers = new ArrayList<>(List.of(
                Layer.Line.of("These repairs, q = " + Numbers.brief(retained), times, own, Ink.BLUE),
                Layer.Line.of("As bad as old, q = 1", times, Grids.map(times, life::cumulativeHazard), Ink.ORANGE),
                Layer.Line.of("As good as new, q = 0", times, perfect, Ink.GREEN)));
        if (Double.isFinite(interval)) {
            double count = repairs.applyAsDouble(interval);
            layers.add(new Layer.Marker(
                    Numbers.significant(count, 3) + " repairs by T = " + Numbers.brief(interval), interval, count));
        }
        return Figure.of(
                "Expected repairs since the last replacement",
                subtitle(),
                new Plot(
                        "",
                        Axis.of(solution.units().titled("Running time", Unit.TIME))
                                .between(0, end),
                        Axis.of("Expected repairs")
                                .between(0, 1.4 * Math.max(own[own.length - 1], perfect[perfect.length - 1])),
                        layers));
    }
}
