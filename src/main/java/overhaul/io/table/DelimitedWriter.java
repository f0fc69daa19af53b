package overhaul.io.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import overhaul.base.Cancellation;
import overhaul.base.Numbers;

/** CSV or TSV. */
final class DelimitedWriter extends TableWriter {
    private static final String FORMULA_STARTS = "=+-@＝＋－＠";
    private static final Pattern SIGNED_NUMBER = Pattern.compile("[+-][.,]?\\d[\\d.,]*+([eE][+-]?\\d++)?%?");
    /** Where the decimal mark is a comma, a spreadsheet splits at semicolons, and a formula could start after one. */
    private static final Pattern AFTER_SEMICOLON =
            Pattern.compile(";(?=[\\s\"]*+[" + Pattern.quote(FORMULA_STARTS) + "])");

    private static final int CHUNK = 1 << 15;

    private final Writer out;
    private final CSVFormat format;
    private final StringBuilder pending = new StringBuilder();
    private boolean rowStart = true;

    DelimitedWriter(Writer out, char delimiter, ByteOrderMark mark) {
        this.out = out;
        pending.append(mark == ByteOrderMark.FOR_EXCEL ? "\uFEFF" : "");
        format = CSVFormat.DEFAULT.builder().setDelimiter(delimiter).get();
    }

    @Override
    public TableWriter text(String text) {
        if (isPlain(text)) {
            return bare(text);
        }
        String inside =
                text.indexOf(';') < 0 ? text : AFTER_SEMICOLON.matcher(text).replaceAll(";'");
        return cell(startsFormula(text) ? "'" + inside : inside);
    }

    @Override
    public TableWriter number(double value) {
        return Double.isNaN(value) ? text("") : bare(Numbers.exact(value));
    }

    @Override
    public TableWriter copy(Row row, int column, boolean decimalPoint) {
        return text(row.written(column));
    }

    @Override
    public void endRow() {
        pending.append('\n');
        rowStart = true;
        if (pending.length() > CHUNK) {
            Cancellation.check();
            try {
                drain();
            } catch (IOException fault) {
                throw new UncheckedIOException(fault);
            }
        }
    }

    @Override
    void finish() throws IOException {
        drain();
        out.flush();
    }

    private void drain() throws IOException {
        out.append(pending);
        pending.setLength(0);
    }

    /** Most cells need neither quotation marks nor an apostrophe, and asking the library is the slow part of writing. */
    private boolean isPlain(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (!Character.isLetterOrDigit(c) && c != '.' && (c != '-' || i == 0)) {
                return false;
            }
        }
        return !text.isEmpty() || !rowStart;
    }

    private TableWriter bare(String text) {
        if (!rowStart) {
            pending.append(format.getDelimiterString());
        }
        pending.append(text);
        rowStart = false;
        return this;
    }

    private TableWriter cell(String text) {
        try {
            format.print(text, pending, rowStart);
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
        rowStart = false;
        return this;
    }

    private static boolean startsFormula(String text) {
        String start = text.strip();
        return !start.isEmpty()
                && FORMULA_STARTS.indexOf(start.charAt(0)) >= 0
                && !SIGNED_NUMBER.matcher(start).matches();
    }
}
