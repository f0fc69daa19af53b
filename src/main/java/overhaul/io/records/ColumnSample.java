package overhaul.io.records;

import java.util.List;
import java.util.function.Predicate;
import overhaul.io.table.Cells;
import overhaul.io.table.DateText;
import overhaul.io.table.Row;

/** The first cells of a column that hold something. */
record ColumnSample(List<String> cells) {
    private static final int MOST = 200;

    static ColumnSample of(List<Row> rows, int column) {
        return new ColumnSample(rows.stream()
                .map(row -> row.cell(column))
                .filter(cell -> !cell.isEmpty())
                .limit(MOST)
                .toList());
    }

    boolean isDates() {
        return mostly(cell -> DateText.of(cell) != null);
    }

    boolean isNumbers() {
        return mostly(Cells::isNumber);
    }

    /** Dates as spreadsheets count them, from 1941 to 2118, or written 20210403. */
    boolean isDateNumbers() {
        return mostly(Dates::isDateNumber);
    }

    /** Only 0 and 1, or yes and no. */
    boolean isFlags() {
        return !cells.isEmpty() && cells.stream().allMatch(StatusWords::isFlag);
    }

    boolean isStatuses() {
        return !cells.isEmpty()
                && cells.stream().allMatch(cell -> StatusWords.isFlag(cell) || StatusWords.isWord(cell));
    }

    boolean hasStatusWords() {
        return cells.stream().anyMatch(cell -> cell.length() > 2 && StatusWords.isWord(cell));
    }

    private boolean mostly(Predicate<String> test) {
        return 2 * cells.stream().filter(test).count() > cells.size();
    }
}
