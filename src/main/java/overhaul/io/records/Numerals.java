package overhaul.io.records;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import overhaul.io.table.Cells;
import overhaul.io.table.DateText;

/** The shape of a column's first numbers, which tells ages from serial numbers, years and counts. */
final class Numerals {
    private final double[] byRow;
    private final double[] sorted;
    private final int different;

    private Numerals(double[] byRow) {
        this.byRow = byRow;
        sorted = Arrays.stream(byRow).filter(Double::isFinite).sorted().toArray();
        different = (int) IntStream.range(0, sorted.length)
                .filter(i -> i == 0 || sorted[i] > sorted[i - 1])
                .count();
    }

    /** Dates become days. */
    static Numerals of(List<String> cells, boolean dates) {
        boolean monthFirst = dates
                && cells.stream().map(DateText::of).anyMatch(date -> date != null && Double.isNaN(date.dayFirst()));
        return new Numerals(cells.stream()
                .mapToDouble(cell -> dates ? day(cell, monthFirst) : roughly(cell))
                .toArray());
    }

    /** A cell's number without regard to its unit or to the table's decimal mark; NaN if it has none. */
    static double roughly(String cell) {
        double plain = Cells.roughly(cell);
        AgeText text = Double.isNaN(plain) ? AgeText.of(cell) : null;
        if (text == null) {
            return plain;
        }
        AgeText.Part first = text.parts().get(0);
        return first.word().isEmpty() || AgeCells.isKnownWord(first.word())
                ? Cells.roughly(first.number())
                : Double.NaN;
    }

    /** NaN where the row has no number. */
    double at(int row) {
        return byRow[row];
    }

    int rows() {
        return byRow.length;
    }

    double min() {
        return sorted.length == 0 ? Double.NaN : sorted[0];
    }

    double median() {
        return sorted.length == 0 ? Double.NaN : sorted[sorted.length / 2];
    }

    double max() {
        return sorted.length == 0 ? Double.NaN : sorted[sorted.length - 1];
    }

    boolean areWhole() {
        return Arrays.stream(sorted).allMatch(value -> value == Math.rint(value));
    }

    boolean areWithin(double least, double most) {
        return min() >= least && max() <= most;
    }

    /** Only 0, 1 and -1. */
    boolean areFlags() {
        return areWhole() && areWithin(-1, 1);
    }

    boolean areConstant() {
        return different == 1 && sorted.length > 2;
    }

    boolean areYears() {
        return areWhole() && areWithin(1900, 2100);
    }

    /** Each number once, with few left out: row numbers or serial numbers, in any order. */
    boolean areSerial() {
        return areWhole() && different == sorted.length && different > 2 && max() - min() < 1.25 * different;
    }

    /** A few small numbers over and over, as machines are numbered. */
    boolean areCodes() {
        return areWhole() && 3 * different <= 2 * sorted.length && max() - min() < 1.25 * different;
    }

    /** Lives vary by a good part of their size. Order numbers and time stamps differ only in their last digits. */
    boolean couldBeAges() {
        boolean alike = areWhole() && different > 2 && min() >= 1000 && max() < (min() >= 1e5 ? 1.5 : 1.1) * min();
        return max() > 0 && !alike && !areSerial() && !areCodes() && !(areYears() && different > 1);
    }

    /** Whole numbers, some of them 1, that are neither serial numbers nor evenly used codes. */
    boolean couldBeCounts() {
        long ones = Arrays.stream(sorted).filter(value -> value == 1).count();
        return areWhole()
                && min() >= 0
                && min() <= 3
                && !areSerial()
                && (!areCodes() || 2 * ones > sorted.length)
                && !rise(true);
    }

    /** Whether the numbers never fall from one row to the next; strictly, whether each is larger. */
    boolean rise(boolean strictly) {
        double[] values = Arrays.stream(byRow).filter(Double::isFinite).toArray();
        return values.length > 2 && Arrays.equals(values, sorted) && (!strictly || different == values.length);
    }

    /** Four or more, each above the last by the first step, to within this share of it. */
    boolean areEvenSteps(double tolerance) {
        return sorted.length > 3
                && rise(true)
                && IntStream.range(2, sorted.length)
                        .allMatch(i -> Math.abs(sorted[i] - sorted[i - 1] - (sorted[1] - sorted[0]))
                                <= tolerance * (sorted[1] - sorted[0]));
    }

    /** The greatest number under a limit; NaN if there is none. */
    double below(double limit) {
        return Arrays.stream(sorted).filter(value -> value < limit).max().orElse(Double.NaN);
    }

    int countOf(double value) {
        return (int) Arrays.stream(sorted).filter(each -> each == value).count();
    }

    /** How often the commonest number comes, the greatest apart. */
    int mostTiesBelowMax() {
        int most = 0;
        for (int i = 0, run = 0; i < sorted.length && sorted[i] < max(); i++) {
            run = i > 0 && sorted[i] == sorted[i - 1] ? run + 1 : 1;
            most = Math.max(most, run);
        }
        return most;
    }

    /** Whether the greatest has one digit and then zeros, as a limit has, and no other number is so round. */
    boolean isMaxRounder() {
        double place = Math.pow(10, Math.floor(Math.log10(max())));
        return max() >= 100 && Arrays.stream(sorted).allMatch(value -> (value % place == 0) == (value == max()));
    }

    /** Whether the two are one quantity in two units, to within rounding. */
    boolean areProportionalTo(Numerals other) {
        double ratio = max() / other.max();
        return different > 2
                && IntStream.range(0, rows())
                        .allMatch(row -> Double.isNaN(at(row))
                                ? Double.isNaN(other.at(row))
                                : Math.abs(at(row) - ratio * other.at(row)) <= 0.01 * max());
    }

    Numerals negated() {
        return new Numerals(Arrays.stream(byRow).map(value -> -value).toArray());
    }

    Numerals minus(Numerals other) {
        return new Numerals(IntStream.range(0, rows())
                .mapToDouble(row -> at(row) - other.at(row))
                .toArray());
    }

    /** 99999, far above every other number, stands for "unknown" or "never". NaN if there is no such number. */
    double placeholder() {
        double next = below(max());
        double digits = Math.log10(max() + 1);
        return digits >= 4 && digits == Math.rint(digits) && max() > 3 * next ? max() : Double.NaN;
    }

    private static double day(String cell, boolean monthFirst) {
        DateText date = Dates.isPlaceholder(cell) ? null : DateText.of(cell);
        return date == null ? Double.NaN : monthFirst ? date.monthFirst() : date.dayFirst();
    }
}
