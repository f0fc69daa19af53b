package overhaul.model.age;

import static java.lang.Double.POSITIVE_INFINITY;
import static overhaul.model.age.AgeReplacement.AGE;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import overhaul.base.Caution;
import overhaul.base.InputException;
import overhaul.base.Numbers;
import overhaul.base.Warning;
import overhaul.law.ContinuousLaw;
import overhaul.law.Discounting;
import overhaul.law.DiscreteLaw;
import overhaul.law.HazardLaw;
import overhaul.law.Law;
import overhaul.law.UniformLaw;
import overhaul.numeric.Grids;
import overhaul.numeric.Minimum;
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

/** C(T) = (cp S(T) + cf F(T)) / ∫₀ᵀ S, with every term discounted. */
final class AgeProblem implements Problem {
    /** With S below exp(−40), no replacement age can beat running to failure by the margin. */
    private static final double LAST_CUMULATIVE_HAZARD = 40;

    private final Law life;
    private final double preventiveCost;
    private final double failureCost;
    private final double discountRate;
    private final Discounting present;

    AgeProblem(Law life, double preventiveCost, double failureCost, double discountRate) {
        if (life.survival(0) == 0) {
            throw new InputException(
                    AgeReplacement.LIFE.key(), "every life is 0, so no time ever passes; at least one must be above 0");
        }
        this.life = life;
        this.preventiveCost = preventiveCost;
        this.failureCost = failureCost;
        this.discountRate = discountRate;
        this.present = new Discounting(life, discountRate);
    }

    @Override
    public double cost(Policy policy) {
        return cost(policy.get(AGE));
    }

    private double cost(double age) {
        if (age == 0) {
            return preventiveCost > 0 || !(life instanceof ContinuousLaw law)
                    ? POSITIVE_INFINITY
                    : Intervals.priced(failureCost, law.density(0));
        }
        return (preventiveCost * present.factor(age) * life.survival(age) + failureCost * present.failure(age))
                / present.uptime(age);
    }

    @Override
    public Optimum optimise(Policy pins) {
        double age = pins.has(AGE) ? pins.get(AGE) : bestFiniteAge();
        double cost = cost(age);
        if (!pins.has(AGE) && Double.isFinite(age)) {
            double runningToFailure = cost(POSITIVE_INFINITY);
            if (!Optimum.beats(cost, runningToFailure)) {
                age = POSITIVE_INFINITY;
                cost = runningToFailure;
            }
        }
        return new Optimum(
                Policy.of(AGE, age),
                cost,
                life.survival(age) > 0 || (pins.has(AGE) && Double.isFinite(age)),
                warnings(age));
    }

    private List<Warning> warnings(double age) {
        if (age == 0) {
            return List.of(Intervals.FREE_REPLACEMENT);
        }
        return Double.isInfinite(age) && discountRate == 0 && Double.isInfinite(life.mean())
                ? List.of(
                        Caution.FADING_HAZARD.saying(
                                "This law has no finite mean life, so running to failure costs nothing in the limit. That trusts the law far beyond any data."))
                : List.of();
    }

    private double bestFiniteAge() {
        if (failureCost <= preventiveCost) {
            return POSITIVE_INFINITY;
        }
        if (life instanceof DiscreteLaw discrete) {
            // The cost falls between the possible lives and jumps at each, so the best age is just before one.
            Minimum best = new Minimum(POSITIVE_INFINITY, POSITIVE_INFINITY);
            for (double atom : discrete.atoms()) {
                if (atom > 0) {
                    best = best.orLower(new Minimum(Math.nextDown(atom), cost(Math.nextDown(atom))));
                }
            }
            return best.at();
        }
        if (life instanceof UniformLaw uniform) {
            DoubleUnaryOperator condition = condition(t -> 1 / (uniform.max() - t));
            return condition.applyAsDouble(uniform.min()) >= 0
                    ? uniform.min()
                    : Math.max(
                            uniform.min(),
                            Intervals.firstRoot(
                                    t -> condition.applyAsDouble(Math.max(t, uniform.min())),
                                    uniform.mean(),
                                    Math.nextDown(uniform.max())));
        }
        HazardLaw law = (HazardLaw) life;
        double latest = Math.min(law.endOfLastRise(), law.timeAtCumulativeHazard(LAST_CUMULATIVE_HAZARD));
        if (preventiveCost == 0) {
            return latest > 0 ? 0 : POSITIVE_INFINITY;
        }
        double guess = law.timeAtCumulativeHazard(Math.min(1, preventiveCost / (failureCost - preventiveCost)));
        return Intervals.firstRoot(condition(law::hazard), guess, latest);
    }

