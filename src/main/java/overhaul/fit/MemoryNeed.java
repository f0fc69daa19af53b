package overhaul.fit;

import overhaul.base.InputException;
import overhaul.base.Words;

/** Refuses, before any work, records that the heap cannot hold in all the copies that the work makes. */
public enum MemoryNeed {
    /** A row's four numbers. */
    RECORDS("fitting", 32),
    CONVERSION("converting the ages of", 56),
    /** The records, and their text in a study. */
    SAVING("saving a study with", 128),
    GROUPS("fitting the groups of", 144),
    /** For each mode. */
    MODES("fitting the modes of", 50);

    private final String work;
    private final int bytesPerRow;

    MemoryNeed(String work, int bytesPerRow) {
        this.work = work;
        this.bytesPerRow = bytesPerRow;
    }

    public void check(int rows, int copies) {
        check(rows, copies, Runtime.getRuntime().maxMemory());
    }

    void check(int rows, int copies, long heap) {
        // A collector needs about a third of the heap to work in.
        double needed = 1.5 * rows * copies * bytesPerRow;
        if (needed > heap) {
            long megabytes = 128 * (long) Math.ceil(needed / (128 << 20) + 0.5);
            throw new InputException(work + " " + Words.counted(rows, "row") + " needs about " + megabytes
                    + " MB of memory, and Java was given " + (heap >> 20) + " MB; raise it with JAVA_TOOL_OPTIONS=-Xmx"
                    + megabytes + "m");
        }
    }
}
