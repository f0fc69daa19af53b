package overhaul.io.table;

import overhaul.base.InputException;

/** The sizes past which a table is refused, and the words that refuse it. */
final class Limits {
    static final int ROWS = 5_000_000;
    static final int COLUMNS = 1_000;
    static final long BYTES = 1L << 30;
    static final int ROW_CHARACTERS = 1_000_000;

    private Limits() {}

    /** Bounds what is kept of a workbook's sheets and styles together. */
    static void requireSheets(int count) {
        if (count > 100_000) {
            throw new InputException("it has more than 100,000 sheets and styles, which is the limit for a workbook");
        }
    }

    static InputException tooManyRows() {
        return new InputException("it has more than 5,000,000 rows, which is the limit for a table");
    }

    static InputException tooManyColumns(int row) {
        return new InputException("row " + row + " has more than 1,000 columns, which is the limit for a table");
    }

    static InputException tooLarge() {
        return new InputException("it is larger than 1 GB unpacked, which is the limit for a table");
    }

    static InputException rowTooLong(int row) {
        return new InputException("row " + row + " is longer than 1,000,000 characters, which is the limit for a row");
    }
}
