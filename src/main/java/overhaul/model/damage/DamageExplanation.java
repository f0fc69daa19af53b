package overhaul.model.damage;

import static java.lang.Double.POSITIVE_INFINITY;
import static overhaul.model.damage.ShockDamage.COUNT;
import static overhaul.model.damage.ShockDamage.DAMAGE_LIMIT;

import java.util.ArrayList;
import java.util.List;
import overhaul.base.Numbers;
import overhaul.base.Warning;
import overhaul.base.Words;
import overhaul.policy.Explanation;
import overhaul.policy.Measure;
import overhaul.policy.NearOptimal;
import overhaul.policy.Policy;
import overhaul.policy.Rounding;
import overhaul.schema.Unit;
import overhaul.schema.Units;

/** Puts a shock-damage answer into words and figures. */
final class DamageExplanation {
    static final String BEST_COST_LIMIT = "bestCostLimit";
    private static final double HARDLY_MORE = 1e-3;
    private static final double SAME_COST = 2e-4;

    private final DamageProblem problem;
    private final DamageSystem plant;
    private final Policy pins;
    private final Units units;
    private final PricedPolicy choice;
    private final CostSurface.Probe probe;
    private final CostSurface.Cycle cycle;

    DamageExplanation(DamageProblem problem, Policy pins, Units units) {
        this.problem = problem;
        this.pins = pins;
        this.units = units;
        plant = problem.plant();
        SumTables.Settled settled = problem.settled(pins);
        choice = settled.choice();
        probe = settled.surface().probe();
        cycle = probe.cycle(choice.n(), choice.k());
    }

    Explanation whole() {
        double breakdowns = plant.failureCost() * cycle.byBreakdown() / cycle.length();
        double repairs = cycle.repairSpend() / cycle.length();
        return new Explanation(
                sentence(),
                measures(),
                problem.baseline(),
                nearOptimal(),
                List.of(
                        Measure.costRate(
                                "preventive",
                                "Planned replacements",
                                Math.max(0, choice.cost() - breakdowns - repairs)),
                        Measure.costRate("failures", "Breakdowns", breakdowns),
                        Measure.costRate("repairs", "Minimal repairs", repairs)),
                warnings());
    }

    private String sentence() {
        if (cycle.repairs() < 1e-9) {
            return "Replace at the first failure of unit 1; never repair it.";
        }
        boolean limitsDamage = choice.k() < plant.failureLevel();
        List<String> triggers = new ArrayList<>();
        if (Double.isFinite(choice.n())) {
            triggers.add("at the " + Numbers.ordinal((long) choice.n()) + " failure");
        }
        if (limitsDamage) {
            triggers.add("when damage passes " + damageLimit());
        }
        if (triggers.isEmpty() && !plant.hasCostLimit()) {
            return pins.isEmpty() && problem.riskLimits().least() == 0
                    ? "Never replace preventively: " + reasonForNoLimit() + "."
                    : "Repair unit 1 until unit 2 breaks down, and replace only then.";
        }
        if (plant.hasCostLimit()) {
            triggers.add("when repairs would pass " + units.amount(plant.costLimit(), Unit.MONEY) + " in all");
        }
        // Without the comma, "at the 9th failure, when damage passes 70 or when…" reads as one condition.
        String any = triggers.size() > 2 ? String.join(", or ", triggers) : Words.joined(triggers, "or");
        return "Replace " + any + (triggers.size() > 1 ? ", whichever comes first." : ".") + remark(limitsDamage);
    }

    private String remark(boolean limitsDamage) {
        if (Double.isInfinite(choice.n()) && !limitsDamage && pins.isEmpty()) {
            boolean budgetHarms = problem.runningToFailure()
                    .filter(free -> free.choice().cost() < (1 - NearOptimal.SHARE) * choice.cost())
                    .isPresent();
            return " No limit on failures or damage pays: " + reasonForNoLimit() + "."
                    + (budgetHarms ? " It would be cheaper to have no budget." : "");
        }
        if (!pins.has(COUNT) && Double.isFinite(choice.n()) && isNear(POSITIVE_INFINITY, choice.k(), HARDLY_MORE)) {
            return " The count hardly matters.";
        }
        return !pins.has(DAMAGE_LIMIT) && limitsDamage && isNear(choice.n(), plant.failureLevel(), HARDLY_MORE)
                ? " The damage limit hardly matters."
                : "";
    }

