package overhaul.analysis.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import overhaul.base.Numbers;
import overhaul.base.Words;
import overhaul.law.CompoundLaw;
import overhaul.law.Law;
import overhaul.law.LawField;
import overhaul.law.LawPaths;
import overhaul.law.MixtureLaw;
import overhaul.policy.Decision;
import overhaul.policy.Measure;
import overhaul.policy.PlanningPaths;
import overhaul.policy.Solution;
import overhaul.schema.ChoiceParameter;
import overhaul.schema.FlagParameter;
import overhaul.schema.LawParameter;
import overhaul.schema.ListParameter;
import overhaul.schema.NumberParameter;
import overhaul.schema.Parameter;
import overhaul.schema.Unit;
import overhaul.schema.Units;
import overhaul.schema.Values;

/**
 * The results and inputs on which scenarios differ.
 *
 */
public record Differences(List<String> names, List<Row> rows) {
    public static final String ABSENT = "–";

    /** The parts of the table, in order. */
    public enum Part {
        ANSWER,
        INPUTS,
        MEASURES
    }

    /** One line of the table, with a cell for each scenario. */
    public record Row(Part part, String label, List<String> cells) {}

    /** A cell before it is written; cells are alike when their values are equal. */
    private record Entry(Part part, String label, Object value, IntFunction<String> withDigits) {
        static Entry text(Part part, String label, String text) {
            return new Entry(part, label, text, digits -> text);
        }

        static Entry number(Part part, String label, double value, Unit unit, Units units, String remark) {
            IntFunction<String> written = digits -> (unit == Unit.PROBABILITY
                            ? Numbers.significant(100 * value, digits) + " %"
                            : Numbers.significant(value, digits))
                    + remark;
            // Results that differ only by the solver's own error are alike.
            return new Entry(part, units.titled(label, unit), written.apply(part == Part.INPUTS ? 17 : 6), written);
        }
    }

    public static Differences of(List<Contender> contenders) {
        List<Map<String, Entry>> columns = contenders.stream()
                .map(contender -> entries(contender.solution()))
                .toList();
        List<Row> rows = new ArrayList<>();
        List<String> keys = columns.stream()
                .flatMap(column -> column.keySet().stream())
                .distinct()
                .toList();
        for (String key : keys) {
            List<Optional<Entry>> line = columns.stream()
                    .map(column -> Optional.ofNullable(column.get(key)))
                    .toList();
            long kinds = line.stream()
                    .map(entry -> entry.map(Entry::value))
                    .distinct()
                    .count();
            if (kinds > 1) {
                Entry first =
                        line.stream().flatMap(Optional::stream).findFirst().orElseThrow();
                rows.add(new Row(first.part(), first.label(), cells(line, kinds)));
            }
        }
        rows.sort(Comparator.comparing(Row::part));
        return new Differences(contenders.stream().map(Contender::name).toList(), List.copyOf(rows));
    }

    /** With as many digits as it takes to show the difference. */
    private static List<String> cells(List<Optional<Entry>> line, long kinds) {
        return IntStream.of(4, 6, 9, 17)
                .mapToObj(digits -> line.stream()
                        .map(entry -> entry.map(cell -> cell.withDigits().apply(digits))
                                .orElse(ABSENT))
                        .toList())
                .filter(cells -> cells.stream().distinct().count() >= kinds)
                .findFirst()
                .orElseGet(() -> cells(line, 1));
    }

