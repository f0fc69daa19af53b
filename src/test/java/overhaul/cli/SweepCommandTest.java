package overhaul.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import overhaul.analysis.sweep.SweepAxis;
import overhaul.policy.Inputs;
import overhaul.policy.Vary;
import overhaul.study.Catalogue;

class SweepCommandTest {
    /** T* = √cr and C* = 2 √cr, while cm stays 100. */
    static final String PERIODIC = """
        {"name": "Pump", "model": "periodic-replacement", "parameters":
          {"life": {"law": "weibull", "shape": 2, "scale": 10}, "replacementCost": 400, "repairCost": 100}}""";

    @TempDir
    Path folder;

    private Path study;

    @BeforeEach
    void writeStudy() throws IOException {
        study = Files.writeString(folder.resolve("study.json"), "{\"format\": 1, \"scenarios\": [" + PERIODIC + "]}");
    }

    @Test
    void jsonHasEveryPointWithTheLastPathFastest() {
        JsonNode rows = Run.of(
                        "sweep",
                        study,
                        "--vary",
                        "replacementCost=100:900:50",
                        "--vary",
                        "repairCost=100:400:50",
                        "--json")
                .json()
                .get("rows");
        assertThat(rows).hasSize(2500).allSatisfy(row -> {
            double replacement = row.get("values").get("replacementCost").asDouble();
            double repair = row.get("values").get("repairCost").asDouble();
            assertThat(row.get("costRate").asDouble()).isCloseTo(Math.sqrt(replacement * repair) / 5, within(1e-7));
            assertThat(row.get("decision").get("T").asDouble())
                    .isCloseTo(10 * Math.sqrt(replacement / repair), within(1e-5));
        });
        assertThat(rows.get(49).get("values").toString()).isEqualTo("{\"replacementCost\":100,\"repairCost\":400}");
    }

    @Test
    void aDecisionIsPinnedAtEachPoint() {
        assertThat(Run.of("sweep", study, "--vary", "T=10:40:2").out().lines().map(line -> line.split(",")[1]))
                .hasSize(3)
                .startsWith("costRate")
                .filteredOn(cell -> !cell.equals("costRate"))
                .allSatisfy(cell -> assertThat(Double.parseDouble(cell)).isCloseTo(50, within(1e-10)));
    }

    @Test
    void wholeNumbersAreTakenOnceEach() {
        Inputs damage = Inputs.exampleOf(Catalogue.byId("shock-damage"));
        assertThat(SweepAxis.of(damage, new Vary("n", 4, 1), 20).values()).containsExactly(4, 3, 2, 1);
    }

    @Test
    void filesHoldWhatIsPrinted() throws IOException {
        String vary = "replacementCost=100:900:3";
        assertThat(Run.of("sweep", study, "--vary", vary, "--out", folder.resolve("a.csv"))
                        .out())
                .contains("3 points", "replacementCost = 100");
        assertThat(Files.readString(folder.resolve("a.csv")))
                .endsWith(Run.of("sweep", study, "--vary", vary).out());
        assertThat(Run.of("sweep", study, "--vary", vary, "--out", folder.resolve("a.json"), "--json")
                        .json())
                .isEqualTo(Run.of("sweep", study, "--vary", vary, "--json").json());
        assertThat(Run.of("sweep", study, "--vary", vary, "--out", folder.resolve("a.xlsx"), "--json")
                        .json()
                        .get("rows"))
                .hasSize(3);
        assertThat(Files.readAllBytes(folder.resolve("a.xlsx"))).startsWith('P', 'K');
    }

    @Test
    void aRefusedPointDoesNotSinkTheRest() throws IOException {
        Files.writeString(study, """
            {"format": 1, "scenarios": [{"name": "Seal", "model": "age-replacement", "parameters":
              {"life": {"law": "uniform", "min": 0, "max": 10}, "preventiveCost": 5, "failureCost": 5}}]}""");
        Run run = Run.of("sweep", study, "--vary", "life.min=20:0:3");
        run.assertRefused("2 of 3 points", "life.min = 20");
        assertThat(run.out().lines()).hasSize(4).endsWith("0,1,inf,,,");
    }

    @Test
    void badRequestsAreRefusedByName() {
        Run.of("sweep", study, "--vary", "repairCost=1:2:1001", "--vary", "T=1:2:1000")
                .assertRefused("1,001,000", "limit is 1,000,000");
        Run.of("sweep", study, "--vary", "repairCost=1:2:1e30").assertRefused("limit");
        Run.of("sweep", study, "--vary", "repairCost=1:2:2", "--vary", "parameters.repairCost=1:2:2")
                .assertRefused("twice");
        Run.of("sweep", study, "--vary", "repairCots=1:2:2").assertRefused("study.json", "repairCost");
        Run.of("sweep", study, "--vary", "repairCost=-1:2:2").assertRefused("at least 0");
        Run.of("sweep", study, "--vary", "repairCost=1:2:2", "--out", folder.resolve("a.png"))
                .assertRefused(".xlsx or .json");
        Run.of("sweep", study, "--vary", "repairCost=1:2:2", "--out", study).assertRefused("the study itself");
        Run.of("sweep", study).assertRefused("--vary");
    }
}
