package overhaul.model.damage;

import java.util.List;
import java.util.Optional;
import overhaul.base.Bounds;
import overhaul.law.ExponentialLaw;
import overhaul.law.WeibullLaw;
import overhaul.plot.Ink;
import overhaul.policy.ChartKind;
import overhaul.policy.Decision;
import overhaul.policy.Diagram;
import overhaul.policy.MeasureKind;
import overhaul.policy.Model;
import overhaul.policy.Planning;
import overhaul.policy.Problem;
import overhaul.policy.Situation;
import overhaul.policy.Theory;
import overhaul.schema.ChoiceParameter;
import overhaul.schema.FlagParameter;
import overhaul.schema.LawParameter;
import overhaul.schema.NumberParameter;
import overhaul.schema.Parameter;
import overhaul.schema.Section;
import overhaul.schema.Term;
import overhaul.schema.Unit;
import overhaul.schema.Values;
import overhaul.schema.WeibullSpelling;

/** The declaration of the shock-damage model. */
public final class ShockDamage implements Model {
    static final LawParameter UNIT_1 = LawParameter.repairable(
                    "unit1", "Unit 1 life", "The first life of the unit that is minimally repaired, such as a pump.")
            .withFiniteMean()
            .spelled(WeibullSpelling.INTENSITY);
    static final LawParameter DAMAGE = LawParameter.any(
            "damage",
            "Damage per failure",
            Unit.NONE,
            "What each failure of unit 1 adds to the damage of unit 2, such as a vessel.");
    static final NumberParameter FAILURE_LEVEL = NumberParameter.of(
            "failureLevel",
            "Failure level",
            "K",
            Unit.NONE,
            Bounds.POSITIVE,
            "Unit 2 breaks down when its total damage passes this.");
    static final LawParameter REPAIR_COST = LawParameter.any(
                    "repairCost", "Repair bill", Unit.MONEY, "The cost of one minimal repair of unit 1.")
            .withFiniteMean();
    static final NumberParameter COST_LIMIT = NumberParameter.of(
            "costLimit",
            "Repair budget",
            "L",
            Unit.MONEY,
            Bounds.NON_NEGATIVE.orInfinite(),
            "Replace rather than repair once the bills would pass this; inf means no limit.");
    static final NumberParameter PREVENTIVE_COST = NumberParameter.cost(
            "preventiveCost",
            "Planned replacement",
            "C₀",
            "The cost of replacing the system before unit 2 breaks down.");
    static final NumberParameter FAILURE_COST = NumberParameter.cost(
            "failureCost", "Breakdown", "C₁", "The cost of replacing the system after unit 2 breaks down.");
    static final ChoiceParameter ACCOUNTING = new ChoiceParameter(
            new Term(
                    "repairAccounting",
                    "Repairs charged at",
                    "",
                    "Bills that fit the budget are smaller than the average bill."),
            List.of(
                    new Term("mean", "Mean bill", "", "The paper's equation: every repair costs the mean bill."),
                    new Term("actual", "Actual spend", "", "What the plant pays.")),
            Optional.of("mean"));
    static final FlagParameter PUBLISHED_GAPS = new FlagParameter(new Term(
            "publishedGaps",
            "Replay the paper's error",
            "",
            "Takes every gap after the first failure as 1, which gives the paper's printed tables."));
    static final Decision COUNT = Decision.of(
            "n",
            "Failure count",
            Unit.NONE,
            Bounds.COUNT.orInfinite(),
            "Replace at this failure of unit 1; inf means no such limit.");
    static final Decision DAMAGE_LIMIT = Decision.of(
            "k",
            "Damage limit",
            Unit.NONE,
            Bounds.NON_NEGATIVE,
            "Replace when the total damage passes this; at most the failure level.");
    static final MeasureKind ENDS_BY_FAILURE =
            new MeasureKind("endsByFailure", "Ends in a breakdown", Unit.PROBABILITY);

    private static final List<Section> SECTIONS = List.of(
            Section.of("Failures", UNIT_1), Section.of("Damage to unit 2", DAMAGE, FAILURE_LEVEL),
            Section.of("Costs", PREVENTIVE_COST, FAILURE_COST, REPAIR_COST, COST_LIMIT),
                    Section.of("Accounting", ACCOUNTING, PUBLISHED_GAPS));

    @Override
    public String id() {
        return "shock-damage";
    }

    @Override
    public String title() {
        return "Shock damage";
    }

