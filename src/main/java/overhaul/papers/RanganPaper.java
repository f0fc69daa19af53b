package overhaul.papers;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import overhaul.base.Numbers;
import overhaul.io.Example;
import overhaul.papers.Exhibit.Cell;
import overhaul.papers.Exhibit.Column;
import overhaul.policy.Optimum;
import overhaul.policy.Overrides;
import overhaul.study.Study;

/** The two figures and the table of Rangan and Tansu. */
final class RanganPaper {
    private static final String VALUES =
            "The paper does not give the values behind this figure. These are ours: a mean gap of 20, and δ from 1 to 60.";

    private RanganPaper() {}

    static Paper paper() {
        return new Paper(
                "Rangan and Tansu",
                List.of(
                        figure(1, "threshold law", "mttf"),
                        figure(2, "arrival law", "mttf-arrivals"),
                        new Replay("Table I: cost against N", RanganPaper::table)));
    }

    private static Replay figure(int number, String subject, String chartId) {
        return new Replay(
                "Figure " + number + ": mean life by " + subject,
                () -> Exhibit.Chart.of(
                        "Rangan and Tansu, Figure " + number, Paper.example("rangan", 0), chartId, null, VALUES));
    }

    private static Exhibit table() {
        Study study = Example.find("rangan").orElseThrow().study();
        List<Column> columns = new ArrayList<>(Column.under("", "N"));
        columns.addAll(Column.under("C(N), constant threshold", "Printed", "Computed"));
        columns.addAll(Column.under("C(N), exponential threshold", "Printed", "Computed"));
        List<List<Cell>> rows = new ArrayList<>();
        for (Map<String, String> row : Paper.printed("rangan-1")) {
            List<Cell> cells = new ArrayList<>(List.of(Cell.printed(Paper.cell(row, "N"))));
            for (int column = 0; column < 2; column++) {
                double cost = Overrides.set(study.scenarios().get(column).inputs(), "N", Paper.number(row, "N"))
                        .optimise()
                        .costRate();
                cells.add(Cell.printed(Paper.cell(row, column == 0 ? "constant" : "exponential"), cost));
                cells.add(Cell.computed(cost, 6));
            }
            rows.add(cells);
        }
        Optimum best = study.scenarios().get(1).inputs().optimise();
        return new Exhibit.Table(
                columns,
                rows,
                List.of(
                        "From row 6 on, the printed exponential column is wrong; row 17 would even need a negative operating time. The paper's optimum is N* = 16, and the computed one is N* = "
                                + Numbers.brief(Paper.decision(best, "N")) + " with C = "
                                + Numbers.significant(best.costRate(), 6) + ".",
                        "The table comes back only with a mean gap of 20, a mean repair time of 10, and an exponential threshold of mean 2. The text gives a rate of 20, and 1 for the other two."),
                study);
    }
}
