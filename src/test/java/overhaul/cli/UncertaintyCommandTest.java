package overhaul.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import overhaul.analysis.uncertainty.Fitted;
import overhaul.io.StudyFiles;
import overhaul.study.Scenario;

class UncertaintyCommandTest {
    @TempDir
    Path folder;

    private Path study() {
        Path file = folder.resolve("study.json");
        Scenario fitted = Fitted.ageReplacement(30);
        StudyFiles.write(file, Fitted.study(fitted, Scenario.of("Guessed", fitted.inputs())));
        return file;
    }

    @Test
    void jsonHasIntervalsRoundTheAnswer() {
        JsonNode results = Run.of("solve", study(), "--uncertainty", "--resamples", 200, "--json")
                .json()
                .get("results");
        JsonNode found = results.at("/0/uncertainty");
        assertThat(results.at("/0/decision/T").asDouble())
                .isStrictlyBetween(
                        found.at("/decision/T/0").asDouble(),
                        found.at("/decision/T/1").asDouble());
        assertThat(results.at("/0/costRate").asDouble())
                .isStrictlyBetween(
                        found.at("/costRate/0").asDouble(),
                        found.at("/costRate/1").asDouble());
        assertThat(found.get("resamples").asInt()).isEqualTo(200);
        assertThat(found.at("/band/lower")).hasSameSizeAs(found.at("/band/at"));
        assertThat(results.at("/1/uncertainty/reason").asText()).contains("no records");
    }

    @Test
    void textIsTheSameForTheSameSeed() {
        String first = Run.of("solve", study(), "--uncertainty", "--resamples", 50, "--seed", 3)
                .out();
        assertThat(first).contains("95 % interval", "Prevention pays", "30 records", "no records");
        assertThat(Run.of("solve", study(), "--uncertainty", "--resamples", 50, "--seed", 3)
                        .out())
                .isEqualTo(first);
    }

    @Test
    void refusesBadOptions() {
        Run.of("solve", study(), "--uncertainty", "--resamples", 5).assertRefused("--resamples", "40");
        Run.of("solve", study(), "--seed", 5).assertRefused("--uncertainty");
    }
}
