package overhaul.model.delay;

import java.util.List;
import overhaul.base.Bounds;
import overhaul.base.Numbers;
import overhaul.law.ExponentialLaw;
import overhaul.law.Law;
import overhaul.law.WeibullLaw;
import overhaul.plot.Ink;
import overhaul.policy.ChartKind;
import overhaul.policy.Decision;
import overhaul.policy.Diagram;
import overhaul.policy.InspectionModel;
import overhaul.policy.Intervals;
import overhaul.policy.MeasureKind;
import overhaul.policy.Planning;
import overhaul.policy.Problem;
import overhaul.policy.Situation;
import overhaul.policy.Theory;
import overhaul.schema.LawParameter;
import overhaul.schema.NumberParameter;
import overhaul.schema.Section;
import overhaul.schema.Unit;
import overhaul.schema.Values;

/** The declaration of the delay-time model. */
public final class DelayTime implements InspectionModel {
    static final LawParameter DEFECT = LawParameter.any(
                    "defect",
                    "Time to a defect",
                    Unit.TIME,
                    "How long a new unit runs before an inspection could first find something wrong.")
            .withFiniteMean();
    static final LawParameter DELAY = LawParameter.any(
                    "delay",
                    "Warning time",
                    Unit.TIME,
                    "How long the unit runs on from then until it fails. A constant is a P-F interval.")
            .withFiniteMean();
    static final NumberParameter DETECTION = NumberParameter.of(
                    "detection",
                    "Chance of finding a defect",
                    "r",
                    Unit.PROBABILITY,
                    Bounds.between(0, 1),
                    "The chance that one inspection finds a defect that is there.")
            .orElse(1);
    static final NumberParameter INSPECTION_COST =
            NumberParameter.cost("inspectionCost", "Inspection", "ci", "The cost of one inspection.");
    static final NumberParameter PREVENTIVE_COST = NumberParameter.cost(
            "preventiveCost",
            "Renewal of a defect found",
            "cp",
            "The cost of renewing the unit when an inspection finds a defect.");
    static final NumberParameter FAILURE_COST = NumberParameter.cost(
            "failureCost", "Renewal after failure", "cf", "The whole cost of a failure, the new unit included.");
    static final Decision INTERVAL = Intervals.decision(
            "Inspection interval", "The time between inspections, counted from the last renewal; inf means never.");
    static final MeasureKind FAILURE_PROBABILITY =
            new MeasureKind("failureProbability", "Chance that a defect ends in failure", Unit.PROBABILITY);
    static final MeasureKind TIME_BETWEEN_FAILURES =
            new MeasureKind("meanTimeBetweenFailures", "Mean time between failures", Unit.TIME);
    static final MeasureKind INSPECTIONS =
            new MeasureKind("expectedInspections", "Inspections for each renewal", Unit.NONE);

    private static final double GUESSED_WARNING = 0.1;

    private static final List<Section> SECTIONS = List.of(
            Section.of("Unit", DEFECT, DELAY),
            Section.of("Inspections", DETECTION, INSPECTION_COST),
            Section.of("Costs", PREVENTIVE_COST, FAILURE_COST));

    @Override
    public String id() {
        return "delay-time";
    }

    @Override
    public String title() {
        return "Inspection (delay time)";
    }

    @Override
    public List<Situation> suits() {
        return List.of(Situation.INSPECTED, Situation.WARNING_SIGNS);
    }

    @Override
    public String summary() {
        return "Inspect at fixed intervals, to catch a defect before it becomes a failure.";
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
        return List.of(FAILURE_PROBABILITY, TIME_BETWEEN_FAILURES, INSPECTIONS);
    }

    @Override
    public Values example() {
        return Values.EMPTY
                .with(DEFECT, new ExponentialLaw(100))
                .with(DELAY, new WeibullLaw(2, 16))
                .with(DETECTION, 0.9)
                .with(INSPECTION_COST, 60)
                .with(PREVENTIVE_COST, 900)
                .with(FAILURE_COST, 12_000);
    }

    @Override
    public Values inspecting(Law life, double plannedCost, double failureCost) {
        return example()
                .with(DEFECT, life.stretched(1 - GUESSED_WARNING))
                .with(DELAY, new ExponentialLaw(GUESSED_WARNING * life.mean()))
                .with(INSPECTION_COST, failureCost / 200)
                .with(PREVENTIVE_COST, plannedCost)
                .with(FAILURE_COST, failureCost);
    }

    @Override
    public String guesses() {
        return "These are guesses, to be replaced by your own: the warning time (the last "
                + Numbers.percent(GUESSED_WARNING)
                + " of the life), the cost of an inspection, and the chance that it finds a defect.";
    }

    @Override
    public List<ChartKind> charts() {
        return List.of(
                ChartKind.of(ChartKind.COST, "Cost against interval"), ChartKind.of("found", "Defects found in time"));
    }

    @Override
    public Problem problem(Values values, Planning planning) {
        return new DelayTimeProblem(values, planning);
    }

    @Override
    public Theory theory() {
        return new Theory(
                List.of(
                        "Many failures announce themselves. First a defect appears, such as a crack, a leak or a vibration. Only after a further warning time does the unit fail.",
                        "Every T, somebody looks. A defect that is found is put right at a planned cost. One that comes and runs its course between two looks, or is missed, ends in a failure.",
                        "This pays even where defects come at random and no replacement age would help. The right interval depends far more on the warning time than on the life."),
                new Diagram(
                        List.of(
                                new Diagram.State("Sound", 0, 1, Ink.BLUE),
                                new Diagram.State("Defective", 1, 1, Ink.ORANGE),
                                new Diagram.State("Renewal, cp", 1, 0, Ink.GOOD),
                                new Diagram.State("Failure, cf", 1, 2, Ink.BAD)),
                        List.of(
                                new Diagram.Arrow(0, 1, "after U"),
                                new Diagram.Arrow(1, 2, "found, chance r"),
                                new Diagram.Arrow(1, 3, "after H"),
                                new Diagram.Arrow(2, 0, "new unit"),
                                new Diagram.Arrow(3, 0, "new unit"))),
                List.of(
                        new Theory.Formula(
                                "C(T) = \\frac{c_i\\left(\\sum_{j\\ge 1} S_U(jT) + N\\right) + c_p\\,rN + c_f\\,(1 - rN)}{E[U] + W}",
                                "All inspections and one renewal, over the time spent sound and defective. A defect is found with chance rN."),
                        new Theory.Formula(
                                "N = \\sum_{m\\ge 0} (1-r)^m\\,E\\left[S_H(X + mT)\\right]",
                                "The inspections made while defective. X is the wait from the defect to the next one."),
                        new Theory.Formula(
                                "W = \\sum_{m\\ge 0} (1-r)^m\\,E\\left[\\int_{\\max(0,\\,X+(m-1)T)}^{X+mT} S_H(t)\\,dt\\right]",
                                "The time spent defective.")),
                List.of(
                        "The time to a defect, U, and the warning time, H, are independent.",
                        "Each inspection finds a defect with the same chance, and raises no false alarm.",
                        "Inspections and renewals take no time, and each renewal restarts the calendar.",
                        "An inspection at the very moment of a failure comes too late."),
                "A. H. Christer's delay-time model.");
    }
}
