package overhaul.policy;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Values of decisions: all of them in an answer, or just the pinned ones in a question.
 *
 * @param numbers by decision key, in the order set
 * @param structure the value of the model's {@link StructuredDecision}, if it has one
 */
public record Policy(Map<String, Double> numbers, Optional<Structure> structure) {
    public static final Policy NONE = new Policy(Map.of(), Optional.empty());

    public static Policy of(Decision decision, double value) {
        return new Policy(Map.of(decision.key(), value), Optional.empty());
    }

    public OptionalDouble find(Decision decision) {
        Double value = numbers.get(decision.key());
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    public boolean has(Decision decision) {
        return numbers.containsKey(decision.key());
    }

    public double get(Decision decision) {
        return find(decision).orElseThrow();
    }

    public Policy with(Decision decision, double value) {
        Map<String, Double> changed = new LinkedHashMap<>(numbers);
        changed.put(decision.key(), value);
        return new Policy(Collections.unmodifiableMap(changed), structure);
    }

    public Policy without(Decision decision) {
        Map<String, Double> changed = new LinkedHashMap<>(numbers);
        changed.remove(decision.key());
        return new Policy(Collections.unmodifiableMap(changed), structure);
    }

    public Policy with(Structure changed) {
        return new Policy(numbers, Optional.of(changed));
    }

    public Policy withStructure(Optional<Structure> changed) {
        return new Policy(numbers, changed);
    }

    /** With a {@link Partition}; with no structure where the list is empty. */
    public Policy withGroups(List<Group> partition) {
        return withStructure(partition.isEmpty() ? Optional.empty() : Optional.of(new Partition(partition)));
    }

    /** Who is replaced together and how often, whatever the shape of the structure; empty without one. */
    public List<Group> groups() {
        return structure.map(shape -> shape.groups(this)).orElse(List.of());
    }

    public boolean isEmpty() {
        return numbers.isEmpty() && structure.isEmpty();
    }
}
