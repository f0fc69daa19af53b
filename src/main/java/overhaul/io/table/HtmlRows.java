package overhaul.io.table;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.Objects;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.jsoup.parser.StreamParser;
import org.jspecify.annotations.Nullable;
import overhaul.base.Cancellation;

/** The rows of a web page's tables, one after another, since an export often starts a new table on each page. */
final class HtmlRows implements RowStream {
    private static final int LARGEST_ROW = 4 << 20;

    private final StreamParser parser = new StreamParser(Parser.htmlParser());
    private final Iterator<Element> elements;
    private final RowBuilder row;
    private final long size;
    private long characters;
    private long rowStart;

    private HtmlRows(Reader reader, long size, Notes notes) {
        this.size = size;
        row = new RowBuilder(notes);
        elements = parser.parse(new Metered(reader), "").iterator();
    }

    /** Typed as the interface so that other text never loads the HTML library. */
    static RowStream open(Reader reader, long size, Notes notes) {
        return new HtmlRows(reader, size, notes);
    }

    @Override
    public @Nullable Row next() throws IOException {
        try {
            while (elements.hasNext()) {
                Element element = elements.next();
                if (element.nameIs("tr")) {
                    return read(element);
                }
            }
            return null;
        } catch (UncheckedIOException fault) {
            throw Objects.requireNonNull(fault.getCause());
        }
    }

    @Override
    public double fraction() {
        return Math.min(1, characters / (size + 1.0));
    }

    @Override
    public void close() {
        parser.close();
    }

    private Row read(Element line) {
        row.start(row.number() + 1);
        int column = 0;
        for (Element cell : line.children()) {
            if (cell.nameIs("td") || cell.nameIs("th")) {
                while (row.isCovered(column)) {
                    column++;
                }
                int last = column + span(cell, "colspan") - 1;
                row.merge(row.number(), row.number() + span(cell, "rowspan") - 1, column, last);
                if (cell.childrenSize() > 0) {
                    // LibreOffice puts a cell's remark there.
                    cell.getElementsByTag("comment").remove();
                }
                row.text(column, cell.text());
                column = Math.min(last, Limits.COLUMNS) + 1;
            }
        }
        // What has been read is dropped, with the white space before it, so that memory stays flat.
        for (var before = line.previousSibling(); before != null; before = line.previousSibling()) {
            before.remove();
        }
        line.remove();
        rowStart = characters;
        return row.finish(false).untyped();
    }

    private static int span(Element cell, String name) {
        String span = cell.attr(name).strip();
        return !span.isEmpty() && span.matches("[1-9]\\d{0,6}") ? Integer.parseInt(span) : 1;
    }

    /** Stops an endless row before it fills the memory. */
    private final class Metered extends FilterReader {
        Metered(Reader in) {
            super(in);
        }

        @Override
        public int read(char[] target, int offset, int length) throws IOException {
            Cancellation.check();
            int count = super.read(target, offset, length);
            characters += Math.max(count, 0);
            if (characters - rowStart > LARGEST_ROW) {
                throw Limits.rowTooLong(row.number() + 1);
            }
            return count;
        }
    }
}
