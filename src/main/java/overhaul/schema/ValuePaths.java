package overhaul.schema;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import overhaul.law.Law;
import overhaul.law.LawPaths;

/** Lists the numbers and laws among some values, by path. {@link ValueEdits} changes them. */
public final class ValuePaths {
    static final String ALL = "*";

    private ValuePaths() {}

    /** Every law slot by its path, such as {@code components.2.life}, in the order of the form. */
    public static Map<String, LawSlot> laws(List<Parameter<?>> parameters, Values values) {
        Map<String, LawSlot> slots = new LinkedHashMap<>();
        collectLaws(parameters, values, "", "", slots);
        return slots;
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

    /** Every number, in the order of the form. */
    public static List<Variable> numbers(List<Parameter<?>> parameters, Values values) {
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
            for (Variable field : numbers(list.fields(), items.get(i))) {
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
