package overhaul.policy;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import overhaul.base.Warning;
import overhaul.schema.Units;

/** A question with its explained answer. */
public record Solution(Inputs inputs, Units units, Problem problem, Optimum optimum, Explanation explanation) {
    public static Solution of(Inputs inputs, Units units) {
        Problem problem = inputs.problem();
        Optimum optimum = problem.optimise(inputs.pins());
        return new Solution(inputs, units, problem, optimum, problem.explain(optimum, inputs.pins(), units));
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
        return problem.axis(optimum);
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
