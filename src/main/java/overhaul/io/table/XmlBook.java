package overhaul.io.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import overhaul.io.Encodings;

/** An Excel 2003 XML workbook, which many maintenance systems export under the ending .xls. */
final class XmlBook implements Book {
    private static final Map<String, String> NAMED_FORMATS = Map.of(
            "General Date", CellFormat.MOMENT.code(),
            "Long Date", CellFormat.DATE.code(),
            "Medium Date", CellFormat.DATE.code(),
            "Short Date", CellFormat.DATE.code(),
            "Long Time", "h:mm:ss AM/PM",
            "Medium Time", "h:mm AM/PM",
            "Short Time", "h:mm",
            "Fixed", "0.00",
            "Standard", "#,##0.00",
            "Percent", "0.00%");

    private final List<Sheet> sheets = new ArrayList<>();
    private final Map<String, CellFormat> styles = new HashMap<>();

    private XmlBook() {}

    /** A web page from Excel names another namespace, and this one only in passing. */
    static boolean isOne(byte[] head) {
        String text = new String(head, Encodings.detect(head, false));
        return text.contains("urn:schemas-microsoft-com:office:spreadsheet")
                && text.matches("(?s)\\W*(<\\?.*?\\?>\\s*|<!--.*?-->\\s*){0,9}<(\\w+:)?Workbook\\b.*");
    }

    static Book open(TableSource source) throws IOException {
        XmlBook book = new XmlBook();
        String style = "";
        try (XmlPart part = new XmlPart(source.stream(), source.size())) {
            while (part.nextIn("Workbook")) {
                part.startItem();
                Limits.requireSheets(book.sheets.size() + book.styles.size());
                if (part.is("Style")) {
                    style = part.attribute("ID");
                } else if (part.is("NumberFormat")) {
                    book.styles.put(style, format(part.attribute("Format")));
                } else if (part.is("Worksheet")) {
                    int position = book.sheets.size();
                    book.sheets.add(new Sheet(
                            part.attribute("Name"),
                            true,
                            notes -> book
                            .new Rows(new XmlPart(source.stream(), source.size()).at("Worksheet", position), notes)));
                } else if (part.is("Visible")
                        && !book.sheets.isEmpty()
                        && part.text().endsWith("Hidden")) {
                    Sheet sheet = book.sheets.remove(book.sheets.size() - 1);
                    book.sheets.add(new Sheet(sheet.name(), false, sheet.grid()));
                }
            }
        }
        return book;
    }

    @Override
    public List<Sheet> sheets() {
        return sheets;
    }

    @Override
    public void close() {}

    private static CellFormat format(String code) {
        boolean isName = code.matches("General Number|(Euro )?Currency|Scientific|Yes/No|True/False|On/Off");
        return isName ? CellFormat.GENERAL : CellFormat.of(NAMED_FORMATS.getOrDefault(code, code));
    }

    private final class Rows implements RowStream {
        private final XmlPart part;
        private final RowBuilder row;
        private boolean ended;

        Rows(XmlPart part, Notes notes) {
            this.part = part;
            row = new RowBuilder(notes);
        }

        @Override
        public @Nullable Row next() {
            ended = ended || !part.nextItem("Row", "Worksheet");
            if (ended) {
                return null;
            }
            row.start(part.index("Index", row.number() + 1));
            boolean hidden = part.flag("Hidden");
            int column = 0;
            while (part.nextIn("Row")) {
                if (part.is("Cell")) {
                    while (row.isCovered(column)) {
                        column++;
                    }
                    column = cell(part.index("Index", column + 1) - 1) + 1;
                }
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

        /** Returns the last column that the cell takes. */
        private int cell(int column) {
            int last = Math.min(Limits.COLUMNS, column) + Math.min(Limits.COLUMNS, part.index("MergeAcross", 0));
            row.merge(row.number(), row.number() + part.index("MergeDown", 0), column, last);
            CellFormat format = styles.getOrDefault(part.attribute("StyleID"), CellFormat.GENERAL);
            String formula = part.attribute("Formula");
            String type = "";
            String value = "";
            while (part.nextIn("Cell")) {
                if (part.is("Data")) {
                    type = part.attribute("Type");
                    value = part.paragraphs();
                } else {
                    part.paragraphs();
                }
            }
            if (value.isBlank()) {
                row.text(column, type.equals("String") ? "" : formula);
            } else if (type.equals("Number")) {
                row.number(column, value.strip(), format, 0);
            } else if (type.equals("Boolean")) {
                row.truth(column, !value.strip().equals("0"));
            } else if (type.equals("DateTime")) {
                row.date(column, value.strip(), format);
            } else {
                row.text(column, value);
            }
            return last;
        }
    }
}
