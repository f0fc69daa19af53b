package overhaul.policy;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import overhaul.base.Numbers;
import overhaul.base.Words;
import overhaul.numeric.Grids;
import overhaul.plot.Axis;
import overhaul.plot.Figure;
import overhaul.plot.Ink;
import overhaul.plot.Layer;
import overhaul.plot.Plot;
import overhaul.schema.Unit;

/** Cost against a risk or the availability, as the interval runs from short to long. */
final class TradeOffFigure {
    private static final int POINTS = 200;

    private final IntervalProblem problem;
    private final Solution solution;
    private final MeasureKind measure;

    private TradeOffFigure(IntervalProblem problem, Solution solution) {
        this.problem = problem;
        this.solution = solution;
        measure = measureOf(solution);
    }

    static Figure of(IntervalProblem problem, Solution solution, String subtitle) {
        TradeOffFigure figure = new TradeOffFigure(problem, solution);
        return Figure.of("Cost against " + Words.uncapitalised(figure.measure.label()), subtitle, figure.plot());
    }

    /** What the planner has asked about, else the availability where there is one, else the model's first risk. */
    private static MeasureKind measureOf(Solution solution) {
        return Stream.of(
                        solution.inputs().planning().limits().stream()
                                .map(Limit::measure)
                                .filter(kind -> !kind.equals(Intervals.MEAN_LIFE)),
                        Stream.of(MeasureKind.AVAILABILITY)
                                .filter(kind -> Measure.find(
                                                solution.explanation().measures(), kind)
                                        .isPresent()),
                        solution.model().limitable().stream())
                .flatMap(Function.identity())
                .findFirst()
                .orElseThrow();
    }

    private Plot plot() {
        DecisionAxis axis = solution.axis();
        double[] intervals = axis.grid(POINTS);
        double[] costs = Grids.map(intervals, problem::costRate);
        double[] values = Grids.map(intervals, this::value);
        Axis costAxis = CostPlot.showing(
                solution, CostPlot.costAxis(solution.units(), solution.costRate(), costs, Optional.empty()));
        Axis across = across(values, costs, costAxis.to());
        List<Layer> layers = new ArrayList<>();
        for (Limit limit : solution.inputs().planning().limits()) {
            double bound = scale() * limit.bound();
            double from = limit.side() == Limit.Side.MAX ? Math.max(bound, across.from()) : across.from();
            double to = limit.side() == Limit.Side.MAX ? across.to() : Math.min(bound, across.to());
            if (limit.measure().equals(measure) && from < to) {
                layers.add(new Layer.Span(Limit.BROKEN, from, to, Ink.BAD));
            }
        }
        layers.add(Layer.Line.of(
                axis.decision().term().symbol() + " up to " + solution.units().duration(axis.to()),
                values,
                costs,
                Ink.BLUE));
        layers.addAll(points("Allowed steps", CostPlot.allowedSteps(solution, axis), Ink.BLUE, Layer.Points.Glyph.DOT));
        solution.free()
                .filter(free -> Optimum.beats(free.costRate(), solution.costRate()))
                .ifPresent(free -> layers.addAll(
                        point("Cheapest", free.policy().get(axis.decision()), Ink.GREEN, Layer.Points.Glyph.SQUARE)));
        solution.current()
                .ifPresent(today -> layers.addAll(
                        point("Today", today.policy().get(axis.decision()), Ink.ORANGE, Layer.Points.Glyph.DIAMOND)));
        if (Double.isFinite(value(axis.at()) + solution.costRate())) {
            layers.add(new Layer.Marker(named("Chosen", axis.at()), value(axis.at()), solution.costRate()));
        }
        return new Plot("", across, costAxis, layers);
    }

    /** The part of the curve that is not far dearer than the answer, and the answer itself. */
    private Axis across(double[] values, double[] costs, double dearest) {
        DoubleStream inView = IntStream.range(0, values.length)
                .filter(i -> costs[i] <= dearest)
                .mapToDouble(i -> values[i]);
        DoubleSummaryStatistics range = DoubleStream.concat(
                        inView, DoubleStream.of(value(solution.axis().at())))
                .filter(Double::isFinite)
                .summaryStatistics();
        double low = range.getCount() == 0 ? 0 : range.getMin();
        double high = range.getCount() == 0 ? 1 : range.getMax();
        double margin = high - low > 1e-9 * high ? 0.06 * (high - low) : high > 0 ? 0.01 * high : 1;
        boolean percent = measure.unit() == Unit.PROBABILITY;
        return Axis.of(percent ? measure.label() + " (%)" : solution.units().titled(measure.label(), measure.unit()))
                .between(Math.max(0, low - margin), percent ? Math.min(100, high + margin) : high + margin);
    }

    private List<Layer> point(String name, double interval, Ink ink, Layer.Points.Glyph glyph) {
        return points(named(name, interval), new double[] {interval}, ink, glyph);
    }

    private List<Layer> points(String name, double[] intervals, Ink ink, Layer.Points.Glyph glyph) {
        return intervals.length == 0
                ? List.of()
                : List.of(new Layer.Points(
                        name, Grids.map(intervals, this::value), Grids.map(intervals, problem::costRate), ink, glyph));
    }

    private String named(String name, double interval) {
        return name + ": " + solution.axis().decision().term().symbol() + " = " + Numbers.brief(interval);
    }

    private double value(double interval) {
        return scale() * Measure.find(problem.measures(interval), measure).orElseThrow();
    }

    private double scale() {
        return measure.unit() == Unit.PROBABILITY ? 100 : 1;
    }
}
