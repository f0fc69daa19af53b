package overhaul.io.records;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import overhaul.base.InputException;
import overhaul.base.Words;
import overhaul.io.records.Assignment.Offer;
import overhaul.io.table.Row;
import overhaul.io.table.Table;

/** Reads the cells that hold ages, all in one unit: that of the header, or else of the first cell that names one. */
final class AgeCells {
    private static final double LARGEST = 1e100;
    private static final int MOST_REMEMBERED = 1_000;
    private static final Set<String> MARKS = Set.of("s", "c", "f");

    /** What a cell says: an age, or bounds on one. {@code upper} is infinite for 6000+. */
    record Bounds(double lower, double upper) {}

    private final Table table;
    private final int unitColumn;
    private final Optional<String> suspensionMark;

    private final boolean mayBeMarked;
    private final Optional<AgeScale> scale;
    /** For each column, what a bare number is multiplied by; NaN where its cells have several units. */
    private final double[] factors;

    private final double[] placeholders;
    private final Map<String, Optional<AgeScale>> scales = new HashMap<>();
    private boolean anyMarked;

    AgeCells(Table table, Sample sample, Assignment roles, List<Column> columns) {
        this.table = table;
        unitColumn = roles.has(Role.UNITS_IN) ? roles.of(Role.UNITS_IN).index() : -1;
        suspensionMark = roles.settings().oneOf(RecordSetting.SUSPENSION_MARK, "*", "-", "()");

        mayBeMarked = roles.has(Role.TIME) && !roles.has(Role.STATUS);
        scale = columns.stream()
                .flatMap(column -> column.headerScale().stream())
                .findFirst()
                .or(() -> columns.stream()
                        .flatMap(column -> inCells(sample, column).stream())
                        .findFirst());
        factors = new double[roles.all().size()];
        placeholders = new double[factors.length];
        for (Column column : columns) {
            List<AgeScale> named = inCells(sample, column);
            Optional<AgeScale> own =
                    column.headerScale().or(() -> named.stream().findFirst());
            factors[column.index()] = column.headerScale().isEmpty() && named.size() > 1
                    ? Double.NaN
                    : own.map(found -> factor(found, column.mention())).orElse(1.0);
            placeholders[column.index()] = column.numerals().placeholder();
        }
    }

    /** The unit that a cell names, in its text or its format. */
    static Optional<AgeScale> scaleIn(Row row, int column) {
        AgeText text = isPlain(row.cell(column)) ? null : AgeText.of(row.cell(column));
        if (text == null) {
            return row.unit(column).isEmpty() ? Optional.empty() : scaleOf(row.unit(column));
        }
        String word = text.parts().get(0).word();
        return word.isEmpty()
                ? Optional.of(AgeScale.of(AgeUnit.HOUR)).filter(hour -> text.isClock())
                : word.equals("S") ? Optional.empty() : scaleOf(word);
    }

    /** The scale of a word that is a unit and nothing else. */
    static Optional<AgeScale> scaleOf(String word) {
        return AgeScale.named(word)
                .filter(scale -> word.length() <= 3
                        || (Wording.of(word).whole() && !Wording.of(word).has(Topic.NOMINAL)));
    }

    /** Whether a word may follow an age: a unit, or a status such as the S of "6000 S". */
    static boolean isKnownWord(String word) {
        return scaleOf(word).isPresent() || statusIn(word).isPresent();
    }

    Optional<AgeScale> scale() {
        return scale;
    }

    boolean anyMarked() {
        return anyMarked;
    }

    /** Whether a cell is a number like 99999 that stands for "never". */
    boolean isPlaceholder(Row row, int column) {
        return !Double.isNaN(placeholders[column]) && Numerals.roughly(row.cell(column)) == placeholders[column];
    }

    /** A cell that must be one age. */
    double age(Row row, int column) {
        Bounds bounds = bounds(row, column);
        if (bounds.lower() != bounds.upper()) {
            throw new InputException(Words.quoted(row.cell(column)) + " is not a number");
        }
        return bounds.lower();
    }

    Bounds bounds(Row row, int column) {
        String cell = row.cell(column);
        AgeText text = isPlain(cell) ? null : AgeText.of(cell);
        if (text != null
                && (text.parts().size() > 1
                        || text.mark() != ' '
                        || !text.from().isEmpty()
                        || !text.parts().get(0).word().isEmpty())) {
            return written(text, row, column);
        }
        if (mayBeMarked
                && cell.startsWith("(")
                && cell.endsWith(")")
                && cell.length() > 2
                && isPlain(cell.substring(1, cell.length() - 1))) {
            return bracketed(row, column);
        }
        double number = table.number(row, column);
        if (number == placeholders[column]) {
            throw new InputException(Words.quoted(cell) + " looks like a placeholder for an age that is not known");
        }
        if (number < 0 && suspensionMark.equals(Optional.of("-"))) {
            anyMarked = true;
            return new Bounds(checked(-number * factor("", row, column), cell), POSITIVE_INFINITY);
        }
        double age = checked(number * factor("", row, column), cell);
        return new Bounds(age, age);
    }

