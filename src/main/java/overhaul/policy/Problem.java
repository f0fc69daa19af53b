package overhaul.policy;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import overhaul.base.InputException;
import overhaul.plot.Figure;
import overhaul.schema.Units;

/**
 * A model with its values. It may be shared between threads. Every method may refuse with an {@link InputException},
 * and stops when its thread is interrupted.
 */
public interface Problem {
    /** The global optimum over the decisions that are not pinned, under the {@link Planning}. Sweeps call this alone, so it does nothing more. */
    Optimum optimise(Policy pins);

    /**
     * The cost rate of a complete policy, which may be infinite. The policy may be the optimum for other values, so a
     * decision beyond a limit that those values set is taken at the limit.
     */
    double cost(Policy policy);

    Explanation explain(Optimum optimum, Policy pins, Units units);

    DecisionAxis axis(Optimum optimum);

    /** How far that axis could be drawn on, where a parameter or another decision bounds it. */
    default double axisLimit(Optimum optimum) {
        return Double.POSITIVE_INFINITY;
    }

    /** Plays out a complete policy without any cost formula. */
    Simulator simulator(Policy policy);

    /** One of the model's {@link Model#charts() charts}; {@code vary} is given only to a kind that varies. */
    Figure figure(String chartId, Solution solution, @Nullable Vary vary);

    /** Whether a complete policy keeps the limits. */
    default boolean allows(Policy policy) {
        try {
            optimise(policy);
            return true;
        } catch (InputException breaksALimit) {
            return false;
        }
    }

    /** The policy with no preventive action, where its cost is finite and the limits allow it. It must be cheap to find. */
    default Optional<Baseline> withoutPrevention() {
        return Optional.empty();
    }

    /** The advice, set against today's practice. */
    default String sentenceAgainst(CurrentPractice today, Optimum optimum, Explanation explanation, Units units) {
        return explanation.sentence() + " " + today.verdict(optimum.costRate(), units);
    }
}
