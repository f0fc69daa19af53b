package overhaul.io;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import overhaul.base.Bounds;
import overhaul.io.json.JsonObject;
import overhaul.io.json.JsonValue;
import overhaul.policy.Decision;
import overhaul.policy.Group;
import overhaul.policy.Model;
import overhaul.policy.Multiples;
import overhaul.policy.Partition;
import overhaul.policy.Policy;
import overhaul.policy.Structure;
import overhaul.policy.StructuredDecision;

/** Decisions as a result's {@code decision} and a scenario's {@code fix} spell them. */
public final class PolicyJson {

    private PolicyJson() {}

    public static JsonObject write(Policy policy) {
        JsonObject json = new JsonObject();
        policy.numbers().forEach(json::put);
        policy.structure().ifPresent(structure -> json.put(structure.key(), write(structure)));
        return json;
    }

    private static Object write(Structure structure) {
        if (structure instanceof Multiples multiples) {
            JsonObject json = new JsonObject();
            multiples.byName().forEach(json::put);
            return json;
        }
        return ((Partition) structure)
                .groups().stream()
                        .map(group -> new JsonObject()
                                .put("members", group.members())
                                .putIf(!group.isFree(), "interval", group.interval()))
                        .toList();
    }

    static Policy read(Model model, JsonValue json) {
        json.only(Stream.concat(
                        model.decisions().stream().map(Decision::key),
                        model.structuredDecisions().stream().map(StructuredDecision::key))
                .toList());
        Policy pins = Policy.NONE;
        for (Decision decision : model.decisions()) {
            if (json.find(decision.key()).isPresent()) {
                pins = pins.with(decision, json.get(decision.key()).number(decision.bounds()));
            }
        }
        for (StructuredDecision decision : model.structuredDecisions()) {
            if (json.find(decision.key()).isPresent()) {
                if (pins.structure().isPresent()) {
                    throw json.refusal("it holds both " + pins.structure().get().key() + " and " + decision.key()
                            + "; give one of them");
                }
                pins = with(pins, decision.blank(), json.get(decision.key()));
            }
        }
        return pins;
    }

    private static Policy with(Policy policy, Structure shape, JsonValue json) {
        if (shape instanceof Multiples multiples) {
            Map<String, Double> byName = new LinkedHashMap<>();
            json.keys().forEach(name -> byName.put(name, json.get(name).number(Multiples.BOUNDS)));
            return byName.isEmpty() ? policy : policy.with(new Multiples(multiples.cycle(), byName));
        }
        return policy.withGroups(json.items().stream().map(PolicyJson::group).toList());
    }

    private static Group group(JsonValue json) {
        json.only(List.of("members", "interval"));
        return new Group(
                json.get("members").items().stream().map(JsonValue::text).toList(),
                json.find("interval")
                        .map(interval -> interval.number(Bounds.POSITIVE.orInfinite()))
                        .orElse(Group.FREE));
    }
}
