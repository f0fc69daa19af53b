package overhaul.analysis.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import overhaul.analysis.Ranges;
import overhaul.base.InputException;
import overhaul.base.Numbers;
import overhaul.base.Progress;
import overhaul.plot.Axis;
import overhaul.plot.Figure;
import overhaul.plot.Ink;
import overhaul.plot.Layer;
import overhaul.plot.Plot;
import overhaul.policy.Breakeven;
import overhaul.policy.CurrentPractice;
import overhaul.policy.Decision;
import overhaul.policy.Group;
import overhaul.policy.Optimum;
import overhaul.policy.Policy;
import overhaul.policy.RivalCosts;
import overhaul.policy.RivalPolicies;
import overhaul.policy.Solution;
import overhaul.policy.Vary;
import overhaul.schema.ListParameter;
import overhaul.schema.Unit;
import overhaul.schema.Variable;

/** The best cost and the decisions behind it, against one number. */
public final class CurveFigure {
    private static final int POINTS = 129;
    private static final int MOST_INTERVAL_CURVES = 3;

    /** A point with the costs to set beside its best one: the model's rival policies, or else today's policy kept. */
    private record Sample(SweepPoint point, double kept, RivalCosts rivals) {
        double x() {
            return point.values()[0];
        }
    }

    private final Solution solution;
    private final SweepAxis axis;
    private final List<Sample> samples;
    private final double[] x;

    private CurveFigure(Solution solution, SweepAxis axis, Refinement<Sample> grid) {
        this.solution = solution;
        this.axis = axis;
        this.samples = grid.cells().stream().filter(Objects::nonNull).toList();
        this.x = series(Sample::x);
    }

    /** Along the given range; with none, along the number and range that {@link SweepDefaults} suggests. */
    public static Figure of(Solution solution, @Nullable Vary vary) {
        Vary range = vary != null
                ? vary
                : SweepDefaults.range(
                        solution,
                        SweepDefaults.paths(solution.inputs(), List.of()).get(0));
        return of(solution, range, Progress.NONE, soFar -> {});
    }

    /** The same, handing over coarser figures while it is slow to finish. */
    public static Figure of(Solution solution, Vary vary, Progress progress, Consumer<Figure> soFar) {
        SweepAxis axis = SweepAxis.ascending(solution.inputs(), vary, POINTS);
        Sweep sweep = new Sweep(solution.inputs(), List.of(axis));
        Refinement<Sample> done = Refinement.fill(
                axis.size(),
                1,
                i -> sample(solution, sweep, i),
                progress,
                grid -> soFar.accept(new CurveFigure(solution, axis, grid).figure()));
        if (IntStream.range(0, axis.size())
                .allMatch(i -> done.nearest(i).point().optimum().isEmpty())) {
            throw new InputException("no point of this range can be solved: "
                    + done.nearest(0).point().error());
        }
        return new CurveFigure(solution, axis, done).figure();
    }

    private static Sample sample(Solution solution, Sweep sweep, int index) {
        SweepPoint point = sweep.solve(index);
        RivalCosts none = new RivalCosts(Double.NaN, Double.NaN);
        try {
            Optional<RivalPolicies> rivals = solution.model().rivals();
            return rivals.isPresent()
                    ? new Sample(point, Double.NaN, rivals.get().costs(sweep.inputsAt(index)))
                    : new Sample(point, sweep.inputsAt(index).problem().cost(solution.policy()), none);
        } catch (InputException refused) {
            return new Sample(point, Double.NaN, none);
        }
    }

    private Figure figure() {
        List<Plot> panels = new ArrayList<>(List.of(costPanel()));
        for (Decision decision : solution.inputs().decisions()) {
            if (!solution.inputs().pins().has(decision)
                    && !decision.key().equals(axis.variable().path())) {
                panels.add(decisionPanel(decision));
            }
        }
        solution.inputs().structuredDecision().ifPresent(decision -> panels.add(intervalPanel(decision.items())));
        String subtitle = samples.stream()
                .map(sample -> sample.point().error())
                .filter(error -> !error.isEmpty())
                .findFirst()
                .map(error -> "No answer where grey: " + error)
                .orElse(
                        panels.size() > 1
                                ? "The free decisions are optimised again at every point"
                                : "Every decision is pinned");
        return Figure.stacked("What if: " + axis.variable().caption(), subtitle, panels);
    }

