package overhaul.io.table;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One row of a table, its cells trimmed. */
public final class Row {
    private final int number;
    private final String[] cells;
    private final @Nullable BitSet numeric;
    private final @Nullable BitSet repeated;
    private final @Nullable Original @Nullable [] originals;

    Row(int number, String[] cells) {
        this(number, cells, null, null);
    }

    /**
     * @param numeric the cells that a workbook stores as numbers, whose spelling is therefore certain; null for text
     * @param originals as long as the cells, or null where there are none
     */
    Row(int number, String[] cells, @Nullable BitSet numeric, @Nullable Original @Nullable [] originals) {
        this(number, cells, numeric, originals, null);
    }

    /** @param repeated the cells that only continue a merged one, or null where there are none */
    Row(
            int number,
            String[] cells,
            @Nullable BitSet numeric,
            @Nullable Original @Nullable [] originals,
            @Nullable BitSet repeated) {
        this.repeated = repeated;
        this.number = number;
        this.cells = cells;
        this.numeric = numeric;
        this.originals = originals;
    }

    /** The row's number as a spreadsheet shows it, counted from 1 with titles and empty rows. */
    public int number() {
        return number;
    }

    /** Empty past the row's end. */
    public String cell(int column) {
        return column < cells.length ? cells[column] : "";
    }

    /** The cells up to the last that holds something. */
    public List<String> cells() {
        return Collections.unmodifiableList(Arrays.asList(cells).subList(0, extent()));
    }

    /**
     * The unit that a workbook's format gives a number: hours, minutes or seconds where it shows a time, else the words after
     * the number, such as "km". Empty if there is none.
     */
    public String unit(int column) {
        return original(column) instanceof Original.Formatted cell
                ? cell.format().unit()
                : "";
    }

    /** The cell as its file has it, with its spaces, its leading zeros and the words of its format. */
    public String written(int column) {
        Original original = original(column);
        return original == null ? cell(column) : original.written();
    }

    /** Whether the cell only continues a merged one, so that a sum must not count it again. */
    public boolean isRepeated(int column) {
        return repeated != null && repeated.get(column);
    }

    boolean isNumeric(int column) {
        return numeric != null && numeric.get(column);
    }

    /** Whether its file tells numbers from text. */
    boolean isTyped() {
        return numeric != null;
    }

    @Nullable
    Original original(int column) {
        return originals == null || column >= originals.length ? null : originals[column];
    }

    /** How many cells were written, empty ones included. */
    int length() {
        return cells.length;
    }

    int extent() {
        int extent = cells.length;
        while (extent > 0 && cells[extent - 1].isEmpty()) {
            extent--;
        }
        return extent;
    }

    List<String> filled() {
        return Stream.of(cells).filter(cell -> !cell.isEmpty()).toList();
    }

    String firstFilled() {
        for (String cell : cells) {
            if (!cell.isEmpty()) {
                return cell;
            }
        }
        return "";
    }

    Row untyped() {
        return new Row(number, cells, null, null, repeated);
    }

    /** One cell as a row of its own, numbered by its place. */
    Row alone(int column) {
        return new Row(
                column + 1,
                new String[] {cells[column]},
                numeric == null ? null : numeric.get(column, column + 1),
                new Original[] {original(column)});
    }

    int characters() {
        int characters = cells.length;
        for (String cell : cells) {
            characters += cell.length();
        }
        return characters;
    }
}
