package overhaul.policy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import overhaul.base.InputException;
import overhaul.base.Words;
import overhaul.law.Law;
import overhaul.schema.ChoiceParameter;
import overhaul.schema.FlagParameter;
import overhaul.schema.ValueEdits;
import overhaul.schema.Values;
import overhaul.schema.Variable;

/** Changes a scenario's inputs by path. A refusal carries the path of the value at fault. */
public final class Overrides {
    private Overrides() {}

    public static Inputs set(Inputs inputs, String path, double value) {
        return apply(inputs, path, value);
    }

    /** Puts a whole law in the slot at a path such as {@code components.2.life}. */
    public static Inputs set(Inputs inputs, String path, Law law) {
        return apply(inputs, path, law);
    }

    /** Sets a number, a choice, a switch or a name from its text. The text {@code auto} unpins a decision, and {@code none} drops a step, a limit or today's value. */
    public static Inputs set(Inputs inputs, String path, String text) {
        return apply(inputs, path, text);
    }

    /** Sets numbers that may only be valid together, such as both ends of a uniform law. */
    public static Inputs set(Inputs inputs, List<String> paths, double... values) {
        return together(inputs, paths.size(), (changed, i) -> set(changed, paths.get(i), values[i]));
    }

    /** The same from text. */
    public static Inputs set(Inputs inputs, List<String> paths, List<String> texts) {
        return together(inputs, paths.size(), (changed, i) -> set(changed, paths.get(i), texts.get(i)));
    }

    private static Inputs together(Inputs inputs, int count, BiFunction<Inputs, Integer, Inputs> step) {
        Inputs changed = inputs;
        int firstRefused = count;
        for (int i = 0; i < count; i++) {
            try {
                changed = step.apply(changed, i);
            } catch (InputException tooEarly) {
                firstRefused = Math.min(firstRefused, i);
            }
        }
        for (int i = firstRefused; i < count; i++) {
            changed = step.apply(changed, i);
        }
        return changed;
    }

    /** A path without the enclosing key that a study file has. */
    static String bare(String path) {
        return path.startsWith("fix.") || path.startsWith("parameters.") ? path.substring(path.indexOf('.') + 1) : path;
    }

    private static Inputs apply(Inputs inputs, String fullPath, Object value) {
        String path = bare(fullPath);
        for (Decision decision : inputs.model().decisions()) {
            if (decision.key().equals(path)) {
                return value.equals("auto")
                        ? inputs.pinned(inputs.pins().without(decision))
                        : inputs.pinned(decision, ValueEdits.number(decision.pinPath(), value));
            }
        }
        Optional<Planning> planning = PlanningPaths.set(inputs, path, value);
        if (planning.isPresent()) {
            return inputs.with(planning.get());
        }
        Values changed = ValueEdits.set(inputs.model().parameters(), inputs.values(), path, value);
        if (changed == null) {
            List<String> known = new ArrayList<>(
                    Variables.settable(inputs).stream().map(Variable::path).toList());
            inputs.model().parameters().stream()
                    .filter(other -> other instanceof ChoiceParameter || other instanceof FlagParameter)
                    .forEach(other -> known.add(other.key()));
            known.add(Planning.GOAL);
            throw new InputException(Words.unknown("path", fullPath, known));
        }
        return inputs.with(changed);
    }
}
