package overhaul.model.age;

import java.util.List;
import java.util.Optional;
import overhaul.law.WeibullLaw;
import overhaul.plot.Ink;
import overhaul.policy.AgePolicy;
import overhaul.policy.ChartKind;
import overhaul.policy.Decision;
import overhaul.policy.Diagram;
import overhaul.policy.Downtime;
import overhaul.policy.Intervals;
import overhaul.policy.MeasureKind;
import overhaul.policy.PartModel;
import overhaul.policy.Planning;
import overhaul.policy.Problem;
import overhaul.policy.Repair;
import overhaul.policy.Situation;
import overhaul.policy.Theory;
import overhaul.schema.LawParameter;
import overhaul.schema.NumberParameter;
import overhaul.schema.Section;
import overhaul.schema.Unit;
import overhaul.schema.Values;

/** The declaration of age replacement. */
public final class AgeReplacement implements PartModel {
    static final LawParameter LIFE = LawParameter.any(
                    "life", "Life", Unit.TIME, "How long a new unit runs before it fails.")
            .wearing();
    static final NumberParameter PREVENTIVE_COST = NumberParameter.cost(
            "preventiveCost", "Planned replacement", "cp", "The whole cost of replacing a unit that still works.");
    static final NumberParameter FAILURE_COST = NumberParameter.cost(
            "failureCost",
            "Replacement after failure",
            "cf",
            "The whole cost of a failure: the new unit, the damage and the lost production.");
    static final Decision AGE =
            Intervals.decision("Replacement age", "The age at which a working unit is replaced; inf means never.");
    static final MeasureKind FAILURE_PROBABILITY =
            new MeasureKind("failureProbability", "Chance of failing in service", Unit.PROBABILITY);
    static final MeasureKind CYCLE_LENGTH = new MeasureKind("cycleLength", "Mean time in service", Unit.TIME);
    static final String SURVIVAL_CHART = "survival";

    private static final List<Section> SECTIONS = List.of(
            Section.of("Unit", LIFE),
            Section.of("Costs", PREVENTIVE_COST, FAILURE_COST, Intervals.DISCOUNT_RATE),
            Downtime.SECTION);

    @Override
    public String id() {
        return "age-replacement";
    }

    @Override
    public String title() {
        return "Age replacement";
    }

    @Override
    public List<Situation> suits() {
        return List.of(Situation.ONE_UNIT, Situation.RENEWED, Situation.AGE_KNOWN);
    }

    @Override
    public String summary() {
        return "Replace a part when it fails, or when it reaches a set age.";
    }

    @Override
    public List<Section> sections() {
        return SECTIONS;
    }

    @Override
    public List<Decision> decisions() {
        return List.of(AGE);
    }

    @Override
    public List<MeasureKind> limitable() {
        return List.of(FAILURE_PROBABILITY, MeasureKind.AVAILABILITY, CYCLE_LENGTH, Intervals.MEAN_LIFE);
    }

    @Override
    public Optional<AgePolicy.Source> agePolicy() {
        return Optional.of((values, policy) -> {
            Downtime downtime = Downtime.of(values);
            return new AgePolicy(
                    values.get(LIFE),
                    policy.get(AGE),
                    values.get(PREVENTIVE_COST) + downtime.costRate() * downtime.planned(),
                    values.get(FAILURE_COST) + downtime.costRate() * downtime.failure());
        });
    }

    @Override
    public Values example() {
        return Values.EMPTY
                .with(LIFE, new WeibullLaw(2.5, 10))
                .with(PREVENTIVE_COST, 400)
                .with(FAILURE_COST, 2000);
    }

    @Override
    public Repair repair() {
        return Repair.RENEWS;
    }

    @Override
    public LawParameter life() {
        return LIFE;
    }

    @Override
    public Values costing(double planned, double failure) {
        return example().with(PREVENTIVE_COST, planned).with(FAILURE_COST, failure);
    }

    @Override
    public List<ChartKind> charts() {
        return List.of(ChartKind.of(ChartKind.COST, "Cost against age"), ChartKind.of(SURVIVAL_CHART, "Survival"));
    }

    @Override
    public Problem problem(Values values, Planning planning) {
        return new AgeProblem(
                values.get(LIFE),
                values.get(PREVENTIVE_COST),
                values.get(FAILURE_COST),
                values.get(Intervals.DISCOUNT_RATE),
                Downtime.of(values),
                planning);
    }

    @Override
    public Theory theory() {
        return new Theory(
                List.of(
                        "A unit runs until it fails or reaches age T. Either way a new one takes its place, and the story starts again.",
                        "A short T throws away good life; a long one invites costly failures. Planning pays only if the unit wears out and a failure costs more than a planned replacement."),
                new Diagram(
                        List.of(
                                new Diagram.State("Running", 0, 1, Ink.BLUE),
                                new Diagram.State("Planned replacement, cp", 1, 0, Ink.GOOD),
                                new Diagram.State("Failure, cf", 1, 2, Ink.BAD),
                                new Diagram.State("As new", 2, 1, Ink.BLUE)),
                        List.of(
                                new Diagram.Arrow(0, 1, "reaches age T"),
                                new Diagram.Arrow(0, 2, "fails first"),
                                new Diagram.Arrow(1, 3, ""),
                                new Diagram.Arrow(2, 3, ""))),
                List.of(
                        new Theory.Formula(
                                "C(T) = \\frac{c_p\\,S(T) + c_f\\,(1 - S(T))}{\\int_0^T S(t)\\,dt}",
                                "The mean cost of one unit over its mean time in service."),
                        new Theory.Formula(
                                "C(T) = \\frac{c_f \\int_0^T e^{-\\rho t}\\,dF(t) + c_p\\,e^{-\\rho T} S(T)}{\\int_0^T e^{-\\rho t} S(t)\\,dt}",
                                "With discounting: ρ times the present value of all future costs.")),
                List.of(
                        "Lives are independent and follow one law.",
                        "A failure is noticed at once, and a unit does not age during its downtime.",
                        "The plant runs for many lives of the unit."),
                "A classical policy of renewal theory.");
    }
}
