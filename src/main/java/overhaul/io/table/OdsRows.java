package overhaul.io.table;

import java.io.IOException;
import java.time.Duration;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The rows of one OpenDocument sheet. Each cell holds the text that it shows, and its format is told from that. */
final class OdsRows implements RowStream {
    private static final int MOST_FORMATS = 1_000;
    private static final Pattern SHOWN_NUMBER = Pattern.compile("[-−]?(\\D*+)(\\d(?:.*\\d)?)(\\D*)");

    private final XmlPart part;
    private final RowBuilder row;
    private final List<Run> runs = new ArrayList<>();
    private final Map<String, CellFormat> formats = new HashMap<>();
    private int repeatsLeft;
    private boolean hidden;
    private boolean ended;

    /** Equal cells side by side. */
    private record Run(int column, int count, String type, String stored, String shown) {}

    OdsRows(XmlPart part, Notes notes) {
        this.part = part;
        row = new RowBuilder(notes);
    }

    @Override
    public @Nullable Row next() {
        row.start(row.number() + 1);
        if (repeatsLeft == 0) {
            ended = ended || !part.nextItem("table-row", "table");
            if (ended) {
                return null;
            }
            readRow();
        }
        repeatsLeft--;
        for (Run run : runs) {
            for (int i = 0; i < run.count(); i++) {
                put(run.column() + i, run);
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

    private void readRow() {
        repeatsLeft = Math.max(1, part.index("number-rows-repeated", 1));
        hidden = part.attribute("visibility").matches("collapse|filter");
        runs.clear();
        int column = 0;
        while (part.nextIn("table-row")) {
            int count = Math.min(Limits.COLUMNS + 1, part.index("number-columns-repeated", 1));
            if (part.is("table-cell")) {
                readCell(column, count);
            } else {
                part.paragraphs();
            }
            column = Math.min(Limits.COLUMNS, column + count);
        }
        // A sheet is often padded to its full height by one empty row, repeated.
        if (runs.isEmpty()) {
            row.start((int) Math.min(Integer.MAX_VALUE / 2, row.number() + repeatsLeft - 1L));
            repeatsLeft = 1;
        }
    }

    private void readCell(int column, int count) {
        int rows = part.index("number-rows-spanned", 1);
        int columns = part.index("number-columns-spanned", 1);
        for (int i = 0; i < count && (rows > 1 || columns > 1); i++) {
            row.merge(row.number(), row.number() + rows - 1, column + i, column + i + columns - 1);
        }
        String type = part.attribute("value-type");
        String stored = part.attribute(type.matches("date|time|boolean") ? type + "-value" : "value");
        String formula = part.attribute("formula").replaceFirst("^\\w+:", "");
        String shown = part.paragraphs();
        if (shown.isEmpty()
                && !formula.isEmpty()
                && (stored.equals("0") || (stored.isEmpty() && type.equals("float")))) {
            runs.add(new Run(column, count, "string", "", formula));
        } else if (!shown.isEmpty() || !stored.isEmpty()) {
            // A formula that failed stores 0 beside its error.
            boolean failed = !formula.isEmpty() && shown.matches("#[A-Z].*|Err:.*");
            runs.add(new Run(column, count, stored.isEmpty() || failed ? "string" : type, stored, shown));
        }
    }

    private void put(int column, Run run) {
        switch (run.type()) {
            case "float", "currency" -> row.number(column, run.stored(), numberFormat(run), 0);
            case "percentage" -> row.number(column, run.stored(), format("0%"), 0);
            case "boolean" -> row.truth(column, run.stored().equals("true"));
            case "date" -> row.date(column, run.stored(), CellFormat.GENERAL);
            case "time" -> duration(column, run);
            default -> row.text(column, run.shown());
        }
    }

    private CellFormat numberFormat(Run run) {
        Matcher shown = SHOWN_NUMBER.matcher(run.shown());
        if (run.shown().equals(run.stored()) || run.shown().length() > 100 || !shown.matches()) {
            return CellFormat.GENERAL;
        }
        String digits = shown.group(2);
        String pattern = "General";
        if (digits.matches("[\\d-]+")
                && digits.replace("-", "").replaceFirst("^0+(?=.)", "").equals(run.stored())) {
            pattern = digits.replaceAll("\\d", "0");
        } else if (digits.replace(',', '.').matches(Pattern.quote(run.stored()) + "(\\.0+|(?<=\\.\\d{1,20})0+)")) {
            pattern =
                    "0." + "0".repeat(digits.length() - digits.replace(',', '.').indexOf('.') - 1);
        }
        return format(quoted(shown.group(1)) + pattern + quoted(shown.group(3)));
    }

    private static String quoted(String words) {
        return words.isEmpty() ? "" : '"' + words.replace("\"", "") + '"';
    }

    private void duration(int column, Run run) {
        try {
            Duration duration = Duration.parse(run.stored());
            String leading = run.shown().replaceFirst("^0*(\\d+).*", "$1");
            boolean inMinutes = duration.toMinutes() > 0 && leading.equals(Long.toString(duration.toMinutes()));
            CellFormat format = run.shown().matches("(?i).*[ap]m")
                    ? format("h:mm:ss AM/PM")
                    : inMinutes ? format("[mm]:ss") : CellFormat.HOURS;
            row.number(column, (double) duration.toMillis() / 86_400_000, format, 0);
        } catch (DateTimeParseException | ArithmeticException noDuration) {
            row.text(column, run.shown());
        }
    }

    private CellFormat format(String code) {
        if (formats.size() > MOST_FORMATS) {
            formats.clear();
        }
        return formats.computeIfAbsent(code, CellFormat::of);
    }
}
