package overhaul.io.table;

import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Every row of a file from its top, titles and empty rows included. */
interface RowStream extends Closeable {
    /** Null at the end. */
    @Nullable
    Row next() throws IOException;

    /** The share of the file read so far. */
    double fraction();
}
