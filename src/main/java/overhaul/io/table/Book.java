package overhaul.io.table;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import overhaul.base.InputException;
import overhaul.base.Words;

/** An open workbook of any format. */
interface Book extends Closeable {
    /** One sheet of cells. */
    record Sheet(String name, boolean visible, Grid grid) {}

    List<Sheet> sheets();

    /** Tells the format from the content, since exports are often named .xls whatever they hold. Null for text. */
    static @Nullable Book open(TableSource source) throws IOException {
        if (source.size() > Limits.BYTES) {
            throw Limits.tooLarge();
        }
        byte[] head = source.head(1 << 12);
        if (TextGrid.startsWith(head, "d0cf11e0")) {
            return XlsBook.open(source);
        }
        if (!TextGrid.startsWith(head, "504b0304")) {
            return XmlBook.isOne(head) ? XmlBook.open(source) : null;
        }
        ZipParts parts = ZipParts.open(source);
        try {
            return parts.has(OdsBook.CONTENT) ? new OdsBook(parts) : XlsxBook.open(parts);
        } catch (IOException | RuntimeException fault) {
            parts.close();
            throw fault;
        }
    }

    static InputException damaged() {
        return new InputException(
                "it is not a sound workbook; open it in a spreadsheet and save it again as XLSX or CSV, without a password");
    }

    default List<Sheet> visibleSheets() {
        return sheets().stream().filter(Sheet::visible).toList();
    }

    /** A sheet given by name, in any letter case, or by number. */
    default Sheet find(String given) {
        List<Sheet> sheets = sheets();
        return sheets.stream()
                .filter(sheet -> Cells.folded(sheet.name()).equals(Cells.folded(given)))
                .findFirst()
                .or(() -> IntStream.range(0, sheets.size())
                        .filter(i -> given.equals(Integer.toString(i + 1)))
                        .mapToObj(sheets::get)
                        .findFirst())
                .orElseThrow(() -> new InputException("--sheet: "
                        + Words.unknown(
                                "sheet", given, sheets.stream().map(Sheet::name).toList())));
    }
}
