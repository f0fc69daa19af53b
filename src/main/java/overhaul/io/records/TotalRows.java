package overhaul.io.records;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import overhaul.base.InputException;
import overhaul.io.records.Assignment.Offer;
import overhaul.io.table.Cells;
import overhaul.io.table.Row;
import overhaul.io.table.RowSetting;

/** Tells the rows that sum or average others: by their label, or by their value together with cells that they leave empty. */
final class TotalRows {
    /** Among fewer rows, one is too often the sum of the others by chance. */
    private static final int FEWEST_SUMMED = 4;

    private static final Pattern CODE = Pattern.compile(".*\\d.*");

    private final Optional<String> said;
    /** The columns, beside the ages, that every other row fills. */
    private final int[] labels;

    private final int status;
    /** Higher up, a row is too often the average of those above it by chance. */
    private final int lastRow;

    private final Columns columns;
    private final double oldest;
    private double units;
    private double blockSum;
    private int blockRows;
    private double sum;
    private int rows;
    private int suspect;

    TotalRows(Assignment roles, Sample sample) {
        columns = roles.finish();
        oldest = roles.has(Role.TIME) ? roles.of(Role.TIME).numerals().max() : 0;
        said = roles.settings().get(RecordSetting.TOTAL_ROW).map(String::strip);
        if (said.isPresent() && !said.get().matches("\\d+|none")) {
            throw new InputException("--total-row: give the number of a row, or none");
        }
        boolean blankIsStatus =
                roles.has(Role.MODE) || roles.isSaid(RecordSetting.SUSPENDED) || roles.isSaid(RecordSetting.FAILED);
        status = roles.has(Role.STATUS)
                        && !blankIsStatus
                        && !roles.of(Role.STATUS).isDates()
                ? roles.of(Role.STATUS).index()
                : -1;
        lastRow = sample.isPartial()
                ? 0
                : sample.rows().get(sample.rows().size() - 1).number();
        labels = Stream.concat(
                        roles.free(column -> true).stream(),
                        status < 0 ? Stream.empty() : Stream.of(roles.of(Role.STATUS)))
                .filter(column ->
                        column.filled() >= Math.max(2, 0.6 * column.cells().size()))
                .mapToInt(Column::index)
                .toArray();
    }

    /** Whether its first words are "Total", "Line 2 average" or the like. */
    static boolean isLabelled(Row row) {
        return row.cells().stream()
                        .filter(cell -> !cell.isEmpty())
                        .limit(2)
                        .anyMatch(cell -> !Cells.isValue(cell) && isLabel(cell))
                && (row.cells().stream()
                                .filter(cell -> !cell.isEmpty() && !Cells.isValue(cell))
                                .count()
                        == 1);
    }

    /** Asks about last rows that stand apart, or have words where every other row has a code, as statistics below a list do. */
    static void checkFoot(Assignment roles, Sample sample) {
        Column first = roles.all().get(0);
        if (sample.isPartial()
                || !roles.has(Role.TIME)
                || roles.has(Role.STATUS)
                || roles.isSaid(RecordSetting.TOTAL_ROW)
                || !roles.free(column -> true).contains(first)) {
            return;
        }
        List<String> cells = first.cells();
        List<Row> rows = sample.rows();
        int coded = (int) cells.stream().takeWhile(CODE.asMatchPredicate()).count();
        int named = coded > 0 || sample.isFiltered()
                ? coded
                : 1
                        + (int) IntStream.range(1, rows.size())
                                .takeWhile(row -> rows.get(row).number()
                                        == rows.get(row - 1).number() + 1)
                                .count();
        List<String> foot = cells.subList(named, cells.size());
        if (named >= FEWEST_SUMMED
                && !foot.isEmpty()
                && foot.size() <= named
                && Set.copyOf(foot).size() == foot.size()
                && Collections.disjoint(foot, cells.subList(0, named))
                && foot.stream()
                        .noneMatch(cell -> cell.isEmpty()
                                || CODE.matcher(cell).matches()
                                || StatusWords.plainly(cell).isPresent())
                && IntStream.range(named, cells.size()).allMatch(roles.of(Role.TIME)::isFilled)) {
            String column = first.name().matches("[^=!]+") ? first.name() : Integer.toString(first.index() + 1);
            List<String> kept = Stream.concat(
                            roles.settings().all(RowSetting.WHERE).stream(),
                            foot.stream().map(cell -> column + "!=" + cell))
                    .toList();
            roles.ask(
                    "row " + rows.get(named).number() + (foot.size() > 1 ? " and those below it" : "")
                            + " may sum up the others, with " + Statuses.listed(foot) + " in " + first.mention(),
                    Offer.ofAll(RowSetting.WHERE, kept, foot.size() > 1 ? "they are no units" : "it is no unit"),
                    Offer.of(RecordSetting.TOTAL_ROW, Role.NONE, "every row is a unit"));
        }
    }

