package overhaul.io.table;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.RichText;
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
    /** Excel opens no workbook with many more number formats than this. */
    private static final int MOST_FORMATS = 200;

    private static final Pattern PLAIN_NUMBER = Pattern.compile("(?!-0$)-?(0|[1-9]\\d{0,10})(\\.\\d*[1-9])?");
    private static final Pattern LIKE_ESCAPE = Pattern.compile("_(?=x\\p{XDigit}{4}_)");

    private final Workbook workbook;
    private final String fileName;
    private final Set<String> formats = new HashSet<>();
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
        String stored = escaped(text.length() > CELL_CHARACTERS ? text.substring(0, CELL_CHARACTERS - 1) + "…" : text);
        if (stored.length() > stored.strip().length()) {
            // Only for rich text does the library tell Excel to keep the spaces around it.
            sheet.inlineString(row, at, RichText.builder().run(stored).end().build());
        } else if (!stored.isEmpty()) {
            sheet.inlineString(row, at, stored);
        }
        return this;
    }

    @Override
    public TableWriter copy(Row from, int at, boolean decimalPoint) {
        if (from.original(at) instanceof Original.Formatted cell) {
            return formatted(cell);
        }
        String text = from.written(at);
        if (text.length() > CELL_CHARACTERS) {
            throw new InputException(fileName + ": row " + from.number()
                    + " has a cell of more than 32,767 characters, which is the limit for XLSX; write CSV instead");
        }
        NumberText number =
                (from.isTyped() ? from.isNumeric(at) : isPlainNumber(text, decimalPoint)) ? NumberText.of(text) : null;
        return number == null || Double.isNaN(number.withPoint()) ? text(text) : number(number.withPoint());
    }

    @Override
    public TableWriter number(double value) {
        if (!Double.isFinite(value)) {
            return text(Double.isNaN(value) ? "" : Numbers.exact(value));
        }
        int at = nextColumn();
        if (value == Math.rint(value) && Math.abs(value) < 1e15) {
            sheet.value(row, at, (long) value);
        } else {
            sheet.value(row, at, value);
        }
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

    private TableWriter formatted(Original.Formatted cell) {
        String code = cell.format().code();
        if (cell.format().kind() == CellFormat.Kind.TRUTH) {
            int at = nextColumn();
            sheet.value(row, at, cell.value() != 0);
        } else if (formats.contains(code) || (formats.size() < MOST_FORMATS && formats.add(code))) {
            number(cell.value());
            sheet.style(row, column - 1).format(code).set();
            // A number too wide for its column shows as ###.
            if (row == 1 && cell.written().length() > 12) {
                sheet.width(
                        column - 1,
                        Math.max(22, Math.min(40, names.get(column - 1).length() + 3)));
            }
        } else {
            text(cell.written());
        }
        return this;
    }

    /** Whether a spreadsheet would show the number just as the text has it, unlike 007, 1.10 or a 13-digit serial number. */
    private static boolean isPlainNumber(String text, boolean decimalPoint) {
        return !text.isEmpty()
                && text.length() <= 16
                && text.charAt(0) <= '9'
                && (decimalPoint || text.indexOf('.') < 0)
                && PLAIN_NUMBER.matcher(text).matches();
    }

    /** With the escapes of XLSX for what XML cannot hold, and for text that would be taken for such an escape. */
    private static String escaped(String text) {
        String literal = text.contains("_x") ? LIKE_ESCAPE.matcher(text).replaceAll("_x005F_") : text;
        StringBuilder stored = new StringBuilder(literal.length());
        for (int i = 0; i < literal.length(); ) {
            int point = literal.codePointAt(i);
            if (legalInXml(point)) {
                stored.appendCodePoint(point);
            } else {
                stored.append(String.format("_x%04X_", point));
            }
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
