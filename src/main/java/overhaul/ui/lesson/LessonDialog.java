package overhaul.ui.lesson;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Insets;
import javafx.scene.control.Button;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import overhaul.base.Words;
import overhaul.schema.Variable;
import overhaul.study.LessonStep;
import overhaul.study.Scenario;
import overhaul.study.Study;
import overhaul.ui.form.ChosenSliders;
import overhaul.ui.form.FieldsDialog;
import overhaul.ui.state.Controls;
import overhaul.ui.state.Edits;
import overhaul.ui.state.View;
import overhaul.ui.state.Windows;

/** Writes, reorders and deletes the steps of the study's lesson. OK makes all of it one undo step. */
public final class LessonDialog {
    private final Edits edits;
    private final Scenario present;
    private final List<LessonStep> steps;
    private final ListView<String> list = new ListView<>();
    private final StepForm form;
    private final FieldsDialog dialog;
    private final Button add =
            Controls.iconButton("step-add", Feather.PLUS, "Add the window’s present view as a step", this::add);
    private final Button up = Controls.iconButton("step-up", Feather.ARROW_UP, "Move this step up", () -> move(-1));
    private final Button down =
            Controls.iconButton("step-down", Feather.ARROW_DOWN, "Move this step down", () -> move(1));
    private final Button retake = Controls.iconButton(
            "step-retake",
            Feather.CAMERA,
            "Give this step the window’s present values and chart, and keep its words",
            this::retake);
    private final Button delete = Controls.iconButton("step-delete", Feather.TRASH_2, "Delete this step", this::delete);
    private int at;
    private boolean listing;

    public LessonDialog(Edits edits, Windows windows) {
        this.edits = edits;
        present = edits.scenario()
                .withView(windows.viewOnShow()
                        .map(View::choice)
                        .orElse(edits.scenario().view()))
                .withSliders(ChosenSliders.of(edits.scenario()).stream()
                        .map(Variable::path)
                        .toList());
        steps = new ArrayList<>(edits.study().lesson());
        form = new StepForm(windows, step -> {
            steps.set(at, step);
            list();
        });
        add.setText("Add this view");
        list.setId("lesson-steps");
        list.setAccessibleText("Steps");
        list.setFixedCellSize(32);
        list.setPlaceholder(Controls.label("No steps yet", "aside"));
        list.setCellFactory(view -> new StepCell());
        list.getSelectionModel().selectedIndexProperty().addListener((property, was, now) -> {
            if (!listing && now.intValue() >= 0) {
                at = now.intValue();
                showStep();
            }
        });
        Controls.fillColumn(list);
        VBox outline = new VBox(4, list, Controls.row(0, add, retake, Controls.spacer(), up, down, delete));
        outline.setMinWidth(260);
        HBox.setHgrow(form, Priority.ALWAYS);
        dialog = new FieldsDialog(
                windows, "Lesson", "Each step keeps its own copy of the scenario, as it was when you recorded it.");
        HBox both = new HBox(18, outline, form);
        VBox.setMargin(both, new Insets(8, 0, 0, 0));
        dialog.addWide(both, 800);
    }

    /** Opens on a new last step that holds the present view. */
    public void record() {
        at = steps.size() - 1;
        show();
        add();
    }

    public void show() {
        select(Math.max(0, at));
        dialog.showThen(() -> edits.editStudy("change of the lesson", study -> study.withLesson(steps)));
        list.requestFocus();
    }

    private void add() {
        if (steps.size() < Study.MOST_STEPS) {
            int place = steps.isEmpty() ? 0 : at + 1;
            steps.add(place, new LessonStep(present.name(), "", "", false, present));
            select(place);
            form.startTyping();
        }
    }

    private void retake() {
        steps.set(at, steps.get(at).with(present));
        select(at);
    }

    private void move(int by) {
        Collections.swap(steps, at, at + by);
        select(at + by);
    }

    private void delete() {
        steps.remove(at);
        select(Math.max(0, Math.min(at, steps.size() - 1)));
    }

    private void select(int index) {
        at = index;
        list();
        showStep();
    }

    private void list() {
        listing = true;
        list.getItems()
                .setAll(IntStream.range(0, steps.size())
                        .mapToObj(
                                i -> i + 1 + "   " + Words.oneLine(steps.get(i).title()))
                        .toList());
        list.getSelectionModel().select(at);
        listing = false;
    }

    private void showStep() {
        Stream.of(form, retake, delete).forEach(node -> node.setDisable(steps.isEmpty()));
        add.setDisable(steps.size() >= Study.MOST_STEPS);
        up.setDisable(at == 0);
        down.setDisable(at >= steps.size() - 1);
        if (!steps.isEmpty()) {
            form.show(steps.get(at));
        }
    }

    /** Cuts a long title short rather than scroll sideways. */
    private static final class StepCell extends ListCell<String> {
        @Override
        protected void updateItem(@Nullable String title, boolean empty) {
            super.updateItem(title, empty);
            setPrefWidth(0);
            setText(title);
        }
    }
}
