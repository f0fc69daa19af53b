package overhaul.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationLink;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.destination.PDPageDestination;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import overhaul.base.Progress;
import overhaul.base.Resources;
import overhaul.fit.Evidence;
import overhaul.fit.Lifetimes;
import overhaul.io.StudyJson;
import overhaul.policy.Inputs;
import overhaul.policy.Solution;
import overhaul.schema.Units;
import overhaul.study.Catalogue;
import overhaul.study.Scenario;
import overhaul.study.Study;

class ReportTest {
    private static final Units UNITS = new Units("year", "EUR");
    /** T* = η √(cr / cm) = 20 years, and C = 2 √(cr cm) / η = 40 a year. */
    private static final String PERIODIC = """
            "model": "periodic-replacement", "parameters": {"life": {"law": "weibull", "shape": 2, "scale": 10}, "replacementCost": 400, "repairCost": 100}""";

    @TempDir
    Path folder;

    private static Scenario scenario(String name, String json) {
        return StudyJson.read("{\"format\": 1, \"scenarios\": [{\"name\": \"x\", " + json + "}]}")
                .scenarios()
                .get(0)
                .named(name);
    }

    private Path write(Study study, Progress progress) {
        Path file = folder.resolve("report.pdf");
        Report.write(
                study,
                study.scenarios().stream()
                        .map(scenario -> Solution.of(scenario.inputs(), study.units()))
                        .toList(),
                file,
                progress);
        return file;
    }

    private PdfText report(Scenario... scenarios) {
        return PdfText.of(write(new Study("Plant review", UNITS, List.of(scenarios)), Progress.NONE));
    }

    @Test
    void theAnswerComesFirstAndEveryPageIsNumbered() {
        PdfText text = report(scenario("Gearbox", PERIODIC));
        assertThat(text.pages().get(0))
                .containsSubsequence(
                        "Plant review", "Gearbox", "RECOMMENDATION", "every 20 years", "Long-run cost 40 EUR/year")
                .doesNotContain("Summary");
        assertThat(text.all())
                .containsSubsequence(
                        "Inputs",
                        "Weibull, shape 2, scale 10 years",
                        "400 EUR",
                        "Charts",
                        "Sensitivity",
                        "Method",
                        "Assumptions",
                        "Source")
                .doesNotContain("Uncertainty", "WARNING");
        for (int i = 0; i < text.pages().size(); i++) {
            assertThat(text.pages().get(i))
                    .endsWith("Overhaul " + Resources.version() + " · Page " + (i + 1) + " of "
                            + text.pages().size());
        }
    }

    @Test
    void everyModelGetsAChapterThatTheSummaryLeadsTo() throws IOException {
        List<Scenario> scenarios = Catalogue.models().stream()
                .map(model -> Scenario.of(model.title(), Inputs.exampleOf(model)))
                .toList();
        Path file = write(new Study("", UNITS, scenarios), Progress.NONE);
        PdfText text = PdfText.of(file);
        assertThat(text.all()).doesNotContain("NaN", "Infinity", "null", "is left out:");
        try (PDDocument document = Loader.loadPDF(file.toFile())) {
            for (int i = 0; i < scenarios.size(); i++) {
                Scenario scenario = scenarios.get(i);
                int page = ((PDPageDestination) ((PDAnnotationLink)
                                        document.getPage(0).getAnnotations().get(i))
                                .getDestination())
                        .retrievePageNumber();
                assertThat(text.pages().get(page)).startsWith(scenario.name()).contains("RECOMMENDATION");
                assertThat(text.pages().get(0)).containsSubsequence("Summary", scenario.name(), " " + (page + 1) + " ");
                assertThat(text.all())
                        .contains(scenario.model().theory().assumptions().get(0));
            }
            assertThat(document.getDocumentCatalog().getDocumentOutline().children())
                    .hasSize(scenarios.size() + 2);
        }
    }

    @Test
    void aPinIsNotPassedOffAsTheBest() {
        // C(10) = (400 + 100) / 10.
        assertThat(report(scenario("Gearbox", PERIODIC + ", \"fix\": {\"T\": 10}"))
                        .pages()
                        .get(0))
                .contains(
                        "Long-run cost 50 EUR/year",
                        "pinned, not optimised",
                        "With nothing pinned, the cost would fall to 40 EUR/year");
    }

