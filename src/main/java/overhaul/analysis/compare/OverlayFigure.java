package overhaul.analysis.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import overhaul.analysis.Ranges;
import overhaul.base.Numbers;
import overhaul.numeric.Grids;
import overhaul.plot.Axis;
import overhaul.plot.Figure;
import overhaul.plot.Ink;
import overhaul.plot.Layer;
import overhaul.plot.Plot;
import overhaul.policy.Baseline;
import overhaul.policy.CostPlot;
import overhaul.policy.DecisionAxis;
import overhaul.policy.Optimum;
import overhaul.policy.Solution;
import overhaul.schema.Unit;
import overhaul.schema.Units;

/** The cost curves of several scenarios on one cost axis, with a panel for each kind of decision. */
public final class OverlayFigure {
    private static final int POINTS = 160;
    /** More labels than this would cover each other, and the table has the numbers. */
    private static final int MOST_LABELS = 3;

    private record Curve(Contender contender, Ink ink, DecisionAxis axis) {
        Solution solution() {
            return contender.solution();
        }

        String direction() {
            return axis.decision().key() + " " + axis.decision().unit();
        }
    }

    private OverlayFigure() {}

    public static Figure of(List<Contender> contenders) {
        Map<String, List<Curve>> byDirection = IntStream.range(0, contenders.size())
                .mapToObj(i -> new Curve(
                        contenders.get(i),
                        Ink.series(i),
                        contenders.get(i).solution().axis()))
                .collect(Collectors.groupingBy(Curve::direction, LinkedHashMap::new, Collectors.toList()));
        List<Axis> costAxes = new ArrayList<>();
        List<Plot> panels = new ArrayList<>();
        byDirection.values().forEach(curves -> panels.add(panel(curves, costAxes)));
        Axis cost = Ranges.around(
                costAxes.get(0).label(),
                0,
                costAxes.stream().flatMapToDouble(axis -> DoubleStream.of(axis.from(), axis.to())));
        return new Figure(
                "Scenarios compared",
                verdict(contenders),
                panels.stream().map(panel -> panel.on(panel.x(), cost)).toList(),
                false);
    }

    private static Plot panel(List<Curve> curves, List<Axis> costAxes) {
        double to =
                curves.stream().mapToDouble(curve -> curve.axis().to()).max().orElseThrow();
        double from =
                curves.stream().mapToDouble(curve -> curve.axis().from()).min().orElseThrow();
        DecisionAxis first = curves.get(0).axis();
        Units units = curves.get(0).solution().units();
        List<Layer> lines = new ArrayList<>();
        List<Layer> optima = new ArrayList<>();
        for (Curve curve : curves) {
            Solution solution = curve.solution();
            DecisionAxis own = curve.axis();
            double[] grid = own.grid(POINTS);
            double[] costs = own.costs(solution.problem(), grid);
            costAxes.add(CostPlot.costAxis(units, solution.costRate(), costs, Optional.empty()));
            // A second decision may set a limit to this one, so only a lone decision is drawn past its own range.
            if (own.to() < to && solution.inputs().decisions().size() <= 1) {
                grid = Grids.sortedDistinct(
                        grid,
                        new DecisionAxis(own.decision(), own.to(), to, own.at(), own.policyAt()).grid(POINTS / 2));
                costs = own.costs(solution.problem(), grid);
            }
            lines.add(new Layer.Line(
                    curve.contender().name(),
                    grid,
                    costs,
                    curve.ink(),
                    own.decision().bounds().whole() ? Layer.Line.Style.DOTTED : Layer.Line.Style.CURVE));
            if (Double.isFinite(own.at()) && Double.isFinite(solution.costRate())) {
                optima.add(new Layer.Marker(
                        curves.size() > MOST_LABELS ? "" : Numbers.brief(solution.costRate()),
                        own.at(),
                        solution.costRate()));
            }
        }
        Axis horizontal = new DecisionAxis(first.decision(), from, to, first.at(), first.policyAt()).plotAxis(units);
        String captions = curves.stream()
                                .map(curve -> curve.axis().decision().term().caption())
                                .distinct()
                                .count()
                        > 1
                ? units.titled(
                        "Decision " + first.decision().term().symbol(),
                        first.decision().unit())
                : horizontal.label();
        return new Plot(
                        "",
                        new Axis(captions, horizontal.from(), horizontal.to(), horizontal.scale(), horizontal.ticks()),
                        costAxes.get(0),
                        lines)
                .plus(optima.stream().distinct().toList());
    }

    private static String verdict(List<Contender> contenders) {
        List<Contender> ranked = contenders.stream()
                .sorted(Comparator.comparingDouble(
                        contender -> contender.solution().costRate()))
                .toList();
        if (ranked.size() < 2) {
            return "";
        }
        Solution best = ranked.get(0).solution();
        double next = ranked.get(1).solution().costRate();
        String amount = best.units().amount(best.costRate(), Unit.MONEY_PER_TIME);
        if (!Optimum.beats(best.costRate(), next)) {
            return (ranked.size() == 2 ? "Both cost " : "The cheapest are level, at ") + amount;
        }

        return "Cheapest: " + ranked.get(0).name() + ", at " + amount
                + Baseline.of("", next)
                        .map(second -> ", " + second.difference(best.costRate(), best.units()) + " below the next")
                        .orElse("");
    }
}
