package overhaul.io.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import overhaul.base.InputException;
import overhaul.base.Words;

/** What the user has said about a table. */
public record Settings(Map<Setting, String> given) {
    public static final Settings NONE = new Settings(Map.of());

    public Settings {
        given = Map.copyOf(given);
    }

    public Optional<String> get(Setting setting) {
        return Optional.ofNullable(given.get(setting));
    }

    /** With a setting changed, or left to be worked out if the value is null. */
    public Settings with(Setting setting, @Nullable String value) {
        Map<Setting, String> changed = new HashMap<>(given);
        changed.compute(setting, (key, old) -> value);
        return new Settings(changed);
    }

    /** The values of a setting that may be repeated. They are kept one a line, and may be empty. */
    public List<String> all(Setting setting) {
        return get(setting).map(lines -> List.of(lines.split("\n", -1))).orElse(List.of());
    }

    public Settings withAll(Setting setting, List<String> values) {
        return with(
                setting,
                values.isEmpty()
                        ? null
                        : String.join("\n", values.stream().map(Words::oneLine).toList()));
    }

    /** A setting that must be one of a few words. */
    public Optional<String> oneOf(Setting setting, String... allowed) {
        Optional<String> word = get(setting).map(Cells::folded);
        if (word.isPresent() && !List.of(allowed).contains(word.get())) {
            throw new InputException(setting.flag() + ": " + Words.quoted(word.get()) + " is not allowed; use "
                    + Words.joined(List.of(allowed), "or"));
        }
        return word;
    }
}
