package overhaul.io.table;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;
import overhaul.base.InputException;

/** The rows of delimited text. */
final class TextRows implements RowStream {
    /** The parser reads a little ahead of the row it is on. */
    private static final int READ_AHEAD = 1 << 14;

    private final CSVParser parser;
    private final Iterator<CSVRecord> records;
    private final char delimiter;
    private final long size;
    private final Notes notes;
    private long characters;
    private long rowStart;
    private int number;

    TextRows(Reader reader, CSVFormat format, long size, Notes notes) throws IOException {
        delimiter = format.getDelimiterString().charAt(0);
        this.size = size;
        this.notes = notes;
        parser = format.parse(new Metered(reader));
        records = parser.iterator();
    }

    @Override
    public @Nullable Row next() throws IOException {
        rowStart = characters;
        number++;
        long firstLine = parser.getCurrentLineNumber();
        String[] cells;
        try {
            if (!records.hasNext()) {
                return null;
            }
            cells = records.next().values();
        } catch (UncheckedIOException fault) {
            if (fault.getCause() instanceof CSVException) {
                throw new InputException(
                        "row " + number
                                + " has a quotation mark that is not closed at the end of its cell; inside a quoted cell, write it twice");
            }
            throw Objects.requireNonNull(fault.getCause());
        }
        if (parser.getCurrentLineNumber() > firstLine + 1) {
            notes.add(number, "a quoted cell runs over several lines.");
        }
        if (delimiter == ' ') {
            cells = Stream.of(cells)
                    .filter(cell -> !Cells.trimmed(cell).isEmpty())
                    .toArray(String[]::new);
        }
        Original[] originals = null;
        for (int i = 0; i < cells.length; i++) {
            String written = cells[i];
            cells[i] = Cells.trimmed(written);
            if (cells[i].length() < written.length()) {
                originals = originals == null ? new Original[cells.length] : originals;
                originals[i] = new Original.Padded(written);
            }
        }
        return new Row(number, cells, null, originals);
    }

    @Override
    public double fraction() {
        return Math.min(1, characters / (size + 1.0));
    }

    @Override
    public void close() throws IOException {
        parser.close();
    }

    /** Drops a byte-order mark, and stops an endless row before it fills the memory. */
    private final class Metered extends Reader {
        private final Reader in;

        Metered(Reader in) {
            this.in = in;
        }

        @Override
        public int read(char[] target, int offset, int length) throws IOException {
            int count = in.read(target, offset, length);
            if (characters == 0 && count > 1 && target[offset] == '\uFEFF') {
                count--;
                System.arraycopy(target, offset + 1, target, offset, count);
            }
            characters += Math.max(count, 0);
            if (characters - rowStart > Limits.ROW_CHARACTERS + READ_AHEAD) {
                throw new InputException(Limits.rowTooLong(number).getMessage() + "; is a quotation mark left open?");
            }
            return count;
        }

        @Override
        public void close() throws IOException {
            in.close();
        }
    }
}
