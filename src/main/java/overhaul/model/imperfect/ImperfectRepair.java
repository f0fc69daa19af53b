package overhaul.model.imperfect;

import java.util.List;
import overhaul.base.Bounds;
import overhaul.law.WeibullLaw;
import overhaul.plot.Ink;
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

/** The declaration of periodic replacement with imperfect repair. */
public final class ImperfectRepair implements PartModel {
    static final LawParameter LIFE = LawParameter.repairable(
                    "life", "Time to first failure", "How long a new unit runs before it first fails.")
            .wearing();
    static final NumberParameter AGE_RETAINED = NumberParameter.of(
            "ageRetained",
            "Age left by a repair",
            "q",
            Unit.NONE,
            Bounds.between(0, 1),
            "The share of its running time that a repaired unit still feels: 0 is as good as new, and 1 as bad as old.");
    static final NumberParameter REPLACEMENT_COST =
            NumberParameter.cost("replacementCost", "Replacement", "cr", "The cost of a new unit, fitted.");
    static final NumberParameter REPAIR_COST =
            NumberParameter.cost("repairCost", "Repair", "cm", "The whole cost of one failure and its repair.");
    static final Decision INTERVAL =
            Intervals.decision("Replacement interval", "The running time between replacements; inf means never.");
    static final MeasureKind EXPECTED_REPAIRS =
            new MeasureKind("expectedRepairs", "Repairs in each interval", Unit.NONE);
    static final MeasureKind FAILURE_PROBABILITY =
            new MeasureKind("failureProbability", "Chance of a failure in an interval", Unit.PROBABILITY);

    private static final List<Section> SECTIONS = List.of(
            Section.of("Unit", LIFE, AGE_RETAINED),
            Section.of("Costs", REPLACEMENT_COST, REPAIR_COST),
            Downtime.SECTION);

    @Override
    public String id() {
        return "imperfect-repair";
    }

    @Override
    public String title() {
        return "Imperfect repair";
    }

    @Override
    public List<Situation> suits() {
        return List.of(Situation.ONE_UNIT, Situation.PARTLY_RENEWED);
    }

    @Override
    public String summary() {
        return "Repairs take away some of a machine's wear, and it is replaced at fixed intervals.";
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
        return List.of(EXPECTED_REPAIRS, MeasureKind.AVAILABILITY, FAILURE_PROBABILITY);
    }

    @Override
    public Values example() {
        return Values.EMPTY
                .with(LIFE, new WeibullLaw(2.8, 3))
                .with(AGE_RETAINED, 0.5)
                .with(REPLACEMENT_COST, 6000)
                .with(REPAIR_COST, 2500);
    }

    @Override
    public Repair repair() {
        return Repair.IMPERFECT;
    }

    @Override
    public LawParameter life() {
        return LIFE;
    }

    @Override
    public Values costing(double planned, double failure) {
        return example().with(REPLACEMENT_COST, planned).with(REPAIR_COST, failure);
    }

    @Override
    public List<ChartKind> charts() {
        return List.of(
                ChartKind.of(ChartKind.COST, "Cost against interval"), ChartKind.of("repairs", "Expected repairs"));
    }

    @Override
    public Problem problem(Values values, Planning planning) {
        return new ImperfectRepairProblem(values, planning);
    }

    @Override
    public Theory theory() {
        return new Theory(
                List.of(
                        "A real repair neither makes a machine new nor leaves it quite as it was. Here a repair at running time t leaves it as worn as a machine of age qt.",
                        "With q above 0, each repair leaves a little more age than the last, so failures come ever faster. Every T, the machine is replaced.",
                        "At q = 1 this is periodic replacement with minimal repair, and at q = 0 it is block replacement. Repair histories can tell where between them your repairs lie."),
                new Diagram(
                        List.of(
                                new Diagram.State("Repair, cm", 0, 0, Ink.ORANGE),
                                new Diagram.State("Running", 1, 1, Ink.BLUE),
                                new Diagram.State("Replacement, cr", 2, 0, Ink.GOOD)),
                        List.of(
                                new Diagram.Arrow(1, 0, "fails at t"),
                                new Diagram.Arrow(0, 1, "age qt"),
                                new Diagram.Arrow(1, 2, "every T"),
                                new Diagram.Arrow(2, 1, "age 0"))),
                List.of(
                        new Theory.Formula(
                                "C(T) = \\frac{c_r + c_m\\,M_q(T)}{T}",
                                "One replacement and the mean number of repairs in each interval."),
                        new Theory.Formula(
                                "1 = S(t) + \\int_0^t \\frac{S(t - x + qx)}{S(qx)}\\,dM_q(x)",
                                "By t the unit has either not failed, or was last repaired at some time x and has run since."),
                        new Theory.Formula(
                                "M_1(t) = \\Lambda(t), \\qquad M_0(t) = M(t)",
                                "The two ends: the cumulative hazard, and the renewal function.")),
                List.of(
                        "Every repair takes away the same share of the age gained since the last one.",
                        "A failure is noticed at once, and the unit does not age while it is down.",
                        "A repair costs the same at any age."),
                "M. Kijima's first virtual-age model.");
    }
}
