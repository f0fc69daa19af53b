package overhaul.analysis.log;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import overhaul.base.Numbers;
import overhaul.base.Words;
import overhaul.plot.Axis;
import overhaul.plot.Figure;
import overhaul.plot.Ink;
import overhaul.plot.Layer;
import overhaul.plot.Plot;
import overhaul.schema.Unit;
import overhaul.schema.Units;

/** Where a log's money went: the Pareto charts and the jack-knife chart. */
final class SpendFigures {
    private static final int MOST_BARS = 12;
    private static final int MOST_NAMED = 8;
    private static final double THICKNESS = 0.34;

    private SpendFigures() {}

    /**
     * Shares of the spend, or of the jobs in a log without costs, with their running total.
     *
     * @param items by falling spend
     */
    static <T> Figure pareto(
            String noun, List<T> items, Function<T, String> name, Function<T, Spend> spend, Units units) {
        boolean priced =
                items.stream().mapToDouble(item -> spend.apply(item).total()).sum() > 0;
        ToDoubleFunction<T> onFailures = item ->
                priced ? spend.apply(item).onFailures() : spend.apply(item).failures();
        ToDoubleFunction<T> onAll =
                item -> priced ? spend.apply(item).total() : spend.apply(item).events();
        double total = items.stream().mapToDouble(onAll).sum();
        int bars = Math.min(items.size(), MOST_BARS + 1);
        List<String> names = new ArrayList<>();
        List<Layer.Box> failures = new ArrayList<>();
        List<Layer.Box> planned = new ArrayList<>();
        List<Layer.Box> totals = new ArrayList<>();
        double[] running = new double[bars];
        double[] rows = new double[bars];
        for (int i = 0; i < bars; i++) {
            List<T> members = items.subList(i, i == bars - 1 ? items.size() : i + 1);
            double all = members.stream().mapToDouble(onAll).sum();
            double end = Math.max(0, 100 * all / total);
            double split = Math.max(
                    0,
                    Math.min(end, 100 * members.stream().mapToDouble(onFailures).sum() / total));
            rows[i] = bars - 1 - i;
            running[i] = (i == 0 ? 0 : running[i - 1]) + 100 * all / total;
            names.add(members.size() > 1 ? Words.counted(members.size(), "other " + noun) : name.apply(items.get(i)));
            failures.add(new Layer.Box(0, split, rows[i] - THICKNESS, rows[i] + THICKNESS, ""));
            planned.add(new Layer.Box(split, end, rows[i] - THICKNESS, rows[i] + THICKNESS, ""));
            totals.add(
                    new Layer.Box(end, end, rows[i] - THICKNESS, rows[i] + THICKNESS, Numbers.brief(Math.rint(all))));
        }
        Collections.reverse(names);
        // The first bar is its own running total, and a line from it would cross its label.
        running[0] = Double.NaN;
        int most = 0;
        for (double sum = 0; sum < 0.8 * total && most < items.size(); most++) {
            sum += onAll.applyAsDouble(items.get(most));
        }
        return Figure.of(
                        (priced ? "Spend by " : "Jobs by ") + noun,
                        most + " of " + Words.counted(items.size(), noun) + (most == 1 ? " takes" : " take")
                                + " at least 80 % of the "
                                + (priced
                                        ? units.amount(Math.rint(total), Unit.MONEY) + " spent"
                                        : Words.counted(Math.round(total), "job")),
                        new Plot(
                                "",
                                Axis.of("Share of the " + (priced ? "spend" : "jobs") + " (%)")
                                        .between(0, bars == 1 ? 115 : 104),
                                Axis.categories("", names),
                                List.of(
                                        new Layer.Boxes("Failures", failures, Ink.ORANGE, false),
                                        new Layer.Boxes("Planned", planned, Ink.BLUE, false),
                                        new Layer.Boxes("", totals, Ink.MUTED, false),
                                        Layer.Line.of(bars > 1 ? "Running total" : "", running, rows, Ink.MUTED)
                                                .styled(Layer.Line.Style.DOTTED))))
                .withTable(table(noun, items, name, spend, units));
    }

    /**
     * After Knights (2001), "Rethinking Pareto analysis: maintenance applications of logarithmic scatterplots". With
     * N failures of Q parts costing D, a part is chronic past N/Q failures, and acute past D/N for each.
     */
    static Figure jackKnife(List<PartEvents> all, Units units) {
        String title = "How often against how dear";
        List<PartEvents> parts = all.stream()
                .filter(part -> part.spend().onFailures() > 0)
                .sorted(Comparator.comparingDouble(part -> -part.spend().onFailures()))
                .toList();
        if (parts.isEmpty()) {
            return Figure.blank(title, "No failure in the log has a cost");
        }
        ToDoubleFunction<PartEvents> often = part -> part.spend().failures();
        ToDoubleFunction<PartEvents> dear =
                part -> part.spend().onFailures() / part.spend().failures();
        double failures = parts.stream().mapToDouble(often).sum();
        double chronic = failures / parts.size();
        double acute =
                parts.stream().mapToDouble(part -> part.spend().onFailures()).sum() / failures;
        Axis across = spanning("Failures", parts, often);
        Axis up = spanning(units.titled("Mean cost of a failure", Unit.MONEY), parts, dear);
        double top = up.to() / Math.pow(up.to() / up.from(), 0.05);
        double bottom = up.from() * up.to() / top;
        List<Layer> layers = new ArrayList<>(List.of(
                Layer.Rule.vertical("", chronic, Ink.MUTED),
                Layer.Rule.horizontal("", acute, Ink.MUTED),
                new Layer.Note("Dear (acute)", Math.sqrt(across.from() * chronic), top),
                new Layer.Note("Frequent and dear", Math.sqrt(across.to() * chronic), top),
                new Layer.Note("Frequent (chronic)", Math.sqrt(across.to() * chronic), bottom),
                new Layer.Points(
                        "",
                        parts.stream().mapToDouble(often).toArray(),
                        parts.stream().mapToDouble(dear).toArray(),
                        Ink.BLUE,
                        Layer.Points.Glyph.DOT)));
        parts.stream()
                .limit(MOST_NAMED)
                .forEach(part ->
                        layers.add(new Layer.Marker(part.name(), often.applyAsDouble(part), dear.applyAsDouble(part))));
        return Figure.of(
                        title,
                        "A point for each part, the dearest in all named. The lines are the means",
                        new Plot("", across, up, layers))
                .withTable(table("part", parts, PartEvents::name, PartEvents::spend, units));
    }

    /** Every item, even those that the chart lumps together or leaves unnamed. */
    private static <T> Figure.Table table(
            String noun, List<T> items, Function<T, String> name, Function<T, Spend> spend, Units units) {
        return new Figure.Table(
                List.of(
                        Words.capitalised(noun),
                        "Failures",
                        "Planned jobs",
                        units.titled("Spend on failures", Unit.MONEY),
                        units.titled("Spend on planned jobs", Unit.MONEY)),
                items.stream()
                        .map(item -> {
                            Spend its = spend.apply(item);
                            return List.<Object>of(
                                    name.apply(item), its.failures(), its.planned(), its.onFailures(), its.onPlanned());
                        })
                        .toList());
    }

    private static Axis spanning(String label, List<PartEvents> parts, ToDoubleFunction<PartEvents> value) {
        var range = parts.stream().mapToDouble(value).summaryStatistics();
        return Axis.of(label).log().between(range.getMin() / 2, range.getMax() * 2.5);
    }
}
