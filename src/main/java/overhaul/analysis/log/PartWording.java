package overhaul.analysis.log;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import overhaul.base.Numbers;
import overhaul.base.Words;
import overhaul.fit.LifeAnalysis;
import overhaul.law.Law;
import overhaul.policy.Repair;
import overhaul.schema.Unit;
import overhaul.schema.Units;

/** A part's plan in words. */
record PartWording(PartPlan part, Units units) {
    String action() {
        FailurePattern pattern = part.pattern().orElse(null);
        if (pattern == null) {
            return part.events().spend().failures() == 0
                    ? "It has not failed"
                    : part.failures() < 2 ? "Too few records to advise" : "No law could be fitted";
        }
        if (!part.isJudged()) {
            return "Carry on, and gather more records";
        }
        return part.advice().map(advice -> advice.action(pattern)).orElseGet(() -> actionWithoutCosts(pattern));
    }

    List<String> explanation() {
        List<String> sentences = new ArrayList<>(List.of(counts(), part.repair().why()));
        part.law().map(this::life).ifPresent(sentences::add);
        part.analysis()
                .flatMap(LifeAnalysis::imperfectRepair)
                .map(repairs ->
                        "A repair leaves it with about " + Math.round(100 * repairs.ageRetained()) + " % of its age.")
                .ifPresent(sentences::add);
        part.pattern().map(FailurePattern::meaning).ifPresent(sentences::add);
        part.advice()
                .filter(advice -> part.isJudged())
                .ifPresent(advice -> sentences.addAll(advice.explanation(part.costs())));
        part.breakevenCostRatio().ifPresent(ratio -> sentences.add(breakeven(ratio)));
        if (!part.reason().isEmpty()) {
            sentences.add(part.reason());
        }
        return sentences;
    }

    /** For its scenario, so it says nothing that moving a slider would make untrue. */
    String note() {
        return counts() + " " + part.repair().why()
                + (part.costs().areKnown()
                        ? ""
                        : " " + lackOfCost() + ", so the two costs were set equal: enter the true ones.");
    }

    private String actionWithoutCosts(FailurePattern pattern) {
        double ratio = part.breakevenCostRatio().orElse(Double.POSITIVE_INFINITY);
        if (pattern == FailurePattern.EARLY || pattern == FailurePattern.RANDOM || Double.isInfinite(ratio)) {
            return "Run to failure; " + pattern.remedy();
        }
        if (ratio == 0) {
            return "Replace on plan; give its costs to learn when";
        }
        OptionalDouble failure = part.costs().failure();
        return failure.isPresent()
                ? "Replace on plan if that costs under "
                        + units.amount(Numbers.roughly(failure.getAsDouble() / ratio), Unit.MONEY)
                : "Replace on plan if a failure costs over " + Numbers.significant(ratio, 2) + " planned jobs";
    }

    private String counts() {
        Spend spend = part.events().spend();
        return Words.counted(spend.failures(), "failure") + " and " + Words.counted(spend.planned(), "planned job")
                + " on " + Words.counted(part.events().assets(), "asset")
                + (part.failures() < spend.failures()
                        ? "; the age is known at " + Words.counted(part.failures(), "failure")
                        : "")
                + ".";
    }

    private String life(Law law) {
        OptionalDouble beyond = part.meanLifeBeyond();
        return (part.repair().kind() == Repair.RENEWS ? "Its life" : "The time from a planned job to the first repair")
                + " averages " + (beyond.isPresent() ? "far more than " : "")
                + units.duration(beyond.orElse(Numbers.roughly(law.mean())))
                + ", and a tenth fail within " + units.duration(Numbers.roughly(law.quantile(0.1)))
                + " (" + law.describe() + ").";
    }

    private String breakeven(double ratio) {
        return lackOfCost() + ", so no saving can be worked out."
                + (ratio > 0 && Double.isFinite(ratio) && part.isJudged()
                        ? " Replacing by age saves 1 % or more if a failure costs " + Numbers.significant(ratio, 3)
                                + " times a planned job."
                        : "");
    }

    private String lackOfCost() {
        PartCosts costs = part.costs();
        return "The log has no cost for "
                + (costs.planned().isPresent()
                        ? "a failure"
                        : costs.failure().isPresent() ? "a planned job" : "a failure or a planned job");
    }
}
