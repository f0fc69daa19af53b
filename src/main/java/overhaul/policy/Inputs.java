package overhaul.policy;

import overhaul.schema.Values;

/** A whole question: a model, its values, and the decisions that are pinned. */
public record Inputs(Model model, Values values, Policy pins) {
    public static Inputs exampleOf(Model model) {
        return new Inputs(model, model.example(), Policy.NONE);
    }

    public Inputs with(Values changed) {
        return new Inputs(model, changed, pins);
    }

    public Inputs pinned(Policy changed) {
        return new Inputs(model, values, changed);
    }

    /** Pins one decision, refusing a value outside its bounds. */
    public Inputs pinned(Decision decision, double value) {
        return pinned(pins.with(decision, decision.bounds().check(decision.pinPath(), value)));
    }

    public Problem problem() {
        return model.problem(values);
    }

    public Optimum optimise() {
        return problem().optimise(pins);
    }
}
