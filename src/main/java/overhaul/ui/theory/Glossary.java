package overhaul.ui.theory;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import overhaul.base.Numbers;
import overhaul.policy.Decision;
import overhaul.policy.Solution;
import overhaul.report.InputText;
import overhaul.schema.ListParameter;
import overhaul.schema.NumberParameter;
import overhaul.schema.Parameter;
import overhaul.schema.Term;
import overhaul.schema.Units;
import overhaul.schema.Values;

/** A model's symbols, with their meanings and their values in one solution. */
final class Glossary {
    /** Beyond this, items' values are given as a range. */
    private static final int MOST_LISTED = 3;

    /** One line; the symbol is empty where the model has none. */
    record Entry(String symbol, String name, String meaning, String value) {}

    private Glossary() {}

    /** The decisions, and then the inputs. How many there are depends on the model alone. */
    static List<Entry> of(Solution solution) {
        Units units = solution.units();
        Values values = solution.inputs().values();
        List<Entry> entries = new ArrayList<>();
        for (Decision decision : solution.inputs().decisions()) {
            OptionalDouble value = solution.policy().find(decision);
            String origin = solution.inputs().pins().has(decision) ? " (pinned)" : " (best)";
            entries.add(entry(
                    decision.term(),
                    value.isEmpty()
                            ? "not used"
                            : InputText.decided(value.getAsDouble(), decision.unit(), units) + origin));
        }
        for (Parameter<?> parameter : solution.model().parameters()) {
            if (parameter instanceof ListParameter list) {
                list.fields().stream()
                        .filter(field -> !field.equals(ListParameter.NAME))
                        .forEach(field ->
                                entries.add(entry(field.term(), across(field, list, values.get(list), units))));
            } else {
                entries.add(entry(parameter.term(), InputText.of(parameter, values, units)));
            }
        }
        return entries;
    }

    private static Entry entry(Term term, String value) {
        return new Entry(term.symbol(), term.label(), term.help(), value);
    }

    private static String across(Parameter<?> field, ListParameter list, List<Values> items, Units units) {
        List<String> each =
                items.stream().map(item -> InputText.of(field, item, units)).toList();
        if (Set.copyOf(each).size() == 1) {
            return each.get(0);
        }
        if (items.size() <= MOST_LISTED) {
            return String.join("\n", each);
        }
        if (field instanceof NumberParameter number
                && items.stream().allMatch(item -> item.find(number).isPresent())) {
            DoubleSummaryStatistics range =
                    items.stream().mapToDouble(item -> item.get(number)).summaryStatistics();
            return Numbers.brief(range.getMin()) + " to " + units.amount(range.getMax(), number.unit());
        }
        return "differs by " + list.noun();
    }
}
