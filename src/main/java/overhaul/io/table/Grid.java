package overhaul.io.table;

import java.io.IOException;

/** One sheet or text, ready to be read any number of times. */
interface Grid {
    RowStream rows(Notes notes) throws IOException;

    /** The character between cells, or {@link Delimiters#NONE}. */
    default char delimiter() {
        return Delimiters.NONE;
    }
}
