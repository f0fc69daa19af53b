package overhaul.policy;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import overhaul.base.InputException;
import overhaul.base.Words;
import overhaul.law.Law;
import overhaul.law.LawPaths;
import overhaul.schema.LawParameter;
import overhaul.schema.LawSlot;
import overhaul.schema.ListParameter;
import overhaul.schema.NumberParameter;
import overhaul.schema.Parameter;
import overhaul.schema.Unit;
import overhaul.schema.Values;
import overhaul.schema.Variable;

/** Lists the numbers of a scenario by path. {@link Overrides} changes them. */
public final class Variables {
    static final String ALL = "*";

    private Variables() {}

    /** Every number, in the order of the form, with the decisions last. */
    public static List<Variable> of(Inputs inputs) {
        List<Variable> found = collect(inputs.model().parameters(), inputs.values());
        for (Decision decision : inputs.model().decisions()) {
            found.add(new Variable(
                    decision.key(),
                    decision.term().caption(),
                    decision.unit(),
                    decision.bounds(),
                    inputs.pins().find(decision).orElse(Double.NaN),
                    Variable.Kind.DECISION));
        }
        return found;
    }

    /** The number at a path; an unknown path is refused with the nearest known one. */
    public static Variable find(Inputs inputs, String path) {
        List<Variable> all = of(inputs);
        String sought = Overrides.bare(path);
        return all.stream()
                .filter(variable -> variable.path().equals(sought))
                .findFirst()
                .orElseThrow(() -> new InputException(Words.unknown(
                        "path", path, all.stream().map(Variable::path).toList())));
    }

    /** Every law slot by its path, such as {@code components.2.life}, in the order of the form. */
    public static Map<String, LawSlot> laws(Inputs inputs) {
        Map<String, LawSlot> slots = new LinkedHashMap<>();
        collectLaws(inputs.model().parameters(), inputs.values(), "", "", slots);
        return slots;
    }

    /** The law, perhaps inside another, whose own number a path names. */
    public static Optional<Law> lawHolding(Map<String, LawSlot> slots, String path) {
        String owner = path.substring(0, Math.max(0, path.lastIndexOf('.')));
        for (int end = owner.length(); end > 0; end = owner.lastIndexOf('.', end - 1)) {
            LawSlot slot = slots.get(owner.substring(0, end));
            if (slot != null) {
                return LawPaths.at(slot.law(), owner.substring(Math.min(end + 1, owner.length())));
            }
        }
        return Optional.empty();
    }

    private static void collectLaws(
            List<Parameter<?>> parameters, Values values, String path, String owner, Map<String, LawSlot> slots) {
        for (Parameter<?> parameter : parameters) {
            if (parameter instanceof LawParameter law) {
                slots.put(path + law.key(), new LawSlot(owner + law.term().label(), law, values.get(law)));
            } else if (parameter instanceof ListParameter list) {
                List<Values> items = values.get(list);
                for (int i = 0; i < items.size(); i++) {
                    collectLaws(
                            list.fields(),
                            items.get(i),
                            list.key() + "." + (i + 1) + ".",
                            items.get(i).get(ListParameter.NAME) + ": ",
                            slots);
                }
            }
        }
    }

    private static List<Variable> collect(List<Parameter<?>> parameters, Values values) {
        List<Variable> found = new ArrayList<>();
        for (Parameter<?> parameter : parameters) {
            if (parameter instanceof NumberParameter number) {
                found.add(new Variable(
                        number.key(),
                        number.term().caption(),
                        number.unit(),
                        number.bounds(),
                        values.find(number).orElse(Double.NaN),
                        Variable.Kind.STORED));
            } else if (parameter instanceof LawParameter law) {
                found.addAll(ofLaw(law, values.get(law)));
            } else if (parameter instanceof ListParameter list) {
                found.addAll(ofItems(list, values.get(list)));
            }
        }
        return found;
    }

    private static List<Variable> ofLaw(LawParameter slot, Law law) {
        return LawPaths.settable(law).stream()
                .map(entry -> new Variable(
                        slot.key() + "." + entry.path(),
                        slot.term().label() + ": " + entry.caption(),
                        entry.field().sized() ? slot.unit() : Unit.NONE,
                        entry.field().bounds(),
                        entry.value(),
                        switch (entry.role()) {
                            case STORED -> Variable.Kind.STORED;
                            case OMITTED -> Variable.Kind.OMITTED;
                            case MEAN -> Variable.Kind.LAW_MEAN;
                        }))
                .toList();
    }

    private static List<Variable> ofItems(ListParameter list, List<Values> items) {
        List<Variable> each = new ArrayList<>();
        Map<String, List<Variable>> byField = new LinkedHashMap<>();
        for (int i = 0; i < items.size(); i++) {
            for (Variable field : collect(list.fields(), items.get(i))) {
                byField.computeIfAbsent(field.path(), path -> new ArrayList<>()).add(field);
                each.add(new Variable(
                        list.key() + "." + (i + 1) + "." + field.path(),
                        items.get(i).get(ListParameter.NAME) + ": " + field.caption(),
                        field.unit(),
                        field.bounds(),
                        field.value(),
                        field.kind()));
            }
        }
        List<Variable> found = new ArrayList<>();
        for (List<Variable> fields : byField.values()) {
            Variable first = fields.get(0);
            if (fields.size() == items.size()) {
                double shared =
                        fields.stream().allMatch(field -> field.value() == first.value()) ? first.value() : Double.NaN;
                found.add(new Variable(
                        list.key() + "." + ALL + "." + first.path(),
                        first.caption() + ", all " + list.noun() + "s",
                        first.unit(),
                        first.bounds(),
                        shared,
                        Variable.Kind.ALL_ITEMS));
            }
        }
        found.addAll(each);
        return found;
    }
}
