package overhaul.io.table;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The rows of one XLSX sheet. A formula gives its last calculated value, or else its own text. */
final class XlsxRows implements RowStream {
    /** In a larger sheet, merged cells are looked for only once a row has a gap that one could explain. */
    private static final long SMALL_SHEET = 8 << 20;

    private final XmlPart part;
    private final XlsxBook book;
    private final XlsxTail tail;
    private final RowBuilder row;
    private @Nullable MergedCells merged;
    private int nextMerged;
    private boolean ended;

    XlsxRows(XmlPart part, XlsxBook book, XlsxTail tail, Notes notes) {
        this.part = part;
        this.book = book;
        this.tail = tail;
        row = new RowBuilder(notes);
    }

    @Override
    public @Nullable Row next() throws IOException {
        ended = ended || !part.nextItem("row", "sheetData");
        if (ended) {
            return null;
        }
        row.start(part.index("r", row.number() + 1));
        boolean hidden = part.flag("hidden");
        int column = -1;
        while (part.nextIn("row")) {
            if (part.is("c")) {
                column = column(part.attribute("r"), column + 1);
                cell(column);
            }
        }
        if (merged == null && (part.size() < SMALL_SHEET || row.hasGap())) {
            merged = tail.merged();
        }
        if (merged != null) {
            nextMerged = merged.declare(nextMerged, row);
        }
        return row.finish(hidden);
    }

    @Override
    public double fraction() {
        return part.fraction();
    }

    @Override
    public void close() throws IOException {
        part.close();
    }

    private void cell(int column) throws IOException {
        String type = part.attribute("t");
        int style = part.index("s", 0);
        String value = "";
        String formula = "";
        while (part.nextIn("c")) {
            if (part.is("v")) {
                value = type.equals("str") ? XmlPart.unescaped(part.text()) : part.text();
            } else if (part.is("is")) {
                value = part.richText("is");
            } else if (part.is("f")) {
                formula = "=" + part.text();
            }
        }
        if (!formula.isEmpty() && isUncalculated(value, type)) {
            row.text(column, formula);
        } else if (!value.isBlank()) {
            switch (type) {
                case "s" -> row.text(column, book.sharedText(XmlPart.index(value)));
                case "b" -> row.truth(column, !value.equals("0") && !value.equals("false"));
                case "", "n" -> row.number(column, value.strip(), book.format(style), book.serialShift());
                default -> row.text(column, value);
            }
        }
    }

    /** Programs that cannot calculate store nothing or 0, which must pass neither for an empty cell nor for a number. */
    private boolean isUncalculated(String value, String type) throws IOException {
        if (value.isEmpty() && !type.equals("str")) {
            return true;
        }
        return (value.equals("0") || value.equals("0.0")) && (book.awaitsCalculation() || tail.awaitsCalculation());
    }

    /** The column of a reference such as AB12, from 0. */
    static int column(String reference, int otherwise) {
        int column = 0;
        for (int i = 0;
                i < Math.min(4, reference.length()) && reference.charAt(i) >= 'A' && reference.charAt(i) <= 'Z';
                i++) {
            column = 26 * column + reference.charAt(i) - 'A' + 1;
        }
        return column == 0 ? otherwise : column - 1;
    }
}
