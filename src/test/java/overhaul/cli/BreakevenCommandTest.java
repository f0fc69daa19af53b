package overhaul.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import overhaul.io.StudyFiles;
import overhaul.model.age.AgeReplacement;
import overhaul.model.group.GroupReplacement;
import overhaul.policy.Inputs;
import overhaul.policy.Overrides;
import overhaul.schema.Units;
import overhaul.study.Scenario;
import overhaul.study.Study;

class BreakevenCommandTest {
    @TempDir
    Path folder;

    private Path mixed;

    @BeforeEach
    void writeAMixedStudy() throws IOException {
        Inputs series = Inputs.exampleOf(new GroupReplacement());
        mixed = folder.resolve("mixed.json");
        StudyFiles.write(
                mixed,
                new Study(
                        "",
                        Units.NONE,
                        List.of(
                                Scenario.of("Bearing", Inputs.exampleOf(new AgeReplacement())),
                                Scenario.of("Series", series),
                                Scenario.of("Parallel", Overrides.set(series, "structure", "parallel")))));
    }

    @Test
    void printsTheCrossingsOfEachGroupScenarioAndSkipsTheRest() {
        Run run = Run.of("breakeven", mixed, "--vary", "setupCost=0:1000", "--json");
        JsonNode results = run.json().get("results");
        assertThat(results.findValuesAsText("name")).containsExactly("Series", "Parallel");
        assertThat(results.get(0).get("crossings").get(0).asDouble()).isCloseTo(214.563090, within(1e-6));
        assertThat(results.get(1).get("crossings").get(0).asDouble()).isCloseTo(318.250178, within(1e-6));
        assertThat(run.err()).contains("Skipped 1 scenario", "Bearing");
    }

    @Test
    void overridesOnlyTheScenariosItKeepsAndTellsAPersonWhichSideIsCheaper() {
        assertThat(Run.of(
                                "breakeven",
                                mixed,
                                "--set",
                                "setupCost=50",
                                "--vary",
                                "components.*.replacementDowntimeCost=0:500")
                        .out())
                .contains(
                        "= 132.282.", "From 132.282 to 500: replacing all together (GRP) is cheaper.", "No breakeven");
    }

    @Test
    void refusesWhatItCannotVary() {
        Run.of("breakeven", mixed, "--scenario", "Bearing", "--vary", "failureCost=0:5")
                .assertRefused("mixed.json", "group-replacement", "age-replacement");
        Run.of("breakeven", mixed, "--vary", "setupcots=0:5").assertRefused("did you mean \"setupCost\"");
        Run.of("breakeven", mixed, "--vary", "setupCost=-1:5").assertRefused("setupCost", "at least 0");
        Run.of("breakeven", mixed, "--vary", "setupCost=0:5", "--set", "oops").assertRefused("PATH=VALUE");
        Run.of("breakeven", mixed).assertRefused("--vary");
    }
}
