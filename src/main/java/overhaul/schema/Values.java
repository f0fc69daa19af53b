package overhaul.schema;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import overhaul.base.InputException;
import overhaul.law.HazardLaw;

/** Immutable values of parameters, each checked against its declaration on the way in. */
public final class Values {
    public static final Values EMPTY = new Values(Map.of());

    private final Map<String, Object> byKey;

    private Values(Map<String, Object> byKey) {
        this.byKey = byKey;
    }

    /** The value, else its fallback. */
    @SuppressWarnings("unchecked") // with() is the only way in, and ties each value to its parameter's type
    public <T> Optional<T> find(Parameter<T> parameter) {
        Object value = byKey.get(parameter.key());
        return value == null ? parameter.fallback() : Optional.of((T) value);
    }

    public <T> T get(Parameter<T> parameter) {
        return find(parameter).orElseThrow(() -> new InputException(parameter.key(), "it has no value"));
    }

    /** The law of a {@link LawParameter#repairable} slot. */
    public HazardLaw hazardLaw(LawParameter parameter) {
        return (HazardLaw) get(parameter);
    }

    public <T> Values with(Parameter<T> parameter, T value) {
        Map<String, Object> changed = new HashMap<>(byKey);
        try {
            T checked = parameter.checked(value);
            // Leaving a fallback out keeps equal inputs equal.
            if (parameter.fallback().filter(checked::equals).isPresent()) {
                changed.remove(parameter.key());
            } else {
                changed.put(parameter.key(), checked);
            }
        } catch (InputException refused) {
            throw refused.under(parameter.key());
        }
        return new Values(changed);
    }

    public Values with(NumberParameter parameter, double value) {
        return this.<Double>with(parameter, Double.valueOf(value));
    }

    public Values without(Parameter<?> parameter) {
        Map<String, Object> changed = new HashMap<>(byKey);
        changed.remove(parameter.key());
        return new Values(changed);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Values values && byKey.equals(values.byKey);
    }

    @Override
    public int hashCode() {
        return byKey.hashCode();
    }

    @Override
    public String toString() {
        return new TreeMap<>(byKey).toString();
    }
}
