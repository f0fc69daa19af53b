package overhaul.analysis.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.DoubleToIntFunction;
import java.util.stream.IntStream;
import overhaul.analysis.Ranges;
import overhaul.base.InputException;
import overhaul.base.Progress;
import overhaul.plot.Figure;
import overhaul.plot.Layer;
import overhaul.plot.Plot;
import overhaul.policy.RivalPolicies;
import overhaul.policy.Solution;
import overhaul.policy.Vary;

/** One quantity of the optimum over two numbers. */
public final class MapFigure {
    private static final int POINTS = 129;

    private final Solution solution;
    private final SweepAxis across;
    private final SweepAxis up;
    private final Quantity quantity;
    private final Sweep sweep;

    private MapFigure(Solution solution, Vary x, Vary y, Quantity quantity, int points) {
        this.solution = solution;
        this.quantity = quantity;
        this.across = SweepAxis.ascending(solution.inputs(), x, points);
        this.up = SweepAxis.ascending(solution.inputs(), y, points);
        this.sweep = new Sweep(solution.inputs(), List.of(up, across));
    }

    /** Fills the map in from coarse to fine, handing over what it has a few times a second. */
    public static Figure of(
            Solution solution, Vary x, Vary y, Quantity quantity, Progress progress, Consumer<Figure> soFar) {
        return new MapFigure(solution, x, y, quantity, POINTS).fill(progress, soFar);
    }

    private Figure fill(Progress progress, Consumer<Figure> soFar) {
        Refinement<Double> done =
                Refinement.fill(across.size(), up.size(), this::read, progress, grid -> soFar.accept(figure(grid)));
        if (IntStream.range(0, sweep.size()).allMatch(i -> done.nearest(i).isNaN())) {
            throw new InputException(
                    "no point of this map can be solved: " + sweep.solve(0).error());
        }
        return figure(done);
    }

    private double read(int index) {
        try {
            return quantity.read(sweep.inputsAt(index));
        } catch (InputException refused) {
            return Double.NaN;
        }
    }

    private Figure figure(Refinement<Double> grid) {
        double[] values =
                IntStream.range(0, sweep.size()).mapToDouble(grid::nearest).toArray();
        boolean winner = quantity.kind() == Quantity.Kind.WINNER;
        List<Layer> layers = winner ? winners(values, grid.stride()) : heat(values);
        OptionalDouble x = across.place(solution);
        OptionalDouble y = up.place(solution);
        if (x.isPresent() && y.isPresent()) {
            layers.add(new Layer.Marker("Now", x.getAsDouble(), y.getAsDouble()));
        }
        List<String> remarks = new ArrayList<>();
        remarks.add(
                winner
                        ? "Each policy at its own best intervals"
                        : "The free decisions are optimised again in every cell");
        if (Arrays.stream(values).anyMatch(Double::isNaN)) {
            remarks.add("blank cells have no answer");
        }
        if (Arrays.stream(values).anyMatch(Double::isInfinite)
                && Arrays.stream(values).anyMatch(Double::isFinite)) {
            remarks.add("where grey, " + infinity());
        }
        if (grid.stride() > 1) {
            remarks.add("a rough map, not yet filled in");
        }
        return Figure.of(
                winner ? solution.model().rivals().orElseThrow().question() : "What if: " + quantity.caption(),
                String.join("; ", remarks),
                new Plot("", across.plotAxis(solution.units()), up.plotAxis(solution.units()), layers));
    }

    private List<Layer> winners(double[] advantage, int stride) {
        RivalPolicies rivals = solution.model().rivals().orElseThrow();
        List<String> names =
                new ArrayList<>(List.of(rivals.second().legend(), rivals.first().legend()));
        if (Arrays.stream(advantage).anyMatch(value -> value == 0)) {
            names.add("They cost the same");
        }
        // A layer for each region, since within one layer the border would be drawn along the cells' edges.
        List<Layer> layers = new ArrayList<>(List.of(
                regions(names, advantage, value -> value < 0 ? 1 : value == 0 ? 2 : -1),
                regions(names, advantage, value -> value > 0 ? 0 : -1)));
        Layer.Line frontier = Frontier.of("Breakeven", across.values(), up.values(), advantage, stride);
        if (frontier.x().length > 0) {
            layers.add(frontier);
        }
        return layers;
    }

    private List<Layer> heat(double[] values) {
        List<Layer> layers = new ArrayList<>();
        double[] sorted =
                Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
        if (sorted.length > 0) {
            // A few soaring cells, as beside a region of ∞, would leave one colour for all the others.
            boolean soars = sorted[sorted.length - 1] - sorted[0] > 4 * (Ranges.quantile(sorted, 0.9) - sorted[0]);
            layers.add(new Layer.Heat(
                    solution.units().titled(quantity.caption(), quantity.unit()),
                    across.values(),
                    up.values(),
                    values,
                    soars));
        } else {
            layers.add(regions(List.of(infinity()), values, value -> Double.isInfinite(value) ? 0 : -1));
        }
        return layers;
    }

    private String infinity() {
        return quantity.decision()
                .map(decision -> decision.term().symbol() + " = ∞ (never)")
                .orElse("the cost grows without limit");
    }

    private Layer regions(List<String> names, double[] values, DoubleToIntFunction region) {
        return new Layer.Regions(
                names,
                across.values(),
                up.values(),
                Arrays.stream(values).mapToInt(region).toArray());
    }
}