    private Plot costPanel() {
        double[] best = series(sample -> sample.point().costRate());
        List<Layer> layers =
                new ArrayList<>(stretches("Cost grows without limit", Ink.BAD, i -> Double.isInfinite(best[i])));
        double[] practice = series(sample ->
                sample.point().current().map(CurrentPractice::costRate).orElse(Double.NaN));
        if (Arrays.stream(practice).anyMatch(Double::isFinite)) {
            layers.add(Layer.Line.of("Today's practice", x, practice, Ink.PURPLE));
        }
        DoubleStream shown = Stream.of(best, practice).flatMapToDouble(Arrays::stream);
        if (solution.model().rivals().isPresent()) {
            RivalPolicies rivals = solution.model().rivals().get();
            double[] first = series(sample -> sample.rivals().first());
            double[] second = series(sample -> sample.rivals().second());
            layers.add(Layer.Line.of(rivals.first().legend(), x, first, Ink.ORANGE));
            layers.add(Layer.Line.of(rivals.second().legend(), x, second, Ink.BLUE));
            if (IntStream.range(0, x.length)
                    .anyMatch(i -> Math.abs(best[i] - Math.min(first[i], second[i])) > 1e-6 * best[i])) {
                layers.add(Layer.Line.of(
                        solution.inputs().pins().isEmpty() ? "Best plan" : "Pinned plan", x, best, Ink.GREEN));
            }
            layers.addAll(breakevens());
            shown = Stream.of(best, practice, first, second).flatMapToDouble(Arrays::stream);
        } else {
            double[] kept = series(Sample::kept);
            if (axis.variable().kind() != Variable.Kind.DECISION
                    && IntStream.range(0, x.length).anyMatch(i -> Optimum.beats(best[i], kept[i]))) {
                layers.add(Layer.Line.of("Keeping the present decision", x, kept, Ink.ORANGE));
            }
            layers.add(line("Best cost", best, false, Ink.BLUE));
        }
        return panel(
                Ranges.around(solution.units().titled("Cost rate", Unit.MONEY_PER_TIME), 0.15, shown),
                layers,
                "Now: ",
                solution.costRate());
    }

    private List<Layer> breakevens() {
        boolean whole = samples.size() == axis.size()
                && samples.stream().allMatch(sample -> sample.point().optimum().isPresent());
        return !whole
                ? List.of()
                : Breakeven.along(solution.inputs(), new Vary(axis.path(), x[0], x[x.length - 1])).crossings().stream()
                        .<Layer>map(at -> Layer.Rule.vertical("Breakeven: " + Numbers.brief(at), at, Ink.STRONG))
                        .toList();
    }

    private Plot decisionPanel(Decision decision) {
        double[] values = ofPolicy(policy -> policy.get(decision));
        String symbol = decision.term().symbol();
        List<Layer> layers =
                new ArrayList<>(stretches(symbol + "* = ∞ (never)", Ink.PURPLE, i -> Double.isInfinite(values[i])));
        layers.add(line("", values, decision.bounds().whole(), Ink.BLUE));
        double today = solution.policy().get(decision);
        Axis vertical = decisionAxis(solution.units().titled("Best " + symbol, decision.unit()), values, today);
        if (Arrays.stream(values).noneMatch(Double::isFinite)) {
            layers.add(new Layer.Note(symbol + "* = ∞ throughout", Double.NaN, Double.NaN));
        }
        return panel(decision.bounds().whole() ? vertical.whole() : vertical, layers, symbol + "* = ", today);
    }

