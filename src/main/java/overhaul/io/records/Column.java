package overhaul.io.records;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import overhaul.io.table.Cells;
import overhaul.io.table.ColumnNames;
import overhaul.io.table.DateText;
import overhaul.io.table.Row;

/** The evidence on one column: what its header says, and what its first cells hold. */
final class Column {
    private static final int CELLS_TYPED = 40;

    private final List<String> header;
    private final int index;
    private final Wording says;
    private final Optional<AgeScale> headerScale;
    private final List<String> cells;
    private final Set<String> distinct = new LinkedHashSet<>();
    private final boolean dates;
    private final boolean numbers;
    private final boolean unitsInCells;
    private @Nullable Numerals numerals;

    /** {@code unit} is what a row below the header says of the column. */
    Column(List<String> header, int index, String unit, List<Row> rows) {
        this.header = header;
        this.index = index;
        says = Wording.of(header.get(index).replace("%", " percent "));
        headerScale = AgeScale.inHeader(header.get(index)).or(() -> AgeScale.named(unit.replaceAll("[()\\[\\]]", "")));
        cells = rows.stream().map(row -> row.cell(index)).toList();
        cells.stream().filter(cell -> !AgeText.isNothing(cell)).forEach(distinct::add);
        List<String> typed = cells.stream()
                .filter(cell -> !AgeText.isNothing(cell))
                .limit(CELLS_TYPED)
                .toList();
        dates = mostly(
                typed, cell -> !Cells.isNumber(cell) && (DateText.of(cell) != null || Dates.isPlaceholder(cell)));
        numbers = !dates && mostly(typed, cell -> !Double.isNaN(Numerals.roughly(cell)));
        unitsInCells = numbers
                && rows.stream()
                        .limit(CELLS_TYPED)
                        .anyMatch(row -> AgeCells.scaleIn(row, index).isPresent());
    }

    int index() {
        return index;
    }

    String name() {
        return header.get(index);
    }

    String mention() {
        return ColumnNames.mention(header, index);
    }

    String argument() {
        return ColumnNames.argument(header, index);
    }

    Wording wording() {
        return says;
    }

    /** Whether the header has any of these topics. */
    boolean says(Topic... any) {
        return says.has(any);
    }

    Optional<AgeScale> headerScale() {
        return headerScale;
    }

    boolean namesUnit() {
        return headerScale.isPresent() || unitsInCells;
    }

    /** One for each row of the sample. */
    List<String> cells() {
        return cells;
    }

    /** The different cells that hold something. */
    Set<String> distinct() {
        return distinct;
    }

    boolean isDates() {
        return dates;
    }

    /** Numbers, with or without a unit or a mark. */
    boolean isNumbers() {
        return numbers;
    }

    boolean isEmpty() {
        return distinct.isEmpty();
    }

    boolean isFilled(int row) {
        return !AgeText.isNothing(cells.get(row)) && !(dates && Dates.isPlaceholder(cells.get(row)));
    }

    int filled() {
        return (int) IntStream.range(0, cells.size()).filter(this::isFilled).count();
    }

    boolean hasBlanks() {
        return filled() < cells.size();
    }

    /** Whether an empty cell has a filled one below it, which a shorter list beside a longer one has not. */
    boolean hasGaps() {
        return IntStream.range(1, cells.size()).anyMatch(row -> isFilled(row) && !isFilled(row - 1));
    }

    Numerals numerals() {
        if (numerals == null) {
            numerals = Numerals.of(cells, dates);
        }
        return numerals;
    }

    private static boolean mostly(List<String> cells, Predicate<String> test) {
        return 2 * cells.stream().filter(test).count() > cells.size();
    }
}
