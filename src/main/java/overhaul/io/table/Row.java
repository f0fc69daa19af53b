package overhaul.io.table;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** One row of a table, its cells trimmed. */
public final class Row {
    private static final BitSet UNTYPED = new BitSet();

    private final int number;
    private final String[] cells;
    private final BitSet numeric;

    Row(int number, String[] cells) {
        this(number, cells, UNTYPED);
    }

    /** {@code numeric} marks the cells that a workbook stores as numbers, whose spelling is therefore certain. */
    Row(int number, String[] cells, BitSet numeric) {
        this.number = number;
        this.cells = cells;
        this.numeric = numeric;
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

    boolean isNumeric(int column) {
        return numeric.get(column);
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

    /** One cell as a row of its own, numbered by its place. */
    Row alone(int column) {
        return new Row(column + 1, new String[] {cells[column]}, numeric.get(column, column + 1));
    }

    int characters() {
        int characters = cells.length;
        for (String cell : cells) {
            characters += cell.length();
        }
        return characters;
    }
}
