package overhaul.io.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import overhaul.base.Cancellation;

/**
 * What an XLSX sheet says after its rows: its merged cells, and whether it awaits calculation. That takes a pass of its own,
 * made once and only when asked for. It searches the bytes, which is several times faster than parsing them.
 */
final class XlsxTail {
    private static final int LONGEST_TAG = 200;
    private static final Pattern ROWS_END = Pattern.compile("</(\\w+:)?sheetData");
    private static final Pattern MERGE =
            Pattern.compile("mergeCell\\s+ref\\s*=\\s*[\"']([A-Z]{1,3})(\\d{1,7}):([A-Z]{1,3})(\\d{1,7})[\"']");
    private static final Pattern CALCULATE = Pattern.compile("sheetCalcPr\\s+fullCalcOnLoad\\s*=\\s*[\"'](1|true)");

    private final ZipParts parts;
    private final String name;
    private @Nullable MergedCells merged;
    private boolean awaitsCalculation;

    XlsxTail(ZipParts parts, String name) {
        this.parts = parts;
        this.name = name;
    }

    synchronized MergedCells merged() throws IOException {
        if (merged == null) {
            merged = search();
        }
        return merged;
    }

    synchronized boolean awaitsCalculation() throws IOException {
        merged();
        return awaitsCalculation;
    }

    private MergedCells search() throws IOException {
        MergedCells found = new MergedCells();
        byte[] buffer = new byte[1 << 16];
        boolean pastRows = false;
        String text = "";
        long left = parts.size(name);
        try (InputStream in = parts.bytes(name)) {
            for (boolean last = false; !last; ) {
                Cancellation.check();
                int count = in.readNBytes(buffer, 0, buffer.length);
                left -= count;
                last = count < buffer.length || left < 0;
                text = text.concat(new String(buffer, 0, count, StandardCharsets.ISO_8859_1));
                // A tag that starts near the end may be cut, so it waits for the next round.
                int end = last ? text.length() : text.length() - LONGEST_TAG;
                pastRows = pastRows || endsRows(text);
                if (pastRows) {
                    read(text, end, found);
                }
                text = text.substring(end);
            }
        }
        return found.sorted();
    }

    /** Whether it holds the closing tag of the rows, under any prefix. */
    private static boolean endsRows(String text) {
        return text.contains("sheetData") && ROWS_END.matcher(text).find();
    }

    private void read(String text, int end, MergedCells found) {
        for (Matcher range = MERGE.matcher(text); range.find() && range.start() < end; ) {
            found.add(
                    Integer.parseInt(range.group(2)),
                    Integer.parseInt(range.group(4)),
                    XlsxRows.column(range.group(1), 0),
                    XlsxRows.column(range.group(3), 0));
        }
        awaitsCalculation |= CALCULATE.matcher(text).find();
    }
}
