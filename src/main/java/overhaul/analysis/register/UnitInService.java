package overhaul.analysis.register;

import overhaul.law.Law;
import overhaul.model.age.AgeReplacement;
import overhaul.policy.Inputs;
import overhaul.policy.Model;
import overhaul.policy.Optimum;
import overhaul.schema.LawParameter;
import overhaul.schema.NumberParameter;
import overhaul.schema.Parameter;
import overhaul.schema.Values;

/** A unit in service under age replacement, with its present age. */
public record UnitInService(Plan plan, double age) {
    private static final Model MODEL = new AgeReplacement();
    private static final LawParameter LIFE = (LawParameter) parameter("life");
    private static final NumberParameter PREVENTIVE_COST = (NumberParameter) parameter("preventiveCost");
    private static final NumberParameter FAILURE_COST = (NumberParameter) parameter("failureCost");

    /** What identical assets share. */
    public record Plan(Law life, double replacementAge, double preventiveCost, double failureCost) {}

    /** Of an age-replacement problem and its optimum. */
    public static UnitInService of(Inputs inputs, Optimum optimum, double age) {
        Values values = inputs.values();
        return new UnitInService(
                new Plan(
                        values.get(LIFE),
                        optimum.policy().get(MODEL.decisions().get(0)),
                        values.get(PREVENTIVE_COST),
                        values.get(FAILURE_COST)),
                age);
    }

    private static Parameter<?> parameter(String key) {
        return MODEL.parameters().stream()
                .filter(parameter -> parameter.key().equals(key))
                .findFirst()
                .orElseThrow();
    }

    /** The time until it reaches its replacement age: negative once past it, and infinite if it runs to failure. */
    public double dueIn() {
        return plan.replacementAge() - age;
    }

    public boolean isOverdue() {
        return dueIn() <= 0;
    }
}
