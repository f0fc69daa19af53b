package overhaul.fit;

import overhaul.base.InputException;
import overhaul.base.Words;

/** Refuses at once an analysis that would copy more records than the heap can hold. */
final class MemoryNeed {
    /** A row's four numbers and its label. */
    static final int BYTES_PER_ROW = 36;

    private MemoryNeed() {}

    static void check(String work, int rows, int copiedBytesPerRow) {
        check(work, rows, copiedBytesPerRow, Runtime.getRuntime().maxMemory());
    }

    static void check(String work, int rows, int copiedBytesPerRow, long heap) {
        // A collector needs about a third of the heap to work in.
        double needed = 1.5 * rows * (BYTES_PER_ROW + copiedBytesPerRow);
        if (needed > heap) {
            long megabytes = 128 * (long) Math.ceil(needed / (128 << 20) + 0.5);
            throw new InputException(work + " of " + Words.counted(rows, "row") + " needs about " + megabytes
                    + " MB of memory, and Java was given " + (heap >> 20) + " MB; raise it with JAVA_TOOL_OPTIONS=-Xmx"
                    + megabytes + "m");
        }
    }
}
