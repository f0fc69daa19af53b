package overhaul.model.periodic;

import static java.lang.Double.POSITIVE_INFINITY;
import static overhaul.model.periodic.PeriodicReplacement.INTERVAL;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import overhaul.base.InputException;
import overhaul.base.Numbers;
import overhaul.base.Warning;
import overhaul.law.Discounting;
import overhaul.law.Draws;
import overhaul.law.ExponentialLaw;
import overhaul.law.HazardLaw;
import overhaul.numeric.Grids;
import overhaul.numeric.Minimum;
import overhaul.plot.Axis;
import overhaul.plot.Figure;
import overhaul.plot.Ink;
import overhaul.plot.Layer;
import overhaul.plot.Plot;
import overhaul.policy.Downtime;
import overhaul.policy.Event;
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

/** C(T) = (cr + cm Λ(T)) / T, with every term discounted (Barlow and Hunter, Optimum preventive maintenance policies, 1960). */
final class PeriodicProblem extends RepairedUnitProblem {
    private static final Wording WORDING = Wording.replacing(
            "every",
            ", and repair any failure in between",
            "Repair every failure, and never replace.",
            "never replacing");

    /** At this many times 1/ρ, later costs count for nothing. */
    private static final double DISCOUNT_HORIZON = 30;

    private final HazardLaw life;
    private final double replacementCost;
    private final double repairCost;
    private final double discountRate;
    private final Discounting present;
    private final MinimalRepairCost repairs;

    PeriodicProblem(
            HazardLaw life,
            double replacementCost,
            double repairCost,
            double discountRate,
            Downtime downtime,
            Planning planning) {
        super(
                INTERVAL,
                planning,
                WORDING,
                new Price("preventive", "Replacements", replacementCost),
                new Price("repairs", "Minimal repairs", repairCost),
                downtime);
        this.life = life;
        this.replacementCost = replacementCost;
        this.repairCost = repairCost;
        this.discountRate = discountRate;
        present = new Discounting(life, discountRate);
        repairs = new MinimalRepairCost(List.of(new MinimalRepairCost.Item(life, 1)));
    }

    @Override
    protected Rates rates(double interval) {
        double annuity = present.annuity(interval);
        return new Rates(
                present.factor(interval) / annuity,
                discountRate == 0 || interval == 0
                        ? repairs.costRate(0, interval)
                        : present.repairs(interval) / annuity);
    }

    @Override
    protected List<Measure> ownMeasures(double interval) {
        return List.of(PeriodicReplacement.EXPECTED_REPAIRS.of(life.cumulativeHazard(interval)));
    }

    @Override
    public Terrain terrain() {
        return Terrain.of(life);
    }

    @Override
    public double typical() {
        return Math.max(
                Intervals.typical(life),
                hazardVanishes() ? localMinimum().map(Minimum::at).orElse(0.0) : 0);
    }

    @Override
    protected String subtitle() {
        return life.describe();
    }

