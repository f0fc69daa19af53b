package overhaul.schema;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import overhaul.base.InputException;
import overhaul.base.Numbers;
import overhaul.base.Words;
import overhaul.law.Law;
import overhaul.law.LawPaths;

/** Changes a value by its path, to a number, a law, or what a text spells. A refusal carries the path at fault. */
public final class ValueEdits {
    private ValueEdits() {}

    /** Null where the path names nothing. */
    public static @Nullable Values set(List<Parameter<?>> parameters, Values values, String path, Object value) {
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
            if (which.equals(ValuePaths.ALL) || which.equals(position)) {
                try {
                    Values item = set(list.fields(), items.get(i), path.substring(dot + 1), value);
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

    /** A number, or a text read as one. */
    public static double number(String path, Object value) {
        try {
            return value instanceof Double number ? number : Numbers.parse(value.toString());
        } catch (InputException refused) {
            throw refused.under(path);
        }
    }
}
