package overhaul.model.block;

import java.util.List;
import overhaul.law.WeibullLaw;
import overhaul.plot.Ink;
import overhaul.policy.ChartKind;
import overhaul.policy.Decision;
import overhaul.policy.Diagram;
import overhaul.policy.Downtime;
import overhaul.policy.Intervals;
import overhaul.policy.MeasureKind;
import overhaul.policy.Model;
import overhaul.policy.Planning;
import overhaul.policy.Problem;
import overhaul.policy.Situation;
import overhaul.policy.Theory;
import overhaul.schema.LawParameter;
import overhaul.schema.NumberParameter;
import overhaul.schema.Section;
import overhaul.schema.Unit;
import overhaul.schema.Values;

/** The declaration of block replacement. */
public final class BlockReplacement implements Model {
    static final LawParameter LIFE = LawParameter.any(
                    "life", "Life", Unit.TIME, "How long a new unit runs before it fails.")
            .wearing();
    static final NumberParameter PREVENTIVE_COST = NumberParameter.cost(
            "preventiveCost", "Planned replacement", "cp", "The cost, for one unit, of a replacement on the calendar.");
    static final NumberParameter FAILURE_COST = NumberParameter.cost(
            "failureCost",
            "Replacement after failure",
            "cf",
            "The whole cost of a failure between planned replacements, the new unit included.");
    static final Decision INTERVAL = Intervals.decision(
            "Replacement interval", "The time between planned replacements, whatever the unit's age; inf means never.");
    static final MeasureKind EXPECTED_FAILURES =
            new MeasureKind("expectedFailures", "Failures in each interval", Unit.NONE);
    static final MeasureKind FAILURE_PROBABILITY =
            new MeasureKind("failureProbability", "Chance of a failure in an interval", Unit.PROBABILITY);
    static final String RENEWAL_CHART = "renewal";

    private static final List<Section> SECTIONS =
            List.of(Section.of("Unit", LIFE), Section.of("Costs", PREVENTIVE_COST, FAILURE_COST), Downtime.SECTION);

    @Override
    public String id() {
        return "block-replacement";
    }

    @Override
    public String title() {
        return "Block replacement";
    }

    @Override
    public List<Situation> suits() {
        return List.of(Situation.ONE_UNIT, Situation.RENEWED, Situation.CALENDAR);
    }

    @Override
    public String summary() {
        return "Replace parts on a fixed calendar whatever their age, and any that fail in between.";
    }

    @Override
    public List<Section> sections() {
        return SECTIONS;
    }

    @Override
    public List<Decision> decisions() {
        return List.of(INTERVAL);
    }

    @Override
    public List<MeasureKind> limitable() {
        return List.of(FAILURE_PROBABILITY, MeasureKind.AVAILABILITY, EXPECTED_FAILURES, Intervals.MEAN_LIFE);
    }

    @Override
    public Values example() {
        return Values.EMPTY
                .with(LIFE, new WeibullLaw(4, 10))
                .with(PREVENTIVE_COST, 300)
                .with(FAILURE_COST, 1200);
    }

    @Override
    public List<ChartKind> charts() {
        return List.of(
                ChartKind.of(ChartKind.COST, "Cost against interval"),
                ChartKind.of(RENEWAL_CHART, "Failures over time"));
    }

    @Override
    public Problem problem(Values values, Planning planning) {
        return new BlockProblem(
                values.get(LIFE), values.get(PREVENTIVE_COST), values.get(FAILURE_COST), Downtime.of(values), planning);
    }

    @Override
    public Theory theory() {
        return new Theory(
                List.of(
                        "Every T, the unit is replaced whatever its age. A unit that fails in between is replaced at once, and the calendar does not move.",
                        "Nobody has to track ages, and a whole block of like units can be changed in one visit. The price is that a nearly new unit is sometimes thrown away.",
                        "Where lives are much alike, failures come in waves and the cost curve has a valley before each wave. The answer is the deepest one."),
                new Diagram(
                        List.of(
                                new Diagram.State("Failure, cf", 0, 0, Ink.BAD),
                                new Diagram.State("Running", 1, 1, Ink.BLUE),
                                new Diagram.State("Planned replacement, cp", 2, 0, Ink.GOOD)),
                        List.of(
                                new Diagram.Arrow(1, 0, "fails"),
                                new Diagram.Arrow(0, 1, "new unit"),
                                new Diagram.Arrow(1, 2, "every T"),
                                new Diagram.Arrow(2, 1, "new unit"))),
                List.of(
                        new Theory.Formula(
                                "C(T) = \\frac{c_p + c_f\\,M(T)}{T}",
                                "One planned replacement and M(T) failures in each interval."),
                        new Theory.Formula(
                                "M(t) = F(t) + \\int_0^t M(t - x)\\,dF(x)",
                                "The renewal function: the first failure, and all that follow it."),
                        new Theory.Formula(
                                "C(\\infty) = \\frac{c_f}{E[X]}",
                                "Running to failure costs one failure for each mean life.")),
                List.of(
                        "Lives are independent and follow one law.",
                        "A failure is noticed at once, and the interval counts running time, without the downtime.",
                        "A failure at the very moment of a planned replacement is paid for as a failure.",
                        "Costs are for one unit; a block of like units has the same best interval."),
                "A classical policy of renewal theory.");
    }
}
