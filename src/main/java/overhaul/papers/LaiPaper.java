package overhaul.papers;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import overhaul.papers.Exhibit.Cell;
import overhaul.papers.Exhibit.Column;
import overhaul.policy.Inputs;
import overhaul.policy.Optimum;
import overhaul.policy.Overrides;
import overhaul.schema.Units;
import overhaul.schema.WeibullSpelling;
import overhaul.study.Scenario;
import overhaul.study.Study;

/** The three tables of Lai, Chen and Hariguna. */
final class LaiPaper {
    private static final String ERRATUM =
            "The printed costs do not follow the paper's equation (12). They come back only if every mean gap after the first failure is taken as 1, as in the middle columns. With the true gaps, on the right, failures speed up and cycles are far shorter.";
    private static final String PLATEAU =
            "The printed n* lie where the cost no longer depends on n, so they cannot be recovered.";
    private static final Map<String, String> SYMBOLS =
            Map.of("C0", "C₀", "K", "K", "lambda", "λ", "meanDamage", "Mean damage", "meanBill", "Mean bill", "L", "L");

    private LaiPaper() {}

    static Paper paper() {
        return new Paper(
                "Lai, Chen and Hariguna",
                List.of(
                        table(
                                1,
                                "planned cost and failure level",
                                List.of("C0", "K"),
                                "The other values are λ = 1.2, β = 2, mean damage 40, mean bill 50, L = 500 and C₁ = 2,000."),
                        table(
                                2,
                                "repair bills and failure intensity",
                                List.of("meanBill", "lambda"),
                                "No computer is needed to see the error: with β = 2 the cost must grow as √λ, by 29 % from λ = 1.2 to 2, and the printed one grows by 2 to 4 %."),
                        table(
                                3,
                                "damage and repair budget",
                                List.of("meanDamage", "L"),
                                "The text gives L = 600 for this table, but its figures hold the mean bill at 50 and vary L.")));
    }

    private static Replay table(int number, String subject, List<String> varied, String note) {
        return new Replay("Table " + number + ": " + subject, () -> {
            List<Column> columns = new ArrayList<>(varied.stream()
                    .map(key -> new Column("Case", SYMBOLS.getOrDefault(key, key)))
                    .toList());
            columns.addAll(Column.under("Printed", "n*", "k*", "C"));
            columns.addAll(Column.under("Computed with the paper's gaps", "k*", "C"));
            columns.addAll(Column.under("Computed with the true gaps", "n*", "k*", "C"));
            List<List<Cell>> rows = new ArrayList<>();
            List<Scenario> scenarios = new ArrayList<>();
            Inputs example = Paper.example("lai", 0);
            for (Map<String, String> row : Paper.printed("lai-" + number)) {
                Inputs inputs = Overrides.set(
                        example,
                        List.of(
                                "preventiveCost",
                                "failureLevel",
                                "unit1.scale",
                                "damage.mean",
                                "repairCost.mean",
                                "costLimit"),
                        Paper.number(row, "C0"),
                        Paper.number(row, "K"),
                        WeibullSpelling.INTENSITY.toScale(2, Paper.number(row, "lambda")),
                        Paper.number(row, "meanDamage"),
                        Paper.number(row, "meanBill"),
                        Paper.number(row, "L"));
                rows.add(Stream.concat(
                                varied.stream().map(key -> Cell.printed(Paper.cell(row, key))), results(row, inputs))
                        .toList());
                scenarios.add(Scenario.of(
                        varied.stream()
                                .map(key -> SYMBOLS.getOrDefault(key, key) + " " + Paper.cell(row, key))
                                .collect(Collectors.joining(", ")),
                        inputs));
            }
            return new Exhibit.Table(
                    columns,
                    rows,
                    List.of(ERRATUM, PLATEAU, note),
                    new Study("Lai et al., Table " + number, Units.NONE, scenarios));
        });
    }

    private static Stream<Cell> results(Map<String, String> row, Inputs inputs) {
        Optimum published = Overrides.set(inputs, "publishedGaps", "true").optimise();
        Optimum correct = inputs.optimise();
        return Stream.of(
                Cell.printed(Paper.cell(row, "n")),
                Cell.printed(Paper.cell(row, "k"), Paper.decision(correct, "k")),
                Cell.printed(Paper.cell(row, "C"), correct.costRate()),
                Cell.computed(Paper.decision(published, "k"), 1),
                Cell.computed(published.costRate(), 4),
                Cell.computed(Paper.decision(correct, "n"), 0),
                Cell.computed(Paper.decision(correct, "k"), 1),
                Cell.computed(correct.costRate(), 4));
    }
}
