package overhaul.io.table;
/** How a file becomes cells, and a cell a number or a date. */
public enum TableSetting implements Setting {
    /** A sheet's name, or its number from 1. */
    SHEET,
    /** A character set's name. */
    ENCODING,
    /** comma, semicolon, tab, space, none, or one character. */
    DELIMITER,
    /** The number of the row that names the columns; 0 for none. */
    HEADER_ROW,
    /** point or comma. */
    DECIMAL,
    /** dmy or mdy. */
    DATE_ORDER
}
