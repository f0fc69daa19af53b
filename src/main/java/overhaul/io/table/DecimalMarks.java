package overhaul.io.table;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** What a table's numbers show of its decimal mark, column by column. */
final class DecimalMarks {
    private static final Pattern MEASURE = Pattern.compile("(\\d[\\d.,]*+)(?:\\+| \\p{L}{1,10}\\.?)");
    private static final int POINT = 1;
    private static final int COMMA = 2;
    /** A whole number of three digits: beside it, 1.150 looks like thousands. */
    private static final int HUNDREDS = 4;
    /** A doubtful number that does not end in 0: 6.700 and 6.950 alone look like thousands. */
    private static final int FINE = 8;
    /** A doubtful number that ends in 0. */
    private static final int ROUND = 16;

    private final int[] signs;

    DecimalMarks(int columns) {
        signs = new int[columns];
    }

    void add(Row row) {
        for (int column = 0; column < signs.length; column++) {
            String cell = withoutUnit(row.cell(column));
            NumberText number = row.isNumeric(column) ? null : NumberText.of(cell);
            if (number == null) {
                continue;
            }
            if (Double.isNaN(number.withComma())) {
                signs[column] |= POINT;
            } else if (Double.isNaN(number.withPoint())) {
                signs[column] |= COMMA;
            } else if (number.isDoubtful()) {
                signs[column] |= cell.endsWith("0") ? ROUND : FINE;
            } else if (cell.length() == 3) {
                signs[column] |= HUNDREDS;
            }
        }
    }

    /** The one mark that a column's clear numbers use, or 0. */
    char inColumn(int column) {
        return mark(signs[column]);
    }

    boolean isMixed(int column) {
        return (signs[column] & (POINT | COMMA)) == (POINT | COMMA);
    }

    char inTable() {
        return mark(IntStream.of(signs).reduce(0, (a, b) -> a | b));
    }

    /** Whatever writes 1.150 with a needless last zero would not write 450 bare, so that mark groups thousands. */
    boolean isGrouped(int column) {
        return (signs[column] & (HUNDREDS | ROUND)) == (HUNDREDS | ROUND);
    }

    boolean looksGrouped(int column) {
        return (signs[column] & HUNDREDS) != 0 || (signs[column] & FINE) == 0;
    }

    /** The 1.200 of "1.200 h" or "1.200+". */
    private static String withoutUnit(String cell) {
        Matcher measure = MEASURE.matcher(cell);
        return !cell.isEmpty() && !Character.isDigit(cell.charAt(cell.length() - 1)) && measure.matches()
                ? measure.group(1)
                : cell;
    }

    private static char mark(int signs) {
        return switch (signs & (POINT | COMMA)) {
            case POINT -> '.';
            case COMMA -> ',';
            default -> 0;
        };
    }
}
