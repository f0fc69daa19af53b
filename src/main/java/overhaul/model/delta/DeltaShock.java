package overhaul.model.delta;

import java.util.List;
import overhaul.base.Bounds;
import overhaul.law.ConstantLaw;
import overhaul.law.ExponentialLaw;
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
import overhaul.schema.NumberParameter;
import overhaul.schema.Section;
import overhaul.schema.Unit;
import overhaul.schema.Values;

/** The declaration of the δ-shock model. */
public final class DeltaShock implements Model {
    static final LawParameter ARRIVALS = LawParameter.any(
                    "arrivals", "Time between shocks", Unit.TIME, "The gap Z from one shock to the next.")
            .withFiniteMean();
    static final LawParameter THRESHOLD = LawParameter.any(
            "threshold",
            "Recovery time δ",
            Unit.TIME,
            "How long the system needs to recover from a shock: the threshold. A shock that comes sooner is lethal, so a longer recovery time shortens life.");
    static final NumberParameter THRESHOLD_GROWTH = NumberParameter.of(
            "thresholdGrowth",
            "Growth of recovery time",
            "α",
            Unit.NONE,
            Bounds.POSITIVE,
            "Each repair multiplies the recovery time by this; above 1, the system grows frailer.");
    static final NumberParameter MEAN_REPAIR_TIME = NumberParameter.of(
            "meanRepairTime",
            "Mean time of first repair",
            "μ",
            Unit.TIME,
            Bounds.NON_NEGATIVE,
            "How long the first repair of a new system takes, on average.");
    static final NumberParameter REPAIR_RATIO = NumberParameter.of(
            "repairRatio",
            "Repair time ratio",
            "b",
            Unit.NONE,
            Bounds.POSITIVE,
            "Each repair's mean time is the last one's divided by this; below 1, repairs take ever longer.");
    static final NumberParameter REPAIR_COST_RATE = NumberParameter.of(
            "repairCostRate",
            "Cost while under repair",
            "c",
            Unit.MONEY_PER_TIME,
            Bounds.NON_NEGATIVE,
            "What each unit of repair time costs.");
    static final NumberParameter REWARD_RATE = NumberParameter.of(
            "rewardRate",
            "Reward while running",
            "r",
            Unit.MONEY_PER_TIME,
            Bounds.NON_NEGATIVE,
            "What the system earns in each unit of running time; it counts as a negative cost.");
    static final NumberParameter REPLACEMENT_COST =
            NumberParameter.cost("replacementCost", "Replacement cost", "R", "The cost of a new system.");
    static final NumberParameter REPLACEMENT_TIME = NumberParameter.of(
            "replacementTime",
            "Replacement time",
            "τ",
            Unit.TIME,
            Bounds.NON_NEGATIVE,
            "How long a replacement takes; the system earns nothing meanwhile.");
    static final NumberParameter HORIZON = NumberParameter.of(
                    "horizon",
                    "Horizon",
                    "t",
                    Unit.TIME,
                    Bounds.NON_NEGATIVE,
                    "A time at which to report survival and the number of failures, with instant repair and no wear. It does not affect the cost.")
            .optional();
    static final Decision FAILURES = Decision.of(
            "N",
            "Failures to replacement",
            Unit.NONE,
            Bounds.COUNT.orInfinite(),
            "The system is replaced at this failure, and repaired at each one before; inf means never.");

    static final String MTTF_CHART = "mttf";
    static final String ARRIVALS_CHART = "mttf-arrivals";
    static final String SURVIVAL_CHART = "survival";
    static final String DENSITY_CHART = "density";
    static final String COUNT_CHART = "failure-count";

    private static final List<Section> SECTIONS = List.of(
            Section.of("Shocks and recovery", THRESHOLD, ARRIVALS),
            Section.of("Wear and repair", THRESHOLD_GROWTH, MEAN_REPAIR_TIME, REPAIR_RATIO),
            Section.of("Costs and reward", REPAIR_COST_RATE, REWARD_RATE, REPLACEMENT_COST, REPLACEMENT_TIME),
            Section.of("Outlook", HORIZON));

    @Override
    public String id() {
        return "delta-shock";
    }

    @Override
    public String title() {
        return "δ-shock";
    }

    @Override
    public List<Situation> suits() {
        return List.of(Situation.SHOCKED, Situation.NO_TIME_TO_RECOVER);
    }

    @Override
    public String summary() {
        return "A shock too soon after the last breaks the system: repair it, or replace it at failure N.";
    }

    @Override
    public List<Section> sections() {
        return SECTIONS;
    }

    @Override
    public List<Decision> decisions() {
        return List.of(FAILURES);
    }

