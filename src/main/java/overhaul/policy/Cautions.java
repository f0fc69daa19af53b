package overhaul.policy;

import java.util.ArrayList;
import java.util.List;
import overhaul.base.Caution;
import overhaul.base.Numbers;
import overhaul.base.Warning;

/** The doubts about an optimum that are the same for every model. */
final class Cautions {
    /** A saving under this share is not worth planning for. */
    private static final double NEGLIGIBLE = 0.01;

    private Cautions() {}

    static Optimum optimum(Inputs inputs, Problem problem) {
        Optimum optimum = problem.optimise(inputs.pins());
        List<Warning> more = new ArrayList<>();
        if (inputs.planning().hasStep() && !PlanningPaths.takesStep(inputs)) {
            more.add(Warning.of("This model optimises no time, so the step has no effect."));
        }
        if (optimum.preventive() && inputs.planning().goal() == Goal.COST && isChosen(inputs)) {
            problem.withoutPrevention().ifPresent(baseline -> {
                double saving = baseline.saving(optimum.costRate()).orElse(1);
                if (saving > 0 && saving < NEGLIGIBLE) {
                    more.add(Caution.NEGLIGIBLE_SAVING.saying("The saving against " + baseline.label() + " is only "
                            + Numbers.percent(saving) + ", too little to plan for."));
                }
            });
        }
        return optimum.with(more);
    }

    /** Whether anything is left to the optimiser. */
    static boolean isChosen(Inputs inputs) {
        return inputs.structuredDecision().isPresent()
                || !inputs.decisions().stream().allMatch(inputs.pins()::has);
    }

    static boolean savesLittle(Optimum optimum) {
        return optimum.warnings().stream().anyMatch(warning -> warning.caution() == Caution.NEGLIGIBLE_SAVING);
    }
}
