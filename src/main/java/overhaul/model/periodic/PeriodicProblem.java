package overhaul.model.periodic;

import static java.lang.Double.POSITIVE_INFINITY;
import static overhaul.model.periodic.PeriodicReplacement.INTERVAL;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import overhaul.base.Caution;
import overhaul.base.InputException;
import overhaul.base.Numbers;
import overhaul.base.Warning;
import overhaul.law.Discounting;
import overhaul.law.Draws;
import overhaul.law.ExponentialLaw;
import overhaul.law.HazardLaw;
import overhaul.law.WeibullLaw;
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

/** C(T) = (cr + cm Λ(T)) / T, with every term discounted. */
final class PeriodicProblem implements Problem {
    /** At this many times 1/ρ, later costs count for nothing. */
    private static final double DISCOUNT_HORIZON = 30;

    private final HazardLaw life;
    private final double replacementCost;
    private final double repairCost;
    private final double discountRate;
    private final Discounting present;

    PeriodicProblem(HazardLaw life, double replacementCost, double repairCost, double discountRate) {
        this.life = life;
        this.replacementCost = replacementCost;
        this.repairCost = repairCost;
        this.discountRate = discountRate;
        present = new Discounting(life, discountRate);
    }

    @Override
    public double cost(Policy policy) {
        return cost(policy.get(INTERVAL));
    }

    private double cost(double interval) {
        return replacementRate(interval) + repairRate(interval);
    }

    private double replacementRate(double interval) {
        return Intervals.priced(replacementCost, present.factor(interval) / present.annuity(interval));
    }

    private double repairRate(double interval) {
        boolean limit = interval == 0 || (Double.isInfinite(interval) && discountRate == 0);
        return Intervals.priced(
                repairCost, limit ? life.hazard(interval) : present.repairs(interval) / present.annuity(interval));
    }

    @Override
    public Optimum optimise(Policy pins) {
        double interval = pins.find(INTERVAL).orElseGet(this::localMinimum);
        if (!pins.has(INTERVAL) && !Optimum.beats(cost(interval), cost(POSITIVE_INFINITY))) {
            interval = POSITIVE_INFINITY;
        }
        return new Optimum(
                Policy.of(INTERVAL, interval),
                cost(interval),
                Double.isFinite(interval),
                interval == 0 ? List.of(Intervals.FREE_REPLACEMENT) : List.of());
    }

    /** The root of h(T) ∫e^(−ρt) − ∫e^(−ρt) h = cr/cm, whose left side rises exactly while the hazard does. */
    private double localMinimum() {
        if (repairCost == 0 || life.hazardNeverRises()) {
            return POSITIVE_INFINITY;
        }
        double ratio = replacementCost / repairCost;
        if (ratio == 0) {
            return 0;
        }
        if (discountRate == 0 && life instanceof WeibullLaw weibull) {
            return life.timeAtCumulativeHazard(ratio / (weibull.shape() - 1));
        }
        // A gamma hazard levels off, and past this many repairs the condition is lost in rounding.
        double mostRepairs = life instanceof WeibullLaw ? 1e250 : 1e13;
        double latest =
                Math.min(Math.min(life.endOfLastRise(), life.timeAtCumulativeHazard(mostRepairs)), 700 / discountRate);
        return Intervals.firstRoot(
                t -> life.hazard(t) * present.annuity(t) - present.repairs(t) - ratio,
                life.timeAtCumulativeHazard(Math.min(ratio, 1)),
                latest);
    }

    private boolean hazardVanishes() {
        return life.endOfLastRise() > 0 && life.hazard(POSITIVE_INFINITY) == 0;
    }

