package overhaul.io.table;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import overhaul.base.InputException;
import overhaul.base.Numbers;
import overhaul.base.Words;

/** Reads cells as numbers. One like 1,234 is settled by the clear numbers around it, then by the delimiter, or refused. */
final class NumberReader {
    private static final Set<String> INFINITY = Set.of("inf", "+inf", "infinity", "∞");

    private final char given;
    private final char delimiter;
    private final Notes notes;
    private final DecimalMarks sampled;
    private final Supplier<DecimalMarks> survey;
    private @Nullable DecimalMarks surveyed;

    /** {@code survey} reads the whole table, which is needed only if its first rows leave a doubt. */
    NumberReader(Settings settings, char delimiter, Notes notes, DecimalMarks sampled, Supplier<DecimalMarks> survey) {
        given = settings.oneOf(TableSetting.DECIMAL, "point", "comma", ".", ",")
                .map(word -> word.equals("point") || word.equals(".") ? '.' : ',')
                .orElse('\0');
        this.delimiter = delimiter;
        this.notes = notes;
        this.sampled = sampled;
        this.survey = survey;
    }

    /** {@code certain} says that a workbook stores the cell as a number. */
    double read(String cell, boolean certain, int column) {
        NumberText number = NumberText.of(cell);
        if (number == null) {
            if (INFINITY.contains(cell.toLowerCase(Locale.ROOT))) {
                return POSITIVE_INFINITY;
            }
            if (cell.startsWith("=")) {
                throw new InputException(
                        Words.quoted(cell)
                                + " is a formula that was never calculated; open the file in a spreadsheet, recalculate it and save it");
            }
            throw new InputException(
                    cell.isEmpty() ? "the cell is empty; it needs a number" : Words.quoted(cell) + " is not a number");
        }
        char mark = certain ? '.' : given != 0 ? given : markOf(number, cell, column);
        double value = mark == '.' ? number.withPoint() : number.withComma();
        if (!Double.isFinite(value)) {
            throw new InputException(Words.quoted(cell)
                    + (Double.isNaN(value)
                            ? " is not a number with a decimal " + name(mark)
                            : " is too large a number"));
        }
        return value;
    }

    /** Whether nothing suggests that a point in this column groups thousands. */
    boolean takesPoint(int column) {
        return given != 0
                ? given == '.'
                : sampled.inColumn(column) == '.' || (delimiter == ',' && sampled.inTable() != ',');
    }

    private char markOf(NumberText number, String cell, int column) {
        char usual = sampled.inColumn(column);
        if (number.isDoubtful()) {
            return usual != 0 ? usual : settled(number, cell, column);
        }
        char own = Double.isNaN(number.withPoint()) ? ',' : '.';
        if (number.withPoint() != number.withComma() && (sampled.isMixed(column) || (usual != 0 && usual != own))) {
            notes.add("Column " + (column + 1)
                    + " has both decimal points and decimal commas; each number was read by its own mark.");
        }
        return own;
    }

    private char settled(NumberText number, String cell, int column) {
        char written = cell.indexOf('.') >= 0 ? '.' : ',';
        if (delimiter == ',' && written == '.' && sampled.inTable() != ',' && !sampled.isMixed(column)) {
            return '.';
        }
        DecimalMarks marks = surveyed();
        if (marks.inColumn(column) != 0) {
            return marks.inColumn(column);
        }
        if (!marks.isMixed(column)) {
            if (marks.inTable() != 0) {
                return marks.inTable();
            }
            if (marks.isGrouped(column) || (delimiter == ',' && written == ',')) {
                notes.add("Numbers like 1" + written + "234 were read as thousands; --decimal changes that.");
                return written == '.' ? ',' : '.';
            }
            if (written == (delimiter == ';' ? ',' : '.') && !marks.looksGrouped(column)) {
                notes.add(
                        "Numbers like 1" + written + "234 were read as having three decimals; --decimal changes that.");
                return written;
            }
        }
        String point = Numbers.exact(number.withPoint());
        String comma = Numbers.exact(number.withComma());
        throw Ambiguity.refusal(
                Words.quoted(cell) + " is ambiguous: it is " + point + " with a decimal point and " + comma
                        + " with a decimal comma",
                TableSetting.DECIMAL,
                new Ambiguity.Answer("point", "It is " + point),
                new Ambiguity.Answer("comma", "It is " + comma));
    }

    private synchronized DecimalMarks surveyed() {
        if (surveyed == null) {
            surveyed = survey.get();
        }
        return surveyed;
    }

    private static String name(char mark) {
        return mark == '.' ? "point" : "comma";
    }
}
