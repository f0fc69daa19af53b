package overhaul.io.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import overhaul.base.Numbers;
import overhaul.base.Words;

/** What a reader skipped or assumed, each kind said once with the first rows where it happened. Thread-safe. */
public final class Notes {
    private static final int ROWS_NAMED = 5;

    private static final class Places {
        private final List<String> first = new ArrayList<>();
        private int count;
    }

    private final Map<String, Places> notes = new LinkedHashMap<>();

    /** A whole sentence. */
    public synchronized void add(String note) {
        notes.computeIfAbsent(note, key -> new Places());
    }

    /** The end of a sentence that starts "Rows 3 and 8: ". */
    public synchronized void add(int row, String note) {
        Places places = notes.computeIfAbsent(note, key -> new Places());
        if (places.count++ < ROWS_NAMED) {
            places.first.add(Integer.toString(row));
        }
    }

    public synchronized List<String> list() {
        return notes.entrySet().stream()
                .map(note -> prefix(note.getValue()) + note.getKey())
                .toList();
    }

    private static String prefix(Places places) {
        List<String> rows = new ArrayList<>(places.first);
        if (places.count > ROWS_NAMED) {
            rows.add(Numbers.brief(places.count - ROWS_NAMED) + " more");
        }
        return rows.isEmpty() ? "" : (places.count == 1 ? "Row " : "Rows ") + Words.joined(rows, "and") + ": ";
    }
}