    @Override
    public Explanation explain(Optimum optimum, Policy pins, Units units) {
        double interval = optimum.policy().get(INTERVAL);
        List<Measure> measures = new ArrayList<>(List.of(new Measure(
                "expectedRepairs", "Repairs between replacements", life.cumulativeHazard(interval), Unit.NONE)));
        List<Warning> warnings = new ArrayList<>();
        if (Double.isInfinite(interval) && repairCost > 0 && life.hazard(POSITIVE_INFINITY) == 0) {
            String warning =
                    "This law's hazard falls to zero, so never replacing looks ever cheaper. That trusts the law far beyond any data.";
            double local = localMinimum();
            if (local > 0 && Double.isFinite(local)) {
                warning += " The local minimum is to replace every " + units.duration(local) + ", at "
                        + units.amount(cost(local), Unit.MONEY_PER_TIME) + ".";
                measures.add(new Measure("localInterval", "Local minimum: interval", local, Unit.TIME));
                measures.add(Measure.costRate("localCostRate", "Local minimum: cost rate", cost(local)));
            }
            warnings.add(Caution.FADING_HAZARD.saying(warning));
        }
        return new Explanation(
                sentence(interval, pins.has(INTERVAL), units),
                measures,
                Baseline.of("never replacing", cost(POSITIVE_INFINITY)),
                Intervals.nearOptimal(INTERVAL, this::cost, optimum, pins, Intervals.typical(life)),
                List.of(
                        Measure.costRate("preventive", "Replacements", replacementRate(interval)),
                        Measure.costRate("repairs", "Minimal repairs", repairRate(interval))),
                Stream.concat(warnings.stream(), Intervals.discountWarnings(discountRate, life).stream())
                        .toList());
    }

    private String sentence(double interval, boolean pinned, Units units) {
        if (Double.isFinite(interval)) {
            return "Replace every " + units.duration(interval) + ", and repair any failure in between.";
        }
        if (pinned) {
            return "Repair every failure, and never replace.";
        }
        String reason = repairCost == 0
                ? "repairs cost nothing"
                : life.hazardNeverRises()
                        ? "the unit does not wear out, so a new one fails no less often"
                        : hazardVanishes()
                                ? "under this law, failures die away with age"
                                : "the repairs avoided would not repay a replacement";
        return "Never replace preventively: " + reason + ".";
    }

    @Override
    public DecisionAxis axis(Optimum optimum) {
        double interval = optimum.policy().get(INTERVAL);
        double local = Double.isInfinite(interval) && hazardVanishes() ? localMinimum() : 0;
        return Intervals.axis(
                INTERVAL, interval, Math.max(Intervals.typical(life), Double.isFinite(local) ? local : 0));
    }

    @Override
    public Simulator simulator(Policy policy) {
        double interval = Intervals.playable(policy.get(INTERVAL));
        boolean endless = Double.isInfinite(interval);
        if (endless && discountRate == 0 && !(life instanceof ExponentialLaw)) {
            throw new InputException(
                    "the unit is never replaced, so its one cycle never ends and there is no average to simulate; pin an interval to see one");
        }
        // With a constant hazard, any stretch of time is like any other.
        double end = !endless ? interval : discountRate > 0 ? DISCOUNT_HORIZON / discountRate : 10 * life.mean();
        RenewalProcess process = (random, recorder) -> {
            double lastHazard = life.cumulativeHazard(end);
            int repairs = 0;
            for (double hazard = Draws.exponential(random); hazard <= lastHazard; hazard += Draws.exponential(random)) {
                double time = life.timeAtCumulativeHazard(hazard);
                recorder.level(0, time, ++repairs);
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
    public Figure figure(String chartId, Solution solution, @Nullable Vary vary) {
        if (chartId.equals(ChartKind.COST)) {
            Plot plot = CostPlot.of(solution, "C(T)");
            double local = localMinimum();
            boolean showLocal = !solution.optimum().preventive()
                    && local > 0
                    && local <= solution.axis().to();
            return Figure.of(
                    "Cost against the replacement interval",
                    life.describe(),
                    showLocal
                            ? plot.plus(List.of(
                                    new Layer.Marker("Local minimum, T = " + Numbers.brief(local), local, cost(local))))
                            : plot);
        }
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
