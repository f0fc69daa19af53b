package overhaul.ui.state;

import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyIntegerWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.control.Dialog;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import overhaul.plot.Figure;
import overhaul.policy.Inputs;
import overhaul.study.Scenario;
import overhaul.study.Study;
import overhaul.task.Failure;
import overhaul.task.Lane;
import overhaul.task.Work;

/**
 * What a view may see and do: the open study, its selected scenario and that scenario's answer, undoable edits,
 * background work, and dialogs. Use it on the JavaFX thread only. Studies, scenarios and solutions are immutable, so
 * read them here and hand them to background work.
 *
 * <p>It lives as long as the window. Whatever lives shorter, such as a dialog, must remove its listeners.
 */
public final class Workbench {
    private final Stage owner;
    private final Dialogs dialogs;
    private final UserPreferences settings;
    private final UndoHistory history = new UndoHistory();
    private final Answers answers;
    private final ReadOnlyObjectWrapper<Study> studyProperty = new ReadOnlyObjectWrapper<>();
    private final ReadOnlyObjectWrapper<Scenario> scenarioProperty = new ReadOnlyObjectWrapper<>();
    private final ReadOnlyIntegerWrapper selectedProperty = new ReadOnlyIntegerWrapper();
    private final ReadOnlyIntegerWrapper switches = new ReadOnlyIntegerWrapper();
    private final ReadOnlyBooleanWrapper dragging = new ReadOnlyBooleanWrapper();
    private final ReadOnlyStringWrapper undoLabel = new ReadOnlyStringWrapper("");
    private final ReadOnlyStringWrapper redoLabel = new ReadOnlyStringWrapper("");
    private final ReadOnlyStringWrapper status = new ReadOnlyStringWrapper("");
    private final ReadOnlyStringWrapper timing = new ReadOnlyStringWrapper("");
    private final BooleanProperty dark = new SimpleBooleanProperty();
    private final BooleanProperty presenting = new SimpleBooleanProperty();
    private final ObjectProperty<Page> page = new SimpleObjectProperty<>(Page.CHARTS);
    private final ObjectProperty<@Nullable Figure> figure = new SimpleObjectProperty<>();
    private final ObservableList<Lane> busy = FXCollections.observableArrayList();
    private final ObservableList<Lane> busyLanes = FXCollections.unmodifiableObservableList(busy);
    private BiConsumer<Study, Runnable> opener = (opened, then) -> {
        load(opened);
        then.run();
    };
    private Study study;
    private int selected;
    private boolean dragHasStep;

    /** Starts solving the study's first scenario at once. */
    public Workbench(Stage owner, Dialogs dialogs, UserPreferences settings, Study study) {
        this.owner = owner;
        this.dialogs = dialogs;
        this.settings = settings;
        this.study = study;
        Scenario first = study.scenarios().get(0);
        studyProperty.set(study);
        scenarioProperty.set(first);
        answers = new Answers(lane("Solving"), timing::set, first, study.units());
        answers.solve();
        dark.set(Boolean.parseBoolean(settings.text("dark", "false")));
        Theme.use(dark.get());
        dark.addListener((property, was, now) -> {
            Theme.use(now);
            settings.put("dark", now);
        });
    }

    // The study

    public Study study() {
        return study;
    }

    public ReadOnlyObjectProperty<Study> studyProperty() {
        return studyProperty.getReadOnlyProperty();
    }

    /** The selected scenario. There always is one. */
    public Scenario scenario() {
        return study.scenarios().get(selected);
    }

    /** Changes with each edit of the selected scenario, and when another is selected. */
    public ReadOnlyObjectProperty<Scenario> scenarioProperty() {
        return scenarioProperty.getReadOnlyProperty();
    }

    /** The position of the selected scenario in the study. */
    public int selected() {
        return selected;
    }

    public ReadOnlyIntegerProperty selectedProperty() {
        return selectedProperty.getReadOnlyProperty();
    }

