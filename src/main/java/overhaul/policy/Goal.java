package overhaul.policy;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import overhaul.base.InputException;
import overhaul.base.Words;

/** What the best policy is best at. */
public enum Goal {
    COST,
    /** The most available policy; among equals, the cheapest. */
    AVAILABILITY;

    /** Its name in study files. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String label() {
        return this == COST ? "Least cost" : "Highest availability";
    }

    public static Goal byKey(String key) {
        List<String> keys = Stream.of(values()).map(Goal::key).toList();
        if (!keys.contains(key)) {
            throw new InputException(Planning.GOAL, Words.unknown("goal", key, keys));
        }
        return values()[keys.indexOf(key)];
    }
}
