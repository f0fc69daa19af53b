package overhaul.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import overhaul.analysis.advice.ModeWorth;
import overhaul.base.Warning;
import overhaul.base.Words;
import overhaul.io.PolicyJson;
import overhaul.io.StudyJson;
import overhaul.io.json.JsonObject;
import overhaul.policy.CurrentPractice;
import overhaul.policy.Decision;
import overhaul.policy.Explanation;
import overhaul.policy.Measure;
import overhaul.policy.NearOptimal;
import overhaul.policy.Solution;
import overhaul.schema.Unit;
import overhaul.schema.Units;
import overhaul.study.InspectionOffer;

/** A solution for a script, or for a person. */
final class SolutionOutput {
    private SolutionOutput() {}

    static JsonObject json(String name, Solution solution) {
        Explanation explanation = solution.explanation();
        JsonObject nearOptimal = new JsonObject();
        for (NearOptimal range : explanation.nearOptimal()) {
            double[] ends = {range.from(), range.to()};
            range.tied().forEach(key -> nearOptimal.put(key, ends));
            nearOptimal.put(range.key(), ends);
        }
        JsonObject json = new JsonObject()
                .put("name", name)
                .put("model", solution.model().id())
                .put("costRate", solution.costRate())
                .put("decision", PolicyJson.write(solution.policy()))
                .put("measures", byKey(explanation.measures()))
                .put("warnings", Warning.sentences(solution.warnings()))
                .put("cautions", Warning.codes(solution.warnings()))
                .put("summary", explanation.sentence());
        explanation.baseline().ifPresent(baseline -> {
            JsonObject figures =
                    new JsonObject().put("policy", baseline.label()).put("costRate", baseline.costRate());
            baseline.saving(solution.costRate()).ifPresent(saving -> figures.put("saving", saving));
            json.put("baseline", figures);
        });
        solution.costPerYear().ifPresent(cost -> json.put("costPerYear", cost));
        solution.current().ifPresent(today -> json.put("current", json(today, solution.costRate())));
        solution.free()
                .ifPresent(free -> json.put(
                        "freeOptimum",
                        new JsonObject()
                                .put("costRate", free.costRate())
                                .put("decision", PolicyJson.write(free.policy()))));
        List<JsonObject> modes =
                ModeWorth.of(solution).stream().map(SolutionOutput::json).toList();
        json.putIf(!modes.isEmpty(), "modeWorth", modes);
        InspectionOffer.of(name, solution).ifPresent(offer -> json.put("inspection", StudyJson.write(offer)));
        return json.put("nearOptimal", nearOptimal).put("costSplit", byKey(explanation.split()));
    }

    static JsonObject json(CurrentPractice today, double costRate) {
        JsonObject figures = new JsonObject().put("costRate", today.costRate());
        today.saving(costRate).ifPresent(saving -> figures.put("saving", saving));
        return figures;
    }

    private static JsonObject json(ModeWorth mode) {
        return new JsonObject()
                .put("name", mode.name())
                .put("path", mode.lawPath())
                .put("costRate", mode.without().costRate())
                .put("saving", mode.saving())
                .put("decision", PolicyJson.write(mode.without().policy()));
    }

    private static JsonObject byKey(List<Measure> measures) {
        JsonObject json = new JsonObject();
        measures.forEach(measure -> json.put(measure.key(), measure.value()));
        return json;
    }

    /** The answer and its figures, without its warnings. */
    static List<String> lines(Solution solution) {
        Explanation explanation = solution.explanation();
        Units units = solution.units();
        List<String> lines = new ArrayList<>();
        lines.add(explanation.sentence());
        for (Decision decision : solution.inputs().decisions()) {
            lines.add(decision.term().caption() + ": "
                    + units.amount(solution.policy().get(decision), decision.unit()));
        }
        lines.addAll(GroupTable.lines(solution.policy(), units));
        lines.add("Cost rate: " + units.amount(solution.costRate(), Unit.MONEY_PER_TIME)
                + solution.yearlyCost().map(cost -> ", or " + cost).orElse("")
                + solution.savingPhrase().map(phrase -> "; it " + phrase).orElse(""));
        solution.current()
                .ifPresent(today -> lines.add("Today: " + units.amount(today.costRate(), Unit.MONEY_PER_TIME)
                        + solution.savingAgainstToday()
                                .map(phrase -> "; the answer " + phrase)
                                .orElse("")));
        solution.priceOfPlanning().ifPresent(lines::add);
        if (!explanation.nearOptimal().isEmpty()) {
            lines.add("Within 1 % of that: "
                    + explanation.nearOptimal().stream()
                            .map(range -> range.describe(units))
                            .collect(Collectors.joining("; ")));
        }
        explanation
                .measures()
                .forEach(measure -> lines.add(measure.label() + ": " + units.amount(measure.value(), measure.unit())));
        ModeWorth.of(solution).forEach(mode -> lines.add(mode.describe(units)));
        return lines;
    }

    static String text(String name, Solution solution) {
        List<String> lines = new ArrayList<>(lines(solution));
        Warning.sentences(solution.warnings()).forEach(warning -> lines.add("Warning: " + warning));
        InspectionOffer.of(name, solution)
                .ifPresent(offer -> lines.add(InspectionOffer.REASON + " Try the "
                        + offer.model().id() + " model: --json gives a scenario to start from, under \"inspection\"."));
        return block(name + " (" + solution.model().id() + ")", lines);
    }

    /** A heading with indented lines. */
    static String block(String heading, List<String> lines) {
        return Words.oneLine(heading) + "\n"
                + lines.stream().map(line -> "  " + Words.oneLine(line) + "\n").collect(Collectors.joining());
    }
}
