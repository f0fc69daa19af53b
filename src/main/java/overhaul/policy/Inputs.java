package overhaul.policy;

import java.util.List;
import java.util.Optional;
import overhaul.schema.Values;

/** A whole question: a model, its values, the decisions that are pinned, and what the planner asks. */
public record Inputs(Model model, Values values, Policy pins, Planning planning) {
    public Inputs(Model model, Values values, Policy pins) {
        this(model, values, pins, Planning.NONE);
    }

    public static Inputs exampleOf(Model model) {
        return new Inputs(model, model.example(), Policy.NONE);
    }

    public Inputs with(Values changed) {
        return new Inputs(model, changed, pins, planning);
    }

    public Inputs pinned(Policy changed) {
        return new Inputs(model, values, changed, planning);
    }

    public Inputs with(Planning changed) {
        return new Inputs(model, values, pins, changed);
    }

    /** Pins one decision, refusing a value outside its bounds. */
    public Inputs pinned(Decision decision, double value) {
        return pinned(pins.with(decision, decision.bounds().check(decision.pinPath(), value)));
    }

    public List<Decision> decisions() {
        return model.decisions(values);
    }

    public Optional<StructuredDecision> structuredDecision() {
        return model.structuredDecision(values);
    }

    public Problem problem() {
        return model.problem(values, planning);
    }

    /** The optimum with every caution that it earns, for a table of many answers. */
    public Optimum answer() {
        return Cautions.optimum(this, problem());
    }

    public Optimum optimise() {
        return problem().optimise(pins);
    }
}
