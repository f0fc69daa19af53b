package overhaul.ui;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.javafx.scene.input.DragboardHelper;
import com.sun.javafx.tk.TKClipboard;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import javafx.css.PseudoClass;
import javafx.event.EventType;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Labeled;
import javafx.scene.input.DataFormat;
import javafx.scene.input.DragEvent;
import javafx.scene.input.Dragboard;
import javafx.scene.input.KeyCode;
import javafx.scene.input.TransferMode;
import javafx.stage.Window;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import overhaul.io.Example;
import overhaul.plot.Figure;
import overhaul.study.Study;

class FirstScreenTest extends ShellTestBase {
    private static Study example(String id) {
        return Example.find(id).orElseThrow().study();
    }

    private void awaitChart(Predicate<Figure> condition) {
        await(
                "the chart",
                () -> workbench.jobs().busyLanes().isEmpty()
                        && Optional.ofNullable(
                                        workbench.windows().figureProperty().get())
                                .filter(condition)
                                .isPresent());
    }

    @Test
    void decisionsAreInSightAndTabVisitsEachControlInReadingOrder() {
        open(example("lai"));
        Scene scene = workbench.windows().owner().getScene();
        for (String id : List.of("field-n", "field-k", "field-costLimit")) {
            Node field = node(id);
            assertThat(fromFx(() -> field.localToScene(field.getBoundsInLocal()).getMaxY()))
                    .as(id)
                    .isLessThan(scene.getHeight() - 60);
        }
        onFx(node("study-units")::requestFocus);
        Set<Node> stops = new LinkedHashSet<>();
        while (stops.add(fromFx(scene::getFocusOwner))) {
            key(fromFx(scene::getFocusOwner), KeyCode.TAB);
        }
        assertThat(fromFx(scene::getFocusOwner).getId())
                .as("where Tab comes round to")
                .isEqualTo("study-units");
        assertThat(stops)
                .extracting(Node::getId)
                .containsSubsequence(
                        "scenario-new",
                        "scenarios",
                        "auto-n",
                        "field-n",
                        "auto-k",
                        "field-k",
                        "field-costLimit",
                        "field-unit1.shape",
                        "field-failureLevel",
                        "field-failureCost",
                        "details",
                        "chart-cost",
                        "chart",
                        "decision-handle");
        assertThat(stops)
                .allSatisfy(stop -> assertThat(stop.getAccessibleText() != null
                                || (stop instanceof Labeled words
                                        && !words.getText().isEmpty()))
                        .as("%s has a name", stop)
                        .isTrue());
    }

    @Test
    void eachScenarioKeepsItsChartWithoutAnEditToUndoOrSave() {
        open(example("hsu"));
        awaitChart(figure -> figure.title().startsWith("Individual against group"));
        fire("chart-timeline");
        onFx(() -> workbench.edits().select(1));
        awaitChart(figure -> figure.title().startsWith("Individual against group"));
        onFx(() -> workbench.edits().select(0));
        awaitChart(figure -> figure.title().contains("replaced together"));
        assertThat(fromFx(mainWindow.document()::isModified)).isFalse();
        enter("setupCost", "300");
        fire("chart-cost");
        onFx(workbench.edits()::undo);
        assertThat(value("setupCost")).isEqualTo(100);
        assertThat(fromFx(() -> workbench.edits().scenario().view().chart())).isEqualTo("cost");
    }

    @Test
    void theRecordsStripSaysWhenItsLawWasEdited() {
        open(example("fan-records"));
        assertThat(text("source-life")).isEqualTo("Records: fan-bearings.csv");
        enter("life.shape", "4");
        awaitIdle();
        assertThat(text("source-life")).startsWith("No longer the fit");
        onFx(workbench.edits()::undo);
        awaitIdle();
        assertThat(node("records-life").getPseudoClassStates()).contains(PseudoClass.getPseudoClass("fitted"));
    }

    @Test
    void aDroppedPictureReopensItsScenarioAndIsNeverSavedOver() throws IOException {
        open(example("bearing"));
        Path picture = folder.resolve("chart.png");
        fire("chart-survival");
        enter("failureCost", "777");
        awaitSolution();
        awaitChart(figure -> figure.title().contains("urviv"));
        dialogs.files.add(picture);
        menu("export-chart");
        CheckBox carry = node("export-carry");
        assertThat(carry.isSelected()).isFalse();
        fire("export-carry");
        fire("export-go");
        await("the picture", () -> workbench.jobs().statusProperty().get().contains("chart.png"));
        byte[] exported = Files.readAllBytes(picture);
        onFx(workbench.edits()::undo);

        drop(Files.writeString(
                folder.resolve("study.json"), Example.find("hsu").orElseThrow().text()));
        await("the study", () -> workbench.edits().scenario().name().equals("Two in series"));
        drop(picture);
        await(
                "the picture's scenario",
                () -> workbench.edits().scenario().name().equals("Fan bearing"));
        assertThat(value("failureCost")).isEqualTo(777);
        awaitChart(figure -> figure.title().contains("urviv"));
        dialogs.files.add(folder.resolve("saved.json"));
        menu("save");
        await("the saving", () -> workbench.jobs().statusProperty().get().contains("saved.json"));
        assertThat(picture).hasBinaryContent(exported);

        drop(Files.writeString(folder.resolve("notes.json"), "not a study"));
        await("a refusal", () -> !dialogs.errors.isEmpty());
        assertThat(value("failureCost")).isEqualTo(777);
        drop(Files.writeString(folder.resolve("lives.csv"), "hours\n100\n250\n400\n"));
        await("the fit dialog", () -> Window.getWindows().size() == 2);
    }

    /** Sends the chart the events of a drag from a file manager. Monocle's own drags fail at random. */
    private void drop(Path file) {
        TKClipboard carried = (TKClipboard) Proxy.newProxyInstance(
                TKClipboard.class.getClassLoader(),
                new Class<?>[] {TKClipboard.class},
                (proxy, method, arguments) -> switch (method.getName()) {
                    case "getTransferModes" -> Set.of(TransferMode.COPY);
                    case "hasContent" -> arguments[0] == DataFormat.FILES;
                    case "getContent" -> List.of(file.toFile());
                    default -> null;
                });
        onFx(() -> {
            Node chart = lookup(".chart-pane").query();
            Dragboard board = DragboardHelper.createDragboard(carried);
            for (EventType<DragEvent> type : List.of(DragEvent.DRAG_OVER, DragEvent.DRAG_DROPPED)) {
                chart.fireEvent(new DragEvent(type, board, 0, 0, 0, 0, TransferMode.COPY, null, chart, null));
            }
        });
    }

    @Test
    void theWindowWritesAGifFromADialogAtItsCentre() throws IOException {
        open(example("bearing"));
        Path gif = folder.resolve("sweep.gif");
        dialogs.files.add(gif);
        menu("export-animation");
        awaitIdle();
        Window dialog = node("animate-frames").getScene().getWindow();
        Window main = workbench.windows().owner();
        await(
                "the dialog at the centre",
                () -> Math.abs(dialog.getX() + dialog.getWidth() / 2 - main.getWidth() / 2) < 2
                        && Math.abs(dialog.getY() + dialog.getHeight() / 2 - main.getHeight() / 2) < 2);
        fill("animate-frames", "601");
        fire("dialog-ok");
        assertThat(fromFx(dialog::isShowing)).isTrue();
        fill("animate-frames", "2");
        fire("dialog-ok");
        await("the GIF", () -> workbench.jobs().statusProperty().get().contains("sweep.gif"));
        assertThat(ImageIO.read(gif.toFile()).getWidth()).isEqualTo(1280);
    }
}
