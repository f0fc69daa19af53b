package overhaul.io.table;

import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import overhaul.base.InputException;
import overhaul.base.Words;

/**
 * Where a table's header is among its first rows.
 *
 * @param names a name for each column; empty where the header gives none
 * @param headerRow the header's row number, or 0 if there is none
 * @param lastLeadingRow the number of the last row that is not data, or 0
 * @param known how many of the names the caller knows
 */
record Layout(List<String> names, int headerRow, int lastLeadingRow, int known) {
    private static final int SEARCHED = 100;
    /** A number with a unit or a mark: 1800 h, 1800:30, 6000+, <500, 100-200. */
    private static final Pattern MEASURE =
            Pattern.compile("[<>≤≥]?=? ?\\d[\\d.,:' ]*+([-–] ?\\d[\\d.,]*+)?[+*]? ?\\(?\\p{L}{0,10}\\.?\\)?[+*]?");

    private static final Pattern UNIT = Pattern.compile(
            "[(\\[].*[)\\]]|[-–#%\\p{Sc}]|(in )?(s|sec|min|h|hr|d|wk|y|yr|a|second|minute|hour|day|week|month|year|cycle|mile|mi|km|m|mm|kg|pc|unit|date|text|eur|usd|gbp)s?\\.?|[dmy]{2,4}[-/.][dmy]{2,3}[-/.][dmy]{2,4}");

    /** {@code rows} are not empty. {@code ragged} says that, as in a sheet, a row may be wider than the header. */
    static Layout of(List<Row> rows, Settings settings, Predicate<String> isKnown, boolean ragged, Notes notes) {
        List<Row> top = rows.subList(0, Math.min(rows.size(), SEARCHED));
        int at = settings.get(TableSetting.HEADER_ROW)
                .map(given -> stated(rows, given))
                .orElseGet(() -> detected(top, isKnown));
        int widest =
                rows.stream().skip(Math.max(at, 0)).mapToInt(Row::extent).max().orElse(0);
        if (at < 0) {
            return new Layout(Collections.nCopies(widest, ""), 0, 0, 0);
        }
        Row header = rows.get(at);
        rows.subList(0, at).stream()
                .filter(row -> !Delimiters.DECLARATION.matcher(row.cell(0)).matches()
                        && !row.cell(0).equalsIgnoreCase("sep="))
                .forEach(row -> notes.add(row.number(), "above the header, so not read as data."));
        int last = header.number();
        if (at + 2 < rows.size()
                && rows.get(at + 1).filled().stream()
                        .allMatch(cell -> UNIT.matcher(Cells.folded(cell)).matches())) {
            last = rows.get(at + 1).number();
            notes.add(last, "units below the header, so not read as data.");
        }
        int width = ragged ? widest : Math.max(header.extent(), Math.min(header.length(), widest));
        return new Layout(
                IntStream.range(0, width).mapToObj(header::cell).toList(),
                header.number(),
                last,
                known(header, isKnown));
    }

    private static int stated(List<Row> rows, String given) {
        return given.equals("0")
                ? -1
                : IntStream.range(0, rows.size())
                        .filter(i -> Integer.toString(rows.get(i).number()).equals(given))
                        .findFirst()
                        .orElseThrow(
                                () -> new InputException(
                                        "--header-row: " + Words.quoted(given)
                                                + " is not allowed; give the number of a row near the top that is not empty, or 0 for no header"));
    }

    /** A row of words that may be the header. */
    private record Candidate(int at, int known, int filled, boolean followsGap) {
        /** With no data between them: a header is wider than a title, and has the most known names. */
        boolean outranks(Candidate earlier) {
            if (earlier.filled <= 1 && filled == 1) {
                return known > earlier.known || (earlier.known == 0 && followsGap);
            }
            return earlier.filled <= 1
                    || (filled > 1 && (known > earlier.known || (known == earlier.known && filled > earlier.filled)));
        }

        /** Below rows that look like data, as export details do, only a clear header counts. */
        boolean outranksPastData(Candidate earlier, int widest) {
            boolean afterTitle = earlier.filled < widest;
            return (known > 1 && earlier.known == 0)
                    || (afterTitle && (filled > widest || (filled == widest && known > earlier.known && followsGap)));
        }
    }

    /** The position of the header, or -1. */
    private static int detected(List<Row> rows, Predicate<String> isKnown) {
        int key = keyColumn(rows);
        Candidate best = new Candidate(-1, 0, 0, false);
        int widest = 0;
        boolean pastData = false;
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            if (key >= 0
                    && (Cells.isValue(row.cell(key))
                            || (isMeasure(row.cell(key)) && (i > 0 || known(row, isKnown) < 2)))) {
                pastData = true;
            } else if (i == 0
                    || row.filled().stream().noneMatch(Cells::isValue)
                    || (!pastData && known(row, isKnown) > 1)) {
                boolean followsGap = key >= 0 && i > 0 && rows.get(i - 1).number() + 1 < row.number();
                Candidate candidate =
                        new Candidate(i, known(row, isKnown), row.filled().size(), followsGap);
                if (i == 0 || (pastData ? candidate.outranksPastData(best, widest) : candidate.outranks(best))) {
                    best = candidate;
                }
            }
            widest = Math.max(widest, row.filled().size());
        }
        return best.at();
    }

    /** The first column with the most numbers and dates, or -1 if there are none. */
    private static int keyColumn(List<Row> rows) {
        int key = -1;
        long most = 0;
        int width = rows.stream().mapToInt(Row::extent).max().orElse(0);
        for (int column = 0; column < width; column++) {
            int at = column;
            long values = rows.stream()
                    .filter(row -> Cells.isValue(row.cell(at)) || isMeasure(row.cell(at)))
                    .count();
            if (values > most) {
                key = column;
                most = values;
            }
        }
        return key;
    }

    private static boolean isMeasure(String cell) {
        return MEASURE.matcher(cell).matches();
    }

    private static int known(Row row, Predicate<String> isKnown) {
        return (int) row.filled().stream().distinct().filter(isKnown).count();
    }
}
