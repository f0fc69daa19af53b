package overhaul.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import overhaul.fit.Histories;
import overhaul.fit.History;
import overhaul.io.StudyFiles;
import overhaul.study.Scenario;

/** A log small enough to work through by hand. Under the exponential law, the mean life is exposure over failures. */
class LogCommandTest {
    private static final String LOG = """
            Date,Asset,Part,Order type,Text,Cost,Lost hours
            2021-01-31,A,Seal,PM01,seal leaks,100,2
            2021-01-01,A,Seal,PM01,seal leaks,300,1
            2021-01-11,A,Seal,PM02,change seal,200,0
            2021-01-31,A,Seal,PM01,seal leaks,100,2
            2021-02-02,A,Seal,PM01,credit for seal,-50,0
            2021-01-01,B,Seal,PM02,change seal,0,0
            2021-01-21,B,Seal,PM02,change seal,100,0
            2021-01-21,B,Seal,PM01,seal torn,400,0:30
            2021-01-26,B,NA,PM01,noise,70,0
            2021-02-10,B,Seal,PM06,survey,10,0
            2021-03-02,A,=Valve,PM01,valve stuck,5000,0
            """;

    @TempDir
    Path folder;

    private Path log;

    @BeforeEach
    void writeLog() throws IOException {
        log = Files.writeString(folder.resolve("orders.csv"), LOG);
    }

    /** A lives 10 (planned), 20 and 2 days, and 28 more; B lives 20 days, and 40 more. */
    @Test
    void ordersBecomeEventsAndEventsLives() {
        JsonNode result = json();
        assertThat(result.get("orders").asInt()).isEqualTo(11);
        assertThat(result.get("setAside").toString()).isEqualTo("{\"another kind\":1,\"no part\":1}");
        assertThat(result.get("notes").toString()).contains("1 order repeats another row");
        assertThat(result.get("assets").toString())
                .isEqualTo(
                        "[{\"name\":\"A\",\"failures\":4,\"spend\":5650},{\"name\":\"B\",\"failures\":1,\"spend\":500}]");
        assertThat(result.at("/parts/0/reason").asText()).contains("no age at failure is known");
        JsonNode seal = seal(result);
        assertThat(numbers(seal, "events", "failures", "suspensions", "spend", "preventiveCost"))
                .containsExactly(6.0, 3.0, 3.0, 1150.0, 200.0);
        assertThat(seal.get("failureCost").asDouble()).isCloseTo((300 + 200 + 500) / 3.0, within(1e-9));
        assertThat(seal.get("repair").asText()).isEqualTo("renews");
        assertThat(meanLife(result)).isCloseTo(120 / 3.0, within(1e-6));
        assertThat(seal.at("/advice/decision/T").asText()).isEqualTo("inf");
        assertThat(seal.get("cautions").toString()).contains("few-failures");
    }

    @Test
    void optionsChangeEventsAndTheEndOfObservation() {
        assertThat(meanLife(json("--merge-days", "2"))).isCloseTo(120 / 2.0, within(1e-6));
        assertThat(meanLife(json("--until", "last-order")))
                .as("B ends at its survey")
                .isCloseTo(100 / 3.0, within(1e-6));
        assertThat(meanLife(json("--as-of", "2021-03-12"))).isCloseTo(140 / 3.0, within(1e-6));
        JsonNode earlier = json("--as-of", "2021-01-31");
        assertThat(numbers(seal(earlier), "failures", "suspensions"))
                .as("no suspension of 0 days")
                .containsExactly(2.0, 2.0);
        assertThat(earlier.at("/setAside/after the end of observation").asInt()).isEqualTo(2);
        assertThat(json("--min-cost", "100")
                        .at("/setAside/under the least cost")
                        .asInt())
                .isEqualTo(2);
        assertThat(json("--where", "Asset=a")
                        .at("/setAside/not kept by --where")
                        .asInt())
                .isEqualTo(5);
        assertThat(json("--part", "none").get("parts").findValuesAsText("repair"))
                .hasSize(2);
        assertThat(json("--failed", "PM01", "PM06", "--planned", "PM02")
                        .at("/setAside/another kind")
                        .isMissingNode())
                .isTrue();
    }

