package overhaul.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;
import overhaul.io.StudyJson;
import overhaul.plot.Axis;
import overhaul.plot.Figure;
import overhaul.policy.Variables;
import overhaul.report.PdfText;
import overhaul.study.Study;
import overhaul.ui.charts.ChartPane;
import overhaul.ui.charts.DrawnFigure;
import overhaul.ui.lesson.HandoutAction;

class LessonTest extends ShellTestBase {
    /** C(T) = 400 / T + T, which is least at T = 20. */
    private static final String STUDY = """
   {"format": 1, "title": "Gearboxes", "scenarios": [{"name": "Gearbox", "model": "periodic-replacement",
     "parameters": {"life": {"law": "weibull", "shape": 2, "scale": 10}, "replacementCost": 400, "repairCost": 100}}],
    "lesson": [
     {"title": "Repairs", "scenario": "Gearbox", "view": {"chart": "repairs"}, "sliders": []},
     {"title": "Guess", "answer": "Twenty.", "guess": true, "scenario": "Gearbox", "sliders": ["T", "repairCost"]},
     {"title": "Range", "scenario": "Gearbox", "view": {"chart": "sweep", "vary": "repairCost=10:70"}},
     {"title": "Race", "scenario": "Gearbox", "view": {"chart": "race", "against": {"T": 5}, "seed": 7}}]}""";

    private Figure awaitChart(String title) {
        Supplier<Optional<Figure>> shown = () -> lookup(".lesson .chart-pane").queryAllAs(ChartPane.class).stream()
                .flatMap(pane -> pane.drawing().stream())
                .map(DrawnFigure::figure)
                .filter(figure -> figure.title().toLowerCase(Locale.ROOT).contains(title.toLowerCase(Locale.ROOT)))
                .findFirst();
        await(title, () -> shown.get().isPresent());
        return fromFx(shown).orElseThrow();
    }

    private Node inLesson(String id) {
        return fromFx(() -> lookup(".lesson #" + id).query());
    }

    private boolean has(String id) {
        return fromFx(() -> lookup(".lesson #" + id).tryQuery().isPresent());
    }

    @Test
    void aLessonIsWalkedByKeyboardAndLeavesTheStudyAlone() {
        Study study = StudyJson.read(STUDY);
        open(study);
        type(KeyCode.F5);
        awaitChart("repairs");
        assertThat(text("step-count")).isEqualTo("1 of 4");

        type(KeyCode.RIGHT);
        assertThat(awaitChart("Which T").panels().get(0).layers()).isEmpty();
        assertThat(fromFx(() -> lookup(".lesson .answer").query().isVisible())).isFalse();
        assertThat(inLesson("step-answer").isVisible()).isFalse();
        assertThat(has("field-T")).isFalse();
        assertThat(has("field-shown-repairCost")).isTrue();
        Node handle = inLesson("decision-handle");
        for (int i = 0; i < 30 && !fromFx(handle::isFocused); i++) {
            type(KeyCode.TAB);
        }
        for (int i = 0; i < 12 && !fromFx(handle::getAccessibleText).startsWith("T = 10."); i++) {
            type(KeyCode.RIGHT);
        }
        assertThat(fromFx(handle::getAccessibleText)).isEqualTo("T = 10. Your guess");

        type(KeyCode.PAGE_DOWN);
        await(
                "the guess's cost",
                () -> handle.getAccessibleText().contains("Costs 50 per unit time. +10 per unit time (25 %)"));
        assertThat(text("step-answer")).isEqualTo("Twenty.");
        assertThat(has("field-T")).isTrue();
        enter("shown-repairCost", "400");
        await(
                "the new optimum",
                () -> ((Label) lookup(".lesson #answer").query()).getText().contains("10"));

        type(KeyCode.PAGE_DOWN);
        Axis across = awaitChart("What if").panels().get(0).x();
        assertThat(List.of(across.from(), across.to())).containsExactly(10.0, 70.0);
        type(KeyCode.END);
        awaitChart("seed 7");
        type(KeyCode.LEFT, KeyCode.PAGE_UP);
        assertThat(text("field-shown-repairCost")).isEqualTo("100");
        type(KeyCode.ESCAPE);
        await("the lesson to close", () -> Window.getWindows().size() == 1);
        assertThat(fromFx(workbench.edits()::study)).isEqualTo(study);
    }

    @Test
    void stepsAreRecordedReorderedSavedAndHandedOut() {
        open(StudyJson.read(STUDY).withLesson(List.of()));
        fire("chart-repairs");
        menu("record-this-view-as-a-step");
        fill("step-title-field", "Cheap repairs");
        fire("dialog-ok");
        enter("repairCost", "400");
        menu("record-this-view-as-a-step");
        fill("step-title-field", "Dear repairs");
        fill("step-answer-field", "Half as long.");
        fire("step-guess");
        fire("step-up");
        fire("dialog-ok");
        enter("repairCost", "1");

        Study study = fromFx(workbench.edits()::study);
        assertThat(study.lesson())
                .extracting(step -> step.title() + ", " + step.scenario().view().chart() + ", "
                        + Variables.find(step.scenario().inputs(), "repairCost").value())
                .containsExactly("Dear repairs, cost, 400.0", "Cheap repairs, repairs, 100.0");
        assertThat(StudyJson.read(StudyJson.write(study))).isEqualTo(study);

        Path file = folder.resolve("class.pdf");
        dialogs.answers.add(HandoutAction.WITHOUT);
        dialogs.files.add(file);
        menu("handout");
        await("the handout", () -> workbench.jobs().statusProperty().get().contains("class.pdf"));
        assertThat(PdfText.of(file).all())
                .contains("Dear repairs", "Which T costs least?")
                .doesNotContain("Half as long", "T* =");
    }
}
