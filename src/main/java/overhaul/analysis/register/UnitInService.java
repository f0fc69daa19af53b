package overhaul.analysis.register;

import overhaul.policy.AgePolicy;
import overhaul.policy.Inputs;
import overhaul.policy.Model;
import overhaul.policy.Optimum;

/** A unit in service under age replacement, with its present age. */
public record UnitInService(AgePolicy plan, double age) {
    /** For a model that has an {@link Model#agePolicy() age policy}. */
    public static UnitInService of(Inputs inputs, Optimum optimum, double age) {
        return new UnitInService(inputs.model().agePolicy().orElseThrow().of(inputs.values(), optimum.policy()), age);
    }

    /** The time until it reaches its replacement age: negative once past it, and infinite if it runs to failure. */
    public double dueIn() {
        return plan.replacementAge() - age;
    }

    public boolean isOverdue() {
        return dueIn() <= 0;
    }
}
