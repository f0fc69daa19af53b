package overhaul.io.log;

import java.util.List;
import java.util.stream.Stream;
import overhaul.base.InputException;
import overhaul.base.Words;

/** Finds a part in an order's free text. Any one of the words will do, and each may be a phrase. */
public record TextRule(String part, List<String> words) {
    public TextRule {
        part = part.strip();
        words = words.stream()
                .map(String::strip)
                .filter(word -> !TextWords.of(word).isEmpty())
                .toList();
        if (part.isEmpty() || part.contains("=") || words.isEmpty()) {
            throw new InputException("a rule needs a part's name without \"=\", and at least one word");
        }
    }

    /** Reads what {@link #toString} writes: {@code Pump=pump,impeller}. */
    public static TextRule parse(String text) {
        int sign = text.indexOf('=');
        try {
            return of(text.substring(0, Math.max(0, sign)), text.substring(sign + 1));
        } catch (InputException refused) {
            throw new InputException(
                    "--match " + Words.quoted(text) + " is not allowed; write it like 'Pump=pump,impeller'");
        }
    }

    /** The words are separated by commas. */
    public static TextRule of(String part, String words) {
        return new TextRule(part, Stream.of(words.split(",", -1)).toList());
    }

    @Override
    public String toString() {
        return part + "=" + String.join(",", words);
    }
}
