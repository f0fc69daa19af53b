package overhaul.model.group;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import overhaul.base.InputException;
import overhaul.base.Numbers;
import overhaul.numeric.Grids;
import overhaul.plot.Axis;
import overhaul.plot.Figure;
import overhaul.plot.Ink;
import overhaul.plot.Layer;
import overhaul.plot.Plot;
import overhaul.policy.Breakeven;
import overhaul.policy.Inputs;
import overhaul.policy.RivalCosts;
import overhaul.policy.Solution;
import overhaul.policy.Vary;
import overhaul.schema.Unit;
import overhaul.schema.Units;
import overhaul.schema.Variable;

/** IRP and GRP against one parameter. */
final class BreakevenCharts {
    private static final int POINTS = 121;
    private static final String INDIVIDUAL = "Each on its own (IRP)";
    private static final String TOGETHER = "All together (GRP)";

    private final ComponentSystem plant;
    private final Inputs inputs;
    private final Units units;
    private final Vary vary;
    private final Variable variable;
    private final double[] grid;

    BreakevenCharts(ComponentSystem plant, Solution solution, @Nullable Vary asked) {
        this.plant = plant;
        inputs = solution.inputs();
        units = solution.units();
        vary = asked == null ? aroundSetupBreakeven(plant, solution.reach()) : asked;
        variable = vary.checkedAgainst(inputs);
        if (vary.from() == vary.to()) {
            throw new InputException(vary.path(), "the range is empty; its ends must differ");
        }
        grid = Grids.linear(Math.min(vary.from(), vary.to()), Math.max(vary.from(), vary.to()), POINTS);
    }

    private static Vary aroundSetupBreakeven(ComponentSystem plant, double leastEnd) {
        double reach = Math.max(
                2 * GroupRivals.setupCost(plant).orElse(GroupRivals.moneyScale(plant) / 2), 1.25 * plant.setupCost());
        // A round end keeps the axis still while a slider moves.
        double decade = Math.pow(10, Math.floor(Math.log10(reach)));
        return new Vary(
                GroupReplacement.SETUP_COST.key(),
                0,
                Math.max(Math.max(1e-90, leastEnd), Math.min(1e100, Math.ceil(reach / decade) * decade)));
    }

    Figure breakeven() {
        Breakeven breakeven = Breakeven.along(inputs, vary);
        DoubleFunction<RivalCosts> costsAt = GroupRivals.INSTANCE.along(inputs, vary.path(), variable.bounds());
        List<RivalCosts> costs = DoubleStream.of(grid).mapToObj(costsAt).toList();
        List<Layer> layers = new ArrayList<>();
        for (Breakeven.Stretch stretch : breakeven.stretches()) {
            boolean group = stretch.cheaper() == RivalCosts.Cheaper.SECOND;
            if (stretch.cheaper() != RivalCosts.Cheaper.NEITHER) {
                layers.add(new Layer.Span(
                        group ? "GRP is cheaper" : "IRP is cheaper",
                        stretch.from(),
                        stretch.to(),
                        group ? Ink.BLUE : Ink.ORANGE));
            }
        }
        if (variable.value() > grid[0] && variable.value() < grid[POINTS - 1]) {
            layers.add(Layer.Rule.vertical("Now: " + Numbers.brief(variable.value()), variable.value(), Ink.MUTED));
        }
        layers.add(Layer.Line.of(INDIVIDUAL, grid, values(costs, RivalCosts::first), Ink.ORANGE));
        layers.add(Layer.Line.of(TOGETHER, grid, values(costs, RivalCosts::second), Ink.BLUE));
        for (double crossing : breakeven.crossings()) {
            layers.add(new Layer.Marker(
                    "Breakeven: " + units.amount(crossing, variable.unit()),
                    crossing,
                    costsAt.apply(crossing).second()));
        }
        String verdict = breakeven.stretches().size() > 1
                ? ""
                : switch (breakeven.stretches().get(0).cheaper()) {
                    case FIRST -> "; IRP is cheaper over the whole range";
                    case SECOND -> "; GRP is cheaper over the whole range";
                    case NEITHER -> "; the two cost the same over the whole range";
                };
        return Figure.of(
                "Individual against group replacement",
                plant.describe() + verdict,
                new Plot("", horizontal(), costAxis(), layers));
    }

    Figure structures() {
        List<RivalCosts> series = costs(GroupReplacement.SERIES);
        List<RivalCosts> parallel = costs(GroupReplacement.PARALLEL);
        DoubleSummaryStatistics range = Stream.concat(series.stream(), parallel.stream())
                .flatMapToDouble(costs -> DoubleStream.of(costs.first(), costs.second()))
                .summaryStatistics();
        Axis costAxis = costAxis().between(0, range.getMax() > 0 ? 1.1 * range.getMax() : 1);
        return Figure.of(
                "Series beside parallel",
                "Labels give what the parallel system saves against the series one",
                structures(
                        INDIVIDUAL, values(series, RivalCosts::first), values(parallel, RivalCosts::first), costAxis),
                structures(
                        TOGETHER, values(series, RivalCosts::second), values(parallel, RivalCosts::second), costAxis));
    }

    private Plot structures(String title, double[] series, double[] parallel, Axis costAxis) {
        List<Layer> layers = new ArrayList<>(List.of(
                new Layer.Band("", grid, parallel, series, Ink.GOOD),
                Layer.Line.of("Series", grid, series, Ink.BLUE),
                Layer.Line.of("Parallel", grid, parallel, Ink.GREEN)));
        for (int i = POINTS / 6; i < POINTS; i += POINTS / 3) {
            if (series[i] > 0) {
                layers.add(new Layer.Note(
                        Numbers.percent(Math.max(0, 1 - parallel[i] / series[i])),
                        grid[i],
                        (series[i] + parallel[i]) / 2));
            }
        }
        return new Plot(title, horizontal(), costAxis, layers);
    }

    private List<RivalCosts> costs(String structure) {
        Inputs built = inputs.with(inputs.values().with(GroupReplacement.STRUCTURE, structure));
        return DoubleStream.of(grid)
                .mapToObj(GroupRivals.INSTANCE.along(built, vary.path(), variable.bounds()))
                .toList();
    }

    private static double[] values(List<RivalCosts> costs, ToDoubleFunction<RivalCosts> which) {
        return costs.stream().mapToDouble(which).toArray();
    }

    private Axis horizontal() {
        return Axis.of(variable.axisTitle(units)).between(grid[0], grid[POINTS - 1]);
    }

    private Axis costAxis() {
        return Axis.of(units.titled("Cost rate", Unit.MONEY_PER_TIME));
    }
}
