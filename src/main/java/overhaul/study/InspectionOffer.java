package overhaul.study;

import java.util.Collection;
import java.util.Optional;
import overhaul.law.HazardLaw;
import overhaul.policy.Inputs;
import overhaul.policy.InspectionModel;
import overhaul.policy.Policy;
import overhaul.policy.ReplacementProblem;
import overhaul.policy.Solution;
import overhaul.policy.Variables;
import overhaul.schema.LawSlot;
import overhaul.schema.Values;

/** The next thing to try where the answer is "never replace" because nothing wears out. */
public final class InspectionOffer {
    public static final String REASON =
            "No replacement age helps this part, but inspections may, if its failures give any warning.";

    private InspectionOffer() {}

    /** A scenario of the inspection model with the solution's life and costs. */
    public static Optional<Scenario> of(String name, Solution solution) {
        if (solution.optimum().preventive()
                || !solution.inputs().pins().isEmpty()
                || !(solution.problem() instanceof ReplacementProblem prices)
                || prices.wholeFailureCost() <= prices.wholePlannedCost()) {
            return Optional.empty();
        }
        Collection<LawSlot> slots = Variables.laws(solution.inputs()).values();
        if (slots.size() != 1
                || !(slots.iterator().next().law() instanceof HazardLaw life)
                || !life.hazardNeverRises()
                || !(life.mean() < 1e100)) {
            return Optional.empty();
        }
        return Catalogue.models().stream()
                .filter(InspectionModel.class::isInstance)
                .map(InspectionModel.class::cast)
                .findFirst()
                .map(model -> {
                    Values values = model.inspecting(life, prices.wholePlannedCost(), prices.wholeFailureCost());
                    return Scenario.of(name + ", inspected", new Inputs(model, values, Policy.NONE))
                            .withNote("The life and the costs come from " + name + ". " + model.guesses());
                });
    }
}
