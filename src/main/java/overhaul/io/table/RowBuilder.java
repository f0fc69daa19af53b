package overhaul.io.table;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Puts a sheet's cells together into rows, within the limits, whatever the workbook's format. For one pass. */
final class RowBuilder {
    private final Notes notes;
    private final String[] cells = new String[Limits.COLUMNS];
    /** For each column, the first and last row of the merged cell that it was last seen to lie in. */
    private final int[] mergedFrom = new int[Limits.COLUMNS];

    private final int[] mergedTo = new int[Limits.COLUMNS];
    /** The columns that continue a merged cell from their left. */
    private final BitSet continued = new BitSet();

    private BitSet numeric = new BitSet();
    private @Nullable Original @Nullable [] originals;
    private Row above = new Row(0, new String[0]);
    private int number;
    private int width;
    private int mergedWidth;
    private long characters;
    private long rowStart;

    RowBuilder(Notes notes) {
        this.notes = notes;
        Arrays.fill(cells, "");
    }

    void start(int row) {
        number = row;
    }

    /** The number of the row being built, or just built. */
    int number() {
        return number;
    }

    void text(int column, String text) {
        String cell = Cells.trimmed(text);
        if (!cell.isEmpty()) {
            put(column, cell, false, cell.length() == text.length() ? null : new Original.Padded(text));
        }
    }

    /** A number as XML spells it; anything else stays text. */
    void number(int column, String stored, CellFormat format, int serialShift) {
        if (format.equals(CellFormat.GENERAL) && stored.length() < 16 && stored.indexOf('E') < 0) {
            put(column, stored.endsWith(".0") ? stored.substring(0, stored.length() - 2) : stored, true, null);
            return;
        }
        NumberText text = NumberText.of(stored);
        if (text == null || !Double.isFinite(text.withPoint())) {
            text(column, stored);
        } else {
            number(column, text.withPoint(), format, serialShift);
        }
    }

    /** {@code serialShift} is the days from 1900 to the start of the workbook's calendar. */
    void number(int column, double value, CellFormat given, int serialShift) {
        CellFormat format = given.at(value);
        double shifted = format.kind() == CellFormat.Kind.DATE ? value + serialShift : value;
        if (format.kind() == CellFormat.Kind.DURATION) {
            notes.add("Cells shown as times were read as " + format.unit() + ".");
        }
        put(
                column,
                format.meaning(shifted),
                true,
                format.equals(CellFormat.GENERAL) ? null : new Original.Formatted(shifted, format));
    }

    /** A moment in ISO 8601, under its own format if that shows a date or a time. */
    void date(int column, String stored, CellFormat format) {
        DateText date = DateText.of(stored);
        if (date == null) {
            text(column, stored);
            return;
        }
        double serial = DateText.serial(date.dayFirst());
        CellFormat usual = serial == Math.rint(serial) ? CellFormat.DATE : CellFormat.MOMENT;
        if (serial < 0) {
            text(column, DateText.iso(date.dayFirst()));
        } else {
            number(column, serial, format.kind() == CellFormat.Kind.NUMBER ? usual : format, 0);
        }
    }

    void truth(int column, boolean value) {
        number(column, value ? 1 : 0, CellFormat.TRUTH, 0);
    }

    /** Declares a merged cell that starts in this row or an earlier one. */
    void merge(int top, int bottom, int left, int right) {
        for (int column = left; column >= 0 && column <= Math.min(right, Limits.COLUMNS - 1); column++) {
            mergedFrom[column] = top;
            mergedTo[column] = bottom;
            continued.set(column, column > left);
            mergedWidth = Math.max(mergedWidth, column + 1);
        }
    }

    /** Whether a merged cell from above takes this place. */
    boolean isCovered(int column) {
        return column < mergedWidth && mergedFrom[column] < number && number <= mergedTo[column];
    }

    /** Whether a cell is empty below a filled one, as in a merged cell. */
    boolean hasGap() {
        for (int column = 0; width > 0 && column < above.length(); column++) {
            if (cells[column].isEmpty() && !above.cell(column).isEmpty()) {
                return true;
            }
        }
        return false;
    }

    Row finish(boolean hidden) {
        // A row with nothing of its own only makes the one above it taller.
        BitSet repeated = width > 0 && mergedWidth > 0 ? fillMerged() : null;
        if (characters > Limits.BYTES) {
            throw Limits.tooLarge();
        }
        Row row = new Row(
                number,
                Arrays.copyOf(cells, width),
                numeric,
                originals == null ? null : Arrays.copyOf(originals, width),
                repeated);
        if (width > 0) {
            above = row;
            if (hidden) {
                notes.add(number, "hidden or filtered out in the sheet, but read like the others.");
            }
        }
        Arrays.fill(cells, 0, width, "");
        numeric = new BitSet();
        originals = null;
        width = 0;
        rowStart = characters;
        return row;
    }

    /** A merged cell holds for all its rows. Only a number also holds for all its columns: words there are a title. */
    private BitSet fillMerged() {
        BitSet filled = new BitSet();
        for (int column = 0; column < mergedWidth; column++) {
            if (isCovered(column)) {
                if (above.number() >= mergedFrom[column] && !above.cell(column).isEmpty()) {
                    put(column, above.cell(column), above.isNumeric(column), above.original(column));
                    filled.set(column);
                }
            } else if (number == mergedFrom[column]
                    && continued.get(column)
                    && numeric.get(column - 1)
                    && Cells.isNumber(cells[column - 1])) {
                put(column, cells[column - 1], true, originals == null ? null : originals[column - 1]);
                filled.set(column);
            }
        }
        if (!filled.isEmpty()) {
            notes.add(number, "a merged cell from above or beside it holds here too.");
        }
        return filled;
    }

    private void put(int column, String cell, boolean isNumber, @Nullable Original original) {
        if (column < 0 || column >= Limits.COLUMNS) {
            throw Limits.tooManyColumns(number);
        }
        // One shared text can fill any number of cells, so the limits count it at each use.
        characters +=
                original instanceof Original.Padded padded ? padded.written().length() : cell.length();
        if (characters - rowStart > Limits.ROW_CHARACTERS) {
            throw Limits.rowTooLong(number);
        }
        cells[column] = cell;
        numeric.set(column, isNumber);
        width = Math.max(width, column + 1);
        if (original != null || originals != null) {
            if (originals == null || originals.length < width) {
                originals = originals == null ? new Original[2 * width] : Arrays.copyOf(originals, 2 * width);
            }
            originals[column] = original;
        }
    }
}
