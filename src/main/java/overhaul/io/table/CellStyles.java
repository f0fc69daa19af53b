package overhaul.io.table;

import java.util.BitSet;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Which of a workbook's styles show a number as a date, and which as elapsed hours. */
final class CellStyles {
    private static final int MOST = 1 << 17;
    private static final int ELAPSED_HOURS = 46;
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*+\"|\\[[^\\]]*+\\]|[\\\\_*].");

    private final BitSet dates = new BitSet();
    private final BitSet durations = new BitSet();

    void read(XmlPart part) {
        Set<Integer> dateFormats = new HashSet<>();
        IntStream.concat(IntStream.of(14, 15, 16, 17, 22, 27, 28, 29, 30, 31, 36), IntStream.rangeClosed(50, 58))
                .forEach(dateFormats::add);
        Set<Integer> durationFormats = new HashSet<>(Set.of(ELAPSED_HOURS));
        while (part.nextIn("styleSheet")) {
            if (part.is("numFmts")) {
                for (int i = 0; i < MOST && part.nextItem("numFmt", "numFmts"); i++) {
                    int id = XmlPart.index(part.attribute("numFmtId"));
                    String code = part.attribute("formatCode").toLowerCase(Locale.ROOT);
                    String symbols =
                            code.length() > 255 ? "" : LITERALS.matcher(code).replaceAll("");
                    dateFormats.remove(id);
                    if (code.contains("[h")) {
                        durationFormats.add(id);
                    } else if (symbols.contains("d") || symbols.contains("y")) {
                        dateFormats.add(id);
                    }
                }
            } else if (part.is("cellXfs")) {
                for (int style = 0; style < MOST && part.nextItem("xf", "cellXfs"); style++) {
                    String format = part.attribute("numFmtId");
                    int id = format.isEmpty() ? 0 : XmlPart.index(format);
                    dates.set(style, dateFormats.contains(id));
                    durations.set(style, durationFormats.contains(id));
                }
                return;
            }
        }
    }

    boolean isDate(int style) {
        return dates.get(style);
    }

    boolean isDuration(int style) {
        return durations.get(style);
    }
}
