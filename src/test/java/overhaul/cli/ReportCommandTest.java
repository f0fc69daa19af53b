package overhaul.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import overhaul.io.Example;
import overhaul.report.PdfText;
import overhaul.study.Scenario;

class ReportCommandTest {
    @TempDir
    Path folder;

    @Test
    void reportsOnTheChosenScenarioWithItsOverrides() {
        List<Scenario> scenarios = Example.find("hsu").orElseThrow().study().scenarios();
        Path file = folder.resolve("Plan 1.PDF");
        Run run = Run.of(
                "report", "hsu", "--scenario", scenarios.get(1).name(), "--set", "setupCost=123.456", "--out", file);
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.out()).isEmpty();
        assertThat(PdfText.of(file).all())
                .contains(scenarios.get(1).name(), "Setup cost Cs 123.456")
                .doesNotContain("Summary");
    }

    @Test
    void refusesBadInputAndWritesNothing() {
        Run.of("report", "bearing").assertRefused("--out");
        Run.of("report", "bearing", "--out", folder.resolve("plan.json"))
                .assertRefused("plan.json", "must end in .pdf");
        Run.of("report", "bearing", "--scenario", "Other", "--out", folder.resolve("a.pdf"))
                .assertRefused("unknown scenario");
        Run.of("report", "bearing", "--out", folder.resolve("absent/a.pdf")).assertRefused("a.pdf");
        assertThat(folder).isEmptyDirectory();
    }
}
