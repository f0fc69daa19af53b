package overhaul.ui.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.control.Label;
import org.junit.jupiter.api.Test;
import overhaul.base.Numbers;
import overhaul.law.LawFamily;
import overhaul.model.age.AgeReplacement;
import overhaul.model.periodic.PeriodicReplacement;
import overhaul.plot.Layer;
import overhaul.policy.Inputs;
import overhaul.policy.Overrides;
import overhaul.policy.Variables;
import overhaul.study.Study;
import overhaul.ui.WindowTestBase;
import overhaul.ui.charts.ChartPane;

/** The right of the fit dialog, and where its law goes. */
class FitVerdictTest extends WindowTestBase {
    @Test
    void recordsInAnotherUnitReachTheirModesAndAStudyOfTheirOwn() throws IOException {
        open(studyOf(new AgeReplacement()));
        onFx(() -> workbench.edits().editInputs("", inputs -> Overrides.set(inputs, "failureCost", 7_777)));
        Study before = fromFx(workbench.edits()::study);
        Path table =
                table("kilocycles,mode/10,Surge/45,Surge/300,Surge/700,Wear/820,Wear/900,Wear/960,Wear/1000,Suspended");
        onFx(() -> FitDialog.openTable(workbench, table));
        fireWhenEnabled("#fit-new-study");
        await("the open question", () -> text("#fit-advice").startsWith("Answer the question"));
        fireWhenEnabled("#fit-answer-1");
        await("the advice", () -> text("#fit-advice").contains("thousand cycles"));
        assertThat(fromFx(() -> text("#fit-advice-note"))).contains("7,777");
        awaitIdle();
        assertThat(fromFx(() ->
                        lookup("#fit-chart")
                                .queryAs(ChartPane.class)
                                .figure()
                                .orElseThrow()
                                .panels()
                                .get(0)
                                .layers()
                                .stream()
                                .filter(Layer.Line.class::isInstance)
                                .map(line -> ((Layer.Line) line).name())
                                .toList()))
                .containsExactly("All together", "Wear", "Surge");
        fireWhenEnabled("#fit-view-figures");
        awaitIdle();
        assertThat(figures()).containsSubsequence("Life (thousand cycles)", "Mode", "Surge", "Mode designed out");

        // Declining to give up the unsaved study keeps both it and the dialog.
        fireWhenEnabled("#fit-apply");
        awaitIdle();
        assertThat(fromFx(workbench.edits()::study)).isEqualTo(before);
        dialogs.answers.add("Don't save");
        fireWhenEnabled("#fit-apply");
        awaitIdle();
        Study study = fromFx(workbench.edits()::study);
        assertThat(study.title()).isEqualTo("plant");
        assertThat(study.units().time()).isEqualTo("thousand cycles");
        assertThat(Variables.laws(study.scenarios().get(0).inputs())
                        .get("life")
                        .law()
                        .family())
                .isEqualTo(LawFamily.COMPETING);
        assertThat(fromFx(mainWindow.document()::isModified)).isTrue();
    }

    @Test
    void aTableOpenedFromTheStartPageGetsWeibayesFiguresThatCanBeExported() throws IOException {
        open(studyOf(new AgeReplacement()));
        Path table = table("miles,status/30,running/40,running");
        dialogs.files.add(table);
        onFx(mainWindow::showStartPage);
        fireWhenEnabled("#start-open");
        fireWhenEnabled("#fit-offer-shape");
        await("the bound", () -> text("#fit-why").contains("Weibayes"));
        fireWhenEnabled("#fit-view-figures");
        onFx(() -> lookup("#fit-at").queryTextInputControl().setText("25"));
        awaitIdle();
        assertThat(figures()).containsSubsequence("Life (miles)", "At least", "Reliability at 25");
        Path sheet = folder.resolve("figures.csv");
        dialogs.files.add(sheet);
        fireWhenEnabled("#fit-export-figures");
        awaitIdle();
        String[] cells = Files.readAllLines(sheet).stream()
                .filter(line -> line.contains("Reliability"))
                .findFirst()
                .orElseThrow()
                .split(",");
        // The bound's cumulative hazard is ln 20 (t / 50)².
        assertThat(Double.parseDouble(cells[cells.length - 1])).isCloseTo(Math.pow(20, -0.25), within(1e-12));
    }

    @Test
    void estimatingRepairsAddsAScenarioWithTheirQualityAndTheSameCosts() {
        open(studyOf(new PeriodicReplacement()));
        onFx(() -> workbench.edits().editInputs("", inputs -> Overrides.set(inputs, "replacementCost", 7_777)));
        onFx(() -> FitDialog.openTable(workbench, Path.of("examples/records/compressors.csv")));
        fireWhenEnabled("#fit-answer-1");
        await("the power law", () -> text("#fit-why").contains("power law"));
        fireWhenEnabled("#fit-imperfect");
        await("the new scenario", () -> text("#fit-advice-note").contains("adds a scenario"));
        fireWhenEnabled("#fit-view-figures");
        awaitIdle();
        List<String> figures = figures();
        fireWhenEnabled("#fit-apply");
        Inputs added = fromFx(workbench.edits()::study).scenarios().get(1).inputs();
        assertThat(Variables.find(added, "replacementCost").value()).isEqualTo(7_777);
        assertThat(figures)
                .containsSequence(
                        "Age retained, q",
                        Numbers.brief(Variables.find(added, "ageRetained").value()));
    }

    private Path table(String rows) throws IOException {
        return Files.writeString(folder.resolve("plant.csv"), rows.replace('/', '\n'));
    }

    private List<String> figures() {
        return fromFx(() -> lookup("#fit-figures .label").queryAllAs(Label.class).stream()
                .map(Label::getText)
                .toList());
    }

    private String text(String id) {
        return lookup(id).tryQueryAs(Label.class).map(Label::getText).orElse("");
    }
}