    private Bounds bracketed(Row row, int column) {
        String cell = row.cell(column);
        if (!suspensionMark.equals(Optional.of("()"))) {
            throw Assignment.question(
                    "the brackets in " + Words.quoted(cell) + " may mark a suspension",
                    List.of(Offer.of(RecordSetting.SUSPENSION_MARK, "()", "brackets mark a suspension")));
        }
        anyMarked = true;
        double number = table.number(cell.substring(1, cell.length() - 1), column);
        return new Bounds(checked(number * factor("", row, column), cell), POSITIVE_INFINITY);
    }

    private Bounds written(AgeText text, Row row, int column) {
        String cell = row.cell(column);
        char mark = text.mark();
        double age = 0;
        double factor = 1;
        for (AgeText.Part part : text.parts()) {
            String word = part.word();
            boolean unit = word.isEmpty()
                    || (scale.isPresent()
                            && !word.equals("S")
                            && remembered(word).isPresent());
            Optional<Status> status = unit ? Optional.empty() : statusIn(word);
            if (status.isPresent() && text.parts().size() == 1) {
                mark = status.get().isFailure() ? mark : '+';
                word = "";
            }
            factor = word.equals(AgeText.SIXTIETHS)
                    ? factor / 60
                    : word.isEmpty() && text.isClock() ? clockFactor(cell) : factor(word, row, column);
            age += factor
                    * (word.equals(AgeText.SIXTIETHS)
                            ? Double.parseDouble(part.number().replace(',', '.'))
                            : table.number(part.number(), column));
        }
        checked(age, cell);
        if (mark == '*' && !suspensionMark.equals(Optional.of("*"))) {
            throw mayBeMarked
                    ? Assignment.question(
                            "the star in " + Words.quoted(cell) + " may mark a suspension",
                            List.of(Offer.of(RecordSetting.SUSPENSION_MARK, "*", "a star marks a suspension")))
                    : new InputException(Words.quoted(cell) + " is not a number");
        }
        double from = text.from().isEmpty() ? age : factor * table.number(text.from(), column);
        if (from > age) {
            throw new InputException(Words.quoted(cell) + " is not a number");
        }
        anyMarked |= mark != ' ' || from < age;
        return mark == '<' ? new Bounds(0, age) : new Bounds(from, mark == ' ' ? age : POSITIVE_INFINITY);
    }

    /** 12:30 is in hours, unless the column is in minutes. */
    private double clockFactor(String cell) {
        AgeScale minutes = AgeScale.of(AgeUnit.MINUTE);
        return scale.equals(Optional.of(minutes)) && cell.indexOf(':') == cell.lastIndexOf(':')
                ? 1
                : factor(AgeScale.of(AgeUnit.HOUR), Words.quoted(cell));
    }

    private double factor(String written, Row row, int column) {
        if (written.isEmpty() && unitColumn < 0 && row.unit(column).isEmpty() && !Double.isNaN(factors[column])) {
            return factors[column];
        }
        String word = !written.isEmpty()
                ? written
                : unitColumn >= 0 && !row.cell(unitColumn).isEmpty() ? row.cell(unitColumn) : row.unit(column);
        Optional<AgeScale> own = word.isEmpty() ? Optional.empty() : remembered(word);
        if (own.isPresent()) {
            return own.equals(scale) ? 1 : factor(own.get(), Words.quoted(row.cell(column)));
        }
        if (!written.isEmpty()) {
            throw new InputException(Words.quoted(row.cell(column)) + " is not a number");
        }
        if (Double.isNaN(factors[column])
                || (unitColumn >= 0 && !row.cell(unitColumn).isEmpty())) {
            throw new InputException(
                    Words.quoted(row.cell(column)) + " has no unit that is known, and the other ages have several");
        }
        return factors[column];
    }

    private double factor(AgeScale own, String what) {
        if (scale.isEmpty() || !own.isLike(scale.get())) {
            throw new InputException(what + " is in " + own.plural() + ", but the other ages are "
                    + scale.map(all -> "in " + all.plural()).orElse("in no named unit"));
        }
        return own.in(scale.get());
    }

    private Optional<AgeScale> remembered(String word) {
        return scales.size() < MOST_REMEMBERED ? scales.computeIfAbsent(word, AgeCells::scaleOf) : scaleOf(word);
    }

    private List<AgeScale> inCells(Sample sample, Column column) {
        Stream<AgeScale> named = unitColumn >= 0
                ? sample.columns().get(unitColumn).distinct().stream().flatMap(word -> scaleOf(word).stream())
                : sample.rows().stream().flatMap(row -> scaleIn(row, column.index()).stream());
        return named.distinct().toList();
    }

    private static Optional<Status> statusIn(String word) {
        String key = StatusWords.key(word);
        return MARKS.contains(key)
                ? Optional.of(key.equals("f") ? Status.FAILED : Status.SUSPENDED)
                : StatusWords.plainly(key);
    }

    /** Digits and decimal marks only, which is the common case. */
    private static boolean isPlain(String cell) {
        for (int i = 0; i < cell.length(); i++) {
            char c = cell.charAt(i);
            if ((c < '0' || c > '9') && c != '.' && c != ',') {
                return false;
            }
        }
        return true;
    }

    private static double checked(double age, String cell) {
        if (age < 0 || age > LARGEST) {
            throw new InputException("the time " + Words.quoted(cell)
                    + (age < 0 ? " is negative; it must be positive" : " is too large; it must be below 1e100"));
        }
        return Math.abs(age);
    }
}
