package overhaul.model.periodic;

import java.util.List;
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

/** The declaration of periodic replacement with minimal repair. */
public final class PeriodicReplacement implements PartModel {
    static final LawParameter LIFE = LawParameter.repairable(
                    "life",
                    "Life",
                    "The time to a new unit's first failure; its hazard sets the pace of all later ones.")
            .wearing();
    static final NumberParameter REPLACEMENT_COST = NumberParameter.cost(
            "replacementCost", "Replacement", "cr", "The cost of a planned replacement or overhaul.");
    static final NumberParameter REPAIR_COST = NumberParameter.cost(
            "repairCost", "Minimal repair", "cm", "The cost of one repair that leaves the unit as old as it was.");
    static final Decision INTERVAL =
            Intervals.decision("Replacement interval", "The time between replacements; inf means never.");

    static final MeasureKind EXPECTED_REPAIRS =
            new MeasureKind("expectedRepairs", "Repairs between replacements", Unit.NONE);

    private static final List<Section> SECTIONS = List.of(
            Section.of("Unit", LIFE),
            Section.of("Costs", REPLACEMENT_COST, REPAIR_COST, Intervals.DISCOUNT_RATE),
            Downtime.SECTION);

    @Override
    public String id() {
        return "periodic-replacement";
    }

    @Override
    public String title() {
        return "Periodic replacement";
    }

    @Override
    public List<Situation> suits() {
        return List.of(Situation.ONE_UNIT, Situation.PATCHED);
    }

    @Override
    public String summary() {
        return "Patch a machine up when it fails, and replace it at fixed intervals.";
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
        return List.of(EXPECTED_REPAIRS, MeasureKind.AVAILABILITY);
    }

    @Override
    public Values example() {
        return Values.EMPTY
                .with(LIFE, new WeibullLaw(2.2, 3))
                .with(REPLACEMENT_COST, 5000)
                .with(REPAIR_COST, 800);
    }

    @Override
    public Repair repair() {
        return Repair.MINIMAL;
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
        return new PeriodicProblem(
                values.hazardLaw(LIFE),
                values.get(REPLACEMENT_COST),
                values.get(REPAIR_COST),
                values.get(Intervals.DISCOUNT_RATE),
                Downtime.of(values),
                planning);
    }

    @Override
    public Theory theory() {
        return new Theory(
                List.of(
                        "A machine is repaired each time it fails, but a repair makes it no younger. If it wears, failures come ever faster.",
                        "Every T it is replaced. The best moment comes when the running cost of repairs has risen to the average cost so far."),
                new Diagram(
                        List.of(
                                new Diagram.State("Running", 0, 0, Ink.BLUE),
                                new Diagram.State("Replacement, cr", 1, 0, Ink.GOOD),
                                new Diagram.State("As new", 2, 0, Ink.BLUE)),
                        List.of(
                                new Diagram.Arrow(0, 0, "fails: minimal repair, cm"),
                                new Diagram.Arrow(0, 1, "reaches T"),
                                new Diagram.Arrow(1, 2, ""))),
                List.of(
                        new Theory.Formula(
                                "C(T) = \\frac{c_r + c_m\\,\\Lambda(T)}{T}",
                                "One replacement and Λ(T) expected repairs in each period."),
                        new Theory.Formula(
                                "C(T) = \\rho\\,\\frac{c_m \\int_0^T e^{-\\rho t} h(t)\\,dt + c_r\\,e^{-\\rho T}}{1 - e^{-\\rho T}}",
                                "With discounting: ρ times the present value of all future costs.")),
                List.of(
                        "A minimal repair leaves the hazard as it was, so failures form a Poisson process with mean Λ(t).",
                        "The unit does not age during its downtime.",
                        "The plant runs for many periods."),
                "A classical policy of renewal theory.");
    }
}
