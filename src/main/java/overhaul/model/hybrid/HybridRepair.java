package overhaul.model.hybrid;

import java.util.List;
import overhaul.base.Bounds;
import overhaul.law.WeibullLaw;
import overhaul.plot.Ink;
import overhaul.policy.ChartKind;
import overhaul.policy.Decision;
import overhaul.policy.Diagram;
import overhaul.policy.Model;
import overhaul.policy.Planning;
import overhaul.policy.Problem;
import overhaul.policy.Situation;
import overhaul.policy.Theory;
import overhaul.schema.LawParameter;
import overhaul.schema.ListParameter;
import overhaul.schema.NumberParameter;
import overhaul.schema.Section;
import overhaul.schema.Term;
import overhaul.schema.Unit;
import overhaul.schema.Values;

/** The declaration of hybrid minimal repair. */
public final class HybridRepair implements Model {
    static final LawParameter LIFE = LawParameter.repairable(
                    "life", "Life", "How long the machine runs from new before its first failure.")
            .wearing();
    static final NumberParameter PERFECT_REPAIR_COST = NumberParameter.cost(
            "perfectRepairCost", "Perfect repair", "cr", "The cost of making this machine as new after it has failed.");
    static final NumberParameter PREVENTIVE_COST = NumberParameter.cost(
            "preventiveCost",
            "Maintenance",
            "cp",
            "The cost of making this machine as new while the line is stopped for another.");
    static final ListParameter MACHINES = new ListParameter(
            new Term("machines", "Machines", "", "The machines of the line; if one stops, all do."),
            "machine",
            List.of(ListParameter.NAME, LIFE, PERFECT_REPAIR_COST, PREVENTIVE_COST));
    static final NumberParameter MINIMAL_REPAIR_COST = NumberParameter.cost(
            "minimalRepairCost",
            "Minimal repair",
            "cm",
            "The cost of getting a failed machine going again, as old as it was.");
    static final NumberParameter GROUP_PREVENTIVE_COST = NumberParameter.cost(
            "groupPreventiveCost",
            "Planned overhaul",
            "cg",
            "The cost of maintaining all the machines together at age U.");
    static final NumberParameter MINIMAL_DOWNTIME_COST = NumberParameter.cost(
            "minimalRepairDowntimeCost",
            "Minimal repair downtime",
            "d₁",
            "What is lost while the line stands for one minimal repair.");
    static final NumberParameter PERFECT_DOWNTIME_COST = NumberParameter.cost(
            "perfectRepairDowntimeCost",
            "Perfect repair downtime",
            "d₂",
            "What is lost while the line stands for a perfect repair.");
    static final NumberParameter PREVENTIVE_DOWNTIME_COST = NumberParameter.cost(
            "preventiveDowntimeCost",
            "Planned overhaul downtime",
            "d₃",
            "What is lost while the line stands for the planned overhaul.");
    static final Decision REPAIR_AGE = Decision.of(
            "Z",
            "End of minimal repair",
            Unit.TIME,
            Bounds.NON_NEGATIVE.orInfinite(),
            "Failures up to this age are repaired minimally; the first one after it brings an overhaul.");
    static final Decision OVERHAUL_AGE = Decision.of(
            "U",
            "Planned overhaul age",
            Unit.TIME,
            Bounds.POSITIVE.orInfinite(),
            "The age at which all machines are maintained if none has failed since Z; inf means never.");

    static final String MAP_CHART = "cost-map";
    static final String FAMILY_CHART = "cost-family";
    static final String ENDINGS_CHART = "endings";

    private static final List<Section> SECTIONS = List.of(
            Section.of("Machines", MACHINES),
            Section.of("Costs", MINIMAL_REPAIR_COST, GROUP_PREVENTIVE_COST),
            Section.of("Downtime", MINIMAL_DOWNTIME_COST, PERFECT_DOWNTIME_COST, PREVENTIVE_DOWNTIME_COST));

    @Override
    public String id() {
        return "hybrid-repair";
    }

    @Override
    public String title() {
        return "Hybrid repair";
    }

    @Override
    public List<Situation> suits() {
        return List.of(Situation.SEVERAL_UNITS, Situation.STOPS_BROUGHT_FORWARD);
    }

