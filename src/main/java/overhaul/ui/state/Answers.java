package overhaul.ui.state;

import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import org.jspecify.annotations.Nullable;
import overhaul.analysis.advice.Advice;
import overhaul.base.Numbers;
import overhaul.fit.Evidence;
import overhaul.policy.Inputs;
import overhaul.policy.Optimum;
import overhaul.policy.Solution;
import overhaul.schema.Units;
import overhaul.study.Scenario;
import overhaul.task.Failure;
import overhaul.task.Lane;

/** Keeps the answer in step with the selected scenario, and knows when it is not. */
public final class Answers {
    private final ReadOnlyObjectWrapper<@Nullable Solved> solved = new ReadOnlyObjectWrapper<>();
    private final ReadOnlyObjectWrapper<@Nullable Optimum> optimum = new ReadOnlyObjectWrapper<>();
    private final ReadOnlyObjectWrapper<@Nullable Failure> failure = new ReadOnlyObjectWrapper<>();
    private final ReadOnlyBooleanWrapper outOfDate = new ReadOnlyBooleanWrapper(true);
    private final ReadOnlyBooleanWrapper cancelled = new ReadOnlyBooleanWrapper();
    private final ReadOnlyBooleanWrapper invalid = new ReadOnlyBooleanWrapper();
    private final ReadOnlyStringWrapper timing = new ReadOnlyStringWrapper("");

    private record Question(Inputs inputs, Map<String, Evidence> evidence, Units units) {
        Question(Scenario scenario, Units units) {
            this(scenario.inputs(), scenario.evidence(), units);
        }
    }

    private record Timed(Solution solution, double millis) {}

    private final Lane lane;
    private final Set<Object> badFields = new HashSet<>();
    private Scenario scenario;
    private Question question;
    private boolean answerIsForeign;
    private boolean explaining;

    Answers(Lane lane, Scenario scenario, Units units) {
        this.lane = lane;
        this.scenario = scenario;
        question = new Question(scenario, units);
        lane.onCancel(() -> {
            dropPreview();
            cancelled.set(true);
            giveUp();
        });
    }

    /** The latest good answer; empty before the first, and while the selected scenario has never had one. */
    public Optional<Solved> solved() {
        return Optional.ofNullable(solved.get());
    }

    public ReadOnlyObjectProperty<@Nullable Solved> solvedProperty() {
        return solved.getReadOnlyProperty();
    }

    /** The answer's optimum, or a newer one of the same scenario whose explanation is still being worked out. */
    public ReadOnlyObjectProperty<@Nullable Optimum> optimumProperty() {
        return optimum.getReadOnlyProperty();
    }

    /** Whether {@link #optimumProperty} is ahead of the answer. */
    public boolean isExplaining() {
        return explaining;
    }

    /** Whether the answer is not that of the form: it is being solved, was cancelled, or a value was refused. */
    public ReadOnlyBooleanProperty outOfDateProperty() {
        return outOfDate.getReadOnlyProperty();
    }

    /** Why the latest solve gave no answer, or null. */
    public ReadOnlyObjectProperty<@Nullable Failure> failureProperty() {
        return failure.getReadOnlyProperty();
    }

    /** Whether the latest solve was cancelled. */
    public ReadOnlyBooleanProperty cancelledProperty() {
        return cancelled.getReadOnlyProperty();
    }

    /** Whether the answer is still that of the scenario selected before this one. */
    public boolean isForeign() {
        return answerIsForeign;
    }

    /** "Solved in 3 ms". */
    public ReadOnlyStringProperty timingProperty() {
        return timing.getReadOnlyProperty();
    }

    /** Whether any field holds text that was refused. */
    public ReadOnlyBooleanProperty invalidProperty() {
        return invalid.getReadOnlyProperty();
    }

    void follow(Scenario selected, Units units, boolean switched) {
        Question asked = new Question(selected, units);
        boolean same = asked.equals(question);
        scenario = selected;
        question = asked;
        answerIsForeign |= switched;
        if (switched) {
            explaining = false;
            failure.set(null);
        }
        Solved last = solved.get();
        if (same && last != null && isCurrent(last)) {
            answerIsForeign = false;
            if (!last.scenario().equals(selected)) {
                solved.set(new Solved(selected, last.solution()));
            }
        } else if (!same || switched) {
            solve();
        }
    }

    /** Solves again, as after a cancellation. */
    public void solve() {
        Scenario asked = scenario;
        Units units = question.units();
        cancelled.set(false);
        if (solved().filter(this::isCurrent).isPresent()) {
            failure.set(null);
        }
        lane.submit(
                job -> {
                    long start = System.nanoTime();
                    Solution solution = Advice.solve(asked, units, found -> job.publish(() -> preview(asked, found)));
                    return new Timed(solution, (System.nanoTime() - start) / 1e6);
                },
                timed -> accept(asked, timed),
                refusal -> {
                    dropPreview();
                    failure.set(refusal);
                    giveUp();
                });
        review();
    }

    /** Tells whether a field holds text that was refused; while any does, the answer is out of date. */
    public void markInvalid(Object field, boolean refused) {
        if (refused ? badFields.add(field) : badFields.remove(field)) {
            invalid.set(!badFields.isEmpty());
            review();
        }
    }

    private void preview(Scenario asked, Optimum found) {
        if (!answerIsForeign && solved.get() != null && asked.model().equals(scenario.model())) {
            explaining = true;
            optimum.set(found);
        }
    }

    private void dropPreview() {
        explaining = false;
        optimum.set(solved().map(last -> last.solution().optimum()).orElse(null));
    }

    private void accept(Scenario asked, Timed timed) {
        answerIsForeign = false;
        failure.set(null);
        explaining = false;
        optimum.set(timed.solution().optimum());
        timing.set("Solved in "
                + (timed.millis() < 1
                        ? "under 1 ms"
                        : timed.millis() < 1000
                                ? Math.round(timed.millis()) + " ms"
                                : Numbers.significant(timed.millis() / 1000, 2) + " s"));
        Solved answer = new Solved(asked, timed.solution());
        solved.set(isCurrent(answer) ? new Solved(scenario, timed.solution()) : answer);
        review();
    }

    /** The last good answer stays, unless it is that of another scenario. */
    private void giveUp() {
        timing.set("");
        if (answerIsForeign) {
            optimum.set(null);
            solved.set(null);
        }
        review();
    }

    private boolean isCurrent(Solved answer) {
        Solution solution = answer.solution();
        return question.equals(new Question(solution.inputs(), answer.scenario().evidence(), solution.units()));
    }

    private void review() {
        Solved last = solved.get();
        outOfDate.set(last == null || !isCurrent(last) || !badFields.isEmpty());
    }
}
