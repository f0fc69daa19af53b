package overhaul.io.table;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import overhaul.base.Cancellation;
import overhaul.base.InputException;
import overhaul.base.Numbers;

/** XLSX with inline strings, so that nothing is held back. Rows past a sheet's limit go on to further sheets. */
final class XlsxWriter extends TableWriter {
    private static final int SHEET_ROWS = 1_048_576;
    private static final int SHEET_COLUMNS = 16_384;
    private static final int CELL_CHARACTERS = 32_767;
    private static final int FLUSH_ROWS = 512;

    private final Workbook workbook;
    private final String fileName;
    private Worksheet sheet;
    private List<String> names = List.of();
    private int sheets = 1;
    private int row;
    private int column;

    private XlsxWriter(OutputStream out, String fileName) {
        this.fileName = fileName;
        workbook = new Workbook(out, "Overhaul", null);
        workbook.setCompressionLevel(1);
        sheet = workbook.newWorksheet("Table");
    }

    /** Typed as the parent so that CSV output never loads the XLSX library. */
    static TableWriter open(OutputStream out, String fileName) {
        return new XlsxWriter(out, fileName);
    }

    @Override
    void header(List<String> header) {
        names = header;
        sheet.freezePane(0, 1);
        for (String name : header) {
            text(name);
            sheet.width(column - 1, Math.min(40, Math.max(14, name.length() + 3)));
            sheet.style(0, column - 1).bold().set();
        }
        endRow();
    }

    @Override
    public TableWriter text(String text) {
        int at = nextColumn();
        if (!text.isEmpty()) {
            sheet.inlineString(row, at, storable(text));
        }
        return this;
    }

    @Override
    public TableWriter number(double value) {
        if (!Double.isFinite(value)) {
            return text(Double.isNaN(value) ? "" : Numbers.exact(value));
        }
        int at = nextColumn();
        sheet.value(row, at, value);
        return this;
    }

    @Override
    public void endRow() {
        column = 0;
        if (++row % FLUSH_ROWS == 0) {
            Cancellation.check();
            try {
                sheet.flush();
            } catch (IOException fault) {
                throw new UncheckedIOException(fault);
            }
        }
    }

    @Override
    void finish() throws IOException {
        workbook.finish();
    }

    private int nextColumn() {
        if (row == SHEET_ROWS) {
            try {
                sheet.finish();
            } catch (IOException fault) {
                throw new UncheckedIOException(fault);
            }
            sheets++;
            sheet = workbook.newWorksheet("Table " + sheets);
            row = 0;
            header(names);
        }
        if (column == SHEET_COLUMNS) {
            throw new InputException(fileName + ": an XLSX sheet holds at most 16,384 columns; write CSV instead");
        }
        return column++;
    }

    /** Cut to a cell's limit, with what XML cannot hold replaced by U+FFFD. */
    private static String storable(String text) {
        String cut = text.length() > CELL_CHARACTERS ? text.substring(0, CELL_CHARACTERS - 1) + "…" : text;
        StringBuilder stored = new StringBuilder(cut.length());
        for (int i = 0; i < cut.length(); ) {
            int point = cut.codePointAt(i);
            stored.appendCodePoint(legalInXml(point) ? point : 0xFFFD);
            i += Character.charCount(point);
        }
        return stored.toString();
    }

    private static boolean legalInXml(int point) {
        return point < ' '
                ? point == '\t' || point == '\n' || point == '\r'
                : point < 0xD800 || (point > 0xDFFF && point < 0xFFFE) || point > 0xFFFF;
    }
}
