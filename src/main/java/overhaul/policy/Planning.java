package overhaul.policy;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import overhaul.base.Bounds;
import overhaul.base.InputException;

/**
 * What a planner asks of an answer, beside the pins.
 *
 * @param step every optimised time is a multiple of it, or infinite; 0 where any time will do
 * @param current today's practice, a whole policy; or {@link Policy#NONE}
 */
public record Planning(double step, List<Limit> limits, Goal goal, Policy current) {
    public static final Planning NONE = new Planning(0, List.of(), Goal.COST, Policy.NONE);

    public static final String STEP = "step";
    public static final String LIMITS = "limits";
    public static final String GOAL = "goal";
    public static final String CURRENT = "current";

    public boolean hasStep() {
        return step > 0;
    }

    /** Whether the answer is simply the cheapest policy. */
    public boolean isPlain() {
        return !hasStep() && limits.isEmpty() && goal == Goal.COST;
    }

    /** Refuses a step that is not above 0. */
    public Planning withStep(double length) {
        return new Planning(Bounds.POSITIVE.check(STEP, length), limits, goal, current);
    }

    public Planning withoutStep() {
        return new Planning(0, limits, goal, current);
    }

    public Optional<Limit> limit(MeasureKind measure, Limit.Side side) {
        for (Limit limit : limits) {
            if (limit.measure().equals(measure) && limit.side() == side) {
                return Optional.of(limit);
            }
        }
        return Optional.empty();
    }

    /** Replaces any limit on the same side of the same measure. */
    public Planning with(Limit limit) {
        List<Limit> changed = Stream.concat(without(limit.measure(), limit.side()).limits.stream(), Stream.of(limit))
                .sorted(Comparator.comparing((Limit each) -> each.measure().key())
                        .thenComparing(Limit::side))
                .toList();
        return new Planning(step, changed, goal, current);
    }

    public Planning without(MeasureKind measure, Limit.Side side) {
        List<Limit> changed = new ArrayList<>(limits);
        limit(measure, side).ifPresent(changed::remove);
        return new Planning(step, List.copyOf(changed), goal, current);
    }

    /** Refuses a goal that the model has no measure for. */
    public Planning with(Goal aim, Model model) {
        if (aim == Goal.AVAILABILITY && !model.limitable().contains(MeasureKind.AVAILABILITY)) {
            throw new InputException(GOAL, model.id() + " cannot be optimised for availability; its only goal is cost");
        }
        return new Planning(step, limits, aim, current);
    }

    public Planning withCurrent(Policy practice) {
        return new Planning(step, limits, goal, practice);
    }

    /** Whether a time is a multiple of the step, but for rounding; any time is where there is no step. */
    public boolean isOnStep(double time) {
        return !hasStep() || Double.isInfinite(time) || Math.abs(time - step * Math.rint(time / step)) <= 1e-9 * time;
    }

    /** The multiples of the step in a range; none where there is no step, or there are more than {@code most}. */
    public double[] multiples(double from, double to, int most) {
        double first = Math.max(1, Math.ceil(from / step));
        double count = Math.floor(to / step) - first + 1;
        return hasStep() && count <= most
                ? IntStream.range(0, (int) count)
                        .mapToDouble(i -> multiple(first + i))
                        .toArray()
                : new double[0];
    }

    /** The step's multiple of a whole count, free of binary noise: 3 steps of 0.1 are 0.3. */
    public double multiple(double count) {
        return Double.isInfinite(count)
                ? count
                : BigDecimal.valueOf(step).multiply(BigDecimal.valueOf(count)).doubleValue();
    }
}
