package overhaul.ui.lesson;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;
import overhaul.study.LessonStep;
import overhaul.ui.state.Edits;
import overhaul.ui.state.Page;
import overhaul.ui.state.Windows;

/** Where a presented lesson stands: its step, and whether that step's answer has been shown. */
public final class LessonWalk {
    private final List<LessonStep> steps;
    private final Edits edits;
    private final Windows windows;
    private final List<Runnable> listeners = new ArrayList<>();
    private int position;
    private boolean hiding;

    /** @param edits holds a scenario for each step */
    public LessonWalk(List<LessonStep> steps, Edits edits, Windows windows) {
        this.steps = steps;
        this.edits = edits;
        this.windows = windows;
    }

    public LessonStep step() {
        return steps.get(position);
    }

    int position() {
        return position;
    }

    List<LessonStep> steps() {
        return steps;
    }

    /** Whether the step's answer is still to be shown. */
    boolean isHiding() {
        return hiding;
    }

    /**
     * Whether the answer's sentence belongs above the step's chart. It does not where it would give away a later guess
     * or the step's own question, nor above a tab that needs the whole screen.
     */
    public boolean statesThePolicy() {
        return step().guess()
                || (step().answer().isBlank()
                        && Page.playing(step().scenario().view().chart()) == Page.CHARTS
                        && steps.stream().skip(position).noneMatch(LessonStep::guess));
    }

    public void onChange(Runnable listener) {
        listeners.add(listener);
    }

    /** Starts a step afresh, with the values that it was recorded with. */
    public void go(int index) {
        position = index;
        hiding = step().hidesSomething();
        edits.load(edits.study().withScenario(index, step().scenario()), index);
        windows.pageProperty().set(Page.playing(step().scenario().view().chart()));
        changed();
    }

    /** Shows the answer where it is hidden, and otherwise goes on. */
    void next() {
        if (hiding) {
            hiding = false;
            changed();
        } else if (position < steps.size() - 1) {
            go(position + 1);
        }
    }

    void back() {
        if (position > 0) {
            go(position - 1);
        }
    }

    /**
     * Acts on a key, and returns whether it did. A clicker sends the page keys or the arrows. The arrows belong to a
     * control only if it takes typing or was reached by Tab, so that they still turn the page after a slider is dragged.
     */
    public boolean press(KeyEvent key, @Nullable Node focus) {
        boolean paging = key.getCode() == KeyCode.PAGE_DOWN || key.getCode() == KeyCode.PAGE_UP;
        boolean taken = focus instanceof TextInputControl
                || (focus != null && focus.isFocusVisible() && !(focus instanceof Button));
        if (key.isShortcutDown() || key.isAltDown() || (taken && !paging)) {
            return false;
        }
        switch (key.getCode()) {
            case RIGHT, DOWN, PAGE_DOWN -> next();
            case LEFT, UP, PAGE_UP -> back();
            case HOME -> go(0);
            case END -> go(steps.size() - 1);
            default -> {
                return false;
            }
        }
        return true;
    }

    private void changed() {
        windows.guessingProperty().set(hiding && step().guess());
        listeners.forEach(Runnable::run);
    }
}
