package overhaul.io.table;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;
import overhaul.base.InputException;
import overhaul.io.AtomicFile;
import overhaul.io.FileFaults;

/** Writes a table a cell at a time, in flat memory. Text stays text: no cell can start a formula. For one thread. */
public abstract sealed class TableWriter permits DelimitedWriter, XlsxWriter {
    TableWriter() {}

    /** Writes CSV, TSV or XLSX, by the file's ending. If {@code rows} throws, any old file stays as it was. */
    public static void write(Path file, ByteOrderMark mark, List<String> header, Consumer<TableWriter> rows) {
        String ending = requireKnownEnding(file);
        AtomicFile.write(file, out -> {
            TableWriter writer = ending.equals("xlsx")
                    ? XlsxWriter.open(out, FileFaults.name(file))
                    : new DelimitedWriter(
                            new OutputStreamWriter(out, StandardCharsets.UTF_8),
                            ending.equals("tsv") ? '\t' : ',',
                            mark);
            writer.fill(header, rows);
        });
    }

    /** Writes CSV and flushes it, leaving the writer open. */
    public static void csv(Writer out, ByteOrderMark mark, List<String> header, Consumer<TableWriter> rows) {
        delimited(out, ',', mark, header, rows);
    }

    /** Writes tab-separated text, as a spreadsheet takes it from the clipboard. */
    public static void tsv(Writer out, List<String> header, Consumer<TableWriter> rows) {
        delimited(out, '\t', ByteOrderMark.NONE, header, rows);
    }

    /** Refuses a file that {@link #write} would refuse for its name, before long work starts. Returns csv, tsv or xlsx. */
    public static String requireKnownEnding(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return Stream.of("csv", "tsv", "xlsx")
                .filter(ending -> name.endsWith("." + ending))
                .findFirst()
                .orElseThrow(() ->
                        new InputException(FileFaults.name(file) + ": a table's name must end in .csv, .tsv or .xlsx"));
    }

    public abstract TableWriter text(String text);

    /** Full precision; infinity is written "inf", and NaN as an empty cell. */
    public abstract TableWriter number(double value);

    public abstract void endRow();

    public final TableWriter blank() {
        return text("");
    }

    /**
     * A cell passed through from another table, as it was there.
     *
     * @param decimalPoint whether a point in that table's text is known to be a decimal point
     */
    public abstract TableWriter copy(Row row, int column, boolean decimalPoint);

    /** A whole row: each {@link Number} as a number, anything else as text. */
    public final void row(List<?> cells) {
        for (Object cell : cells) {
            if (cell instanceof Number value) {
                number(value.doubleValue());
            } else {
                text(cell.toString());
            }
        }
        endRow();
    }

    void header(List<String> names) throws IOException {
        row(names);
    }

    abstract void finish() throws IOException;

    private static void delimited(
            Writer out, char delimiter, ByteOrderMark mark, List<String> header, Consumer<TableWriter> rows) {
        try {
            TableWriter writer = new DelimitedWriter(out, delimiter, mark);
            writer.fill(header, rows);
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }

    private void fill(List<String> header, Consumer<TableWriter> rows) throws IOException {
        header(header);
        rows.accept(this);
        finish();
    }
}
