package overhaul.io.table;

/** Whether a CSV or TSV file starts with the mark without which Excel garbles letters outside ASCII. */
public enum ByteOrderMark {
    FOR_EXCEL,
    /** For scripts, many of which would take the mark for part of the first column's name. */
    NONE
}