    @Override
    public List<Situation> suits() {
        return List.of(Situation.SHOCKED, Situation.DAMAGE_ADDS_UP);
    }

    @Override
    public List<Parameter<?>> besideDecisions() {
        return List.of(COST_LIMIT);
    }

    @Override
    public String summary() {
        return "Each failure of one unit damages another: replace by failure count, damage or repair spend.";
    }

    @Override
    public List<Section> sections() {
        return SECTIONS;
    }

    @Override
    public List<Decision> decisions() {
        return List.of(COUNT, DAMAGE_LIMIT);
    }

    @Override
    public List<MeasureKind> limitable() {
        return List.of(ENDS_BY_FAILURE);
    }

    @Override
    public Values example() {
        return Values.EMPTY
                .with(UNIT_1, new WeibullLaw(2, WeibullSpelling.INTENSITY.toScale(2, 1.2)))
                .with(DAMAGE, new ExponentialLaw(40))
                .with(REPAIR_COST, new ExponentialLaw(50))
                .with(FAILURE_LEVEL, 800)
                .with(COST_LIMIT, 500)
                .with(PREVENTIVE_COST, 1000)
                .with(FAILURE_COST, 2000);
    }

    @Override
    public List<ChartKind> charts() {
        return DamageFigures.KINDS;
    }

    @Override
    public Problem problem(Values values, Planning planning) {
        return new DamageProblem(
                new DamageSystem(
                        new MeanGaps(values.hazardLaw(UNIT_1), values.get(PUBLISHED_GAPS)),
                        values.get(DAMAGE),
                        values.get(REPAIR_COST),
                        values.get(FAILURE_LEVEL),
                        values.get(COST_LIMIT),
                        values.get(PREVENTIVE_COST),
                        values.get(FAILURE_COST),
                        values.get(ACCOUNTING).equals("actual")),
                RiskLimits.of(planning));
    }

    @Override
    public Theory theory() {
        return new Theory(
                List.of(
                        "Unit 1, say a pump, fails now and then and is patched up without getting any younger. Each failure brings a repair bill and adds some damage to unit 2, say a vessel.",
                        "If the damage passes K, the vessel breaks down and the system is replaced at a high cost. To forestall that, it is replaced at the first failure where the damage has passed k, the bills would pass L, or the count reaches n."),
                new Diagram(
                        List.of(
                                new Diagram.State("Running", 0, 1, Ink.BLUE),
                                new Diagram.State("Unit 1 fails", 1, 1, Ink.ORANGE),
                                new Diagram.State("Planned replacement, C₀", 2, 0, Ink.GOOD),
                                new Diagram.State("Breakdown, C₁", 2, 2, Ink.BAD)),
                        List.of(
                                new Diagram.Arrow(0, 1, "damage and a bill"),
                                new Diagram.Arrow(1, 0, "else repair"),
                                new Diagram.Arrow(1, 2, "k, L or n is reached"),
                                new Diagram.Arrow(1, 3, "damage passes K"))),
                List.of(
                        new Theory.Formula(
                                "C(n,k,L) = \\frac{C_0 + (C_1 - C_0)\\sum_{j=0}^{n-1} G_j A_j + \\sum_{j=1}^{n-1} s_j H_j}{\\sum_{j=0}^{n-1} G_j H_j\\, g_j}",
                                "The mean cost of a cycle over its mean length."),
                        new Theory.Formula(
                                "H_j = P(W_j \\le k) \\qquad G_j = P(Y_j \\le L) \\qquad A_j = P(W_j \\le k,\\ W_{j+1} > K)",
                                "W and Y are the total damage and the total of the bills after j failures."),
                        new Theory.Formula(
                                "g_j = \\int_0^\\infty \\frac{\\Lambda(t)^j e^{-\\Lambda(t)}}{j!}\\,dt \\qquad s_j = \\mu_x G_j \\ \\text{ or } \\ \\frac{E[Y_j;\\ Y_j \\le L]}{j}",
                                "The mean gap after failure j, and the charge for repair j at the mean bill or at actual spend.")),
                List.of(
                        "Minimal repair leaves the failure rate of unit 1 as it was.",
                        "Damages and bills are independent of each other and of the failure times.",
                        "The damage is known after each failure, and unit 2 does not heal.",
                        "Repairs and replacements take no time."),
                "Lai, Chen and Hariguna (2017), A bivariate optimal replacement policy with cumulative repair cost limit for a two-unit system under shock damage interaction. Brazilian Journal of Probability and Statistics 31(2), 353–372.");
    }
}
