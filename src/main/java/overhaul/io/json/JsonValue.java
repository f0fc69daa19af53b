package overhaul.io.json;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.AbstractList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import overhaul.base.Bounds;
import overhaul.base.InputException;
import overhaul.base.Numbers;
import overhaul.base.Words;

/** A value that was read, with its path. Asking for the wrong type refuses it by that path. */
public final class JsonValue {
    private final Object value;
    private final String path;

    private JsonValue(Object value, String path) {
        this.value = value;
        this.path = path;
    }

    public static JsonValue parse(String text) {
        return new JsonValue(JsonTreeParser.parse(text), "");
    }

    /** The same value, with paths that start here. */
    public JsonValue asRoot() {
        return new JsonValue(value, "");
    }

    public InputException refusal(String reason) {
        return new InputException(path, reason);
    }

    /** Runs a check whose refusals are relative to this value. */
    public <T> T within(Supplier<T> check) {
        try {
            return check.get();
        } catch (InputException refused) {
            throw path.isEmpty() ? refused : refused.under(path);
        }
    }

    public List<String> keys() {
        return members().keySet().stream().map(String.class::cast).toList();
    }

    /** Refuses any other key, suggesting the nearest. */
    public JsonValue only(Collection<String> known) {
        for (Object key : members().keySet()) {
            if (!known.contains(key)) {
                throw refusal(Words.unknown("key", key.toString(), known));
            }
        }
        return this;
    }

    /** A member; null counts as absent. */
    public Optional<JsonValue> find(String key) {
        Object member = members().get(key);
        return member == null || member == JsonTreeParser.NULL
                ? Optional.empty()
                : Optional.of(new JsonValue(member, child(key)));
    }

    public JsonValue get(String key) {
        return find(key).orElseThrow(() -> refusal("the key " + Words.quoted(key) + " is missing; it is required"));
    }

    public String textOr(String key, String fallback) {
        return find(key).map(JsonValue::text).orElse(fallback);
    }

    public List<JsonValue> items() {
        List<?> items =
                value instanceof double[] numbers ? JsonTreeParser.boxed(numbers) : as(List.class, "a list in [ ]");
        return new AbstractList<>() {
            @Override
            public JsonValue get(int index) {
                return new JsonValue(items.get(index), child(Integer.toString(index + 1)));
            }

            @Override
            public int size() {
                return items.size();
            }
        };
    }

    public double[] numbers() {
        return value instanceof double[] numbers
                ? numbers
                : items().stream().mapToDouble(JsonValue::number).toArray();
    }

    public double number() {
        return value.equals("inf")
                ? POSITIVE_INFINITY
                : as(Double.class, "a number without quotes, or \"inf\" where infinity is allowed");
    }

    public double number(Bounds bounds) {
        return bounds.check(path, number());
    }

    public boolean isText() {
        return value instanceof String;
    }

    public String text() {
        return as(String.class, "text in quotes");
    }

    public boolean flag() {
        return as(Boolean.class, "true or false");
    }

    private Map<?, ?> members() {
        return as(Map.class, "an object in { }");
    }

    private String child(String key) {
        return path.isEmpty() ? key : path + "." + key;
    }

    private <T> T as(Class<T> type, String wanted) {
        if (type.isInstance(value)) {
            return type.cast(value);
        }
        String found = value instanceof String text
                ? Words.quoted(text)
                : value instanceof Double number
                        ? Numbers.exact(number)
                        : value instanceof Boolean
                                ? value.toString()
                                : value instanceof Map ? "an object" : value == JsonTreeParser.NULL ? "null" : "a list";
        throw refusal(found + " is not allowed; it must be " + wanted);
    }
}
