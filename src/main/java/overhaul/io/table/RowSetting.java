package overhaul.io.table;

/** Which rows of a table are read. */
public enum RowSetting implements Setting {
    /** Conditions such as {@code Part=Seal} or {@code Tag!=}, one a line. */
    WHERE,
    /** With any value, rows that cannot be read are set aside rather than refused. */
    SKIP_BAD_ROWS
}
