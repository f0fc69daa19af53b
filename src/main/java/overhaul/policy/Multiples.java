package overhaul.policy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import overhaul.base.Bounds;
import overhaul.base.Numbers;

/**
 * Items on one cycle, each replaced at every k-th turn of it.
 *
 * @param cycle the decision that gives the length of a turn
 * @param byName each item's k, which may be infinite; a pin may leave items out
 */
public record Multiples(Decision cycle, Map<String, Double> byName) implements Structure {
    public static final String KEY = "multiples";
    public static final Bounds BOUNDS = Bounds.COUNT.orInfinite();

    public Multiples {
        byName = Collections.unmodifiableMap(new LinkedHashMap<>(byName));
    }

    @Override
    public String key() {
        return KEY;
    }

    @Override
    public List<Group> groups(Policy policy) {
        Map<Double, List<String>> alike = new TreeMap<>();
        byName.forEach((name, multiple) ->
                alike.computeIfAbsent(multiple, unused -> new ArrayList<>()).add(name));
        double turn = policy.find(cycle).orElse(Group.FREE);
        return alike.entrySet().stream()
                .map(entry -> new Group(
                        List.copyOf(entry.getValue()),
                        entry.getKey().isInfinite() ? entry.getKey() : entry.getKey() * turn))
                .toList();
    }

    @Override
    public Multiples relisted(Map<String, String> renames, List<String> names) {
        Map<String, Double> changed = new LinkedHashMap<>();
        byName.forEach((name, multiple) -> {
            if (renames.containsKey(name)) {
                changed.put(renames.get(name), multiple);
            }
        });
        return new Multiples(cycle, changed);
    }

    @Override
    public String inOneLine(String link) {
        return byName.entrySet().stream()
                .map(entry -> entry.getKey() + link + Numbers.exact(entry.getValue()))
                .collect(Collectors.joining("; "));
    }
}
