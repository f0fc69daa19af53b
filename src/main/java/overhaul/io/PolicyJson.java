package overhaul.io;

import java.util.List;
import java.util.stream.Stream;
import overhaul.base.Bounds;
import overhaul.io.json.JsonObject;
import overhaul.io.json.JsonValue;
import overhaul.policy.Decision;
import overhaul.policy.Group;
import overhaul.policy.Model;
import overhaul.policy.Policy;

/** Decisions as a result's {@code decision} and a scenario's {@code fix} spell them. */
public final class PolicyJson {
    private static final String GROUPS = "groups";

    private PolicyJson() {}

    public static JsonObject write(Policy policy) {
        JsonObject json = new JsonObject();
        policy.numbers().forEach(json::put);
        return json.putIf(
                !policy.groups().isEmpty(),
                GROUPS,
                policy.groups().stream()
                        .map(group -> new JsonObject()
                                .put("members", group.members())
                                .putIf(!group.isFree(), "interval", group.interval()))
                        .toList());
    }

    static Policy read(Model model, JsonValue json) {
        json.only(Stream.concat(
                        model.decisions().stream().map(Decision::key),
                        model.groupedItems().stream().map(items -> GROUPS))
                .toList());
        Policy pins = Policy.NONE;
        for (Decision decision : model.decisions()) {
            if (json.find(decision.key()).isPresent()) {
                pins = pins.with(decision, json.get(decision.key()).number(decision.bounds()));
            }
        }
        return pins.withGroups(json.find(GROUPS)
                .map(groups -> groups.items().stream().map(PolicyJson::group).toList())
                .orElse(List.of()));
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
