package overhaul.policy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Stream;
import overhaul.base.InputException;
import overhaul.base.Numbers;
import overhaul.base.Warning;
import overhaul.base.Words;
import overhaul.schema.Unit;
import overhaul.schema.Units;

/**
 * A question with its explained answer.
 *
 * @param free the cheapest policy without the step, the limits and the goal, where the scenario has any of those
 * @param reach how far right its curves should be drawn at least, so that they fill an axis shared with others; usually 0
 */
public record Solution(
        Inputs inputs,
        Units units,
        Problem problem,
        Optimum optimum,
        Explanation explanation,
        Optional<CurrentPractice> current,
        Optional<Optimum> free,
        double reach) {
    /** A step or a limit that adds less than this share to the cost is not worth a figure. */
    public static final double NEGLIGIBLE = 1e-3;

    public static Solution of(Inputs inputs, Units units) {
        return of(inputs, units, optimum -> {});
    }

    /** @param found hears of the optimum before it is explained, which can take far longer than finding it */
    public static Solution of(Inputs inputs, Units units, Consumer<Optimum> found) {
        Problem problem = inputs.problem();
        Optimum optimum = Cautions.optimum(inputs, problem);
        found.accept(optimum);
        Explanation explanation = problem.explain(optimum, inputs.pins(), units);
        Optional<CurrentPractice> current = CurrentPractice.of(inputs);
        String sentence = current.map(today -> problem.sentenceAgainst(today, optimum, explanation, units))
                .orElse(explanation.sentence());
        if (Cautions.savesLittle(optimum)) {
            sentence = "Run to failure in practice, since planning saves under 1 %. On paper, "
                    + Words.uncapitalised(sentence);
        }
        return new Solution(inputs, units, problem, optimum, explanation.saying(sentence), current, free(inputs), 0);
    }

    private static Optional<Optimum> free(Inputs inputs) {
        try {
            return inputs.planning().isPlain() || !Cautions.isChosen(inputs)
                    ? Optional.empty()
                    : Optional.of(inputs.with(Planning.NONE).optimise());
        } catch (InputException onlyThePlanningGivesAnAnswer) {
            return Optional.empty();
        }
    }

    public Solution with(List<Warning> more) {
        return new Solution(inputs, units, problem, optimum.with(more), explanation, current, free, reach);
    }

    public Solution reaching(double end) {
        return new Solution(inputs, units, problem, optimum, explanation, current, free, end);
    }

    /** Whether the planner's step and limits allow a point of an axis. */
    public boolean allows(DecisionAxis axis, double at) {
        Planning planning = inputs.planning();
        return (axis.decision().unit() != Unit.TIME || planning.isOnStep(at))
                && (planning.limits().isEmpty()
                        || problem.allows(axis.policyAt().apply(at)));
    }

    public OptionalDouble costPerYear() {
        return units.perYear().stream().map(year -> year * costRate()).findFirst();
    }

    /** "1,156 EUR a year", where the year is known and is not the study's own unit. */
    public Optional<String> yearlyCost() {
        return Optional.of(units.yearly(costRate()))
                .filter(text -> units.perYear().orElse(1) != 1 && Double.isFinite(costRate()));
    }

    /** "saves 16 %", or "costs 2 % more"; empty without a current practice to differ from. */
    public Optional<String> savingAgainstToday() {
        return current.flatMap(today -> Baseline.of("today", today.costRate()))
                .filter(today ->
                        Optimum.beats(costRate(), today.costRate()) || Optimum.beats(today.costRate(), costRate()))
                .map(today -> costRate() < today.costRate()
                        ? "saves " + today.difference(costRate(), units)
                        : "costs " + today.difference(costRate(), units) + " more");
    }

    /** "The step costs 12 EUR a year (1.1 %) more than the free optimum." */
    public Optional<String> priceOfPlanning() {
        Planning planning = inputs.planning();
        List<String> asked = new ArrayList<>();
        if (planning.hasStep()) {
            asked.add("step");
        }
        if (!planning.limits().isEmpty()) {
            asked.add(planning.limits().size() == 1 ? "limit" : "limits");
        }
        if (planning.goal() != Goal.COST) {
            asked.add("goal");
        }
        String subject = "The " + Words.joined(asked, "and")
                + (asked.size() > 1 || planning.limits().size() > 1 ? " cost " : " costs ");
        return free.map(best -> {
            double extra = costRate() - best.costRate();
            if (extra <= NEGLIGIBLE * Math.abs(best.costRate())) {
                return subject + (Optimum.beats(best.costRate(), costRate()) ? "under 0.1 % more than" : "no more than")
                        + " the free optimum.";
            }
            String share = best.costRate() > 0 ? " (" + Numbers.percent(extra / best.costRate()) + ")" : "";
            return subject + units.roughlyYearly(extra) + share + " more than the free optimum.";
        });
    }

    public Model model() {
        return inputs.model();
    }

    public Policy policy() {
        return optimum.policy();
    }

    public double costRate() {
        return optimum.costRate();
    }

    public DecisionAxis axis() {
        DecisionAxis axis = problem.axis(optimum);
        return reach > axis.to()
                ? new DecisionAxis(
                        axis.decision(),
                        axis.from(),
                        Math.min(reach, problem.axisLimit(optimum)),
                        axis.at(),
                        axis.policyAt())
                : axis;
    }

    public List<Warning> warnings() {
        return Stream.concat(optimum.warnings().stream(), explanation.warnings().stream())
                .distinct()
                .toList();
    }

    /** "saves 12 % against running to failure"; empty where there is no baseline, or the policy is the baseline. */
    public Optional<String> savingPhrase() {
        return explanation.baseline().flatMap(baseline -> {
            double saving = baseline.saving(costRate()).orElse(0);
            if (Math.abs(saving) < Optimum.MARGIN) {
                return Optional.empty();
            }
            String difference = baseline.difference(costRate(), units);
            return Optional.of(
                    saving > 0
                            ? "saves " + difference + " against " + baseline.label()
                            : "costs " + difference + " more than " + baseline.label());
        });
    }
}
