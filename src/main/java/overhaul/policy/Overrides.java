package overhaul.policy;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import overhaul.base.InputException;
import overhaul.base.Numbers;
import overhaul.base.Words;
import overhaul.law.Law;
import overhaul.law.LawPaths;
import overhaul.schema.ChoiceParameter;
import overhaul.schema.FlagParameter;
import overhaul.schema.LawParameter;
import overhaul.schema.ListParameter;
import overhaul.schema.NumberParameter;
import overhaul.schema.Parameter;
import overhaul.schema.TextParameter;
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

    /** Sets a number, a choice, a switch or a name from its text. The text {@code auto} unpins a decision. */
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
                        : inputs.pinned(decision, number(decision.pinPath(), value));
            }
        }
        Values changed = inValues(inputs.model().parameters(), inputs.values(), path, value);
        if (changed == null) {
            List<String> known = new ArrayList<>(
                    Variables.of(inputs).stream().map(Variable::path).toList());
            inputs.model().parameters().stream()
                    .filter(other -> other instanceof ChoiceParameter || other instanceof FlagParameter)
                    .forEach(other -> known.add(other.key()));
            throw new InputException(Words.unknown("path", fullPath, known));
        }
        return inputs.with(changed);
    }

    /** Null where the path names nothing. */
    private static @Nullable Values inValues(List<Parameter<?>> parameters, Values values, String path, Object value) {
        int dot = path.indexOf('.');
        String key = dot < 0 ? path : path.substring(0, dot);
        for (Parameter<?> parameter : parameters) {
            if (parameter.key().equals(key)) {
                return dot < 0
                        ? whole(parameter, values, value)
                        : inside(parameter, values, path.substring(dot + 1), value);
            }
        }
        return null;
    }

    private static @Nullable Values whole(Parameter<?> parameter, Values values, Object value) {
        if (parameter instanceof NumberParameter number) {
            return values.with(number, number(number.key(), value));
        } else if (parameter instanceof LawParameter slot && value instanceof Law law) {
            return values.with(slot, law);
        } else if (parameter instanceof ChoiceParameter choice && value instanceof String text) {
            return values.with(choice, text.strip());
        } else if (parameter instanceof TextParameter name && value instanceof String text) {
            return values.with(name, text);
        } else if (parameter instanceof FlagParameter flag && value instanceof String text) {
            if (!text.equalsIgnoreCase("true") && !text.equalsIgnoreCase("false")) {
                throw new InputException(flag.key(), Words.quoted(text) + " is not allowed; it must be true or false");
            }
            return values.with(flag, text.equalsIgnoreCase("true"));
        }
        return null;
    }

    private static @Nullable Values inside(Parameter<?> parameter, Values values, String path, Object value) {
        Law law = null;
        List<Values> items = null;
        try {
            if (parameter instanceof LawParameter slot) {
                law = inLaw(values.get(slot), path, value);
            } else if (parameter instanceof ListParameter list) {
                items = inItems(list, values.get(list), path, value);
            }
        } catch (InputException refused) {
            throw refused.under(parameter.key());
        }
        if (law != null) {
            return values.with((LawParameter) parameter, law);
        }
        return items == null ? null : values.with((ListParameter) parameter, items);
    }

    private static @Nullable Law inLaw(Law law, String path, Object value) {
        if (value instanceof Law inner) {
            return LawPaths.with(law, path, inner).orElse(null);
        }
        // An unknown path is the graver fault, so text is read only for a known one.
        if (value instanceof String
                && !path.equals(LawPaths.MEAN)
                && LawPaths.settable(law).stream()
                        .noneMatch(entry -> entry.path().equals(path))) {
            return null;
        }
        return LawPaths.with(law, path, number(path, value)).orElse(null);
    }

    private static @Nullable List<Values> inItems(ListParameter list, List<Values> items, String path, Object value) {
        int dot = path.indexOf('.');
        String which = path.substring(0, Math.max(dot, 0));
        List<Values> changed = new ArrayList<>(items);
        boolean found = false;
        for (int i = 0; i < items.size(); i++) {
            String position = Integer.toString(i + 1);
            if (which.equals(Variables.ALL) || which.equals(position)) {
                try {
                    Values item = inValues(list.fields(), items.get(i), path.substring(dot + 1), value);
                    if (item == null) {
                        return null;
                    }
                    changed.set(i, item);
                    found = true;
                } catch (InputException refused) {
                    throw refused.under(position);
                }
            }
        }
        return found ? changed : null;
    }

    private static double number(String path, Object value) {
        try {
            return value instanceof Double number ? number : Numbers.parse(value.toString());
        } catch (InputException refused) {
            throw refused.under(path);
        }
    }
}
