package overhaul.io.json;

import java.util.LinkedHashMap;
import java.util.Map;

/**
 * An object to be written, keys in the order put. A value is a string, number, boolean, {@code double[]}, another
 * object, or an {@link Iterable} of values, which is streamed.
 */
public final class JsonObject {
    private final Map<String, Object> members = new LinkedHashMap<>();

    public JsonObject put(String key, Object value) {
        members.put(key, value);
        return this;
    }

    public JsonObject putIf(boolean wanted, String key, Object value) {
        return wanted ? put(key, value) : this;
    }

    public JsonObject putAll(JsonObject more) {
        members.putAll(more.members);
        return this;
    }

    public boolean isEmpty() {
        return members.isEmpty();
    }

    Map<String, Object> members() {
        return members;
    }
}
