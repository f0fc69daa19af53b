package overhaul.model.group;

import java.util.List;
import java.util.Optional;
import overhaul.base.Bounds;
import overhaul.law.WeibullLaw;
import overhaul.plot.Ink;
import overhaul.policy.ChartKind;
import overhaul.policy.Decision;
import overhaul.policy.Diagram;
import overhaul.policy.Intervals;
import overhaul.policy.Model;
import overhaul.policy.Planning;
import overhaul.policy.Problem;
import overhaul.policy.RivalPolicies;
import overhaul.policy.Situation;
import overhaul.policy.StructuredDecision;
import overhaul.policy.Theory;
import overhaul.schema.ChoiceParameter;
import overhaul.schema.LawParameter;
import overhaul.schema.ListParameter;
import overhaul.schema.NumberParameter;
import overhaul.schema.Section;
import overhaul.schema.Term;
import overhaul.schema.Unit;
import overhaul.schema.Values;
import overhaul.schema.WeibullSpelling;

/** The declaration of group replacement. */
public final class GroupReplacement implements Model {
    public static final String ID = "group-replacement";

    static final String SERIES = "series";
    static final String PARALLEL = "parallel";
    static final ChoiceParameter STRUCTURE = new ChoiceParameter(
            new Term("structure", "Structure", "", "Whether work on one component stops the others."),
            List.of(
                    new Term(SERIES, "Series", "", "Work on any component stops them all."),
                    new Term(PARALLEL, "Parallel", "", "Work on a component stops only that one.")),
            Optional.empty());
    static final String ON_CYCLE = "cycle";
    static final ChoiceParameter SCHEDULE = new ChoiceParameter(
            new Term("schedule", "Schedule", "", "Whether groups stop the plant separately, or share its shutdowns."),
            List.of(
                    new Term("groups", "Groups", "", "Each group has its own interval, and its own stops."),
                    new Term(
                            ON_CYCLE,
                            "One cycle",
                            "",
                            "The plant stops on one cycle, and each component is replaced at every k-th stop.")),
            Optional.of("groups"));
    static final NumberParameter SETUP_COST = NumberParameter.cost(
            "setupCost",
            "Setup cost",
            "Cs",
            "Paid once for each replacement visit, however many components it replaces.");
    static final LawParameter LIFE = LawParameter.repairable(
                    "life", "Life", "How long a new component runs before its first failure.")
            .wearing()
            .spelled(WeibullSpelling.RATE);
    static final NumberParameter REPAIR_COST = NumberParameter.cost(
            "repairCost",
            "Repair",
            "Cm",
            "The cost of one minimal repair, which leaves the component as old as it was.");
    static final NumberParameter REPLACEMENT_COST = NumberParameter.cost(
            "replacementCost", "Replacement", "Cr", "The cost of a new component, without the setup.");
    static final NumberParameter REPAIR_DOWNTIME_COST = NumberParameter.cost(
            "repairDowntimeCost",
            "Repair downtime",
            "Cdm",
            "What is lost each time this component stands still for a repair.");
    static final NumberParameter REPLACEMENT_DOWNTIME_COST = NumberParameter.cost(
            "replacementDowntimeCost",
            "Replacement downtime",
            "Cdr",
            "What is lost each time this component stands still for a replacement.");
    static final ListParameter COMPONENTS = new ListParameter(
            new Term("components", "Components", "", "The parts that can be replaced alone or together."),
            "component",
            List.of(
                    ListParameter.NAME,
                    LIFE,
                    REPAIR_COST,
                    REPLACEMENT_COST,
                    REPAIR_DOWNTIME_COST,
                    REPLACEMENT_DOWNTIME_COST));

    /** Not a decision that a study can pin: the axis along which all components are replaced together. */
    static final Decision COMMON_INTERVAL =
            Intervals.decision("Common interval", "The time between replacements of all the components together.");

    static final Decision CYCLE = new Decision(
            new Term("cycle", "Shutdown cycle", "B", "The time from one planned stop of the plant to the next."),
            Unit.TIME,
            Bounds.POSITIVE.orInfinite());
    private static final StructuredDecision GROUPS = StructuredDecision.partition(COMPONENTS);
    private static final StructuredDecision MULTIPLES = StructuredDecision.multiples(COMPONENTS, CYCLE);

    static final String CALENDAR_CHART = "calendar";
    static final String BREAKEVEN_CHART = "breakeven";
    static final String STRUCTURES_CHART = "series-parallel";
    static final String INTERVALS_CHART = "intervals";
    static final String TIMELINE_CHART = "timeline";

    private static final List<Section> SECTIONS =
            List.of(Section.of("System", SCHEDULE, STRUCTURE, SETUP_COST), Section.of("Components", COMPONENTS));

    @Override
    public String id() {
        return ID;
    }

    @Override
    public String title() {
        return "Group replacement";
    }

    @Override
    public List<Situation> suits() {
        return List.of(Situation.SEVERAL_UNITS, Situation.STOPS_FIXED);
    }

    @Override
    public String summary() {
        return "Replace repairable components one by one, in the best groups, or on one shutdown cycle.";
    }

    @Override
    public List<Section> sections() {
        return SECTIONS;
    }

    @Override
    public List<Decision> decisions() {
        return List.of(CYCLE);
    }

    @Override
    public List<Decision> decisions(Values values) {
        return isOnCycle(values) ? decisions() : List.of();
    }