    @Override
    public Values example() {
        return Values.EMPTY
                .with(ARRIVALS, new ExponentialLaw(20))
                .with(THRESHOLD, new ConstantLaw(1))
                .with(THRESHOLD_GROWTH, 1.05)
                .with(MEAN_REPAIR_TIME, 10)
                .with(REPAIR_RATIO, 0.95)
                .with(REPAIR_COST_RATE, 6)
                .with(REWARD_RATE, 10)
                .with(REPLACEMENT_COST, 6000)
                .with(REPLACEMENT_TIME, 50);
    }

    @Override
    public List<ChartKind> charts() {
        return List.of(
                ChartKind.of(ChartKind.COST, "Cost against N"),
                new ChartKind(MTTF_CHART, "Life against recovery time", true),
                new ChartKind(ARRIVALS_CHART, "Life by shock pattern", true),
                ChartKind.of(SURVIVAL_CHART, "Survival"),
                ChartKind.of(DENSITY_CHART, "Time to failure"),
                ChartKind.of(COUNT_CHART, "Failure count"));
    }

    @Override
    public Problem problem(Values values, Planning planning) {
        Shocks shocks = new Shocks(values.get(ARRIVALS), values.get(THRESHOLD));
        Upkeep upkeep = new Upkeep(
                values.get(THRESHOLD_GROWTH),
                values.get(MEAN_REPAIR_TIME),
                values.get(REPAIR_RATIO),
                values.get(REPAIR_COST_RATE),
                values.get(REWARD_RATE),
                values.get(REPLACEMENT_COST),
                values.get(REPLACEMENT_TIME));
        return new DeltaProblem(shocks, upkeep, values.find(HORIZON));
    }

    @Override
    public Theory theory() {
        return new Theory(
                List.of(
                        "Shocks strike at random, a gap Z apart. After each one the system needs a recovery time D, whose mean is δ. A shock that finds it recovered does no harm; one that comes sooner breaks it.",
                        "A longer recovery time catches more of the gaps, so a larger share q of the shocks is lethal. It takes 1/q shocks on average to meet a lethal one: that is why a longer recovery time shortens life.",
                        "Each repair stretches the recovery time by α, and the next repair takes 1/b times as long. As running spells shrink and repairs drag on, it pays to buy a new system at the N-th failure."),
                new Diagram(
                        List.of(
                                new Diagram.State("Recovered", 0, 0, Ink.BLUE),
                                new Diagram.State("Recovering", 1, 0, Ink.ORANGE),
                                new Diagram.State("Failed", 2, 0, Ink.BAD),
                                new Diagram.State("Repair, c", 1, 1, Ink.PURPLE),
                                new Diagram.State("Replacement, R", 2, 1, Ink.GOOD)),
                        List.of(
                                new Diagram.Arrow(0, 1, "shock"),
                                new Diagram.Arrow(1, 0, "D passes"),
                                new Diagram.Arrow(1, 2, "shock within D"),
                                new Diagram.Arrow(2, 3, "before the N-th"),
                                new Diagram.Arrow(3, 1, "D grows by α"),
                                new Diagram.Arrow(2, 4, "N-th failure"))),
                List.of(
                        new Theory.Formula(
                                "C(N) = \\frac{c \\sum_{n=1}^{N-1} \\mu / b^{n-1} - r \\sum_{n=1}^{N} E[W_n] + R}{\\sum_{n=1}^{N} E[W_n] + \\sum_{n=1}^{N-1} \\mu / b^{n-1} + \\tau}",
                                "Repairs, less the reward, plus a new system, over the mean length of a cycle. A negative cost is a profit."),
                        new Theory.Formula(
                                "E[W_n] = \\frac{E[Z]}{q_n}, \\qquad q_n = P(Z \\le \\alpha^{n-1} D)",
                                "The n-th running spell lasts 1/q gaps on average."),
                        new Theory.Formula(
                                "\\mathrm{Var}\\,W = \\frac{E[Z^2]}{q} + \\frac{2\\,E[Z]\\,E[Z;\\,Z > D] - E[Z]^2}{q^2}",
                                "The variance of the time to the first failure."),
                        new Theory.Formula(
                                "P(W > t) = P(Z > t) + \\int_0^t P(D < z)\\,P(W > t - z)\\,dF_Z(z)",
                                "The system survives if no shock has come, or the first was harmless and it survives from there.")),
                List.of(
                        "Gaps are independent and follow one law; the recovery time is drawn afresh for each gap.",
                        "A gap exactly equal to the recovery time is lethal.",
                        "Each running spell starts as if a shock had just struck, and no shock counts during a repair.",
                        "Only the means of the repair and replacement times matter."),
                "A. Rangan and A. Tansu, “A New Shock Model for Systems Subject to Random Threshold Failure”.");
    }
}