    /** A chosen k is rounded as far as leaves the cost as printed, and the risk within its limits. */
    private String damageLimit() {
        double k = choice.k();
        double round = pins.has(DAMAGE_LIMIT)
                ? k
                : Rounding.roundest(k, each -> each < plant.failureLevel() && isNear(choice.n(), each, SAME_COST));
        String digits = Numbers.significant(round, 7);
        return Math.abs(round - k) <= 1e-7 * k ? digits : "about " + digits;
    }

    private boolean isNear(double n, double k, double share) {
        return allowedCost(n, k) <= (1 + share) * choice.cost();
    }

    private double allowedCost(double n, double k) {
        return problem.riskLimits().allow(probe.risk(n, k)) ? probe.cost(n, k) : POSITIVE_INFINITY;
    }

    private String reasonForNoLimit() {
        if (plant.failureCost() <= plant.preventiveCost()) {
            return "a breakdown costs no more than a planned replacement";
        }
        return cycle.byBreakdown() < 1e-6
                ? "the repair budget ends a cycle long before the damage matters"
                : "the breakdowns and repairs avoided would not repay the life thrown away";
    }

    private List<Measure> measures() {
        List<Measure> measures = new ArrayList<>(List.of(
                new Measure("cycleLength", "Mean cycle length", cycle.length(), Unit.TIME),
                ShockDamage.ENDS_BY_FAILURE.of(cycle.byBreakdown() / cycle.endings()),
                Measure.chance("endsByDamageLimit", "Ends by damage limit", cycle.byDamageLimit() / cycle.endings()),
                Measure.chance("endsByCostLimit", "Ends by repair budget", cycle.byCostLimit() / cycle.endings()),
                Measure.chance("endsByCount", "Ends by failure count", cycle.byCount() / cycle.endings()),
                new Measure("expectedRepairs", "Repairs in a cycle", cycle.repairs(), Unit.NONE)));
        if (plant.actualSpend() || pins.isEmpty()) {
            // At the mean bill, a limit only stops cycles at random, which the best n and k always match.
            double best = seeksBestBudget() ? problem.costLimits(pins).best().at() : POSITIVE_INFINITY;
            measures.add(new Measure(BEST_COST_LIMIT, "Best repair budget", best, Unit.MONEY));
        }
        return measures;
    }

    private boolean seeksBestBudget() {
        return plant.actualSpend() && plant.bill().mean() > 0;
    }

    private List<NearOptimal> nearOptimal() {
        List<NearOptimal> ranges = new ArrayList<>();
        if (!pins.has(COUNT)) {
            double[] costs = probe.costs(choice.k(), problem.riskLimits());
            double ceiling = NearOptimal.ceiling(choice.cost());
            int low = (int) Math.min(choice.n(), costs.length);
            int high = low;
            while (low > 1 && costs[low - 2] <= ceiling) {
                low--;
            }
            while (high < costs.length && costs[high] <= ceiling) {
                high++;
            }
            ranges.add(NearOptimal.of(COUNT, low, high == costs.length ? POSITIVE_INFINITY : high));
        }
        if (!pins.has(DAMAGE_LIMIT)) {
            ranges.add(NearOptimal.around(
                    DAMAGE_LIMIT,
                    k -> allowedCost(choice.n(), k),
                    choice.k(),
                    0,
                    plant.failureLevel(),
                    plant.failureLevel()));
        }
        return ranges;
    }

    private List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>();
        if (plant.failureCost() < plant.preventiveCost()) {
            warnings.add(Warning.of(
                    "A breakdown costs less than a planned replacement; check that the two costs are not swapped."));
        }
        problem.runningToFailure()
                .filter(SumTables.Settled::isCoarse)
                .ifPresent(coarse -> warnings.add(coarse.caution("The cost of running to failure")));
        if (seeksBestBudget() && problem.costLimits(pins).atHighest().isCoarse()) {
            warnings.add(problem.costLimits(pins).atHighest().caution("The cost behind the best repair budget"));
        }
        return warnings;
    }
}