    @Test
    void theTableMayFollowAnOrderType() {
        assertThat(Run.of("log", "--json", "--failed", "PM01", "--failed", "PM06", log)
                        .json()
                        .get("used")
                        .asInt())
                .isEqualTo(7);
    }

    @Test
    void aChartExportsItsOwnTable() throws IOException {
        Path numbers = folder.resolve("numbers.csv");
        json("--chart", "pareto-assets", "--chart-out", numbers);
        assertThat(Files.readAllLines(numbers)).endsWith("A,4,1,5450,200", "B,1,1,500,0");
        json("--chart", "timeline", "--chart-asset", "B", "--chart-out", numbers);
        assertThat(Files.readAllLines(numbers))
                .endsWith("B,Seal,2021-01-01,planned,1,0", "B,Seal,2021-01-21,failure,2,500");
    }

    @Test
    void lostProductionIsAddedOrItsLackIsSaid() {
        assertThat(json().get("warnings").toString()).contains("lost production");
        JsonNode priced = json("--downtime", "Lost hours", "--downtime-cost", "100");
        assertThat(seal(priced).get("spend").asDouble()).isEqualTo(1150 + 550);
        assertThat(priced.get("warnings").toString()).doesNotContain("lost production");
        assertThat(numbers(
                        seal(json("--failure-cost", "900", "--lost-production", "100", "--preventive-cost", "7")),
                        "failureCost",
                        "preventiveCost",
                        "spend"))
                .containsExactly(1000.0, 7.0, 1150.0);
    }

    /** B's planned order on the day of its failure ends one history and starts the next. */
    @Test
    void underMinimalRepairEachPlannedOrderStartsAHistory() {
        Path study = folder.resolve("plan.json");
        JsonNode seal = seal(json("--repair", "minimal", "--out", study));
        assertThat(numbers(seal, "failureEvents", "failures")).containsExactly(4.0, 3.0);
        Scenario scenario = StudyFiles.read(study).scenario("Seal");
        assertThat(scenario.model().id()).isEqualTo("periodic-replacement");
        assertThat(((Histories) scenario.evidence().get("life").records()).systems())
                .containsExactly(
                        new History("A from 2021-01-11", new double[] {20, 22}, 50),
                        new History("B from 2021-01-01", new double[] {20}, 20),
                        new History("B from 2021-01-21", new double[0], 40));
    }

    @Test
    void smallRepairsBesideLargeExchangesAreTakenForPatches() throws IOException {
        Files.writeString(log, LOG.replace("change seal,200", "change seal,1334"));
        assertThat(seal(json()).get("repair").asText()).isEqualTo("minimal");
        assertThat(seal(json()).get("repairWhy").asText()).contains("under a quarter of a planned job's 1,334");
        Files.writeString(log, LOG.replace("change seal,200", "change seal,1333"));
        assertThat(seal(json()).get("repair").asText()).isEqualTo("renews");
    }

    @Test
    void aSavedSetUpReadsTheNextExportAlike() throws IOException {
        Path setUp = folder.resolve("set-up.json");
        JsonNode first = json(
                "--match",
                "Seal=seal",
                "--match",
                "Rest=valve,noise",
                "--as-of",
                "2021-02-15",
                "--save-settings",
                setUp);
        assertThat(first.get("used").asInt()).isEqualTo(9);
        Files.writeString(log, LOG.replace("\n", ",x\n") + "2021-04-01,B,,PM01,SEAL,9,0,x\n");
        JsonNode next = Run.of("log", log, "--settings", setUp, "--json").json();
        assertThat(next.get("used").asInt()).isEqualTo(11);
        assertThat(next.at("/parts/0/name").asText()).isEqualTo("Rest");
        Run.of("log", log, "--settings", setUp, "--out", setUp).assertRefused("would replace the set-up");
        Run.of("log", log, "--settings", "examples/bearing.json").assertRefused("bearing.json", "not the set-up");
    }

    @Test
    void aSilentAssetIsNamed() throws IOException {
        Files.writeString(log, LOG + "2023-01-01,A,Seal,PM01,seal leaks,100,0\n");
        assertThat(json().get("warnings").toString()).contains("1 asset has long been silent", "since 2021-02-10");
        assertThat(json("--until", "last-order").get("warnings").toString()).doesNotContain("silent");
    }

