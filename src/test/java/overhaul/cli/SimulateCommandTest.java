package overhaul.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SimulateCommandTest {
    @TempDir
    Path folder;

    private Path study(String... scenarios) throws IOException {
        return Files.writeString(
                folder.resolve("study.json"), "{\"format\": 1, \"scenarios\": [" + String.join(",", scenarios) + "]}");
    }

    @Test
    void itReportsTheEstimateBesideTheAnalyticCost() throws IOException {
        Path study = study(SweepCommandTest.PERIODIC);
        JsonNode result = Run.of("simulate", study, "--cycles", "1e4", "--seed", "-5", "--json")
                .json()
                .get("results")
                .get(0);
        assertThat(result.get("name").asText()).isEqualTo("Pump");
        assertThat(result.get("cycles").asLong()).isEqualTo(10_000);
        assertThat(result.get("analyticCostRate").asDouble()).isCloseTo(40, within(1e-9));
        assertThat(result.get("standardError").asDouble()).isCloseTo(0.1, withinPercentage(4));
        assertThat(result.get("costRate").asDouble()).isCloseTo(40, within(0.4));
        assertThat(Run.of("simulate", study).out())
                .contains("200,000 cycles", "seed 1", "The two agree")
                .isEqualTo(Run.of("simulate", study).out());
    }

    @Test
    void aScenarioThatCannotBeSimulatedLeavesTheOthers() throws IOException {
        String endless = SweepCommandTest.PERIODIC
                .replace("Pump", "Endless")
                .replace("\"parameters\"", "\"fix\": {\"T\": \"inf\"}, \"parameters\"");
        Run run = Run.of("simulate", study(endless, SweepCommandTest.PERIODIC), "--cycles", 100, "--json");
        run.assertRefused("Endless", "never");
        JsonNode results = new ObjectMapper().readTree(run.out()).get("results");
        assertThat(results.get(0).get("error").asText()).contains("never");
        assertThat(results.get(1).get("costRate").asDouble()).isCloseTo(40, within(4.0));
    }

    @Test
    void badCountsAndSeedsAreRefused() {
        for (String cycles : List.of("0", "1", "-3", "2.5", "many", "inf")) {
            Run.of("simulate", "bearing", "--cycles", cycles).assertRefused("cycles", cycles);
        }
        Run.of("simulate", "bearing", "--seed", "1.5").assertRefused("seed", "whole number");
    }
}
