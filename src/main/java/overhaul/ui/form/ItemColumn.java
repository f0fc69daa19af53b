package overhaul.ui.form;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import overhaul.base.InputException;
import overhaul.base.Numbers;
import overhaul.base.Words;
import overhaul.law.Law;
import overhaul.law.LawFamily;
import overhaul.law.LawField;
import overhaul.law.LawPaths;
import overhaul.schema.ChoiceParameter;
import overhaul.schema.LawParameter;
import overhaul.schema.ListParameter;
import overhaul.schema.NumberParameter;
import overhaul.schema.Parameter;
import overhaul.schema.Term;
import overhaul.schema.TextParameter;
import overhaul.schema.Unit;
import overhaul.schema.Values;

/**
 * One column of a table of items.
 *
 * @param part for a law, {@link #FAMILY} or the key of one of its numbers; otherwise empty
 */
record ItemColumn(Parameter<?> parameter, String part, Term term, Unit unit) {
    static final String FAMILY = "law";

    /** The columns that these items fill. */
    static List<ItemColumn> of(ListParameter list, List<Values> items) {
        return of(
                list,
                slot -> items.stream()
                        .map(item -> item.get(slot).family())
                        .distinct()
                        .sorted()
                        .toList());
    }

    /** Every column that an item could fill. */
    static List<ItemColumn> all(ListParameter list) {
        return of(list, LawParameter::families);
    }

    private static List<ItemColumn> of(ListParameter list, Function<LawParameter, List<LawFamily>> families) {
        Map<String, ItemColumn> columns = new LinkedHashMap<>();
        for (Parameter<?> parameter : list.fields()) {
            if (parameter instanceof LawParameter slot) {
                columns.put(slot.key(), new ItemColumn(slot, FAMILY, slot.term(), Unit.NONE));
                families.apply(slot).stream()
                        .flatMap(family -> family.fields().stream())
                        .forEach(field -> columns.putIfAbsent(
                                slot.key() + "." + field.label(),
                                new ItemColumn(
                                        slot,
                                        field.key(),
                                        new Term(
                                                field.key(),
                                                field.label(),
                                                field.symbol(),
                                                slot.term().help()),
                                        field.sized() ? slot.unit() : Unit.NONE)));
            } else {
                columns.put(
                        parameter.key(),
                        new ItemColumn(
                                parameter,
                                "",
                                parameter.term(),
                                parameter instanceof NumberParameter number ? number.unit() : Unit.NONE));
            }
        }
        return List.copyOf(columns.values());
    }

    boolean isFamily() {
        return part.equals(FAMILY);
    }

    /** Whether a heading names this column, by its words, key or symbol. A unit in brackets is ignored. */
    boolean answersTo(String heading) {
        String sought = letters(heading.replaceAll("[(\\[].*", ""));
        return !sought.isEmpty()
                && Stream.of(term.key(), term.label(), term.symbol(), term.caption(), part, parameter.key() + part)
                        .map(ItemColumn::letters)
                        .anyMatch(sought::equals);
    }

    /** The cell at full precision; empty where the item's law has no such number. */
    String text(Values item) {
        if (parameter instanceof LawParameter slot) {
            Law law = item.get(slot);
            return isFamily() ? law.family().label() : shows(law) ? Numbers.exact(law.fieldValues()[index(law)]) : "";
        }
        return item.find(parameter)
                .map(value -> value instanceof Double number ? Numbers.exact(number) : value.toString())
                .orElse("");
    }

    Values set(Values item, String text, ToDoubleFunction<String> numbers) {
        if (parameter instanceof LawParameter slot) {
            return item.with(slot, changed(slot, item.get(slot), text, numbers));
        }
        if (parameter instanceof NumberParameter number) {
            return item.with(number, numbers.applyAsDouble(text));
        }
        if (parameter instanceof TextParameter name) {
            return item.with(name, Words.oneLine(text).strip());
        }
        if (parameter instanceof ChoiceParameter choice) {
            return item.with(choice, text.strip());
        }
        throw new InputException("this column is changed in the form, not in the table");
    }

    private Law changed(LawParameter slot, Law law, String text, ToDoubleFunction<String> numbers) {
        if (isFamily()) {
            return slot.checked(LawSwitch.to(family(letters(text)), law));
        }
        if (index(law) < 0 && part.equals(LawPaths.MEAN)) {
            throw lacking(law);
        }
        return LawPaths.with(law, part, numbers.applyAsDouble(text)).orElseThrow(() -> lacking(law));
    }

    private InputException lacking(Law law) {
        return new InputException("the " + law.family().fileKey() + " law has no " + part
                + (law.family().isCompound()
                        ? " of its own; change the laws inside it in the form"
                        : "; change the law first"));
    }

    private static LawFamily family(String letters) {
        return Stream.of(LawFamily.values())
                .filter(family -> letters(family.label()).equals(letters))
                .findFirst()
                .orElseGet(() -> LawFamily.byKey(letters));
    }

    /** Two families may give one key different meanings, as the normal and lognormal do mu. */
    private boolean shows(Law law) {
        return index(law) >= 0 && law.family().fields().get(index(law)).label().equals(term.label());
    }

    private int index(Law law) {
        return law.family().fields().stream().map(LawField::key).toList().indexOf(part);
    }

    private static String letters(String text) {
        return text.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
    }
}
