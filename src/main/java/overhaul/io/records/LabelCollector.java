package overhaul.io.records;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import overhaul.base.InputException;
import overhaul.base.Words;
import overhaul.fit.Labels;
import overhaul.io.table.Cells;

/** Gathers the modes or the groups of records. Spellings that differ only in case or accents are one label. */
final class LabelCollector {
    private static final String UNNAMED = "(not given)";
    private static final int MOST = 1_000;

    private final String column;
    private final List<String> names = new ArrayList<>();
    private final Map<String, Integer> bySpelling = new HashMap<>();
    private final Map<String, Integer> byKey = new HashMap<>();
    private final IntStream.Builder codes = IntStream.builder();

    /** {@code column} names the labels' column in a refusal. */
    LabelCollector(String column) {
        this.column = column;
    }

    /** Null is the mode of a suspension. */
    void add(@Nullable String label) {
        codes.add(
                label == null || names.size() > MOST
                        ? Labels.NONE
                        : bySpelling.computeIfAbsent(
                                label,
                                spelling -> byKey.computeIfAbsent(Cells.folded(spelling), key -> {
                                    names.add(spelling.isEmpty() ? UNNAMED : Words.oneLine(spelling));
                                    return names.size() - 1;
                                })));
    }

    Labels finish() {
        if (names.size() > MOST) {
            throw new InputException(
                    column + ": it has more than 1,000 different values, which is the limit for modes and groups");
        }
        return new Labels(List.copyOf(names), codes.build().toArray());
    }
}