    /** Counts the times that another scenario took the selected one's place: the moment to forget ranges and zoom. */
    public ReadOnlyIntegerProperty switchesProperty() {
        return switches.getReadOnlyProperty();
    }

    public void select(int index) {
        if (index != selected) {
            show(study, index);
        }
    }

    /** Opens a study as a new, untitled document. The user is first asked about unsaved work, and may decline. */
    public void open(Study opened) {
        open(opened, () -> {});
    }

    /** The same, and does something once the study is open. */
    public void open(Study opened, Runnable then) {
        opener.accept(opened, then);
    }

    // The answer

    /** The latest good answer; empty before the first, and while the selected scenario has never had one. */
    public Optional<Solved> solved() {
        return Optional.ofNullable(answers.solved.get());
    }

    public ReadOnlyObjectProperty<@Nullable Solved> solvedProperty() {
        return answers.solved.getReadOnlyProperty();
    }

    /** Whether the answer is not that of the form: it is being solved, was cancelled, or a value was refused. */
    public ReadOnlyBooleanProperty outOfDateProperty() {
        return answers.outOfDate.getReadOnlyProperty();
    }

    /** Why the latest solve gave no answer, or null. */
    public ReadOnlyObjectProperty<@Nullable Failure> failureProperty() {
        return answers.failure.getReadOnlyProperty();
    }

    /** Whether the latest solve was cancelled. */
    public ReadOnlyBooleanProperty cancelledProperty() {
        return answers.cancelled.getReadOnlyProperty();
    }

    /** Whether the answer is still that of the scenario selected before this one. */
    public boolean isAnswerForeign() {
        return answers.isForeign();
    }

    /** "Solved in 3 ms". */
    public ReadOnlyStringProperty timingProperty() {
        return timing.getReadOnlyProperty();
    }

    public void solveAgain() {
        answers.solve();
    }

    /** Tells whether a field holds text that was refused; while any does, the answer is out of date. */
    public void markInvalid(Object field, boolean invalid) {
        answers.markInvalid(field, invalid);
    }

    /** Whether any field holds text that was refused. */
    public ReadOnlyBooleanProperty invalidProperty() {
        return answers.invalid.getReadOnlyProperty();
    }

    // Edits

    /**
     * Edits the selected scenario's inputs, as one undo step. As with all edits, an exception from the change reaches
     * the caller and nothing is changed.
     *
     * @param label reads after "Undo", such as "pin T"
     */
    public void editInputs(String label, UnaryOperator<Inputs> change) {
        editScenario(label, old -> old.with(change.apply(old.inputs())));
    }

    public void editScenario(String label, UnaryOperator<Scenario> change) {
        editStudy(label, old -> old.withScenario(selected, change.apply(scenario())));
    }

    /** The selection keeps its position, as far as the changed study allows. */
    public void editStudy(String label, UnaryOperator<Study> change) {
        editStudy(label, change, selected);
    }

    /** Edits the study, and selects the scenario at a position of the changed one. */
    public void editStudy(String label, UnaryOperator<Study> change, int select) {
        Study changed = change.apply(study);
        if (changed.equals(study)) {
            return;
        }
        if (!dragHasStep) {
            history.add(new UndoHistory.Step(label, study, selected));
        }
        dragHasStep = dragging.get();
        show(changed, Math.min(select, changed.scenarios().size() - 1));
    }

    /** From here to {@link #endDrag}, all edits make one undo step, and lanes let quick work finish. */
    public void beginDrag() {
        dragging.set(true);
    }

    public void endDrag() {
        dragHasStep = false;
        dragging.set(false);
    }

    /** Whether a slider or a decision is being dragged or played: axes stay still, and slow work waits. */
    public ReadOnlyBooleanProperty draggingProperty() {
        return dragging.getReadOnlyProperty();
    }

    public void undo() {
        endDrag();
        history.undo(study, selected).ifPresent(step -> show(step.study(), step.selected()));
    }

    public void redo() {
        endDrag();
        history.redo(study, selected).ifPresent(step -> show(step.study(), step.selected()));
    }