    @Override
    protected OptionalDouble cheapest() {
        if (hasDowntime() || (replacementCost == 0 && life.hazard(0) > 0)) {
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(
                replacementCost == 0
                        ? life.quantile(0)
                        : localMinimum().map(Minimum::at).orElse(POSITIVE_INFINITY));
    }

    /** The deepest valley between 0 and ∞. */
    @Override
    protected Optional<Minimum> localMinimum() {
        if (hasDowntime()) {
            return deepestValley();
        }
        if (repairCost == 0 || replacementCost == 0) {
            return Optional.empty();
        }
        double ratio = replacementCost / repairCost;
        double[] valleys = discountRate == 0
                ? repairs.valleys(ratio).stream().mapToDouble(Minimum::at).toArray()
                : discountedValleys(ratio);
        return Optional.of(Minimum.among(valleys, this::costRate)).filter(best -> Double.isFinite(best.at()));
    }

    /** The roots of h(T) ∫e^(−ρt) − ∫e^(−ρt) h = cr/cm. */
    private double[] discountedValleys(double ratio) {
        // Where a hazard levels off, past this many repairs the condition is lost in rounding.
        double mostRepairs = Double.isInfinite(life.hazard(POSITIVE_INFINITY)) ? 1e250 : 1e13;
        return Intervals.valleys(
                life,
                t -> life.hazard(t) * present.annuity(t) - present.repairs(t) - ratio,
                life.timeAtCumulativeHazard(Math.min(ratio, 1)),
                Math.min(life.timeAtCumulativeHazard(mostRepairs), 700 / discountRate));
    }

    private boolean hazardVanishes() {
        return !life.hazardNeverRises() && life.hazard(POSITIVE_INFINITY) == 0;
    }

    @Override
    protected boolean failuresDieAway() {
        return life.hazard(POSITIVE_INFINITY) == 0;
    }

    @Override
    protected List<Warning> warnings(double interval, boolean pinned) {
        List<Warning> warnings = new ArrayList<>(super.warnings(interval, pinned));
        warnings.addAll(Intervals.discountWarnings(discountRate, life));
        return warnings;
    }

    @Override
    protected String whyNever() {
        return whyNever(!life.hazardNeverRises());
    }

    @Override
    protected Simulator simulator(double interval) {
        boolean endless = Double.isInfinite(interval);
        if (endless && discountRate == 0 && !(life instanceof ExponentialLaw)) {
            throw new InputException(
                    "the unit is never replaced, so its one cycle never ends and there is no average to simulate; pin an interval to see one");
        }
        // With a constant hazard, any stretch of time is like any other.
        double end = !endless ? interval : discountRate > 0 ? DISCOUNT_HORIZON / discountRate : 10 * life.mean();
        RenewalProcess process = (random, recorder) -> {
            double lastHazard = life.cumulativeHazard(end);
            int count = 0;
            for (double hazard = Draws.exponential(random); hazard <= lastHazard; hazard += Draws.exponential(random)) {
                double time = life.timeAtCumulativeHazard(hazard);
                recorder.level(0, time, ++count);
                recorder.event(1, time, Event.REPAIR, "Minimal repair");
                recorder.spend(time, repairCost);
            }
            if (!endless) {
                recorder.event(1, end, Event.PREVENTIVE, "Planned replacement");
                recorder.spend(end, replacementCost);
            }
            return end;
        };
        return Simulator.of(process, Track.level("Repairs", Unit.NONE), Track.lane("Unit"))
                .discounted(discountRate)
                .noted(
                        endless
                                ? "The unit is never replaced, so each run stops at a horizon of " + Numbers.brief(end)
                                        + " time units."
                                : "");
    }

    @Override
    protected Plot costPlot(Solution solution) {
        return super.costPlot(solution)
                .plus(alternative(solution.optimum()).stream()
                        .map(local -> new Layer.Marker(
                                "Local minimum, T = " + Numbers.brief(local.at()), local.at(), local.value()))
                        .toList());
    }

    @Override
    protected Figure ownFigure(String chartId, Solution solution) {
        double interval = solution.policy().get(INTERVAL);
        double[] ages = Grids.linear(
                0,
                Double.isFinite(interval) && interval > 0
                        ? 1.5 * interval
                        : solution.axis().to(),
                200);
        List<Layer> layers =
                new ArrayList<>(List.of(Layer.Line.of("", ages, Grids.map(ages, life::cumulativeHazard), Ink.BLUE)));
        if (Double.isFinite(interval)) {
            layers.add(new Layer.Marker(
                    Numbers.brief(life.cumulativeHazard(interval)) + " repairs by T = " + Numbers.brief(interval),
                    interval,
                    life.cumulativeHazard(interval)));
        }
        return Figure.of(
                "Repairs expected by each age",
                life.describe(),
                new Plot(
                        "",
                        Axis.of(solution.units().titled("Age", Unit.TIME)).fromZero(),
                        Axis.of("Expected repairs Λ(t)").fromZero(),
                        layers));
    }
}
