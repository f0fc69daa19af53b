package overhaul.ui.state;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.jspecify.annotations.Nullable;
import overhaul.base.Numbers;
import overhaul.policy.Inputs;
import overhaul.policy.Solution;
import overhaul.schema.Units;
import overhaul.study.Scenario;
import overhaul.task.Failure;
import overhaul.task.Lane;

/** Keeps the answer in step with the selected scenario, and knows when it is not. */
final class Answers {
    final ReadOnlyObjectWrapper<@Nullable Solved> solved = new ReadOnlyObjectWrapper<>();
    final ReadOnlyObjectWrapper<@Nullable Failure> failure = new ReadOnlyObjectWrapper<>();
    final ReadOnlyBooleanWrapper outOfDate = new ReadOnlyBooleanWrapper(true);
    final ReadOnlyBooleanWrapper cancelled = new ReadOnlyBooleanWrapper();

    final ReadOnlyBooleanWrapper invalid = new ReadOnlyBooleanWrapper();

    private record Question(Inputs inputs, Units units) {}

    private record Timed(Solution solution, double millis) {}

    private final Lane lane;
    private final Consumer<String> timing;
    private final Set<Object> badFields = new HashSet<>();
    private Scenario scenario;
    private Question question;
    private boolean answerIsForeign;

    Answers(Lane lane, Consumer<String> timing, Scenario scenario, Units units) {
        this.lane = lane;
        this.timing = timing;
        this.scenario = scenario;
        question = new Question(scenario.inputs(), units);
        lane.onCancel(() -> {
            cancelled.set(true);
            giveUp();
        });
    }

    /** @param switched whether this is another scenario, rather than an edit of the last */
    void follow(Scenario selected, Units units, boolean switched) {
        Question asked = new Question(selected.inputs(), units);
        boolean same = asked.equals(question);
        scenario = selected;
        question = asked;
        answerIsForeign |= switched;
        if (switched) {
            failure.set(null);
        }
        Solved last = solved.get();
        if (same && last != null && isCurrent(last.solution())) {
            answerIsForeign = false;
            if (!last.scenario().equals(selected)) {
                solved.set(new Solved(selected, last.solution()));
            }
        } else if (!same || switched) {
            solve();
        }
    }

    void solve() {
        Scenario asked = scenario;
        Units units = question.units();
        cancelled.set(false);
        lane.submit(
                job -> {
                    long start = System.nanoTime();
                    Solution solution = Solution.of(asked.inputs(), units);
                    return new Timed(solution, (System.nanoTime() - start) / 1e6);
                },
                timed -> accept(asked, timed),
                refusal -> {
                    failure.set(refusal);
                    giveUp();
                });
        review();
    }

    boolean isForeign() {
        return answerIsForeign;
    }

    void markInvalid(Object field, boolean refused) {
        if (refused ? badFields.add(field) : badFields.remove(field)) {
            invalid.set(!badFields.isEmpty());
            review();
        }
    }

    private void accept(Scenario asked, Timed timed) {
        answerIsForeign = false;
        failure.set(null);
        timing.accept("Solved in "
                + (timed.millis() < 1
                        ? "under 1 ms"
                        : timed.millis() < 1000
                                ? Math.round(timed.millis()) + " ms"
                                : Numbers.significant(timed.millis() / 1000, 2) + " s"));
        solved.set(new Solved(isCurrent(timed.solution()) ? scenario : asked, timed.solution()));
        review();
    }

    /** The last good answer stays, unless it is that of another scenario. */
    private void giveUp() {
        timing.accept("");
        if (answerIsForeign) {
            solved.set(null);
        }
        review();
    }

    private boolean isCurrent(Solution solution) {
        return question.equals(new Question(solution.inputs(), solution.units()));
    }

    private void review() {
        Solved last = solved.get();
        outOfDate.set(last == null || !isCurrent(last.solution()) || !badFields.isEmpty());
    }
}
