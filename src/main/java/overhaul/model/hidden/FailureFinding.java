package overhaul.model.hidden;

import java.util.List;
import overhaul.base.Bounds;
import overhaul.law.WeibullLaw;
import overhaul.plot.Ink;
import overhaul.policy.ChartKind;
import overhaul.policy.Decision;
import overhaul.policy.Diagram;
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

/** The declaration of failure finding. */
public final class FailureFinding implements Model {
    static final LawParameter LIFE = LawParameter.any(
                    "life", "Life", Unit.TIME, "How long a new device works before it fails, unnoticed.")
            .withFiniteMean();
    static final NumberParameter INSPECTION_COST =
            NumberParameter.cost("inspectionCost", "Test", "ci", "The cost of one test.");
    static final NumberParameter REPAIR_COST =
            NumberParameter.cost("repairCost", "Renewal", "cr", "The cost of renewing a device that is found failed.");
    static final NumberParameter HIDDEN_COST_RATE = NumberParameter.of(
                    "hiddenCostRate",
                    "Cost of lying failed",
                    "d",
                    Unit.MONEY_PER_TIME,
                    Bounds.NON_NEGATIVE,
                    "What each unit of time without the device costs: how often it is needed, times the loss when it is needed and does not work.")
            .productOf(
                    NumberParameter.of(
                            "demands",
                            "Demands",
                            "",
                            Unit.PER_TIME,
                            Bounds.NON_NEGATIVE,
                            "How often the device is needed."),
                    NumberParameter.cost("loss", "Loss", "", "What one demand costs if the device has failed."));
    static final Decision INTERVAL = Intervals.decision(
            "Test interval", "The time between tests, counted from the last renewal; inf means never.");
    static final MeasureKind HIDDEN_TIME = new MeasureKind("meanHiddenTime", "Mean time lying failed", Unit.TIME);

    private static final List<Section> SECTIONS =
            List.of(Section.of("Device", LIFE), Section.of("Costs", INSPECTION_COST, REPAIR_COST, HIDDEN_COST_RATE));

    @Override
    public String id() {
        return "failure-finding";
    }

    @Override
    public String title() {
        return "Failure finding";
    }

    @Override
    public List<Situation> suits() {
        return List.of(Situation.INSPECTED, Situation.HIDDEN_FAILURE);
    }

    @Override
    public String summary() {
        return "Test a protective device at fixed intervals, since nobody notices when it fails.";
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
        return List.of(MeasureKind.AVAILABILITY, HIDDEN_TIME, Intervals.MEAN_LIFE);
    }

    @Override
    public Values example() {
        return Values.EMPTY
                .with(LIFE, new WeibullLaw(1.3, 12))
                .with(INSPECTION_COST, 400)
                .with(REPAIR_COST, 1500)
                .with(HIDDEN_COST_RATE, 30_000);
    }

    @Override
    public List<ChartKind> charts() {
        return List.of(
                ChartKind.of(ChartKind.COST, "Cost against interval"),
                ChartKind.of("availability", "Availability against interval"));
    }

    @Override
    public Problem problem(Values values, Planning planning) {
        return new FailureFindingProblem(
                values.get(LIFE),
                values.get(INSPECTION_COST),
                values.get(REPAIR_COST),
                values.get(HIDDEN_COST_RATE),
                planning);
    }

    @Override
    public Theory theory() {
        return new Theory(
                List.of(
                        "A relief valve, an alarm or a standby pump does nothing most of the time, so nobody sees it fail. Until the next test, the plant runs unprotected.",
                        "A test does not make the device younger. It only ends the time spent lying failed, which is about half an interval for each failure.",
                        "Where a rule sets how available the device must be, make that a limit: the answer is then the cheapest interval that keeps it."),
                new Diagram(
                        List.of(
                                new Diagram.State("Working", 0, 0, Ink.BLUE),
                                new Diagram.State("Failed, unnoticed, d", 2, 0, Ink.BAD),
                                new Diagram.State("Renewal, cr", 1, 1, Ink.GOOD)),
                        List.of(
                                new Diagram.Arrow(0, 1, "fails"),
                                new Diagram.Arrow(1, 2, "next test, ci"),
                                new Diagram.Arrow(2, 0, "new device"))),
                List.of(
                        new Theory.Formula(
                                "C(T) = \\frac{c_i\\,N + c_r + d\\,(TN - \\mu)}{TN}",
                                "N tests and one renewal in a cycle of length TN, of which the mean life μ is spent working."),
                        new Theory.Formula(
                                "N = \\sum_{j\\ge 0} S(jT)",
                                "The mean number of tests up to the one that finds the failure."),
                        new Theory.Formula(
                                "A = \\frac{\\mu}{TN} \\approx 1 - \\frac{T}{2\\mu}",
                                "Availability, with the rule of thumb for short intervals.")),
                List.of(
                        "A test always finds a failure, and does no harm.",
                        "Tests and renewals take no time, and each renewal restarts the calendar.",
                        "A demand on a failed device costs money, but does not reveal the failure."),
                "R. E. Barlow and F. Proschan, Mathematical Theory of Reliability (1965).");
    }
}
