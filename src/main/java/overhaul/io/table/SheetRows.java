package overhaul.io.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import overhaul.base.Numbers;

/** The rows of one XLSX sheet. Dates become ISO text, and a formula its last computed value. */
final class SheetRows implements RowStream {
    private static final int LAST_SERIAL = 2_958_465;

    private final XmlPart part;
    private final SharedStrings strings;
    private final CellStyles styles;
    private final int serialShift;
    private final Notes notes;
    private int number;
    private long characters;
    private boolean ended;

    SheetRows(XmlPart part, SharedStrings strings, CellStyles styles, int serialShift, Notes notes) {
        this.part = part;
        this.strings = strings;
        this.styles = styles;
        this.serialShift = serialShift;
        this.notes = notes;
    }

    @Override
    public @Nullable Row next() throws IOException {
        ended = ended || !part.nextItem("row", "sheetData");
        if (ended) {
            return null;
        }
        String declared = part.attribute("r");
        number = declared.isEmpty() ? number + 1 : XmlPart.index(declared);
        boolean hidden =
                part.attribute("hidden").equals("1") || part.attribute("hidden").equals("true");
        List<String> cells = new ArrayList<>();
        BitSet numeric = new BitSet();
        long start = characters;
        int column = -1;
        while (part.nextIn("row")) {
            if (!part.is("c")) {
                continue;
            }
            column = column(part.attribute("r"), column + 1);
            String cell = cell(column, numeric);
            if (cell.isEmpty()) {
                continue;
            }
            if (column >= Limits.COLUMNS) {
                throw Limits.tooManyColumns(number);
            }
            // One shared text can fill any number of cells, so the limits count it at each use.
            characters += cell.length();
            if (characters - start > Limits.ROW_CHARACTERS) {
                throw Limits.rowTooLong(number);
            }
            while (cells.size() <= column) {
                cells.add("");
            }
            cells.set(column, cell);
        }
        if (characters > Limits.BYTES) {
            throw Limits.tooLarge();
        }
        if (hidden && !cells.isEmpty()) {
            notes.add(number, "hidden or filtered out in the sheet, but read like the others.");
        }
        return new Row(number, cells.toArray(String[]::new), numeric);
    }

    @Override
    public double fraction() {
        return part.fraction();
    }

    @Override
    public void close() throws IOException {
        part.close();
    }

    private String cell(int column, BitSet numeric) throws IOException {
        String type = part.attribute("t");
        String style = part.attribute("s");
        String value = "";
        String formula = "";
        while (part.nextIn("c")) {
            if (part.is("v")) {
                value = part.text();
            } else if (part.is("is")) {
                value = part.richText("is");
            } else if (part.is("f")) {
                formula = "=" + part.text();
            }
        }
        if (value.isEmpty()) {
            // A formula that was never computed must not pass for an empty cell.
            return type.equals("str") ? "" : formula;
        }
        return switch (type) {
            case "s" -> strings.get(XmlPart.index(value));
            case "b" -> value.equals("0") || value.equals("false") ? "FALSE" : "TRUE";
            case "", "n" -> {
                numeric.set(column);
                yield shown(value.strip(), style.isEmpty() ? 0 : XmlPart.index(style));
            }
            default -> Cells.trimmed(value);
        };
    }

    private String shown(String stored, int style) {
        boolean plain = !styles.isDate(style) && !styles.isDuration(style);
        if (plain && stored.length() < 16 && stored.indexOf('E') < 0) {
            return stored.endsWith(".0") ? stored.substring(0, stored.length() - 2) : stored;
        }
        NumberText text = NumberText.of(stored);
        double value = text == null ? Double.NaN : text.withPoint();
        if (!Double.isFinite(value)) {
            return stored;
        }
        if (styles.isDuration(style)) {
            notes.add("Cells shown as hours and minutes were read as hours.");
            return Numbers.exact((double) Math.round(value * 86_400_000) / 3_600_000);
        }
        return plain || value < 0 || value > LAST_SERIAL
                ? Numbers.exact(value)
                : DateText.iso(DateText.ofSerial(value + serialShift));
    }

    /** The column of a reference such as AB12, from 0. */
    private static int column(String reference, int otherwise) {
        int column = 0;
        for (int i = 0;
                i < Math.min(4, reference.length()) && reference.charAt(i) >= 'A' && reference.charAt(i) <= 'Z';
                i++) {
            column = 26 * column + reference.charAt(i) - 'A' + 1;
        }
        return column == 0 ? otherwise : column - 1;
    }
}
