package overhaul.base;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A whole sentence that goes wherever an answer goes, with its code if it has one. */
public record Warning(String sentence, @Nullable Caution caution) {
    public static Warning of(String sentence) {
        return new Warning(sentence, null);
    }

    public static List<String> sentences(List<Warning> warnings) {
        return warnings.isEmpty()
                ? List.of()
                : warnings.stream().map(Warning::sentence).distinct().toList();
    }

    /** Each code once, in the order of {@link Caution}. */
    public static List<String> codes(List<Warning> warnings) {
        // Most rows of a sweep or register have none, and an empty stream is not free.
        if (warnings.isEmpty()) {
            return List.of();
        }
        return warnings.stream()
                .map(Warning::caution)
                .filter(Objects::nonNull)
                .distinct()
                .sorted()
                .map(Caution::code)
                .toList();
    }
}
