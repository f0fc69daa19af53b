package overhaul.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import overhaul.cli.Run;

/** The reference studies, whose answers come from an independent SciPy solution. */
class ReferenceStudiesTest {
    @TestFactory
    Stream<DynamicTest> everyCaseAgrees() throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        for (String name : List.of("papers", "general", "policies", "plannable", "laws")) {
            Map<String, JsonNode> results = new HashMap<>();
            Run.of("solve", "src/test/resources/reference/" + name + ".json", "--json")
                    .json()
                    .get("results")
                    .forEach(result -> results.put(result.get("name").asText(), result));
            for (JsonNode expected : new ObjectMapper()
                    .readTree(Path.of("src/test/resources/reference", name + ".expected.json")
                            .toFile())) {
                String title = expected.get("name").asText();
                tests.add(DynamicTest.dynamicTest(title, () -> compare(results.get(title), expected)));
            }
        }
        return tests.stream();
    }

    private static void compare(JsonNode result, JsonNode expected) {
        double tolerance = expected.get("tolerance").asDouble();
        assertClose("costRate", result.get("costRate"), expected.get("costRate"), tolerance);
        if (expected.has("currentCostRate")) {
            assertClose("current", result.path("current").get("costRate"), expected.get("currentCostRate"), tolerance);
        }
        expected.path("measures")
                .properties()
                .forEach(measure -> assertClose(
                        measure.getKey(),
                        result.get("measures").get(measure.getKey()),
                        measure.getValue(),
                        measure.getKey().equals("groupInterval")
                                ? 5e-3
                                : expected.path("measureTolerance").asDouble(tolerance)));
        for (Map.Entry<String, JsonNode> decision : expected.get("decision").properties()) {
            JsonNode found = result.get("decision").get(decision.getKey());
            if (decision.getKey().equals("groups")) {
                Map<Set<String>, JsonNode> intervals = intervals(found);
                intervals(decision.getValue())
                        .forEach((members, interval) ->
                                assertClose(members.toString(), intervals.get(members), interval, 5e-3));
            } else if (decision.getKey().equals("multiples")) {
                assertThat((Object) found).isEqualTo(decision.getValue());
            } else {
                assertClose(
                        decision.getKey(),
                        found,
                        decision.getValue(),
                        decision.getKey().equalsIgnoreCase("n") ? 0 : 5e-3);
            }
        }
    }

    private static Map<Set<String>, JsonNode> intervals(JsonNode groups) {
        Map<Set<String>, JsonNode> intervals = new HashMap<>();
        groups.forEach(group -> intervals.put(
                group.get("members").valueStream().map(JsonNode::asText).collect(Collectors.toSet()),
                group.get("interval")));
        return intervals;
    }

    private static void assertClose(String what, JsonNode found, JsonNode expected, double tolerance) {
        assertThat((Object) found).as(what).isNotNull();
        if (expected.isTextual() || found.isTextual()) {
            assertThat(found.asText()).as(what).isEqualTo(expected.asText());
        } else {
            assertThat(found.asDouble())
                    .as(what)
                    .isCloseTo(expected.asDouble(), within(tolerance * Math.abs(expected.asDouble())));
        }
    }
}
