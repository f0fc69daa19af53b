package overhaul.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import overhaul.fit.Labels;
import overhaul.io.StudyFiles;
import overhaul.report.PdfText;

/** What {@code fit} says beyond the fits, and what a study that it saved says afterwards. */
class FitAnalysesCommandTest {
    private static final String MODES =
            "hours,mode/10,Surge/45,Surge/300,Surge/700,Wear/820,Wear/900,Wear/960,Wear/1000,Suspended";

    @TempDir
    Path folder;

    @Test
    void fourFailuresGiveAnAgeAndTheirCautionFollowsTheStudyEverywhere() throws IOException {
        Path study = folder.resolve("four.json");
        JsonNode result = fit("hours/500/700/600/800", "--study", "bearing", "--out", study, "--json")
                .json();
        assertThat(result.at("/advice/decision/T").asDouble()).isBetween(300.0, 500.0);
        assertThat(result.get("cautions")).hasToString("[\"few-failures\"]");
        assertThat(Run.of("solve", study, "--json").json().at("/results/0")).isEqualTo(result.get("advice"));
        assertThat(Run.of("sweep", study, "--vary", "failureCost=4000:6000:2", "--json")
                        .out())
                .contains("few-failures");
        Path register = Files.writeString(folder.resolve("fleet.csv"), "asset,life.scale\nB,5000\nA,\n");
        Path plan = folder.resolve("plan.csv");
        Run.of("batch", register, "--study", study, "--out", plan);
        assertThat(Files.readAllLines(plan))
                .filteredOn(line -> line.contains("few-failures"))
                .singleElement()
                .asString()
                .startsWith("A,");
    }

    @Test
    void neverReplacingIsCautionedWhereMostUnitsOutliveTheRecords() throws IOException {
        String early = "hours,status,count/2,F,2/9,F,2/30,F,2/90,F,2/200,F,2/400,F,2/500,S,";
        JsonNode young = fit(early + 30, "--study", "bearing", "--json").json();
        assertThat(young.at("/advice/decision/T").asText()).isEqualTo("inf");
        assertThat(young.at("/advice/cautions")).hasToString("[\"beyond-records\"]");
        assertThat(fit(early + 3, "--study", "bearing", "--json").json().at("/advice/cautions"))
                .isEmpty();
    }

    @Test
    void aStudyKeepsTheModesWithTheRecords() throws IOException {
        Path study = folder.resolve("modes.json");
        JsonNode result = fit(MODES, "--mode", "mode", "--study", "bearing", "--out", study, "--json")
                .json();
        assertThat(result.at("/recommended/law").asText()).isEqualTo("competing");
        assertThat(result.at("/modes/1/failures").asInt()).isEqualTo(4);
        assertThat(result.at("/advice/modeWorth")).hasSize(2);
        assertThat(StudyFiles.read(study)
                        .scenarios()
                        .get(0)
                        .evidence()
                        .get("life")
                        .modes())
                .hasValueSatisfying(modes -> assertThat(modes.codes()).containsExactly(0, 0, 0, 1, 1, 1, 1, -1));
        assertThat(Run.of("solve", study, "--json").json().at("/results/0")).isEqualTo(result.get("advice"));
        assertThat(fit(MODES, "--mode", "mode").out()).contains("Mode \"Surge\": 3 failures", "B10");
    }

    @Test
    void aGroupThatCannotBeFittedCostsOnlyItself() throws IOException {
        String table = "hours,status,maker/5,1,A/8,1,A/9,1,A/50,1,B/70,1,B/95,1,B/40,0,C";
        JsonNode result =
                fit(table, "--by", "maker", "--study", "bearing", "--json").json();
        assertThat(result.at("/groups/1/advice/decision/T").asDouble())
                .isGreaterThan(result.at("/groups/0/advice/decision/T").asDouble());
        assertThat(result.at("/groups/2/error").asText()).contains("no failures");
        assertThat(result.at("/sameLaw/pValue").asDouble()).isLessThan(0.01);
        assertThat(fit(table, "--by", "maker").out()).contains("lives differ", "Group \"C\"");
    }

    @Test
    void noFailureGivesTheLeastScale() throws IOException {
        JsonNode result = fit("hours,status/30,0/40,0", "--shape", 2, "--confidence", 0.9, "--json")
                .json();
        double scale = 50 / Math.sqrt(Math.log(10));
        assertThat(result.get("scaleAtLeast").asDouble()).isCloseTo(scale, within(1e-12));
        assertThat(result.at("/life/B50/lower").asDouble()).isCloseTo(scale * Math.sqrt(Math.log(2)), within(1e-12));
    }

