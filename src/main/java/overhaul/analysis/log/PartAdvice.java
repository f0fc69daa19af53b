package overhaul.analysis.log;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.List;
import overhaul.base.Caution;
import overhaul.base.Numbers;
import overhaul.base.Warning;
import overhaul.law.Law;
import overhaul.policy.Decision;
import overhaul.policy.Policy;
import overhaul.policy.Repair;
import overhaul.policy.Rounding;
import overhaul.policy.Solution;
import overhaul.schema.Unit;

/** The best policy for a part, against what the log shows was done. Costs are for one asset and one day. */
public final class PartAdvice {
    /** A saving under this share is not worth a change. */
    static final double WORTHWHILE = 0.01;

    /** Running to failure goes beyond the records if this share of parts outlives the oldest seen. */
    private static final double UNSEEN = 0.1;

    private final Solution solution;
    private final Decision decision;
    private final boolean renews;
    private final PastPractice practice;
    private final int longest;
    private final boolean replaces;
    private final boolean outlivesRecords;
    private final double pastCostRate;
    private final double costRate;

    PartAdvice(Solution solution, Law life, Repair repair, ServiceSpells spells) {
        this.solution = solution;
        decision = solution.model().decisions().get(0);
        renews = repair == Repair.RENEWS;
        practice = new PastPractice(spells);
        longest = spells.longest();
        replaces = Double.isFinite(age()) && solution.costRate() <= (1 - WORTHWHILE) * cost(POSITIVE_INFINITY);
        outlivesRecords = !renews || life.survival(longest) > UNSEEN;
        // A patched part is never renewed by failing, so its cost without end would rest wholly on ages that nobody has
        // seen.
        double oldest = renews ? POSITIVE_INFINITY : longest;
        pastCostRate = practice.costRate(this::cost, age -> renews ? life.limitedMean(age) : age, oldest);
        costRate = replaces ? solution.costRate() : cost(oldest);
    }

    public Solution solution() {
        return solution;
    }

    /** Whether replacing on plan is worth while. */
    public boolean replaces() {
        return replaces;
    }

    /** The cost of the ages at which the log shows the part replaced, under the fitted law. */
    public double pastCostRate() {
        return pastCostRate;
    }

    double saving() {
        return Math.max(0, pastCostRate - costRate);
    }

    /** The age by which half the parts were replaced on plan; infinite if fewer were. */
    double usualAge() {
        return practice.usualAge();
    }

    /** Whether the advice differs from the past by enough to matter. */
    public boolean changes() {
        return saving() >= WORTHWHILE * pastCostRate;
    }

    /** Whether it saves by giving up planned jobs, which a log can never fully vouch for. */
    boolean drops() {
        return !replaces && practice.replacesOnPlan() && changes();
    }

    /** A few words for a table. */
    String action(FailurePattern pattern) {
        if (replaces) {
            if (age() > longest && practice.replacesOnPlan()) {
                return "Lengthen in steps, towards " + days(roundedAge());
            }
            String when = (renews ? "at " : "every ") + days(roundedAge());
            return changes()
                    ? "Replace " + when
                            + (Double.isFinite(usualAge()) ? ", not " + Numbers.brief(roundedUsualAge()) : "")
                    : "Carry on replacing " + when;
        }
        if (drops() && pattern.wears()) {
            return "Lengthen the interval in steps";
        }
        return (drops() ? "Try fewer planned jobs; " : renews ? "Run to failure; " : "Keep repairing; ")
                + pattern.remedy();
    }

    List<String> explanation(PartCosts costs) {
        String prices = "With a failure at " + money(costs.failure().orElseThrow()) + " and a planned job at "
                + money(costs.planned().orElseThrow()) + ", ";
        String best = replaces
                ? "the best " + (renews ? "age" : "interval") + " is " + days(Math.rint(age()))
                : "replacing by age saves nothing worth having";
        return List.of(
                prices + best + ".",
                "For each asset, past practice costs " + yearly(pastCostRate) + " a year"
                        + (changes()
                                ? ", and the advice " + yearly(costRate) + "."
                                : ", which the advice hardly betters."));
    }

    List<Warning> doubts() {
        if (!drops()) {
            return List.of();
        }
        Warning hidden = Warning.of(
                "The log cannot show the failures that planned jobs prevented: they may have been called for by"
                        + " inspections, or have renewed one of several items under this name. Drop them in steps, watching the condition.");
        return outlivesRecords
                ? List.of(
                        hidden,
                        Caution.BEYOND_RECORDS.saying("The log shows no part older than " + days(longest)
                                + (renews
                                        ? ", and wear may begin later."
                                        : ", so the saving is for going that far and no further.")))
                : List.of(hidden);
    }

    double age() {
        return solution.policy().get(decision);
    }

    private double roundedAge() {
        return Rounding.roundest(age(), round -> cost(round) <= (1 + WORTHWHILE / 5) * solution.costRate());
    }

    private double roundedUsualAge() {
        return Rounding.roundest(usualAge(), round -> Math.abs(round - usualAge()) <= 0.02 * usualAge());
    }

    private double cost(double age) {
        return solution.problem().cost(Policy.of(decision, age));
    }

    private String yearly(double rate) {
        return money(rate * solution.units().perYear().orElseThrow());
    }

    private String money(double amount) {
        return solution.units().amount(amount < 100 ? amount : Math.rint(amount), Unit.MONEY);
    }

    private String days(double count) {
        return solution.units().duration(count);
    }
}
