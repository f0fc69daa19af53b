package overhaul.policy;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * Values of decisions: all of them in an answer, or just the pinned ones in a question.
 *
 * @param numbers by decision key, in the order set
 * @param groups empty unless the model {@link Model#groupedItems() groups items}
 */
public record Policy(Map<String, Double> numbers, List<Group> groups) {
    public static final Policy NONE = new Policy(Map.of(), List.of());

    public static Policy of(Decision decision, double value) {
        return new Policy(Map.of(decision.key(), value), List.of());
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
        return new Policy(Collections.unmodifiableMap(changed), groups);
    }

    public Policy without(Decision decision) {
        Map<String, Double> changed = new LinkedHashMap<>(numbers);
        changed.remove(decision.key());
        return new Policy(Collections.unmodifiableMap(changed), groups);
    }

    public Policy withGroups(List<Group> partition) {
        return new Policy(numbers, List.copyOf(partition));
    }

    public boolean isEmpty() {
        return numbers.isEmpty() && groups.isEmpty();
    }
}
