package overhaul.ui.charts;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import overhaul.base.Lazy;
import overhaul.base.Numbers;
import overhaul.policy.Decision;
import overhaul.policy.DecisionAxis;
import overhaul.policy.Goal;
import overhaul.policy.Limit;
import overhaul.policy.Optimum;
import overhaul.policy.Planning;
import overhaul.policy.Policy;
import overhaul.policy.Solution;
import overhaul.schema.Unit;
import overhaul.schema.Units;
import overhaul.task.Lane;
import overhaul.ui.state.Controls;
import overhaul.ui.state.Edits;

/** Another value of the decision, tried out along the cost curve without changing the scenario until it is pinned. */
final class DecisionTrial {
    /** The curve along which values are tried. */
    record Subject(Solution solution, DecisionAxis axis, Lazy<Double> optimum) {
        Decision decision() {
            return axis.decision();
        }

        boolean isPinned() {
            return !freed(solution.inputs().pins(), decision())
                    .equals(solution.inputs().pins());
        }

        String naming(double value) {
            String unit = solution.units().symbol(decision().unit());
            return decision().term().symbol() + " = " + Numbers.significant(value, 7)
                    + (unit.isEmpty() ? "" : " " + unit);
        }
    }

    /** A value with its cost, or with NaN and the reason why it has none. */
    record Reading(double value, double cost, String heading, List<String> lines) {}

    private final Edits edits;
    private final Lane lane;
    private final List<Runnable> listeners = new ArrayList<>();
    private @Nullable Subject subject;
    private @Nullable Reading reading;
    private double tried = Double.NaN;
    private boolean guessing;

    DecisionTrial(Edits edits, Lane lane) {
        this.edits = edits;
        this.lane = lane;
    }

    void onChange(Runnable listener) {
        listeners.add(listener);
    }

    Optional<Subject> subject() {
        return Optional.ofNullable(subject);
    }

    Optional<Reading> reading() {
        return Optional.ofNullable(reading);
    }

    /** Whether values are tried blind, with no cost and no sign of the optimum. */
    boolean isGuessing() {
        return guessing;
    }

    /** The value being tried, or else the answer's own, which may be infinite. A guess starts from the left. */
    double value() {
        return Double.isNaN(tried) && subject != null ? (guessing ? subject.axis.from() : subject.axis.at()) : tried;
    }

    /** Moves to a new answer. A value being tried stays, and is priced again. */
    void follow(Solution solution, DecisionAxis axis, boolean blind) {
        guessing = blind;
        Policy free = freed(solution.inputs().pins(), axis.decision());
        subject = new Subject(
                solution,
                axis,
                new Lazy<>(() -> free.equals(solution.inputs().pins())
                        ? solution.costRate()
                        : solution.problem().optimise(free).costRate()));
        if (tried >= axis.from() && tried <= axis.to()) {
            tryOut(tried);
        } else {
            end();
        }
    }

    /** No cost curve is on show. */
    void withdraw() {
        subject = null;
        end();
    }

    void end() {
        tried = Double.NaN;
        lane.cancel();
        read(null);
    }

    /** Tries the nearest value on the curve. */
    void tryOut(double wanted) {
        Subject on = subject;
        if (on == null) {
            return;
        }
        double value = Math.max(on.axis.from(), Math.min(on.axis.to(), wanted));
        if (guessing && on.decision().bounds().contains(value)) {
            tried = value;
            read(new Reading(value, Double.NaN, on.naming(value), List.of("Your guess")));
        } else if (on.decision().bounds().contains(value)) {
            tried = value;
            lane.submit(
                    job -> price(on, value),
                    this::read,
                    failure -> read(new Reading(
                            value, Double.NaN, on.naming(value), List.of(Controls.sentence(failure.reason())))));
            read(reading);
        }
    }

    /** Pins the value being tried, as one undo step. */
    void pin() {
        Subject on = subject;
        if (on == null || Double.isNaN(tried) || guessing) {
            return;
        }
        Policy policy = on.axis.policyAt().apply(tried);
        end();
        edits.editInputs("pin " + on.decision().term().symbol(), inputs -> {
            Policy pins = inputs.pins().withStructure(policy.structure());
            // A value may take another pinned decision along with it, where one limits the other.
            for (Decision decision : inputs.model().decisions()) {
                if (policy.has(decision) && (decision.equals(on.decision()) || pins.has(decision))) {
                    pins = pins.with(decision, policy.get(decision));
                }
            }
            return inputs.pinned(pins);
        });
    }

    void unpin() {
        subject().ifPresent(on -> {
            end();
            edits.editInputs(
                    "unpin " + on.decision().term().symbol(),
                    inputs -> inputs.pinned(freed(inputs.pins(), on.decision())));
        });
    }

    private static Policy freed(Policy pins, Decision decision) {
        return pins.without(decision).withStructure(Optional.empty());
    }

    private static Reading price(Subject on, double value) {
        double cost = on.solution.problem().cost(on.axis.policyAt().apply(value));
        double best = on.optimum.get();
        Units units = on.solution.units();
        String penalty;
        Planning planning = on.solution.inputs().planning();
        if (!planning.limits().isEmpty()
                && !on.solution.problem().allows(on.axis.policyAt().apply(value))) {
            penalty = Limit.BROKEN;
        } else if (Optimum.beats(cost, best) && !planning.isPlain()) {
            penalty = planning.goal() == Goal.COST ? "Cheaper, but outside the plan" : "Cheaper, but less available";
        } else if (!Double.isFinite(cost) || !Double.isFinite(best)) {
            penalty = Double.isFinite(cost) ? "The optimum is unbounded" : "The cost grows without limit";
        } else if (Optimum.beats(best, cost)) {
            penalty = "+" + units.amount(cost - best, Unit.MONEY_PER_TIME)
                    + (best == 0 ? "" : " (" + Numbers.percent((cost - best) / Math.abs(best)) + ")")
                    + " above the optimum";
        } else {
            penalty = Optimum.beats(cost, best)
                    ? "Cheaper, but it moves another pinned decision"
                    : "As cheap as the optimum";
        }
        return new Reading(
                value, cost, on.naming(value), List.of("Costs " + units.amount(cost, Unit.MONEY_PER_TIME), penalty));
    }

    private void read(@Nullable Reading next) {
        reading = next;
        listeners.forEach(Runnable::run);
    }
}
