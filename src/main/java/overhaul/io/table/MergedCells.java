package overhaul.io.table;

import java.util.Arrays;
import overhaul.base.InputException;

/** A sheet's merged cells, for the formats that list them after the rows. Filled by one thread, then only read. */
final class MergedCells {
    private static final int ROW_BITS = 21;
    private static final int COLUMN_BITS = 10;

    /** Top, bottom, left and right, packed so that they sort by the top. */
    private long[] ranges = new long[16];

    private int count;

    /** Rows count from 1, and columns from 0. */
    void add(int top, int bottom, int left, int right) {
        if (count == Limits.ROWS) {
            throw new InputException("it has more than 5,000,000 merged cells, which is the limit for a sheet");
        }
        if (left < Limits.COLUMNS && left <= right && top <= bottom && bottom < 1 << ROW_BITS) {
            ranges = count == ranges.length ? Arrays.copyOf(ranges, 2 * count) : ranges;
            long rows = (long) top << ROW_BITS | bottom;
            ranges[count++] = (rows << COLUMN_BITS | left) << COLUMN_BITS | Math.min(right, Limits.COLUMNS);
        }
    }

    MergedCells sorted() {
        Arrays.sort(ranges, 0, count);
        return this;
    }

    /** Declares those from position {@code next} on that start by the builder's row, and returns the position reached. */
    int declare(int next, RowBuilder row) {
        int at = next;
        while (at < count && ranges[at] >> (ROW_BITS + 2 * COLUMN_BITS) <= row.number()) {
            long range = ranges[at++];
            row.merge(
                    field(range, ROW_BITS + 2 * COLUMN_BITS, ROW_BITS),
                    field(range, 2 * COLUMN_BITS, ROW_BITS),
                    field(range, COLUMN_BITS, COLUMN_BITS),
                    field(range, 0, COLUMN_BITS));
        }
        return at;
    }

    private static int field(long range, int shift, int bits) {
        return (int) (range >> shift) & ((1 << bits) - 1);
    }
}