    private static Map<String, Entry> entries(Solution solution) {
        Map<String, Entry> entries = new LinkedHashMap<>();
        Units units = solution.units();
        entries.put("model", Entry.text(Part.ANSWER, "Model", solution.model().title()));
        entries.put(
                "cost", Entry.number(Part.ANSWER, "Cost rate", solution.costRate(), Unit.MONEY_PER_TIME, units, ""));
        for (Decision decision : solution.inputs().decisions()) {
            entries.put(
                    "decision " + decision.term().caption(),
                    Entry.number(
                            Part.ANSWER,
                            decision.term().caption(),
                            solution.policy().get(decision),
                            decision.unit(),
                            units,
                            solution.inputs().pins().has(decision) ? " (pinned)" : ""));
        }
        if (!solution.policy().groups().isEmpty()) {
            entries.put(
                    "groups",
                    Entry.text(
                            Part.ANSWER,
                            units.titled("Groups and intervals", Unit.TIME),
                            solution.policy().groups().stream()
                                    .map(group -> String.join(" + ", group.members()) + ": "
                                            + Numbers.brief(group.interval()))
                                    .collect(Collectors.joining("; "))));
        }
        for (Measure measure : solution.explanation().measures()) {
            entries.put(
                    "measure " + measure.label(),
                    Entry.number(Part.MEASURES, measure.label(), measure.value(), measure.unit(), units, ""));
        }
        addInputs(solution.model().parameters(), solution.inputs().values(), "", "", units, entries);
        PlanningPaths.described(solution.inputs(), units)
                .forEach((caption, value) ->
                        entries.put("planning " + caption, Entry.text(Part.INPUTS, caption, value)));
        return entries;
    }

    private static void addInputs(
            List<Parameter<?>> parameters,
            Values values,
            String path,
            String owner,
            Units units,
            Map<String, Entry> entries) {
        for (Parameter<?> parameter : parameters) {
            // Models give one key different meanings, so a row is shared only where the words agree too.
            String key = path + parameter.key() + " " + parameter.term().label();
            String label = owner + parameter.term().caption();
            if (parameter instanceof NumberParameter number) {
                values.find(number)
                        .ifPresent(value ->
                                entries.put(key, Entry.number(Part.INPUTS, label, value, number.unit(), units, "")));
            } else if (parameter instanceof LawParameter slot) {
                addLaw(slot, values.get(slot), key, label, units, entries);
            } else if (parameter instanceof ChoiceParameter choice) {
                choice.options().stream()
                        .filter(option -> option.key().equals(values.get(choice)))
                        .forEach(option -> entries.put(key, Entry.text(Part.INPUTS, label, option.label())));
            } else if (parameter instanceof FlagParameter flag) {
                entries.put(key, Entry.text(Part.INPUTS, label, values.get(flag) ? "Yes" : "No"));
            } else if (parameter instanceof ListParameter list) {
                for (Values item : values.get(list)) {
                    String name = item.get(ListParameter.NAME);
                    addInputs(list.fields(), item, key + "." + name + ".", name + ": ", units, entries);
                }
            }
        }
    }

    private static void addLaw(
            LawParameter slot, Law law, String key, String label, Units units, Map<String, Entry> entries) {
        List<LawField> fields = law.family().fields();
        double[] numbers = law.fieldValues();
        entries.put(
                key,
                !fields.isEmpty() || law.family().isCompound()
                        ? Entry.text(Part.INPUTS, label, law.family().label())
                        : new Entry(
                                Part.INPUTS,
                                label,
                                law,
                                digits -> law.family().label() + ", " + Words.counted(numbers.length, "value")
                                        + ", mean " + Numbers.significant(law.mean(), digits)));
        if (law instanceof CompoundLaw compound) {
            for (int i = 0; i < compound.lives().size(); i++) {
                String item = key + "." + LawPaths.itemPath(compound, i);
                String owner = label + ": " + compound.nameOf(i);
                if (law instanceof MixtureLaw mixture) {
                    double share = mixture.parts().get(i).share();
                    entries.put(
                            item + "share", Entry.number(Part.INPUTS, owner + ": share", share, Unit.NONE, units, ""));
                }
                addLaw(slot, compound.lives().get(i), item + LawPaths.LIFE, owner, units, entries);
            }
        }
        for (int i = 0; i < fields.size(); i++) {
            LawField field = fields.get(i);
            entries.put(
                    key + "." + field.key(),
                    Entry.number(
                            Part.INPUTS,
                            label + ": " + field.label().toLowerCase(Locale.ROOT),
                            numbers[i],
                            field.sized() ? slot.unit() : Unit.NONE,
                            units,
                            ""));
        }
    }
}
