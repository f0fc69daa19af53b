package overhaul.io.log;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import overhaul.io.table.Cells;
import overhaul.io.table.DateText;
import overhaul.io.table.Row;

/** What the first rows of a log show of each column's values. */
record SampledCells(List<Row> rows) {
    private static final int MOST = 300;
    private static final Pattern DATE_NUMBER = Pattern.compile("(19|20)\\d{6}|[2-6]\\d{4}([.,]\\d+)?");

    boolean areWrittenDates(int column) {
        return mostly(column, cell -> DateText.of(cell) != null);
    }

    /** Written dates, 20210403, or a spreadsheet's serial numbers. */
    boolean mayBeDates(int column) {
        return mostly(
                column,
                cell -> DateText.of(cell) != null || DATE_NUMBER.matcher(cell).matches());
    }

    boolean areNumbers(int column) {
        return mostly(column, Cells::isNumber);
    }

    boolean areDurations(int column) {
        return mostly(column, cell -> Cells.isNumber(cell) || cell.contains(":"));
    }

    boolean areWords(int column) {
        return mostly(column, cell -> !Cells.isValue(cell));
    }

    /** The share of the values that are known names of order types. */
    double knownTypes(int column) {
        return share(
                column,
                cell -> cell.length() < 40 && OrderKind.suggestedBy(cell).isPresent());
    }

    long distinct(int column) {
        return values(column).distinct().count();
    }

    /** The share of the rows that have something in the column. */
    double filled(int column) {
        return rows.stream().filter(row -> !row.cell(column).isEmpty()).count() / Math.max(1.0, rows.size());
    }

    private boolean mostly(int column, Predicate<String> test) {
        return share(column, test) > 0.5;
    }

    private double share(int column, Predicate<String> test) {
        return values(column)
                .mapToInt(cell -> test.test(cell) ? 1 : 0)
                .average()
                .orElse(0);
    }

    private Stream<String> values(int column) {
        return rows.stream()
                .map(row -> row.cell(column))
                .filter(cell -> !OrderCells.isBlank(cell))
                .limit(MOST);
    }
}