    /** h ∫S − F − cp/(cf − cp) has the sign of C′, and rises exactly while the hazard does. */
    private DoubleUnaryOperator condition(DoubleUnaryOperator hazard) {
        double ratio = preventiveCost / (failureCost - preventiveCost);
        return t -> hazard.applyAsDouble(t) * present.uptime(t) - present.failure(t) - ratio;
    }

    @Override
    public Explanation explain(Optimum optimum, Policy pins, Units units) {
        double age = optimum.policy().get(AGE);
        double failures = age == 0 ? optimum.costRate() : failureCost * present.failure(age) / present.uptime(age);
        return new Explanation(
                sentence(age, pins.has(AGE), units),
                List.of(
                        Measure.chance("failureProbability", "Chance of failing in service", life.cdf(age)),
                        new Measure("cycleLength", "Mean time in service", life.limitedMean(age), Unit.TIME),
                        new Measure("meanLife", "Mean life", life.mean(), Unit.TIME)),
                Baseline.of("running to failure", cost(POSITIVE_INFINITY)),
                Intervals.nearOptimal(AGE, this::cost, optimum, pins, Intervals.typical(life)),
                List.of(
                        Measure.costRate(
                                "preventive", "Planned replacements", Math.max(0, optimum.costRate() - failures)),
                        Measure.costRate("failures", "Failures", failures)),
                Intervals.discountWarnings(discountRate, life));
    }

    private String sentence(double age, boolean pinned, Units units) {
        if (Double.isFinite(age)) {
            String when =
                    life.cdf(Math.nextUp(age)) > life.cdf(age) && life instanceof DiscreteLaw ? "just before" : "at";
            return "Replace " + when + " an age of " + units.duration(age) + ", or at failure if that comes first.";
        }
        if (pinned) {
            return "Run to failure, and replace only then.";
        }
        String reason = failureCost <= preventiveCost
                ? "a failure costs no more than a planned replacement"
                : life instanceof HazardLaw law && law.hazardNeverRises()
                        ? "the unit does not wear out, so a new one is no safer than an old one"
                        : "the unit wears too little for the avoided failures to repay the life thrown away";
        return "Never replace preventively: " + reason + ".";
    }

    @Override
    public DecisionAxis axis(Optimum optimum) {
        return Intervals.axis(AGE, optimum.policy().get(AGE), Intervals.typical(life));
    }

    @Override
    public Simulator simulator(Policy policy) {
        double age = Intervals.playable(policy.get(AGE));
        RenewalProcess process = (random, recorder) -> {
            double lifetime = life.sample(random);
            boolean failed = lifetime <= age;
            double end = Math.min(lifetime, age);
            recorder.event(
                    0, end, failed ? Event.FAILURE : Event.PREVENTIVE, failed ? "Failure" : "Planned replacement");
            recorder.spend(end, failed ? failureCost : preventiveCost);
            return end;
        };
        boolean heavyTail = Double.isInfinite(age) && discountRate == 0 && Double.isInfinite(life.secondMoment());
        return Simulator.of(process, Track.lane("Unit"))
                .discounted(discountRate)
                .noted(
                        heavyTail
                                ? "The life has no finite variance, so the estimate settles slowly and its standard error is too small."
                                : "");
    }

    @Override
    public Figure figure(String chartId, Solution solution, @Nullable Vary vary) {
        if (chartId.equals(ChartKind.COST)) {
            return Figure.of("Cost against the replacement age", life.describe(), CostPlot.of(solution, "C(T)"));
        }
        double age = solution.policy().get(AGE);
        double end = Math.max(
                1.05 * life.quantile(life.quantile(0.995) < 8 * Intervals.typical(life) ? 0.995 : 0.9),
                Double.isFinite(age) ? 1.1 * age : Intervals.typical(life));
        double[] ages = Grids.linear(0, end, 400);
        List<Layer> layers =
                new ArrayList<>(List.of(Layer.Line.of("", ages, Grids.map(ages, life::survival), Ink.BLUE)));
        if (Double.isFinite(age)) {
            layers.add(new Layer.Marker(
                    Numbers.percent(life.survival(age)) + " reach T = " + Numbers.brief(age), age, life.survival(age)));
        }
        return Figure.of(
                "Share of units that survive to each age",
                life.describe(),
                new Plot(
                        "",
                        Axis.of(solution.units().titled("Age", Unit.TIME)).between(0, end),
                        Axis.of("Survival S(t)").between(0, 1.05),
                        layers));
    }
}