    @Test
    void imperfectRepairGoesOnlyIntoAScenarioThatAsksForIt() throws IOException {
        String table = "hours,status/210,1/345,1/440,1/520,1/575,1/640,1/700,0";
        Path study = folder.resolve("engine.json");
        JsonNode repairs = fit(table, "--repair", "imperfect", "--study", "engine", "--out", study, "--json")
                .json()
                .get("imperfectRepair");
        assertThat(Files.readString(study))
                .contains("\"ageRetained\": " + repairs.get("ageRetained"), "\"imperfectRepair\": true");
        assertThat(Run.of("solve", study, "--json").out()).contains("few-failures");
        Run edited = Run.of("solve", study, "--set", "ageRetained=0.123", "--uncertainty", "--resamples", 40);
        assertThat(edited.out()).contains("the law and the age retained together", "age retained of 0.123");
        fit(table, "--repair", "imperfect", "--study", "bearing").assertRefused("ageRetained");
        assertThat(fit(table, "--repair", "minimal", "--study", "engine").out()).contains("keeps its own ageRetained");
    }

    @Test
    void groupsAreKeptInTheStudyAndReachItsReport() throws IOException {
        Path study = folder.resolve("groups.json");
        fit(
                "hours,status,maker/5,1,A/8,1,A/9,1,A/50,1,B/70,1,B/95,1,B/40,0,C",
                "--by",
                "maker",
                "--law",
                "exponential",
                "--study",
                "bearing",
                "--out",
                study);
        assertThat(StudyFiles.read(study)
                        .scenarios()
                        .get(0)
                        .evidence()
                        .get("life")
                        .groups())
                .hasValue(new Labels(List.of("A", "B", "C"), new int[] {0, 0, 0, 1, 1, 1, 2}));
        Path report = folder.resolve("groups.pdf");
        Run.of("report", study, "--out", report);
        assertThat(PdfText.of(report).all())
                .containsSubsequence(
                        "Life (hours)",
                        "lives differ",
                        "Group Failures Law",
                        "Weibull probability plot",
                        "All together A B",
                        "Hazard against age");
        Files.writeString(study, Files.readString(study).replaceFirst("\"group\": \\[\\s*1,", "\"group\": ["));
        Run.of("solve", study).assertRefused("group", "same length");
    }

    @Test
    void eachChartIsWrittenWithoutAWindow() throws IOException {
        Path picture = folder.resolve("fit.svg");
        for (List<String> chart : List.of(
                List.of("probability", "95 % bounds", "Surge", "Wear"),
                List.of("hazard", "own estimate", "Surge", "Wear"),
                List.of("survival", "Kaplan"),
                List.of("cost", "rival laws", "Advice"))) {
            fit(MODES, "--mode", "mode", "--study", "bearing", "--chart", chart.get(0), "--chart-out", picture);
            assertThat(Files.readString(picture))
                    .contains(chart.subList(1, chart.size()))
                    .doesNotContain("NaN");
        }
    }

    @Test
    void aChartThatCannotBeWrittenChangesNoFile() throws IOException {
        Path picture = folder.resolve("fit.png");
        Path study = folder.resolve("study.json");
        fit(MODES, "--chart", "hazzard", "--chart-out", picture).assertRefused("hazzard", "\"hazard\"");
        fit(MODES, "--chart", "failures", "--chart-out", picture, "--study", "bearing", "--out", study)
                .assertRefused("failures", "probability");
        fit(MODES, "--chart", "cost", "--chart-out", picture).assertRefused("--study");
        fit(MODES, "--chart", "hazard").assertRefused("--chart-out");
        fit(MODES, "--chart-out", folder.resolve("fit.doc")).assertRefused("fit.doc", ".png");
        fit(MODES, "--chart-out", picture, "--study", "bearing", "--out", picture)
                .assertRefused("--out");
        fit(MODES, "--chart-out", folder.resolve(".").resolve("records.csv")).assertRefused("records.csv");
        assertThat(folder.toFile().list()).containsExactly("records.csv");
        assertThat(folder.resolve("records.csv")).hasContent(MODES.replace('/', '\n'));
    }

    @Test
    void badOptionsAreNamed() throws IOException {
        fit("hours/5/7", "--confidence", 95).assertRefused("--confidence", "95");
        fit("hours,status/30,0/40,0").assertRefused("no failures", "--shape");
        fit("hours/5/7", "--at", 0).assertRefused("--at");
        fit("hours/5/7", "--law", "mixture", "--shape", 2).assertRefused("--shape", "mixture");
    }

    private Run fit(String table, Object... options) throws IOException {
        Path file = Files.writeString(folder.resolve("records.csv"), table.replace('/', '\n'));
        return Run.of(Stream.concat(Stream.of("fit", file), Stream.of(options)).toArray());
    }
}
