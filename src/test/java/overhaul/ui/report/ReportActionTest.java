package overhaul.ui.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import overhaul.model.age.AgeReplacement;
import overhaul.policy.Inputs;
import overhaul.report.PdfText;
import overhaul.schema.Units;
import overhaul.study.Scenario;
import overhaul.study.Study;
import overhaul.ui.WindowTestBase;

class ReportActionTest extends WindowTestBase {
    private final Scenario fan = Scenario.of("../Fan: 1", Inputs.exampleOf(new AgeReplacement()));

    @Test
    void theMenuWritesTheSelectedScenario() {
        open(new Study("Plant", Units.NONE, List.of(fan.named("Blower"), fan)));
        onFx(() -> workbench.edits().select(1));
        awaitSolution();
        Path file = folder.resolve("plan.pdf");
        dialogs.answers.add(ReportAction.SELECTED);
        dialogs.files.add(file);
        clickOn("_File").clickOn("Report…");
        await("the report", () -> workbench.jobs().statusProperty().get().contains("plan.pdf"));
        assertThat(dialogs.suggestedNames).containsExactly("fan-1-report.pdf");
        assertThat(PdfText.of(file).all())
                .contains("../Fan: 1", "RECOMMENDATION")
                .doesNotContain("Blower");
    }

    @Test
    void aFolderThatIsGoneGetsAMessage() {
        open(new Study("Plant", Units.NONE, List.of(fan)));
        dialogs.files.add(folder.resolve("gone/plan.pdf"));
        onFx(() -> ReportAction.run(workbench.edits(), workbench.jobs(), workbench.windows()));
        await("a message", () -> !dialogs.errors.isEmpty());
        assertThat(dialogs.errors)
                .singleElement()
                .asString()
                .contains("plan.pdf")
                .doesNotContain("Exception");
        assertThat(dialogs.questions).isEmpty();
    }
}
