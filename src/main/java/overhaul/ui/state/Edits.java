package overhaul.ui.state;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyIntegerWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import overhaul.policy.Inputs;
import overhaul.schema.Units;
import overhaul.study.ChartChoice;
import overhaul.study.Scenario;
import overhaul.study.Study;

/**
 * The open study, its selected scenario, and the undoable edits of both. Studies and scenarios are immutable, so read
 * them here and hand them to background work.
 */
public final class Edits {
    /** Hears of each change before any listener does. */
    interface Follower {
        /** @param switched whether this is another scenario, rather than an edit of the last */
        void follow(Scenario selected, Units units, boolean switched);
    }

    private final UndoHistory history = new UndoHistory();
    private final ReadOnlyObjectWrapper<Study> studyProperty = new ReadOnlyObjectWrapper<>();
    private final ReadOnlyObjectWrapper<Scenario> scenarioProperty = new ReadOnlyObjectWrapper<>();
    private final ReadOnlyIntegerWrapper selectedProperty = new ReadOnlyIntegerWrapper();
    private final ReadOnlyIntegerWrapper switches = new ReadOnlyIntegerWrapper();
    private final ReadOnlyBooleanWrapper dragging = new ReadOnlyBooleanWrapper();
    private final ReadOnlyStringWrapper undoLabel = new ReadOnlyStringWrapper("");
    private final ReadOnlyStringWrapper redoLabel = new ReadOnlyStringWrapper("");
    private BiConsumer<Study, Runnable> opener = (opened, then) -> {
        load(opened, 0);
        then.run();
    };
    private Study study;
    private int selected;
    private boolean dragHasStep;
    private Follower follower = (scenario, units, switched) -> {};

    Edits(Study study) {
        this.study = study;
        studyProperty.set(study);
        scenarioProperty.set(scenario());
    }

    void setFollower(Follower first) {
        follower = first;
    }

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

    /** Puts a scenario after the selected one, under a name that is free, and selects it. */
    public void insert(String label, Scenario scenario) {
        int at = selected() + 1;
        List<Scenario> scenarios = new ArrayList<>(study().scenarios());
        scenarios.add(at, scenario.named(study().unusedName(scenario.name())));
        editStudy(label, before -> before.withScenarios(scenarios), at);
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

    /** Keeps the chart that the selected scenario shows. Like selecting it, this is no edit to undo. */
    public void remember(ChartChoice view) {
        if (!view.equals(scenario().view())) {
            show(study.withScenario(selected, scenario().withView(view)), selected);
        }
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
        history.undo(study, selected).ifPresent(this::revisit);
    }

    public void redo() {
        endDrag();
        history.redo(study, selected).ifPresent(this::revisit);
    }

    /** The label of the edit that undo would take back; empty where there is none. */
    public ReadOnlyStringProperty undoLabelProperty() {
        return undoLabel.getReadOnlyProperty();
    }

    public ReadOnlyStringProperty redoLabelProperty() {
        return redoLabel.getReadOnlyProperty();
    }

    // For the keeper of the document

    /** Replaces the study and forgets all undo steps, without asking. Views call {@link #open} instead. */
    public void load(Study loaded, int select) {
        endDrag();
        history.clear();
        show(loaded, select, true);
    }

    /** Routes {@link #open} through whoever guards unsaved work. */
    public void setOpener(BiConsumer<Study, Runnable> guard) {
        opener = guard;
    }

    /** Goes back or forward to a study, leaving the chart on show as it is. */
    private void revisit(UndoHistory.Step step) {
        Scenario then = step.study().scenarios().get(step.selected());
        boolean same =
                step.selected() == selected && then.model().equals(scenario().model());
        show(
                same
                        ? step.study()
                                .withScenario(selected, then.withView(scenario().view()))
                        : step.study(),
                step.selected());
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
        follower.follow(chosen, shown.units(), switched);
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
