package overhaul.schema;

import java.util.ArrayList;
import java.util.List;
import overhaul.base.Words;

/** The names of a list's items inside a sentence, kept short however many or long they are. */
public final class Names {
    private static final int MOST_NAMED = 4;
    private static final int LONGEST = 32;

    private Names() {}

    /** "A, B and C", or "A, B and 12 others". */
    public static String brief(List<String> names) {
        boolean all = names.size() <= MOST_NAMED;
        List<String> shown = new ArrayList<>(
                names.stream().limit(all ? MOST_NAMED : 2).map(Names::brief).toList());
        if (!all) {
            shown.add(Words.counted(names.size() - 2L, "other"));
        }
        return Words.joined(shown, "and");
    }

    public static String brief(String name) {
        return Words.oneLine(
                name.codePointCount(0, name.length()) > LONGEST
                        ? name.substring(0, name.offsetByCodePoints(0, LONGEST - 1)) + "…"
                        : name);
    }
}
