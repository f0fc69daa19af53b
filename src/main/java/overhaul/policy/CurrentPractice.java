package overhaul.policy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import overhaul.base.InputException;
import overhaul.base.Words;
import overhaul.schema.Units;

/** Today's policy, with its cost rate, which may be infinite. */
public record CurrentPractice(Policy policy, double costRate) {
    /** Refuses a practice that is not a whole policy. */
    public static Optional<CurrentPractice> of(Inputs inputs) {
        Policy today = inputs.planning().current();
        if (today.isEmpty()) {
            return Optional.empty();
        }
        List<String> missing = new ArrayList<>();
        if (today.structure().isEmpty()) {
            inputs.decisions().stream()
                    .filter(decision -> !today.has(decision))
                    .map(Decision::key)
                    .forEach(missing::add);
            inputs.structuredDecision().map(StructuredDecision::key).ifPresent(missing::add);
        } else if (today.groups().stream().anyMatch(Group::isFree)) {
            missing.add(
                    today.structure().get() instanceof Multiples multiples
                            ? multiples.cycle().key()
                            : "the interval of each group");
        }
        if (!missing.isEmpty()) {
            throw new InputException(
                    Planning.CURRENT,
                    "today's practice must be a whole policy; it lacks " + Words.joined(missing, "and"));
        }
        try {
            // Pinning it brings the model's own checks, such as k ≤ K. The limits do not bind today's practice.
            return Optional.of(new CurrentPractice(
                    today, inputs.with(Planning.NONE).pinned(today).optimise().costRate()));
        } catch (InputException refused) {
            throw new InputException(refused.path().replaceFirst("^fix", Planning.CURRENT), refused.reason());
        }
    }

    /** The share of today's cost that another cost rate saves; empty where today costs nothing and the other does. */
    public OptionalDouble saving(double other) {
        if (other == costRate || Double.isInfinite(costRate)) {
            return OptionalDouble.of(other == costRate ? 0 : 1);
        }
        return new Baseline("today", costRate).saving(other);
    }

    /** "about 187 EUR a year less"; empty where the two are equal, or one is infinite. */
    public Optional<String> difference(double other, Units units) {
        double gain = costRate - other;
        if (!Double.isFinite(gain) || Math.abs(gain) <= Optimum.MARGIN * Math.abs(costRate)) {
            return Optional.empty();
        }

        return Optional.of("about " + units.roughlyYearly(Math.abs(gain)) + (gain > 0 ? " less" : " more"));
    }

    /** The same as a sentence. */
    public String verdict(double other, Units units) {
        return difference(other, units)
                .map(difference -> "That is " + difference + " than today.")
                .orElse(
                        Double.isInfinite(costRate)
                                ? "Today's cost grows without limit."
                                : Double.isInfinite(other)
                                        ? "Today's practice costs less."
                                        : "That costs the same as today.");
    }
}
