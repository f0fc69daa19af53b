package overhaul.ui.state;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import overhaul.study.Study;

/** The steps that can be undone and redone. A step is simply the study as it was. */
final class UndoHistory {
    static final int MOST_STEPS = 200;

    /** A study, its selected scenario, and the name of the edit that leads away from it. */
    record Step(String label, Study study, int selected) {}

    private final Deque<Step> past = new ArrayDeque<>();
    private final Deque<Step> future = new ArrayDeque<>();

    void add(Step before) {
        future.clear();
        past.push(before);
        if (past.size() > MOST_STEPS) {
            past.removeLast();
        }
    }

    Optional<Step> undo(Study study, int selected) {
        return move(past, future, study, selected);
    }

    Optional<Step> redo(Study study, int selected) {
        return move(future, past, study, selected);
    }

    String undoLabel() {
        return past.isEmpty() ? "" : past.element().label();
    }

    String redoLabel() {
        return future.isEmpty() ? "" : future.element().label();
    }

    void clear() {
        past.clear();
        future.clear();
    }

    private static Optional<Step> move(Deque<Step> from, Deque<Step> to, Study study, int selected) {
        Optional<Step> step = Optional.ofNullable(from.poll());
        step.ifPresent(taken -> to.push(new Step(taken.label(), study, selected)));
        return step;
    }
}
