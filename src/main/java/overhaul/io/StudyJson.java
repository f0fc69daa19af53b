package overhaul.io;

import java.io.StringWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import overhaul.base.Bounds;
import overhaul.base.Cancellation;
import overhaul.base.InputException;
import overhaul.base.Numbers;
import overhaul.base.Words;
import overhaul.fit.Evidence;
import overhaul.io.json.JsonObject;
import overhaul.io.json.JsonValue;
import overhaul.io.json.JsonWriter;
import overhaul.policy.Inputs;
import overhaul.policy.Model;
import overhaul.policy.Planning;
import overhaul.policy.Policy;
import overhaul.schema.Units;
import overhaul.study.Catalogue;
import overhaul.study.ChartChoice;
import overhaul.study.Scenario;
import overhaul.study.Study;

/** The study format. */
public final class StudyJson {
    public static final int FORMAT = 1;

    private StudyJson() {}

    public static String write(Study study) {
        StringWriter text = new StringWriter();
        JsonWriter.write(json(study), text);
        return text.toString();
    }

    public static JsonObject json(Study study) {
        Units units = study.units();
        return new JsonObject()
                .put("format", FORMAT)
                .putIf(!study.title().isEmpty(), "title", study.title())
                .putIf(
                        !units.equals(Units.NONE),
                        "units",
                        new JsonObject()
                                .putIf(!units.time().isEmpty(), "time", units.time())
                                .putIf(!units.currency().isEmpty(), "currency", units.currency())
                                .putIf(units.statedPerYear() > 0, "perYear", units.statedPerYear()))
                .put(
                        "scenarios",
                        study.scenarios().stream().map(StudyJson::write).toList())
                .putIf(!study.lesson().isEmpty(), "lesson", LessonJson.write(study));
    }

    public static JsonObject write(Scenario scenario) {
        Inputs inputs = scenario.inputs();
        JsonObject records = new JsonObject();
        new TreeMap<>(scenario.evidence()).forEach((path, evidence) -> records.put(path, EvidenceJson.write(evidence)));
        return new JsonObject()
                .put("name", scenario.name())
                .putIf(!scenario.note().isEmpty(), "note", scenario.note())
                .put("model", inputs.model().id())
                .put("parameters", ValuesJson.write(inputs.model().parameters(), inputs.values()))
                .putIf(!inputs.pins().isEmpty(), "fix", PolicyJson.write(inputs.pins()))
                .putAll(PlanningJson.write(inputs.planning()))
                .putIf(scenario.compared(), "compared", true)
                .putIf(!scenario.sliders().isEmpty(), "sliders", scenario.sliders())
                .putIf(!scenario.view().equals(ChartChoice.USUAL), "view", ViewJson.write(scenario.view(), inputs))
                .putIf(!records.isEmpty(), "records", records);
    }

    public static Study read(String text) {
        JsonValue json = JsonValue.parse(text);
        if (isLater(json)) {
            throw new InputException(
                    "it is a format " + Numbers.exact(json.get("format").number())
                            + " study, from a later version of Overhaul; this version reads format " + FORMAT);
        }
        json.only(List.of("format", "title", "units", "scenarios", "lesson"));
        if (json.get("format").number() != FORMAT) {
            throw json.get("format")
                    .refusal(Numbers.exact(json.get("format").number()) + " is not allowed; it must be " + FORMAT);
        }
        List<JsonValue> items = json.get("scenarios").items();
        if (items.isEmpty() || items.size() > Study.MOST_SCENARIOS) {
            throw new InputException("it has " + Words.counted(items.size(), "scenario") + "; the limit is 1 to "
                    + Numbers.brief(Study.MOST_SCENARIOS));
        }
        List<Scenario> scenarios = new ArrayList<>();
        for (JsonValue item : items) {
            Cancellation.check();
            String place = "scenario " + (scenarios.size() + 1);
            try {
                place += item.asRoot()
                        .find("name")
                        .map(name -> " " + Words.quoted(name.text()))
                        .orElse("");
                scenarios.add(scenario(item.asRoot()));
            } catch (InputException refused) {
                throw refused.in(place);
            }
        }
        Units units = json.find("units")
                .map(given -> new Units(
                        given.only(List.of("time", "currency", "perYear")).textOr("time", ""),
                        given.textOr("currency", ""),
                        given.find("perYear")
                                .map(count -> count.number(Bounds.POSITIVE))
                                .orElse(0.0)))
                .orElse(Units.NONE);
        Study study = new Study(json.textOr("title", ""), units, scenarios);
        return json.find("lesson")
                .map(steps -> study.withLesson(LessonJson.read(steps, study)))
                .orElse(study);
    }

    static boolean isLater(JsonValue json) {
        return json.find("format").filter(format -> format.number() > FORMAT).isPresent();
    }

    static Scenario scenario(JsonValue json) {
        json.only(List.of(
                "name",
                "note",
                "model",
                "parameters",
                "fix",
                Planning.STEP,
                Planning.LIMITS,
                Planning.GOAL,
                Planning.CURRENT,
                "compared",
                "sliders",
                "view",
                "records"));
        String id = json.get("model").text();
        Model model = Catalogue.byId(id);
        Inputs inputs = new Inputs(
                model,
                ValuesJson.read(model.parameters(), json.get("parameters")),
                json.find("fix").map(fix -> PolicyJson.read(model, fix)).orElse(Policy.NONE),
                PlanningJson.read(model, json));
        Map<String, Evidence> evidence = new HashMap<>();
        json.find("records")
                .ifPresent(records ->
                        records.keys().forEach(path -> evidence.put(path, EvidenceJson.read(records.get(path)))));
        return new Scenario(
                json.get("name").text(),
                json.textOr("note", ""),
                inputs,
                evidence,
                json.find("compared").map(JsonValue::flag).orElse(false),
                json.find("sliders").map(StudyJson::paths).orElse(List.of()),
                json.find("view").map(view -> ViewJson.read(view, inputs)).orElse(ChartChoice.USUAL));
    }

    static List<String> paths(JsonValue json) {
        return json.items().stream().map(JsonValue::text).toList();
    }
}