    @Test
    void warningsComeBeforeTheCharts() {
        assertThat(report(scenario("Free", PERIODIC.replace("400", "0")))
                        .pages()
                        .get(0))
                .containsSubsequence("RECOMMENDATION", "WARNING", "costs nothing", "Cost against");
    }

    @Test
    void recordsBringTheirFitAndUncertainty() {
        double[] lives = {4, 6, 7, 9, 10, 11, 13, 20};
        Evidence evidence = new Evidence(
                "log <1>.csv",
                new Lifetimes(lives, lives, new double[8], new double[] {1, 1, 1, 1, 1, 1, 1, 1}),
                OptionalDouble.empty());
        // The exponential law's estimate is the mean life, and its log-likelihood is −8 (1 + ln 10).
        assertThat(report(scenario("Gearbox", PERIODIC).withEvidence(Map.of("life", evidence)))
                        .all())
                .containsSubsequence(
                        "The records leave some doubt",
                        "Uncertainty",
                        "1,000 resamples",
                        "Records and fit",
                        "8 failures",
                        "log <1>.csv",
                        "Exponential mean 10 (",
                        "−26.4207",
                        "Weibull probability plot");
    }

    @Test
    void twoHundredComponentsRunOverPagesUnderRepeatedHeadings() {
        String components = IntStream.rangeClosed(1, 200)
                .mapToObj(i -> """
                {"name": "Part-%d", "life": {"law": "weibull", "shape": 2, "scale": %d}, "repairCost": 100, "replacementCost": %d,
                 "repairDowntimeCost": 0, "replacementDowntimeCost": 0}""".formatted(i, 5 + i % 3, 7000 + i))
                .collect(Collectors.joining(","));
        PdfText text = report(scenario(
                "Line",
                "\"model\": \"group-replacement\", \"parameters\": {\"structure\": \"series\", \"setupCost\": 50, \"components\": ["
                        + components + "]}"));
        assertThat(text.all())
                .containsSubsequence(IntStream.rangeClosed(1, 200)
                        .mapToObj(i -> "Part-%d Weibull, shape 2, scale %d 100 7,%03d".formatted(i, 5 + i % 3, i))
                        .toList());
        assertThat(text.pages())
                .filteredOn(page -> page.contains(" 100 7,"))
                .hasSizeGreaterThan(3)
                .allMatch(page -> page.contains("Name Life (years)"));
    }

    @Test
    void anyNameStaysTextInsideTheMargins() {
        String name = "<b>$\\frac{δ}{λ}$</b> (R&D) 冷却泵 🔧";
        Scenario odd = scenario(name + "\u0000\t\u001b\ud800", PERIODIC).withNote("Ωμέγα\n\n" + "W".repeat(30_000));
        PdfText text = PdfText.of(write(
                new Study(
                        "Кириллица " + "long ".repeat(5_000),
                        new Units("年".repeat(300), "€\n"),
                        List.of(odd, odd.named("M".repeat(100_000)))),
                Progress.NONE));
        assertThat(text.all()).contains(name, "Ωμέγα", "Кириллица", "MMM…");
    }

    @Test
    void aVeryLargeStudyGetsOnlyTheSummary() {
        Scenario one = scenario("", PERIODIC);
        PdfText text = report(IntStream.rangeClosed(0, Report.MOST_CHAPTERS)
                .mapToObj(i -> one.named("Asset " + i))
                .toArray(Scenario[]::new));
        assertThat(text.all())
                .containsSubsequence("only in a report of up to 200", "Asset 0 ", "Asset 200 ", "Method")
                .doesNotContain("RECOMMENDATION");
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 0.7, 1})
    void cancellingLeavesTheOldFile(double when) throws IOException {
        Path file = Files.writeString(folder.resolve("report.pdf"), "old");
        Thread caller = Thread.currentThread();
        try {
            assertThatThrownBy(() -> write(new Study("", UNITS, List.of(scenario("Gearbox", PERIODIC))), share -> {
                        if (share >= when) {
                            caller.interrupt();
                        }
                    }))
                    .isInstanceOf(CancellationException.class);
        } finally {
            Thread.interrupted();
        }
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("report.pdf");
    }
}
