package overhaul.chart;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import overhaul.numeric.Grids;
import overhaul.plot.Axis;
import overhaul.plot.Figure;
import overhaul.plot.Ink;
import overhaul.plot.Layer;
import overhaul.plot.Layer.Box;
import overhaul.plot.Plot;

/** Figures that use every kind of layer and axis, and awkward ones. */
final class Samples {
    static final String HOSTILE = "<b>P&ID</b> \"δ λ μ C₀ ≤ ∞ ×10⁻⁷\" 冷却泵 😀 ]]>";
    static final String UNPRINTABLE = "a\u0000b\u001b\n\uD800\uFFFE";

    private Samples() {}

    static Figure of(Axis x, Axis y, Layer... layers) {
        return Figure.of("Title", "Subtitle", new Plot("", x, y, List.of(layers)));
    }

    static Layer.Line line(String name, double[] x, DoubleUnaryOperator y, Ink ink) {
        return Layer.Line.of(name, x, Grids.map(x, y), ink);
    }

    static Figure everyLayer(String name) {
        double[] x = Grids.linear(0.2, 10, 120);
        double[] few = Grids.linear(1, 9, 9);
        Plot curves = new Plot(
                name,
                Axis.of("Age (years)").between(0, 10),
                Axis.of("Cost rate (EUR/year)").between(0, 14),
                List.of(
                        new Layer.Span("Span", 2.4, 3.8, Ink.GOOD),
                        new Layer.Band(
                                "Band",
                                x,
                                Grids.map(x, t -> 0.9 * (t + 9 / t)),
                                Grids.map(x, t -> 1.1 * (t + 9 / t)),
                                Ink.BLUE),
                        line(name, x, t -> t + 9 / t, Ink.BLUE),
                        line("Steps", few, t -> t / 2, Ink.ORANGE).styled(Layer.Line.Style.STEPS),
                        line("Dotted", few, t -> 13 - t / 3, Ink.GREEN).styled(Layer.Line.Style.DOTTED),
                        line("Faint", x, t -> t > 4 && t < 5 ? Double.NaN : 2 + t + 9 / t, Ink.PURPLE)
                                .styled(Layer.Line.Style.FAINT),
                        new Layer.Points("Crosses", few, Grids.map(few, t -> 1), Ink.BAD, Layer.Points.Glyph.CROSS),
                        Layer.Rule.horizontal("Running to failure: 9.5", 9.5, Ink.MUTED),
                        Layer.Rule.vertical("Limit", 8, Ink.BAD),
                        new Layer.Marker("T* = 3, C = 6", 3, 6),
                        new Layer.Note("A note", 6, 5)));
        return Figure.of(
                name, "Subtitle " + name, curves, valley(30).panels().get(0).titled("Map"));
    }

    static Figure valley(int side) {
        double[] x = Grids.linear(1, side, side);
        double[] y = Grids.map(x, i -> Math.pow(10, 3 * i / side));
        double[] values = IntStream.range(0, side * side)
                .mapToDouble(cell -> cell > side * side - side * 3 / 2
                        ? Double.NaN
                        : 360
                                + Math.pow(12 * (x[cell % side] / side - 0.6), 4)
                                + Math.pow(4 * Math.log10(y[cell / side] / 50), 2))
                .toArray();
        return of(
                Axis.of("Count n").whole(),
                Axis.of("Level k").log(),
                new Layer.Heat("Cost rate (EUR/year)", x, y, values, true),
                new Layer.Marker("n* = 18, k* = 50", 0.6 * side, 50));
    }

    static Figure regions() {
        double[] x = Grids.linear(0, 500, 60);
        int[] cells = IntStream.range(0, 3600)
                .map(cell -> x[cell % 60] > 100 + x[cell / 60] * x[cell / 60] / 800 ? 1 : 0)
                .toArray();
        return of(
                Axis.of("Setup cost"),
                Axis.of("Downtime cost"),
                new Layer.Regions(List.of("Individual wins", "Group wins"), x, x, cells));
    }

    static Figure rows(int count) {
        List<Box> bars = IntStream.range(0, count)
                .mapToObj(i -> new Box(0, i + 1.0, i - 0.3, i + 0.3, "Value " + (i + 1)))
                .toList();
        return of(
                Axis.of("Cost"),
                Axis.categories(
                        "",
                        IntStream.range(0, count)
                                .mapToObj(i -> "A component with a very long name indeed, as plants have, number " + i)
                                .toList()),
                new Layer.Boxes("Bars", bars, Ink.BLUE, false));
    }

    static Figure series(int count) {
        double[] x = Grids.linear(0, 3e9, 50);
        return of(
                Axis.of("Hours"),
                Axis.of("Chance").log(),
                IntStream.range(0, count)
                        .mapToObj(i ->
                                line("Series number " + i, x, t -> Math.exp(-t / 1e8 * (i + 1) / count), Ink.series(i)))
                        .toArray(Layer[]::new));
    }

    static Figure stacked() {
        double[] x = Grids.linear(1e6, 1e6 + 0.01, 50);
        return Figure.stacked(
                "A stacked figure whose title is long enough that it has to wrap over to a second line before it ends",
                "",
                List.of(
                        new Plot(
                                "",
                                Axis.of("Narrow"),
                                Axis.of("Tiny values with a rather long title (per year)"),
                                List.of(line("", x, t -> 1e-7 * (t - 1e6), Ink.BLUE))),
                        new Plot(
                                "",
                                Axis.of("Narrow"),
                                Axis.of("Vast"),
                                List.of(line("", x, t -> -1e14 * (t - 1e6), Ink.ORANGE)))));
    }
}
