package overhaul.ui.form;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import overhaul.base.Words;
import overhaul.fit.Evidence;
import overhaul.policy.Inputs;
import overhaul.policy.Planning;
import overhaul.policy.Policy;
import overhaul.schema.ListParameter;
import overhaul.schema.Values;
import overhaul.study.Scenario;

/** Changes a list's items, and keeps right all that refers to them: records and sliders by path, groups by name. */
final class ItemEdits {
    private ItemEdits() {}

    static List<String> names(List<Values> items) {
        return items.stream().map(item -> item.get(ListParameter.NAME)).toList();
    }

    /** A copy of an item under a name that the list does not have yet. */
    static Values another(ListParameter list, List<Values> items, Values pattern) {
        List<String> taken = names(items);
        int number = items.size() + 1;
        while (taken.contains(Words.capitalised(list.noun()) + " " + number)) {
            number++;
        }
        return pattern.with(ListParameter.NAME, Words.capitalised(list.noun()) + " " + number);
    }

    /** An item is known by its name, or else by being unchanged in its place but for the name. */
    static Scenario withItems(Scenario scenario, ListParameter list, List<Values> items) {
        Inputs inputs = scenario.inputs().with(scenario.inputs().values().with(list, items));
        List<Values> before = scenario.inputs().values().get(list);
        List<String> oldNames = names(before);
        List<String> newNames = names(items);
        if (oldNames.equals(newNames)) {
            return scenario.with(inputs);
        }
        Map<String, String> places = new HashMap<>();
        Map<String, String> renames = new HashMap<>();
        for (int old = 0; old < before.size(); old++) {
            int now = newNames.indexOf(oldNames.get(old));
            if (now < 0
                    && old < items.size()
                    && !oldNames.contains(newNames.get(old))
                    && before.get(old)
                            .without(ListParameter.NAME)
                            .equals(items.get(old).without(ListParameter.NAME))) {
                now = old;
            }
            if (now >= 0) {
                places.put(Integer.toString(old + 1), Integer.toString(now + 1));
                renames.put(oldNames.get(old), newNames.get(now));
            }
        }
        places.put("*", "*");
        Map<String, Evidence> evidence = new HashMap<>();
        scenario.evidence()
                .forEach((path, records) -> moved(path, list, places).ifPresent(now -> evidence.put(now, records)));
        UnaryOperator<Policy> relisted = policy ->
                policy.withStructure(policy.structure().map(structure -> structure.relisted(renames, newNames)));
        Planning planning = inputs.planning();
        return scenario.with(inputs.pinned(relisted.apply(inputs.pins()))
                        .with(planning.withCurrent(relisted.apply(planning.current()))))
                .withEvidence(evidence)
                .withSliders(scenario.sliders().stream()
                        .flatMap(path -> moved(path, list, places).stream())
                        .toList());
    }

    private static Optional<String> moved(String path, ListParameter list, Map<String, String> places) {
        String[] parts = path.split("\\.", 3);
        return parts.length < 3 || !parts[0].equals(list.key())
                ? Optional.of(path)
                : Optional.ofNullable(places.get(parts[1])).map(place -> parts[0] + "." + place + "." + parts[2]);
    }
}
