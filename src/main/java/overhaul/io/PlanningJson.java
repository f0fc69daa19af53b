package overhaul.io;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import overhaul.io.json.JsonObject;
import overhaul.io.json.JsonValue;
import overhaul.policy.Goal;
import overhaul.policy.Limit;
import overhaul.policy.MeasureKind;
import overhaul.policy.Model;
import overhaul.policy.Planning;
import overhaul.policy.Policy;

/** A scenario's step, limits, goal and current practice, which stand beside {@code fix}. */
final class PlanningJson {
    private PlanningJson() {}

    static JsonObject write(Planning planning) {
        Map<String, JsonObject> byMeasure = new LinkedHashMap<>();
        for (Limit limit : planning.limits()) {
            byMeasure
                    .computeIfAbsent(limit.measure().key(), key -> new JsonObject())
                    .put(limit.side().key(), limit.bound());
        }
        JsonObject limits = new JsonObject();
        byMeasure.forEach(limits::put);
        return new JsonObject()
                .putIf(planning.hasStep(), Planning.STEP, planning.step())
                .putIf(!limits.isEmpty(), Planning.LIMITS, limits)
                .putIf(
                        planning.goal() != Goal.COST,
                        Planning.GOAL,
                        planning.goal().key())
                .putIf(!planning.current().isEmpty(), Planning.CURRENT, PolicyJson.write(planning.current()));
    }

    static Planning read(Model model, JsonValue scenario) {
        Planning planning = scenario.find(Planning.STEP)
                .map(step -> Planning.NONE.withStep(step.number()))
                .orElse(Planning.NONE)
                .with(Goal.byKey(scenario.textOr(Planning.GOAL, Goal.COST.key())), model)
                .withCurrent(scenario.find(Planning.CURRENT)
                        .map(current -> PolicyJson.read(model, current))
                        .orElse(Policy.NONE));
        for (String key : scenario.find(Planning.LIMITS)
                .map(limits -> List.copyOf(limits.keys()))
                .orElse(List.of())) {
            MeasureKind measure = Limit.measureOf(model, key);
            JsonValue sides = scenario.get(Planning.LIMITS)
                    .get(key)
                    .only(Stream.of(Limit.Side.values()).map(Limit.Side::key).toList());
            for (Limit.Side side : Limit.Side.values()) {
                if (sides.find(side.key()).isPresent()) {
                    planning = planning.with(
                            new Limit(measure, side, sides.get(side.key()).number()));
                }
            }
        }
        return planning;
    }
}
