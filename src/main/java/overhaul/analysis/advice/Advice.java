package overhaul.analysis.advice;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import overhaul.base.InputException;
import overhaul.base.Warning;
import overhaul.base.Words;
import overhaul.fit.Evidence;
import overhaul.fit.ImperfectRepairFit;
import overhaul.fit.LifeAnalysis;
import overhaul.law.Law;
import overhaul.policy.Inputs;
import overhaul.policy.Optimum;
import overhaul.policy.Overrides;
import overhaul.policy.Repair;
import overhaul.policy.Solution;
import overhaul.policy.Variables;
import overhaul.schema.Unit;
import overhaul.schema.Units;
import overhaul.schema.Variable;
import overhaul.study.Catalogue;
import overhaul.study.Scenario;

/**
 * A scenario under the law that its records recommend.
 *
 * @param scenario with that law, and the records behind it
 * @param solution with the cautions that rest on the records among its warnings
 */
public record Advice(Scenario scenario, Solution solution) {
    private static final Warning REPAIRS_ASSUMED = Warning.of(
            "The law was fitted as if repairs were minimal, and the scenario keeps its own ageRetained. Fit imperfect repair to estimate both together.");

    /** Refuses where the analysis recommends nothing, or the scenario cannot be solved under its law. */
    public static Advice of(Scenario given, String lawPath, LifeAnalysis analysis, Units units) {
        Scenario scenario =
                fitted(given, lawPath, analysis, analysis.recommended().law());
        Map<String, Evidence> others = new HashMap<>(scenario.evidence());
        others.remove(lawPath);
        RecordCautions cautions =
                RecordCautions.of(scenario.withEvidence(others)).and(lawPath, analysis);
        Solution solution = cautioned(Solution.of(scenario.inputs(), units), cautions);
        boolean repairsAssumed = analysis.tally().systems() > 0
                && analysis.imperfectRepair().isEmpty()
                && takesImperfectRepair(scenario.inputs());
        return new Advice(scenario, repairsAssumed ? solution.with(List.of(REPAIRS_ASSUMED)) : solution);
    }

    /** Puts one of an analysis's laws into a scenario, with its records, and with how good repairs are if that was fitted. */
    public static Scenario fitted(Scenario scenario, String lawPath, LifeAnalysis analysis, Law law) {
        Inputs inputs = Overrides.set(scenario.inputs(), lawPath, law);
        if (analysis.imperfectRepair().isPresent()) {
            if (!takesImperfectRepair(inputs)) {
                throw new InputException(
                        "scenario " + Words.quoted(scenario.name()) + " has no "
                                + ImperfectRepairFit.AGE_RETAINED
                                + ", so a law fitted under imperfect repair would mislead it; use a scenario of imperfect repair, or fit minimal repair");
            }
            inputs = Overrides.set(
                    inputs,
                    ImperfectRepairFit.AGE_RETAINED,
                    analysis.imperfectRepair().get().ageRetained());
        }
        Map<String, Evidence> kept = new HashMap<>(scenario.evidence());
        kept.put(lawPath, analysis.evidenceFor(law));
        return scenario.with(inputs).withEvidence(kept);
    }

    /**
     * The scenario that can take an analysis's laws: the given one, unless imperfect repair was fitted and it has no q.
     * Then it is a new one of imperfect repair, with those of the given one's numbers that go by the same names.
     */
    public static Scenario taking(Scenario given, LifeAnalysis analysis) {
        if (analysis.imperfectRepair().isEmpty() || takesImperfectRepair(given.inputs())) {
            return given;
        }
        Inputs inputs = Inputs.exampleOf(Catalogue.forRepair(Repair.IMPERFECT));
        Map<String, Double> known = new HashMap<>();
        Variables.of(given.inputs()).stream()
                .filter(number -> number.kind() == Variable.Kind.STORED && !Double.isNaN(number.value()))
                .forEach(number -> known.put(number.path(), number.value()));
        List<String> guessed = new ArrayList<>();
        for (Variable number : Variables.settable(inputs)) {
            Double value = known.getOrDefault(number.path(), known.get(number.path() + ".value"));
            if (value != null && !number.path().contains(".")) {
                inputs = Overrides.set(inputs, number.path(), value);
            } else if (number.unit() == Unit.MONEY && number.value() > 0) {
                guessed.add(Words.quoted(number.caption()));
            }
        }
        return Scenario.of(given.name() + ", imperfect repair", inputs)
                .withNote(
                        guessed.isEmpty()
                                ? ""
                                : "Example costs stand in for " + Words.joined(guessed, "and") + ": put in your own.");
    }

    /** Whether a model asks how good repairs are. */
    public static boolean takesImperfectRepair(Inputs inputs) {
        return inputs.model().parameters().stream()
                .anyMatch(parameter -> parameter.key().equals(ImperfectRepairFit.AGE_RETAINED));
    }

    /** Solves a scenario as it stands, with the cautions of whatever records it keeps. */
    public static Solution solve(Scenario scenario, Units units) {
        return solve(scenario, units, optimum -> {});
    }

    /** The same, telling of the optimum as soon as it is found. */
    public static Solution solve(Scenario scenario, Units units, Consumer<Optimum> found) {
        return cautioned(Solution.of(scenario.inputs(), units, found), RecordCautions.of(scenario));
    }

    private static Solution cautioned(Solution solution, RecordCautions cautions) {
        return solution.with(cautions.about(solution.inputs(), solution.optimum()));
    }
}