    @Test
    void badInputIsNamed() throws IOException {
        Run.of("log", log, "--merge-days", "1.5").assertRefused("--merge-days", "1.5");
        Run.of("log", log, "--match", "pump").assertRefused("--match", "Pump=pump,impeller");
        Run.of("log", log, "--downtime", "Lost hours").assertRefused("--downtime-cost");
        Run.of("log", log, "--failed", "PM01", "--planned", "pm01").assertRefused("both");
        Run.of("log", log, "--failed", "X").assertRefused("no order is left", "\"PM01\" (7)");
        Run.of("log", log, "--table", log).assertRefused("would replace the table");
        Run.of("fit", log).assertRefused("work-order log", "overhaul log");
        Files.writeString(log, LOG + "2021-02-30,A,Seal,PM01,x,1,0\n2021-02-03,A,Seal,won,t,PM01,1\n");
        Run.of("log", log).assertRefused("orders.csv: row 13, column \"Date\"", "--skip-bad-rows");
        JsonNode skipped = json("--skip-bad-rows");
        assertThat(skipped.at("/setAside/unreadable").asInt()).isEqualTo(2);
        assertThat(skipped.get("notes").toString()).contains("Row 13", "Row 14");
    }

    @Test
    void textsStayTextInTheTable() throws IOException {
        Path table = folder.resolve("plan.csv");
        json("--table", table);
        assertThat(Files.readAllLines(table).get(1)).startsWith("'=Valve,5000,1,");
    }

    @Test
    void theSampleGivesAStudyThatSolvesAlikeAndAReport() throws IOException {
        Path study = folder.resolve("plan.json");
        Path report = folder.resolve("plan.pdf");
        JsonNode plan = Run.of("log", "examples/work-orders.csv", "--out", study, "--report", report, "--json")
                .json();
        JsonNode solved =
                Run.of("solve", study, "--scenario", "Gearbox", "--json").json().at("/results/0");
        assertThat(solved.get("costRate")).isEqualTo(plan.at("/parts/0/advice/costRate"));
        assertThat(solved.at("/current/saving").asDouble()).isPositive();
        try (PDDocument pdf = Loader.loadPDF(report.toFile())) {
            assertThat(new PDFTextStripper().getText(pdf))
                    .contains(
                            "Maintenance plan",
                            "Spend by part",
                            "Spend by asset",
                            "How often against how dear",
                            "Timeline",
                            "Laplace",
                            "lost production",
                            "another kind 126");
        }
    }

    /** A is watched for 60 days from a failure, and fails in the middles of days 30, 32 and 60. */
    @Test
    void theTrendChartCountsFailuresAndTestsThem() throws IOException {
        Path chart = folder.resolve("trend.svg");
        json("--chart", "trend", "--chart-asset", "a", "--chart-out", chart);
        double laplace = (29.5 + 31.5 + 59.5 - 3 * 30) / Math.sqrt(3 * 60 * 60 / 12.0);
        assertThat(laplace).isCloseTo(1.02, within(0.005));
        assertThat(Files.readString(chart)).contains("Laplace statistic 1.02");
        Run.of("log", log, "--chart", "trend", "--chart-part", "Sea", "--chart-out", chart)
                .assertRefused("did you mean \"Seal\"");
    }

    private JsonNode json(Object... options) {
        return Run.of(Stream.concat(Stream.of("log", log, "--json", "--law", "exponential"), Stream.of(options))
                        .toArray())
                .json();
    }

    private static JsonNode seal(JsonNode result) {
        return StreamSupport.stream(result.get("parts").spliterator(), false)
                .filter(part -> part.get("name").asText().equals("Seal"))
                .findFirst()
                .orElseThrow();
    }

    private static double meanLife(JsonNode result) {
        return seal(result).at("/life/mean/estimate").asDouble();
    }

    private static List<Double> numbers(JsonNode part, String... keys) {
        return Stream.of(keys).map(key -> part.get(key).asDouble()).toList();
    }
}
