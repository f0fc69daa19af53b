package overhaul.analysis.log;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import overhaul.base.Numbers;
import overhaul.base.Words;
import overhaul.policy.Repair;
import overhaul.schema.Unit;

/** A plan in a few sentences, the same for the window, the command line and the report. */
public final class PlanFindings {
    private static final int MOST_NAMED = 3;

    private final MaintenancePlan plan;

    public PlanFindings(MaintenancePlan plan) {
        this.plan = plan;
    }

    /** The savings that no caution touches. */
    public double firmSaving() {
        return plan.parts().stream().mapToDouble(PartPlan::firmSaving).sum();
    }

    public String headline() {
        List<PartPlan> saving =
                plan.ranked().stream().filter(part -> part.firmSaving() > 0).toList();
        if (!saving.isEmpty()) {
            return "Changing the plan for " + names(saving) + " would save about " + money(firmSaving()) + " a year.";
        }
        if (plan.parts().stream().noneMatch(PartPlan::isJudged)) {
            return "No part has enough failures of known age for advice.";
        }
        List<PartPlan> uncosted = those(part -> wears(part) && part.advice().isEmpty());
        return uncosted.isEmpty()
                ? "The log shows no sure saving from changing when parts are replaced."
                : names(uncosted) + (uncosted.size() == 1 ? " wears" : " wear")
                        + " out. Give the cost of a failure and of a planned job to learn when to replace.";
    }

    /** What the patterns suggest, and what the plan rests on. */
    public List<String> points() {
        List<String> points = new ArrayList<>();
        double total = plan.history().spend().total();
        if (total > 0 && plan.parts().size() > MOST_NAMED) {
            List<PartPlan> dearest = plan.parts().subList(0, MOST_NAMED);
            double share = dearest.stream()
                            .mapToDouble(part -> part.events().spend().total())
                            .sum()
                    / total;
            points.add(names(dearest) + " take " + Numbers.significant(100 * share, 2) + " % of the " + money(total)
                    + " spent on the orders used.");
        }
        int clear = those(part -> part.pattern().filter(FailurePattern::isClear).isPresent())
                .size();
        List<PartPlan> wearing = those(PlanFindings::wears);
        if (clear > 0) {
            points.add("Of " + Words.counted(clear, "part") + " with a clear pattern, "
                    + (wearing.isEmpty()
                            ? "none wears out."
                            : Numbers.brief(wearing.size()) + (wearing.size() == 1 ? " wears" : " wear") + " out: "
                                    + names(wearing) + ".")
                    + " Replacing by age can pay only for a part that does.");
        }
        say(
                points,
                has(FailurePattern.EARLY),
                "Failures come soonest after a job for ",
                ". Look at workmanship, spares, and repairs that do not hold. Several orders for one fault, or many items under one name, can look the same.");
        say(
                points,
                has(FailurePattern.RANDOM),
                "Failures come at random for ",
                ". Inspect or watch the condition, rather than replace by age.");
        if (plan.rules().repair().isEmpty()) {
            say(
                    points,
                    part -> part.repair().kind() == Repair.MINIMAL,
                    "Repairs are small beside the planned jobs for ",
                    ", so they count as patches, and only a planned job as a renewal.");
        }
        say(
                points,
                part -> part.isJudged()
                        && !part.isFirm()
                        && part.advice().filter(PartAdvice::changes).isPresent(),
                "Savings for ",
                " are unsure, and are left out of the total. Read the cautions.");
        say(points, part -> !part.isJudged(), "There are too few failures of known age to judge ", ".");
        return points;
    }

    /** Empty where the user has put lost production in. */
    public List<String> omissions() {
        return plan.rules().omitsLostProduction()
                ? List.of(
                        "A log's costs usually leave out lost production. With it a failure costs more, and replacing earlier may pay.")
                : List.of();
    }

    /** To two digits, which is all that a saving is known to. */
    public String money(double amount) {
        return plan.units().amount(Numbers.roughly(amount), Unit.MONEY);
    }

    private void say(List<String> points, Predicate<PartPlan> which, String before, String after) {
        List<PartPlan> parts = those(which);
        if (!parts.isEmpty()) {
            points.add(before + names(parts) + after);
        }
    }

    private List<PartPlan> those(Predicate<PartPlan> which) {
        return plan.parts().stream().filter(which).toList();
    }

    private static Predicate<PartPlan> has(FailurePattern pattern) {
        return part -> part.pattern().filter(pattern::equals).isPresent();
    }

    private static boolean wears(PartPlan part) {
        return part.pattern().filter(FailurePattern::wears).isPresent();
    }

    private static String names(List<PartPlan> parts) {
        int named = parts.size() > MOST_NAMED + 1 ? MOST_NAMED : parts.size();
        List<String> names = new ArrayList<>();
        parts.subList(0, named).forEach(part -> names.add(part.shortName()));
        if (named < parts.size()) {
            names.add(Words.counted(parts.size() - named, "more part"));
        }
        return Words.joined(names, "and");
    }
}
