package overhaul.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import overhaul.schema.Unit;
import overhaul.schema.Units;
import overhaul.study.Catalogue;

class SolveCommandTest {
    @Test
    void aGroupPlanIsPrintedAsATable() {
        assertThat(Run.of("solve", "packaging-line").out())
                .containsPattern("1 +6.383 weeks +Sealing jaws, Film knife\n")
                .containsPattern("Multiple +Replace every +Members\n")
                .containsPattern("18 +126 weeks +Main gearbox\n");
    }

    @Test
    void aSavingThatTurnsACostIntoAProfitIsAnAmount() {
        // Replacing at every failure costs 4.128, and Table I gives −8.018.
        assertThat(Run.of("solve", "rangan").out()).contains("saves 12.15 per unit time against");
    }

    @Test
    void aYearlyDiscountRateInAStudyOfHoursEarnsAWarning() {
        assertThat(Run.of("solve", "bearing", "--set", "discountRate=0.05").out())
                .contains("discount rate is so high");
        assertThat(Run.of("solve", "bearing", "--set", "discountRate=5.6e-6").out())
                .doesNotContain("Warning");
    }

    @Test
    void decisionsThatMoveTogetherEachHaveTheirRange() {
        JsonNode near = Run.of("solve", "nursanti", "--scenario", "Two machines, U free", "--json")
                .json()
                .at("/results/0/nearOptimal");
        assertThat(near.get("Z")).hasSize(2).isEqualTo(near.get("U"));
    }

    @Test
    void aFreeReplacementHasNoRangeAroundZero() {
        assertThat(Run.of("solve", "bearing", "--set", "preventiveCost=0").out())
                .contains("T = 0 hours only");
    }

    @Test
    void spacesAroundAUnitAreNoPartOfIt() {
        assertThat(new Units(" hour ", "EUR ").amount(2, Unit.MONEY_PER_TIME)).isEqualTo("2 EUR/hour");
    }

    private static final String STUDY = """
            {"format": 1, "scenarios": [
              {"name": "Größe", "model": "periodic-replacement",
               "parameters": {"life": {"law": "weibull", "shape": 2, "scale": 10}, "replacementCost": 4, "repairCost": 1}}]}
            """;

    @TempDir
    Path folder;

    private Path file(byte[] bytes) throws IOException {
        return Files.write(folder.resolve("study.json"), bytes);
    }

    private Path file(String text) throws IOException {
        return file(text.getBytes(StandardCharsets.UTF_8));
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, false",
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-16LE, false",
        "windows-1252, false"
    })
    void aStudyOpensHoweverItWasEncoded(String charset, boolean mark) throws IOException {
        JsonNode result = Run.of("solve", file(((mark ? "\uFEFF" : "") + STUDY).getBytes(charset)), "--json")
                .json()
                .at("/results/0");
        assertThat(result.get("name").asText()).isEqualTo("Größe");
        // T = η √(cr/cm), and C = 2 cr / T.
        assertThat(result.at("/decision/T").asDouble()).isCloseTo(20, within(1e-12));
        assertThat(result.get("costRate").asDouble()).isCloseTo(0.4, within(1e-14));
    }

    @Test
    void setOverridesValuesAndPinsDecisions() throws IOException {
        JsonNode result = Run.of("solve", file(STUDY), "--set", "life.scale=5", "--set", "T=5", "--json")
                .json()
                .at("/results/0");
        assertThat(result.get("costRate").asDouble()).isCloseTo(1, within(1e-14));
        assertThat(Run.of("solve", file(STUDY), "--set", "life.shape=1", "--json")
                        .json()
                        .at("/results/0/decision/T")
                        .asText())
                .isEqualTo("inf");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "repairCost": 1   | "repairCots": 1    | did you mean "repairCost"?
            "shape": 2        | "shape": -2        | parameters.life.shape: -2 is not allowed
            "shape": 2        | "shape": "2"       | a number without quotes
            "shape": 2        | "shape": 1e999     | too large
            "shape": 2        | "shape": NaN       | line 3
            "shape": 2,       | "shape": 2,,       | line 3
            "shape": 2        | "scale": 2         | appears twice
            , "repairCost": 1 | ''                 | "repairCost" is missing
            "weibull"         | "wiebull"          | did you mean "weibull"?
            "format": 1       | "format": 2, "x":1 | later version
            periodic-         | peridic-           | did you mean "periodic-replacement"?
            1}}]}             | 1}, "fix": {"T": 0}}]} | fix.T: 0 is not allowed
            1}}]}             | 1}}]} x            | line 3
            1}}]}             | 1}                 | ends too early
            """)
    void badInputIsRefusedByName(String good, String bad, String words) throws IOException {
        Run run = Run.of("solve", file(STUDY.replace(good, bad)));
        run.assertRefused("study.json", words);
        assertThat(run.out()).isEmpty();
        assertThat(run.err().lines()).hasSize(1);
    }

    @Test
    void filesThatHoldNoStudyAreRefused() throws IOException {
        Run.of("solve", file(" \n")).assertRefused("study.json", "empty");
        Run.of("solve", folder.resolve("absent.json")).assertRefused("absent.json", "no such file");
        Run.of("solve", folder).assertRefused("folder");
        Run.of("solve", file("[".repeat(100_000))).assertRefused("nesting", "32");
        Run.of("solve", file("{\"format\": 1, \"scenarios\": [" + "{},".repeat(10_000) + "{}]}"))
                .assertRefused("10,000");
        try (RandomAccessFile sparse =
                new RandomAccessFile(folder.resolve("huge.json").toFile(), "rw")) {
            sparse.setLength(60_000_000);
        }
        Run.of("solve", folder.resolve("huge.json")).assertRefused("50 MB");
    }

    @Test
    void badArgumentsAreRefused() {
        Run.of("slove", "bearing").assertRefused("did you mean \"solve\"?");
        Run.of("solve").assertRefused("STUDY");
        Run.of("solve", "bearing", "--scenario", "Fan baring").assertRefused("did you mean \"Fan bearing\"?");
        Run.of("solve", "bearing", "--set", "failureCost=1,5").assertRefused("failureCost", "not a number");
        Run.of("solve", "bearing", "--set", "failurecost=2").assertRefused("did you mean \"failureCost\"?");
    }

    @Test
    void helpVersionAndListsArePrinted() {
        assertThat(Run.of("--help").out()).contains(Cli.COMMANDS);
        assertThat(Run.of("solve", "--help").out()).contains("--set");
        assertThat(Run.of("--version").out()).matches("Overhaul \\d+\\.\\d+\\.\\d+\\R");
        assertThat(Run.of("models").out()).contains("shock-damage", "failureLevel", "cost-map");
        assertThat(Run.of("models", "--json").json().get("models"))
                .hasSize(Catalogue.models().size());
    }

    @Test
    void everyExampleSolvesFromItsPrintedCopy() throws IOException {
        for (JsonNode example : Run.of("examples", "--json").json().get("examples")) {
            JsonNode results = Run.of(
                            "solve",
                            file(Run.of("examples", example.get("name").asText())
                                    .out()),
                            "--json")
                    .json()
                    .get("results");
            assertThat(results)
                    .hasSameSizeAs(example.at("/study/scenarios"))
                    .allMatch(result -> result.get("costRate").isNumber());
        }
    }
}
