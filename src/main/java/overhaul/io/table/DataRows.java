package overhaul.io.table;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import overhaul.base.Cancellation;

/** The rows of a table that hold data. Each other row that is not empty is noted as it is passed. */
final class DataRows implements Closeable {
    private static final Pattern SUMMARY = Pattern.compile(
            "(grand |sub)?(totals?|sum|summe|gesamt|totale|totaal|average|mean|median)( ?:| \\(.*\\))?",
            Pattern.CASE_INSENSITIVE);
    private static final Pattern RULE = Pattern.compile("```\\w*|:?[-=]{3,}+:?");
    private static final int MOST_SUMMARIES = 8;
    private static final int TOP_ROWS = 1_000;
    private static final int TOP_CHARACTERS = 500_000;

    private final RowStream rows;
    private final Layout layout;
    private final Notes notes;
    private final Deque<Row> ahead = new ArrayDeque<>();
    private Consumer<Row> comments = row -> {};
    private int seen;
    private int delivered;
    private int lastFilled;

    DataRows(RowStream rows, Layout layout, Notes notes) {
        this.rows = rows;
        this.layout = layout;
        this.notes = notes;
        lastFilled = layout.lastLeadingRow();
    }

    /** The first rows that hold something, within a bound on memory. */
    static List<Row> top(Grid grid, Consumer<Row> comments) throws IOException {
        try (DataRows all = new DataRows(grid.rows(new Notes()), new Layout(List.of(), 0, 0, 0), new Notes())) {
            all.comments = comments;
            List<Row> top = new ArrayList<>();
            int characters = 0;
            for (Row row = all.nextFilled();
                    row != null;
                    row = top.size() < TOP_ROWS && characters < TOP_CHARACTERS ? all.nextFilled() : null) {
                top.add(row);
                characters += row.characters();
            }
            return top;
        }
    }

    static boolean isFull(List<Row> top) {
        return top.size() >= TOP_ROWS || top.stream().mapToInt(Row::characters).sum() >= TOP_CHARACTERS;
    }

    @Nullable
    Row next() throws IOException {
        Row row = ahead.isEmpty() ? nextFilled() : ahead.remove();
        if (row != null && ahead.isEmpty() && delivered > 0 && isSummary(row)) {
            // Only at the foot of the table is such a row a summary, rather than an asset of that name.
            Row following = row;
            while (following != null && isSummary(following) && ahead.size() < MOST_SUMMARIES) {
                ahead.add(following);
                following = nextFilled();
            }
            if (following == null) {
                ahead.forEach(summary ->
                        notes.add(summary.number(), "a total or an average below the table, so not read as data."));
                ahead.clear();
                return null;
            }
            ahead.add(following);
            row = ahead.remove();
        }
        if (row != null && ++delivered > Limits.ROWS) {
            throw Limits.tooManyRows();
        }
        return row;
    }

    double fraction() {
        return rows.fraction();
    }

    @Override
    public void close() throws IOException {
        rows.close();
    }

    private @Nullable Row nextFilled() throws IOException {
        for (Row row = rows.next(); row != null; row = rows.next()) {
            if (++seen % 1024 == 0) {
                Cancellation.check();
            }
            // Some exports put an empty line after every row.
            if (seen > 2 * Limits.ROWS + 1000) {
                throw Limits.tooManyRows();
            }
            int extent = row.extent();
            if (extent > Limits.COLUMNS) {
                throw Limits.tooManyColumns(row.number());
            }
            if (extent == 0 || (row.number() <= layout.lastLeadingRow() && delivered == 0)) {
                continue;
            }
            if (isDecoration(row, extent)) {
                comments.accept(row);
                notes.add(row.number(), "a comment or a rule, so not read as data.");
            } else if (repeatsHeader(row)) {
                notes.add(row.number(), "the header again, so not read as data.");
            } else {
                // In a single column, a missing value and an empty row look alike.
                if (layout.names().size() == 1 && lastFilled > 0 && row.number() > lastFilled + 1) {
                    notes.add(row.number() - 1, "empty, so not read as data.");
                }
                lastFilled = row.number();
                return row;
            }
        }
        return null;
    }

    private boolean repeatsHeader(Row row) {
        for (int column = 0; column < layout.names().size(); column++) {
            if (!row.cell(column).equals(layout.names().get(column))) {
                return false;
            }
        }
        return layout.headerRow() > 0;
    }

    private static boolean isDecoration(Row row, int extent) {
        String first = row.firstFilled();
        return "#`:-=".indexOf(first.charAt(0)) >= 0
                && ((extent == 1 && first.startsWith("# "))
                        || row.filled().stream()
                                .allMatch(cell -> RULE.matcher(cell).matches()));
    }

    private static boolean isSummary(Row row) {
        String first = row.firstFilled();
        return first.length() < 40
                && "gstamGSTAM".indexOf(first.charAt(0)) >= 0
                && SUMMARY.matcher(first).matches();
    }
}
