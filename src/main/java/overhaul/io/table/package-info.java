/** Tables as spreadsheets save them: CSV, TSV, XLSX and pasted text, read and written a row at a time. */
@NullMarked
package overhaul.io.table;

import org.jspecify.annotations.NullMarked;
