package overhaul.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import overhaul.analysis.advice.Advice;
import overhaul.base.InputException;
import overhaul.base.Warning;
import overhaul.fit.LifeAnalysis;
import overhaul.io.FitJson;
import overhaul.io.json.JsonObject;

/**
 * What {@code fit} found for all the records, or for one group.
 *
 * @param further the warnings of the table and of the advice
 */
record FitResult(LifeAnalysis analysis, Optional<Advice> advice, List<Warning> further) {
    /** The fit stands even where the scenario cannot be solved under it, so that refusal becomes a warning. */
    static FitResult of(LifeAnalysis analysis, Optional<FitDestination.Target> target, List<String> tableWarnings) {
        List<Warning> further =
                new ArrayList<>(tableWarnings.stream().map(Warning::of).toList());
        Optional<Advice> advice = Optional.empty();
        try {
            advice = target.map(to -> to.advice(analysis));
        } catch (InputException refused) {
            further.add(Warning.of("The scenario cannot be solved under this law: " + refused.getMessage() + "."));
        }
        advice.ifPresent(given -> further.addAll(given.solution().warnings()));
        return new FitResult(analysis, advice, further);
    }

    List<String> warnings() {
        return Warning.sentences(
                Stream.concat(analysis.warnings().stream(), further.stream()).toList());
    }

    JsonObject addTo(JsonObject json, OptionalDouble age) {
        FitJson.addTo(json, analysis, age, further);
        advice.ifPresent(
                given -> json.put("advice", SolutionOutput.json(given.scenario().name(), given.solution())));
        return json;
    }
}