    /** The label of the edit that undo would take back; empty where there is none. */
    public ReadOnlyStringProperty undoLabelProperty() {
        return undoLabel.getReadOnlyProperty();
    }

    public ReadOnlyStringProperty redoLabelProperty() {
        return redoLabel.getReadOnlyProperty();
    }

    // Background work

    /**
     * A new lane, to keep for repeated requests. Its progress and a Cancel button show in the status bar. A failure
     * with no handler of its own is shown in a dialog, so work that follows a slider should name one.
     *
     * @param name what it is doing, such as "Simulating"
     */
    public Lane lane(String name) {
        Lane lane = new Lane(
                name,
                Platform::runLater,
                dragging::get,
                failure -> dialogs.error(name + " did not finish", failure.message()));
        lane.onChange(() -> {
            int at = busy.indexOf(lane);
            if (!lane.isBusy()) {
                busy.remove(lane);
            } else if (at < 0) {
                busy.add(lane);
            } else {
                busy.set(at, lane);
            }
        });
        return lane;
    }

    /** Does one job, such as an export, on a lane of its own, so that no later request overtakes it. */
    public <T> void run(String name, Work<T> work, Consumer<? super T> done) {
        lane(name).submit(work, done);
    }

    /** The lanes at work, oldest first. The list also reports a change when one of them makes progress. */
    public ObservableList<Lane> busyLanes() {
        return busyLanes;
    }

    /** Shows a short message in the status bar. */
    public void status(String message) {
        status.set("");
        status.set(message);
    }

    public ReadOnlyStringProperty statusProperty() {
        return status.getReadOnlyProperty();
    }

    // The window

    public Dialogs dialogs() {
        return dialogs;
    }

    public UserPreferences settings() {
        return settings;
    }

    public Stage owner() {
        return owner;
    }

    /** Gives a dialog the window as its owner, and its look. Call it before showing. */
    public void theme(Dialog<?> dialog) {
        dialog.initOwner(owner);
        Settling.watch(dialog);
        theme((Stage) dialog.getDialogPane().getScene().getWindow());
    }

    /** Gives a stage the window's look and icons. Its root has the style class {@code dark} in the dark theme. */
    public void theme(Stage stage) {
        Theme.apply(stage, dark.get());
    }

    public BooleanProperty darkProperty() {
        return dark;
    }

    /** Whether the page on show fills the screen: it should use large type and hide all but its chief controls. */
    public BooleanProperty presentingProperty() {
        return presenting;
    }

    /** The tab on show. */
    public ObjectProperty<Page> pageProperty() {
        return page;
    }

    /** The figure on show, or null: what File ▸ Export and Copy act on. A {@link View} sets it with showFigure. */
    public ObjectProperty<@Nullable Figure> figureProperty() {
        return figure;
    }

    // For the keeper of the document

    /** Replaces the study and forgets all undo steps, without asking. Views call {@link #open} instead. */
    public void load(Study loaded) {
        endDrag();
        history.clear();
        show(loaded, 0, true);
    }

    /** Routes {@link #open} through whoever guards unsaved work. */
    public void setOpener(BiConsumer<Study, Runnable> guard) {
        opener = guard;
    }

    private void show(Study shown, int index) {
        boolean removed = shown.scenarios().size() != study.scenarios().size()
                && !shown.scenarios().get(index).equals(scenario());
        show(shown, index, index != selected || removed);
    }

    private void show(Study shown, int index, boolean switched) {
        Scenario chosen = shown.scenarios().get(index);
        if (switched) {
            endDrag();
        }
        study = shown;
        selected = index;
        answers.follow(chosen, shown.units(), switched);
        if (switched) {
            switches.set(switches.get() + 1);
        }
        studyProperty.set(study);
        selectedProperty.set(selected);
        scenarioProperty.set(scenario());
        undoLabel.set(history.undoLabel());
        redoLabel.set(history.redoLabel());
    }
}
