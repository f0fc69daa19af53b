package overhaul.io;

import java.util.ArrayList;
import java.util.List;
import overhaul.base.InputException;
import overhaul.base.Words;
import overhaul.io.json.JsonObject;
import overhaul.io.json.JsonValue;
import overhaul.policy.Inputs;
import overhaul.policy.Overrides;
import overhaul.study.ChartChoice;
import overhaul.study.LessonStep;
import overhaul.study.Scenario;
import overhaul.study.Study;

/** A study's {@code lesson}. A step names a scenario of the study, or holds one of its own. */
final class LessonJson {
    private LessonJson() {}

    static List<JsonObject> write(Study study) {
        return study.lesson().stream().map(step -> write(step, study)).toList();
    }

    private static JsonObject write(LessonStep step, Study study) {
        Scenario shown = step.scenario();
        boolean inStudy = study.scenarios().stream()
                .filter(other -> other.name().equals(shown.name()))
                .findFirst()
                .filter(other -> other.inputs().equals(shown.inputs())
                        && other.evidence().equals(shown.evidence()))
                .isPresent();
        return new JsonObject()
                .put("title", step.title())
                .putIf(!step.text().isEmpty(), "text", step.text())
                .putIf(!step.answer().isEmpty(), "answer", step.answer())
                .putIf(step.guess(), "guess", true)
                .put(
                        "scenario",
                        inStudy
                                ? shown.name()
                                : StudyJson.write(
                                        shown.withView(ChartChoice.USUAL).withSliders(List.of())))
                .put("view", ViewJson.write(shown.view(), shown.inputs()))
                .put("sliders", shown.sliders());
    }

    static List<LessonStep> read(JsonValue json, Study study) {
        List<JsonValue> items = json.items();
        if (items.size() > Study.MOST_STEPS) {
            throw json.refusal("it has " + Words.counted(items.size(), "step") + "; the limit is " + Study.MOST_STEPS);
        }
        List<LessonStep> steps = new ArrayList<>();
        for (JsonValue item : items) {
            try {
                steps.add(step(item.asRoot(), study));
            } catch (InputException refused) {
                throw refused.in("lesson step " + (steps.size() + 1));
            }
        }
        return steps;
    }

    private static LessonStep step(JsonValue json, Study study) {
        json.only(List.of("title", "text", "answer", "guess", "scenario", "set", "view", "sliders"));
        JsonValue given = json.get("scenario");
        Scenario base = given.isText() ? study.scenario(given.text()) : StudyJson.scenario(given);
        Inputs inputs =
                json.find("set").map(set -> overridden(base.inputs(), set)).orElse(base.inputs());
        return new LessonStep(
                json.get("title").text(),
                json.textOr("text", ""),
                json.textOr("answer", ""),
                json.find("guess").map(JsonValue::flag).orElse(false),
                base.with(inputs)
                        .withView(json.find("view")
                                .map(view -> ViewJson.read(view, inputs))
                                .orElse(base.view()))
                        .withSliders(json.find("sliders").map(StudyJson::paths).orElse(base.sliders())));
    }

    private static Inputs overridden(Inputs inputs, JsonValue set) {
        List<String> texts = set.keys().stream()
                .map(set::get)
                .map(value -> value.isText() ? value.text() : Double.toString(value.number()))
                .toList();
        return set.within(() -> Overrides.set(inputs, set.keys(), texts));
    }
}