    @Override
    public Optional<StructuredDecision> structuredDecision(Values values) {
        return Optional.of(isOnCycle(values) ? MULTIPLES : GROUPS);
    }

    private static boolean isOnCycle(Values values) {
        return values.get(SCHEDULE).equals(ON_CYCLE);
    }

    @Override
    public List<StructuredDecision> structuredDecisions() {
        return List.of(GROUPS, MULTIPLES);
    }

    @Override
    public Optional<RivalPolicies> rivals() {
        return Optional.of(GroupRivals.INSTANCE);
    }

    @Override
    public List<String> sweepFirst() {
        return List.of(SETUP_COST.key(), "components.*.replacementDowntimeCost");
    }

    @Override
    public Values example() {
        return Values.EMPTY
                .with(STRUCTURE, SERIES)
                .with(SETUP_COST, 100)
                .with(
                        COMPONENTS,
                        List.of(papersComponent("P1", 0.15, 200, 600), papersComponent("P2", 0.35, 100, 300)));
    }

    private static Values papersComponent(String name, double rate, double repairCost, double replacementCost) {
        return Values.EMPTY
                .with(ListParameter.NAME, name)
                .with(LIFE, new WeibullLaw(2, 1 / rate))
                .with(REPAIR_COST, repairCost)
                .with(REPLACEMENT_COST, replacementCost)
                .with(REPAIR_DOWNTIME_COST, 1000)
                .with(REPLACEMENT_DOWNTIME_COST, 50);
    }

    @Override
    public List<ChartKind> charts() {
        return List.of(
                ChartKind.of(ChartKind.COST, "Cost against interval"),
                ChartKind.of(CALENDAR_CHART, "Calendar"),
                new ChartKind(BREAKEVEN_CHART, "Breakeven", true),
                new ChartKind(STRUCTURES_CHART, "Series and parallel", true),
                ChartKind.of(TIMELINE_CHART, "Timeline"),
                ChartKind.of(INTERVALS_CHART, "Each interval"));
    }

    @Override
    public Problem problem(Values values, Planning planning) {
        return new GroupProblem(ComponentSystem.of(values, planning), isOnCycle(values));
    }

    @Override
    public Theory theory() {
        return new Theory(
                List.of(
                        "Each component fails more often as it ages. A failure gets a minimal repair, which leaves it as old as it was; only a planned replacement makes it new.",
                        "Every replacement visit costs a setup, and in a series system it stops all the components. Replacing several in one visit shares those costs, but forces one interval on parts that would each prefer their own.",
                        "Individual replacement (IRP) gives each component its own interval, and group replacement (GRP) gives them all the same one. With three or more, the best plan often lies between the two.",
                        "Separate groups stop the plant separately, even days apart. On one shutdown cycle the plant stops every B, and each component is replaced at every k-th stop. Every stop is then shared, but every interval must be a multiple of B. Neither schedule always wins."),
                new Diagram(
                        List.of(
                                new Diagram.State("Group running", 0, 0, Ink.BLUE),
                                        new Diagram.State("Minimal repair, m", 0, 1, Ink.BAD),
                                new Diagram.State("Group replaced, R", 1, 0, Ink.GOOD),
                                        new Diagram.State("All members as new", 2, 0, Ink.BLUE)),
                        List.of(
                                new Diagram.Arrow(0, 1, "a member fails"), new Diagram.Arrow(1, 0, "as old as before"),
                                new Diagram.Arrow(0, 2, "every T"), new Diagram.Arrow(2, 3, ""))),
                List.of(
                        new Theory.Formula(
                                "C = \\sum_{g} \\frac{R(g) + \\sum_{i \\in g} m_i\\,\\Lambda_i(T_g)}{T_g}",
                                "Each group pays for one replacement and its members' mean number of repairs in every interval."),
                        new Theory.Formula(
                                "C = \\frac{R(\\emptyset)}{B} + \\sum_{i} \\frac{R(i) - R(\\emptyset) + m_i\\,\\Lambda_i(k_i B)}{k_i B}",
                                "On one cycle, each stop is paid once, as a visit that replaces nothing. A component adds only its own part of R, and its repairs."),
                        new Theory.Formula(
                                "m_i = C_{m,i} + \\sum_{j} C_{dm,j} \\qquad R(g) = C_s + \\sum_{i \\in g} C_{r,i} + \\sum_{j} C_{dr,j}",
                                "In series, any work stops every component."),
                        new Theory.Formula(
                                "m_i = C_{m,i} + C_{dm,i} \\qquad R(g) = C_s + \\sum_{i \\in g} (C_{r,i} + C_{dr,i})",
                                "In parallel, only the components being worked on stop."),
                        new Theory.Formula(
                                "T_g^{*} = \\left( \\frac{R(g)}{(\\beta - 1) \\sum_{i \\in g} m_i\\,\\alpha_i^{\\beta}} \\right)^{1/\\beta}",
                                "The best interval where all members have Weibull lives of one shape β above 1, with rates α.")),
                List.of(
                        "Components fail independently, and a failure is noticed at once.",
                        "Repairs and replacements take no time on the calendar; their downtime is counted as a cost.",
                        "Separate groups keep their own timetables: visits that happen to coincide share nothing.",
                        "The plant runs for many intervals."),
                "T.-C. Hsu, Y.-H. Yu, C.-W. Chiu and R.-H. Yeh, The Selection Scheme on Replacement Policies for Repairable Two-Component Systems.");
    }
}
