package overhaul.papers;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import overhaul.base.Numbers;
import overhaul.papers.Exhibit.Cell;
import overhaul.papers.Exhibit.Column;
import overhaul.policy.Inputs;
import overhaul.policy.Optimum;
import overhaul.policy.Overrides;
import overhaul.policy.Policy;
import overhaul.policy.Vary;
import overhaul.schema.Units;
import overhaul.study.Scenario;
import overhaul.study.Study;

/** Table I and Figures 4 to 11 of Nursanti, Ma'ruf, Simatupang and Iskandar. */
final class NursantiPaper {
    private static final String GROUP_COST =
            "The paper gives no cost for the joint overhaul. We use 3; with U = 10 it has no effect.";

    private record Cost(String symbol, String path, String words) {}

    /** In the order of the figures. */
    private static final List<Cost> COSTS = List.of(
            new Cost("cm", "minimalRepairCost", "minimal repair"),
            new Cost("cr1", "machines.1.perfectRepairCost", "perfect repair of machine 1"),
            new Cost("cr2", "machines.2.perfectRepairCost", "perfect repair of machine 2"),
            new Cost("cp1", "machines.1.preventiveCost", "maintenance of machine 1"),
            new Cost("cp2", "machines.2.preventiveCost", "maintenance of machine 2"),
            new Cost("cd1", "minimalRepairDowntimeCost", "minimal repair downtime"),
            new Cost("cd2", "perfectRepairDowntimeCost", "perfect repair downtime"),
            new Cost("cd3", "preventiveDowntimeCost", "overhaul downtime"));

    private NursantiPaper() {}

    static Paper paper() {
        List<Replay> replays = new ArrayList<>(List.of(new Replay("Table I: Z* for each cost", NursantiPaper::table)));
        for (Cost cost : COSTS) {
            String name = "Figure " + (3 + replays.size());
            replays.add(new Replay(name + ": " + cost.words(), () -> figure(name, cost)));
        }
        return new Paper("Nursanti, Ma'ruf, Simatupang and Iskandar", replays);
    }

    private static List<Map<String, String>> rows(Cost cost) {
        return Paper.printed("nursanti-1").stream()
                .filter(row -> Paper.cell(row, "cost").equals(cost.symbol()))
                .toList();
    }

    private static Exhibit figure(String name, Cost cost) {
        DoubleSummaryStatistics values = rows(cost).stream()
                .mapToDouble(row -> Paper.number(row, "value"))
                .summaryStatistics();
        return Exhibit.Chart.of(
                "Nursanti et al., " + name,
                Paper.example("nursanti", 0),
                "cost-family",
                new Vary(cost.path(), values.getMin(), values.getMax()),
                GROUP_COST);
    }

    private static Exhibit table() {
        List<Column> columns = new ArrayList<>(Column.under("Case", "Cost", "Value"));
        columns.addAll(Column.under("Z*", "Printed", "Computed"));
        columns.addAll(Column.under("C(Z*, U)", "Printed", "Computed"));
        List<List<Cell>> rows = new ArrayList<>();
        List<Scenario> scenarios = new ArrayList<>();
        Inputs example = Paper.example("nursanti", 0);
        for (Cost cost : COSTS) {
            for (Map<String, String> row : rows(cost)) {
                Inputs inputs = Overrides.set(example, cost.path(), Paper.number(row, "value"));
                Optimum best = inputs.optimise();
                double start = Paper.decision(best, "Z");
                rows.add(List.of(
                        Cell.text(cost.symbol()),
                        Cell.printed(Paper.cell(row, "value")),
                        Cell.printed(Paper.cell(row, "Z"), start),
                        Cell.computed(start, 4),
                        Cell.printed(Paper.cell(row, "C"), best.costRate()),
                        Cell.computed(best.costRate(), 4)));
                scenarios.add(Scenario.of(cost.symbol() + " = " + Paper.cell(row, "value"), inputs));
            }
        }
        Optimum free = example.pinned(Policy.NONE).optimise();
        return new Exhibit.Table(
                columns,
                rows,
                List.of(
                        "The printed cost at cr2 = 5 is a slip; its Z* is right.",
                        GROUP_COST,
                        "The paper holds U at 10. Freeing it in the base case gives U = "
                                + Numbers.brief(Paper.decision(free, "U")) + " and a cost of "
                                + Numbers.brief(free.costRate()) + "."),
                new Study("Nursanti et al., Table I", Units.NONE, scenarios));
    }
}
