package overhaul.io.table;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;

/** XLSX files for tests: through a library, or from raw XML where no library would write them. */
public final class Workbooks {
    private static final String RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    private Workbooks() {}

    public static byte[] of(Consumer<Workbook> content) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "Test", null)) {
            content.accept(workbook);
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
        return bytes.toByteArray();
    }

    /** One sheet, from the XML of its rows and of its shared texts. */
    public static byte[] raw(Stream<String> rows, Stream<String> texts) {
        return raw(rows, texts, "", "");
    }

    /** With more XML after the list of sheets, and after the rows. */
    static byte[] raw(Stream<String> rows, String afterSheets, String afterRows) {
        return raw(rows, Stream.of(), afterSheets, afterRows);
    }

    private static byte[] raw(Stream<String> rows, Stream<String> texts, String afterSheets, String afterRows) {
        Map<String, Stream<String>> parts = new LinkedHashMap<>();
        parts.put(
                "xl/workbook.xml",
                Stream.of("<workbook xmlns:r='" + RELATIONS + "'><sheets><sheet name='One' r:id='a'/></sheets>"
                        + afterSheets + "</workbook>"));
        parts.put(
                "xl/_rels/workbook.xml.rels",
                Stream.of("<Relationships><Relationship Id='a' Type='" + RELATIONS
                        + "/worksheet' Target='/xl/one.xml'/><Relationship Id='b' Type='" + RELATIONS
                        + "/sharedStrings' Target='texts.xml'/></Relationships>"));
        parts.put("xl/texts.xml", Stream.concat(Stream.concat(Stream.of("<sst>"), texts), Stream.of("</sst>")));
        parts.put(
                "xl/one.xml",
                Stream.concat(
                        Stream.concat(Stream.of("<worksheet><sheetData>"), rows),
                        Stream.of("</sheetData>" + afterRows + "</worksheet>")));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.setLevel(1);
            for (Map.Entry<String, Stream<String>> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                for (Iterator<String> pieces = part.getValue().iterator(); pieces.hasNext(); ) {
                    zip.write(pieces.next().getBytes(StandardCharsets.UTF_8));
                }
            }
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
        return bytes.toByteArray();
    }

    /** Changes the unpacked size that the archive's directory gives for its last part, which is the sheet. */
    public static byte[] declaring(byte[] workbook, int size) {
        int entry = new String(workbook, StandardCharsets.ISO_8859_1).lastIndexOf("PK\1\2");
        return ByteBuffer.wrap(workbook.clone())
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(entry + 24, size)
                .array();
    }
}
