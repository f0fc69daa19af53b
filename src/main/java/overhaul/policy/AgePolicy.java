package overhaul.policy;

import overhaul.law.Law;
import overhaul.schema.Values;

/** Replacement at an age or at failure, which is all that a forecast from present ages needs. Each cost includes its downtime's. */
public record AgePolicy(Law life, double replacementAge, double preventiveCost, double failureCost) {
    /** A model whose policies are of this kind. */
    @FunctionalInterface
    public interface Source {
        AgePolicy of(Values values, Policy policy);
    }
}