    /** Of a row that could not be read. */
    boolean isUnreadableTotal(Row row) {
        double age = Numerals.roughly(columns.cell(row, Role.TIME));
        double counted = (columns.has(Role.COUNT)
                        ? Stream.of(Role.COUNT)
                        : Stream.of(Role.FAILURE_COUNT, Role.SUSPENSION_COUNT))
                .filter(columns::has)
                .mapToDouble(role -> Numerals.roughly(columns.cell(row, role)))
                .sum();
        if (isLabelled(row) || (Double.isNaN(age) && counted > 2 && counted == units)) {
            return startsAnew();
        }
        return !Double.isNaN(age) && isTotal(row, age);
    }

    /** Takes note of units that were read. */
    void count(double more) {
        units += more;
    }

    /** Of a row whose ages add up to {@code age}. */
    boolean isTotal(Row row, double age) {
        boolean summed = (blockRows > 1 && isNear(age, blockSum)) || (rows > 1 && isNear(age, sum));
        boolean averaged = (blockRows > 1 && Math.abs(age - blockSum / blockRows) <= 0.5)
                || (rows > 1 && Math.abs(age - sum / rows) <= 0.5);
        // A firm may be called Total, so a label counts only with some other sign.
        boolean edge = (blockRows == 0 && (rows > 0 || age >= oldest))
                || (status >= 0 && row.cell(status).isEmpty())
                || (lastRow > 0
                        && row.number() > lastRow
                        && (status < 0 && !row.cell(0).isEmpty() && !Cells.isValue(row.cell(0))));
        if (((summed || averaged || edge) && isLabelled(row))
                || (summed && leavesEmpty(row, false))
                || (averaged && row.number() == lastRow && leavesEmpty(row, true))
                || (said.isPresent() && said.get().equals(Integer.toString(row.number())))) {
            return startsAnew();
        }
        suspect = summed && rows >= FEWEST_SUMMED ? row.number() : 0;
        blockSum += age;
        blockRows++;
        sum += age;
        rows++;
        return false;
    }

    /** Asks about a last row that only its value marks as a total. */
    void finish() {
        if (suspect > 0 && said.isEmpty()) {
            throw Assignment.question(
                    "row " + suspect + " is the sum of the rows above it",
                    List.of(
                            Offer.of(RecordSetting.TOTAL_ROW, Integer.toString(suspect), "it is a total"),
                            Offer.of(RecordSetting.TOTAL_ROW, Role.NONE, "it is a unit")));
        }
    }

    private boolean startsAnew() {
        blockSum = 0;
        blockRows = 0;
        suspect = 0;
        return true;
    }

    private boolean leavesEmpty(Row row, boolean all) {
        int empty = 0;
        for (int column : labels) {
            empty += row.cell(column).isEmpty() ? 1 : 0;
        }
        return empty > 0 && (!all || empty == labels.length);
    }

    private static boolean isLabel(String cell) {
        Wording words = Wording.of(cell);
        return words.has(Topic.TOTAL) && (words.whole() || cell.matches("(?is)(.*\\s)?(sub-?)?total\\b.*"));
    }

    private static boolean isNear(double value, double total) {
        return Math.abs(value - total) <= 1e-4 * total;
    }
}
