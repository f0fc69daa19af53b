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
    private static final Pattern SIGNED_NUMBER = Pattern.compile("[+-][.,]?\\d[\\d.,]*+([eE][+-]?\\d++)?");
    private static final int CHUNK = 1 << 15;

    private final Writer out;
    private final CSVFormat format;
    private final StringBuilder pending = new StringBuilder();
    private boolean rowStart = true;

    DelimitedWriter(Writer out, char delimiter) {
        this.out = out;
        format = CSVFormat.DEFAULT.builder().setDelimiter(delimiter).get();
    }

    @Override
    public TableWriter text(String text) {
        return cell(startsFormula(text) ? "'" + text : text);
    }

    @Override
    public TableWriter number(double value) {
        return cell(Double.isNaN(value) ? "" : Numbers.exact(value));
    }

    @Override
    public TableWriter copy(String cell) {
        return text(cell);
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
        String start = text.stripLeading();
        return text.startsWith("\t")
                || text.startsWith("\r")
                || (!start.isEmpty()
                        && FORMULA_STARTS.indexOf(start.charAt(0)) >= 0
                        && !SIGNED_NUMBER.matcher(start).matches());
    }
}
