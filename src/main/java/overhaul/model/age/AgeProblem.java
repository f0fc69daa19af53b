package overhaul.model.age;

import static java.lang.Double.POSITIVE_INFINITY;
import static overhaul.model.age.AgeReplacement.AGE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import overhaul.base.Caution;
import overhaul.base.InputException;
import overhaul.base.Numbers;
import overhaul.base.Warning;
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
import overhaul.policy.Downtime;
import overhaul.policy.Event;
import overhaul.policy.Intervals;
import overhaul.policy.Measure;
import overhaul.policy.Planning;
import overhaul.policy.RenewalProcess;
import overhaul.policy.ReplacementProblem;
import overhaul.policy.Simulator;
import overhaul.policy.Solution;
import overhaul.policy.Terrain;
import overhaul.policy.Track;
import overhaul.policy.Wording;
import overhaul.schema.Unit;

/** C(T) = (cp S(T) + cf F(T)) / ∫₀ᵀ S, with every term discounted (Barlow and Proschan, Mathematical Theory of Reliability, 1965). */
final class AgeProblem extends ReplacementProblem {
    private static final Wording WORDING = Wording.replacing(
            "at an age of",
            ", or at failure if that comes first",
            "Run to failure, and replace only then.",
            "running to failure");

    /** With S below exp(−40), no replacement age can beat running to failure by the margin. */
    private static final double LAST_CUMULATIVE_HAZARD = 40;

    private final Law life;
    private final double preventiveCost;
    private final double failureCost;
    private final double discountRate;
    private final Discounting present;

    AgeProblem(
            Law life,
            double preventiveCost,
            double failureCost,
            double discountRate,
            Downtime downtime,
            Planning planning) {
        super(
                AGE,
                planning,
                WORDING,
                new Price("preventive", "Planned replacements", preventiveCost),
                new Price("failures", "Failures", failureCost),
                downtime);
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
    protected Rates rates(double age) {
        if (age == 0) {
            return new Rates(POSITIVE_INFINITY, Intervals.failureRateWhenNew(life));
        }
        double uptime = present.uptime(age);
        return new Rates(present.factor(age) * life.survival(age) / uptime, present.failure(age) / uptime);
    }

    @Override
    protected List<Measure> ownMeasures(double age) {
        return List.of(
                AgeReplacement.FAILURE_PROBABILITY.of(life.cdf(age)),
                AgeReplacement.CYCLE_LENGTH.of(life.limitedMean(age)),
                Intervals.MEAN_LIFE.of(life.mean()));
    }

    @Override
    public Terrain terrain() {
        return Terrain.of(life);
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
    protected boolean endsBeforeJump(double age) {
        return life instanceof DiscreteLaw && life.cdf(Math.nextUp(age)) > life.cdf(age);
    }

    @Override
    protected List<Warning> warnings(double age, boolean pinned) {
        List<Warning> warnings = new ArrayList<>(super.warnings(age, pinned));
        if (Double.isInfinite(age) && discountRate == 0 && Double.isInfinite(life.mean())) {
            warnings.add(
                    Caution.FADING_HAZARD.saying(
                            "This law has no finite mean life, so running to failure costs nothing in the limit. That trusts the law far beyond any data."));
        }
        if (!pinned) {
            warnings.addAll(Intervals.empiricalOptimism(life, age));
        }
        warnings.addAll(Intervals.discountWarnings(discountRate, life));
        return warnings;
    }

    @Override
    protected OptionalDouble cheapest() {
        boolean freeButRisky = preventiveCost == 0 && life instanceof HazardLaw law && law.hazard(0) > 0;
        return hasDowntime() || freeButRisky ? OptionalDouble.empty() : OptionalDouble.of(bestFiniteAge());
    }

    private double bestFiniteAge() {
        if (failureCost <= preventiveCost) {
            return POSITIVE_INFINITY;
        }
        if (life instanceof DiscreteLaw discrete) {
            // The cost falls between the possible lives and jumps at each, so the best age is just before one.
            return Minimum.among(
                            Arrays.stream(discrete.atoms())
                                    .filter(atom -> atom > 0)
                                    .map(Math::nextDown)
                                    .toArray(),
                            this::costRate)
                    .at();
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
        if (preventiveCost == 0) {
            return law.quantile(0);
        }
        double guess = law.timeAtCumulativeHazard(Math.min(1, preventiveCost / (failureCost - preventiveCost)));
        double[] valleys = Intervals.valleys(
                law, condition(law::hazard), guess, law.timeAtCumulativeHazard(LAST_CUMULATIVE_HAZARD));
        return valleys.length == 1
                ? valleys[0]
                : Minimum.among(valleys, this::costRate).at();
    }

    /** h ∫S − F − cp/(cf − cp) has the sign of C′, and rises exactly while the hazard does. */
    private DoubleUnaryOperator condition(DoubleUnaryOperator hazard) {
        double ratio = preventiveCost / (failureCost - preventiveCost);
        return t -> hazard.applyAsDouble(t) * present.uptime(t) - present.failure(t) - ratio;
    }

    @Override
    protected String howToCount() {
        return " Count from the last replacement, planned or not.";
    }

    @Override
    protected String whyNever() {
        if (failureCost <= preventiveCost && !hasDowntime()) {
            return "a failure costs no more than a planned replacement";
        }
        return life instanceof HazardLaw law && law.hazardNeverRises()
                ? "the unit does not wear out, so a new one is no safer than an old one"
                : "the unit wears too little for the avoided failures to repay the life thrown away";
    }

    @Override
    protected Simulator simulator(double age) {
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
    protected Figure ownFigure(String chartId, Solution solution) {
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
