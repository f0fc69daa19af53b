package overhaul.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Generated tables, laid out as plants keep them. Each gives the fit that SciPy found, or asks what its case allows. */
class PlantRecordsTest {
    private static final Path FOLDER = Path.of("src/test/resources/records");

    static Stream<Named<JsonNode>> cases() throws IOException {
        JsonNode cases =
                new ObjectMapper().readTree(FOLDER.resolve("cases.json").toFile());
        assertThat(cases).hasSize(42);
        return StreamSupport.stream(cases.spliterator(), false)
                .map(each -> Named.of(each.get("file").asText(), each));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void isFittedRightlyOrAskedAbout(JsonNode expected) {
        Run first = fit(expected, "options");
        if (expected.has("refusalNames")) {
            first.assertRefused(expected.get("refusalNames").asText());
        } else if (first.status() != 0 && expected.has("mayAskAbout")) {
            first.assertRefused(expected.get("mayAskAbout").asText());
            assertFit(fit(expected, "answer"), expected);
        } else {
            assertFit(first, expected);
            if (expected.has("answer")) {
                assertFit(fit(expected, "answer"), expected);
            }
        }
    }

    private static Run fit(JsonNode expected, String options) {
        List<Object> arguments = new ArrayList<>(
                List.of("fit", FOLDER.resolve(expected.get("file").asText()), "--law", "weibull", "--json"));
        expected.path(options).forEach(option -> arguments.add(option.asText()));
        return Run.of(arguments.toArray());
    }

    private static void assertFit(Run run, JsonNode expected) {
        JsonNode law = run.json().at("/fits/0/law");
        for (String field : List.of("shape", "scale")) {
            assertThat(law.get(field).asDouble())
                    .isCloseTo(expected.get("weibull").get(field).asDouble(), withinPercentage(1e-3));
        }
    }
}
