package overhaul.papers;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import overhaul.analysis.Figures;
import overhaul.plot.Figure;
import overhaul.policy.Inputs;
import overhaul.policy.Solution;
import overhaul.policy.Vary;
import overhaul.schema.Units;
import overhaul.study.Scenario;
import overhaul.study.Study;

/** A replayed table or figure. */
public sealed interface Exhibit {
    /** What the reader should know, errata first. */
    List<String> notes();

    /** The scenarios behind it, to open and change. */
    Study study();

    record Chart(
            Figure figure,
            @Override List<String> notes,
            @Override Study study) implements Exhibit {
        static Chart of(String title, Inputs inputs, String chartId, @Nullable Vary vary, String... notes) {
            return new Chart(
                    Figures.of(Solution.of(inputs, Units.NONE), chartId, vary),
                    List.of(notes),
                    new Study(title, Units.NONE, List.of(Scenario.of(title, inputs))));
        }
    }

    record Table(
            List<Column> columns,
            List<List<Cell>> rows,
            @Override List<String> notes,
            @Override Study study) implements Exhibit {}

    /** Neighbouring columns of one group share a heading above their own. */
    record Column(String group, String heading) {
        static List<Column> under(String group, String... headings) {
            return Stream.of(headings)
                    .map(heading -> new Column(group, heading))
                    .toList();
        }
    }

    /**
     * A cell as shown.
     *
     * @param value its number at full precision, or NaN for plain text
     * @param wrong whether it is a printed figure that the computation contradicts
     */
    record Cell(String text, double value, boolean wrong) {
        static Cell text(String text) {
            return new Cell(text, Double.NaN, false);
        }

        static Cell computed(double value, int decimals) {
            return new Cell(
                    Double.isInfinite(value)
                            ? "∞"
                            : String.format(Locale.ROOT, "%." + decimals + "f", value)
                                    .replace('-', '−'),
                    value,
                    false);
        }

        static Cell printed(String text) {
            return new Cell(text.replace('-', '−'), Double.parseDouble(text), false);
        }

        /** A printed figure is wrong where it is further from the computed one than a unit of its last digit. */
        static Cell printed(String text, double computed) {
            Cell cell = printed(text);
            return new Cell(
                    cell.text(),
                    cell.value(),
                    Math.abs(cell.value() - computed)
                            > new BigDecimal(text).ulp().doubleValue());
        }
    }
}
