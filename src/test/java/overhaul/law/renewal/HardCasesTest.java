package overhaul.law.renewal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import overhaul.cli.Run;

/**
 * δ-shock and block replacement on poles, heavy tails, ties, tiny lethal chances and far horizons. The expected values
 * come from Laplace inversion, Irwin–Hall sums, integer recursions and plain summation, in SciPy and mpmath.
 */
class HardCasesTest {
    private static final Path FOLDER = Path.of("src/test/resources/renewal");

    @TestFactory
    Stream<DynamicTest> everyCaseAgreesWithoutAWarningOnAccuracy() throws IOException {
        JsonNode results =
                Run.of("solve", FOLDER.resolve("hard.json"), "--json").json().get("results");
        JsonNode cases =
                new ObjectMapper().readTree(FOLDER.resolve("hard.expected.json").toFile());
        return IntStream.range(0, cases.size())
                .mapToObj(i -> DynamicTest.dynamicTest(
                        cases.get(i).get("name").asText(), () -> check(results.get(i), cases.get(i))));
    }

    private static void check(JsonNode result, JsonNode expected) {
        double percent = 100 * expected.get("tolerance").asDouble();
        assertThat(result.get("warnings").toString()).doesNotContain("accuracy");
        if (expected.has("costRate")) {
            assertThat(result.get("costRate").asDouble())
                    .isCloseTo(expected.get("costRate").asDouble(), withinPercentage(percent));
        }
        for (Map.Entry<String, JsonNode> measure : expected.get("measures").properties()) {
            assertThat(result.get("measures").get(measure.getKey()).asDouble())
                    .as(measure.getKey())
                    .isCloseTo(measure.getValue().asDouble(), withinPercentage(percent));
        }
        for (Map.Entry<String, JsonNode> decision : expected.path("decision").properties()) {
            assertThat(result.get("decision").get(decision.getKey()).asDouble())
                    .isCloseTo(
                            decision.getValue().asDouble(),
                            withinPercentage(decision.getKey().equals("N") ? 0 : 0.01));
        }
    }
}