    @Override
    public String summary() {
        return "Patch up a line of machines while it is young; later, let a failure bring the overhaul forward.";
    }

    @Override
    public List<Section> sections() {
        return SECTIONS;
    }

    @Override
    public List<Decision> decisions() {
        return List.of(REPAIR_AGE, OVERHAUL_AGE);
    }

    @Override
    public Values example() {
        return Values.EMPTY
                .with(MACHINES, List.of(papersMachine("M1", 5, 4), papersMachine("M2", 2, 3)))
                .with(MINIMAL_REPAIR_COST, 1)
                .with(GROUP_PREVENTIVE_COST, 3)
                .with(MINIMAL_DOWNTIME_COST, 0.5)
                .with(PERFECT_DOWNTIME_COST, 2)
                .with(PREVENTIVE_DOWNTIME_COST, 1);
    }

    private static Values papersMachine(String name, double scale, double perfectRepairCost) {
        return Values.EMPTY
                .with(ListParameter.NAME, name)
                .with(LIFE, new WeibullLaw(2, scale))
                .with(PERFECT_REPAIR_COST, perfectRepairCost)
                .with(PREVENTIVE_COST, 2);
    }

    @Override
    public List<ChartKind> charts() {
        return List.of(
                ChartKind.of(ChartKind.COST, "Cost against Z"),
                ChartKind.of(MAP_CHART, "Map over Z and U"),
                new ChartKind(FAMILY_CHART, "Effect of an input", true),
                ChartKind.of(ENDINGS_CHART, "How a cycle ends"));
    }

    @Override
    public Problem problem(Values values, Planning planning) {
        return new HybridProblem(Line.of(values), planning);
    }

    @Override
    public Theory theory() {
        return new Theory(
                List.of(
                        "Machines work in series, so a failure of any one stops the line. While the line is younger than Z, a failure gets a minimal repair, which leaves the machine as old as it was.",
                        "At Z a window opens. The first failure in it is repaired perfectly, and the stop is used to maintain every other machine. If the line reaches age U without one, all are maintained as planned. Either way the line starts again as new.",
                        "The two classical policies are its edges: Z = U is periodic replacement, and Z = 0 is age replacement. A window pays when an overhaul at a failure costs less than a minimal repair and a planned overhaul together."),
                new Diagram(
                        List.of(
                                new Diagram.State("Younger than Z", 0, 1, Ink.BLUE),
                                        new Diagram.State("Window open", 1, 1, Ink.ORANGE),
                                new Diagram.State("Planned overhaul", 2, 0, Ink.GOOD),
                                        new Diagram.State("Perfect repair, others maintained", 2, 2, Ink.BAD)),
                        List.of(
                                new Diagram.Arrow(0, 0, "minimal repair"), new Diagram.Arrow(0, 1, "age Z"),
                                new Diagram.Arrow(1, 2, "reaches age U"), new Diagram.Arrow(1, 3, "a machine fails"))),
                List.of(
                        new Theory.Formula(
                                "C(Z,U) = \\frac{(c_m + d_1)\\,\\Lambda(Z) + \\sum_i k_i\\,p_i + (c_g + d_3)\\,S(U)}{Z + \\int_Z^U S(t)\\,dt}",
                                "Minimal repairs, the overhaul after a failure and the planned overhaul, over the mean length of a cycle."),
                        new Theory.Formula(
                                "\\Lambda = \\sum_i \\Lambda_i \\qquad S(t) = e^{\\Lambda(Z) - \\Lambda(t)} \\qquad p_i = \\int_Z^U h_i(t)\\,S(t)\\,dt",
                                "S is the chance of no failure since Z, and p the chance that a given machine ends the cycle."),
                        new Theory.Formula(
                                "k_i = c_{r,i} + \\sum_{j \\neq i} c_{p,j} + d_2",
                                "The overhaul after a failure: repair that machine, maintain the others, and pay for the stop.")),
                List.of(
                        "Machines fail independently, and a failure is noticed at once.",
                        "A perfect repair and preventive maintenance both make a machine as new.",
                        "Work takes no time on the calendar; its downtime is counted as a cost.",
                        "The line runs for many cycles."),
                "E. Nursanti, A. Ma'ruf, T. Simatupang and B. P. Iskandar, Hybrid Minimal Repair for a Serial System.");
    }
}