    /** Each item's interval, so that curves join where items are grouped; for many items, the count of groups. */
    private Plot intervalPanel(ListParameter items) {
        List<String> names = solution.inputs().values().get(items).stream()
                .map(item -> item.get(ListParameter.NAME))
                .toList();
        if (names.size() > MOST_INTERVAL_CURVES) {
            double[] counts = ofPolicy(policy -> policy.groups().size());
            return panel(
                    decisionAxis("Groups", counts, 1).whole(),
                    List.of(line("", counts, true, Ink.BLUE)),
                    "Now: ",
                    solution.policy().groups().size());
        }
        List<double[]> intervals = names.stream()
                .map(name -> ofPolicy(policy -> policy.groups().stream()
                        .filter(group -> group.members().contains(name))
                        .mapToDouble(Group::interval)
                        .findFirst()
                        .orElse(Double.NaN)))
                .toList();
        List<Layer> layers = new ArrayList<>(stretches(
                "Some are never replaced",
                Ink.PURPLE,
                i -> intervals.stream().anyMatch(curve -> Double.isInfinite(curve[i]))));
        for (int i = 0; i < names.size(); i++) {
            layers.add(line(names.get(i), intervals.get(i), false, Ink.series(i + 3)));
        }
        return panel(
                decisionAxis(
                        solution.units().titled("Interval", Unit.TIME),
                        intervals.stream().flatMapToDouble(Arrays::stream).toArray(),
                        Double.NaN),
                layers,
                "",
                Double.NaN);
    }

    /** A decision soars on its way to ∞, and must not flatten the rest of its curve. */
    private static Axis decisionAxis(String label, double[] values, double today) {
        double[] sorted =
                Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
        double cap = sorted.length == 0 ? 0 : 3 * Ranges.quantile(sorted, 0.8);
        return Ranges.around(
                label,
                0.2,
                DoubleStream.concat(
                        DoubleStream.of(today),
                        Arrays.stream(sorted).map(value -> cap > 0 ? Math.min(value, cap) : value)));
    }

    private Plot panel(Axis vertical, List<Layer> drawn, String todayLabel, double today) {
        List<Layer> layers = new ArrayList<>(stretches(
                "No answer", Ink.MUTED, i -> samples.get(i).point().optimum().isEmpty()));
        layers.addAll(drawn);
        axis.place(solution)
                .ifPresent(at -> layers.add(
                        Double.isFinite(today)
                                ? new Layer.Marker(todayLabel + Numbers.brief(today), at, today)
                                : Layer.Rule.vertical(Double.isNaN(today) ? "Now" : todayLabel + "∞", at, Ink.MUTED)));
        return new Plot("", axis.plotAxis(solution.units()), vertical, layers);
    }

    private Layer line(String name, double[] y, boolean whole, Ink ink) {
        return new Layer.Line(
                name,
                x,
                y,
                ink,
                axis.variable().bounds().whole()
                        ? Layer.Line.Style.DOTTED
                        : whole ? Layer.Line.Style.STEPS : Layer.Line.Style.CURVE);
    }

    /** Tints each run of points for which something holds, half way to their neighbours. */
    private List<Layer> stretches(String name, Ink ink, IntPredicate holds) {
        List<Layer> spans = new ArrayList<>();
        int first = 0;
        for (int i = 0; i < x.length; i++) {
            if (!holds.test(i)) {
                first = i + 1;
            } else if (i == x.length - 1 || !holds.test(i + 1)) {
                spans.add(new Layer.Span(
                        name,
                        (x[Math.max(0, first - 1)] + x[first]) / 2,
                        (x[i] + x[Math.min(x.length - 1, i + 1)]) / 2,
                        ink));
            }
        }
        return spans;
    }

    private double[] ofPolicy(ToDoubleFunction<Policy> reading) {
        return series(sample -> sample.point()
                .optimum()
                .map(optimum -> reading.applyAsDouble(optimum.policy()))
                .orElse(Double.NaN));
    }

    private double[] series(ToDoubleFunction<Sample> reading) {
        return samples.stream().mapToDouble(reading).toArray();
    }
}
