package overhaul.model.hybrid;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import overhaul.base.Numbers;
import overhaul.model.hybrid.Hazards.Age;
import overhaul.numeric.Grids;
import overhaul.plot.Axis;
import overhaul.plot.Figure;
import overhaul.plot.Ink;
import overhaul.plot.Layer;
import overhaul.plot.Plot;
import overhaul.policy.CostPlot;
import overhaul.policy.Decision;
import overhaul.policy.NearOptimal;
import overhaul.policy.Policy;
import overhaul.policy.Solution;
import overhaul.schema.Names;
import overhaul.schema.Unit;
import overhaul.schema.Units;

/** The charts of one solution. */
final class HybridCharts {
    private static final int CURVE_POINTS = 160;
    private static final int MAP_CELLS = 140;
    private static final int MOST_BARS = 12;

    private final HybridProblem problem;
    private final HybridCost cost;
    private final Solution solution;
    private final Plan plan;
    private final Units units;

    HybridCharts(HybridProblem problem, HybridCost cost, Solution solution) {
        this.problem = problem;
        this.cost = cost;
        this.solution = solution;
        plan = Plan.of(solution.optimum());
        units = solution.units();
    }

    private Optional<Plan> valley() {
        return problem.valley(plan, solution.inputs().pins());
    }

    Figure alongZ() {
        Plot plot = CostPlot.of(solution, "C(Z, U) at U = " + Numbers.brief(plan.u()));
        List<Layer> more = new ArrayList<>();
        boolean alongEdge = !plan.isEndless() && plan.u() > 0 && problem.isBestPeriodic(plan);
        if (alongEdge) {
            double[] intervals = Grids.linear(plan.u() / 10, plan.u(), CURVE_POINTS);
            more.add(Layer.Line.of(
                    "Periodic replacement every Z", intervals, Grids.map(intervals, t -> cost.at(t, t)), Ink.ORANGE));
            solution.explanation().nearOptimal().stream()
                    .filter(near -> near.label().equals(HybridExplainer.INTERVAL) && near.from() < near.to())
                    .forEach(near -> more.add(new Layer.Span(
                            "Interval within 1 % of the optimum",
                            near.from(), Math.min(near.to(), solution.axis().to()), Ink.GOOD)));
        }
        if (plan.isEndless() && Double.isFinite(plan.costRate())) {
            more.add(Layer.Rule.horizontal(
                    "Never overhauling: " + Numbers.brief(plan.costRate()), plan.costRate(), Ink.GOOD));
        }
        Optional<Plan> valley = valley();
        if (valley.isPresent()) {
            Plan local = valley.get();
            if (local.u() != plan.u()) {
                double[] grid = Grids.linear(0, Math.min(local.u(), plot.x().to()), CURVE_POINTS);
                more.add(Layer.Line.of(
                        "C(Z, U) at U = " + Numbers.brief(local.u()),
                        grid,
                        Grids.map(grid, z -> cost.at(z, local.u())),
                        Ink.ORANGE));
            }
            more.add(new Layer.Marker(
                    "Local minimum: Z = " + Numbers.brief(local.z()) + ", C = " + Numbers.brief(local.costRate()),
                    local.z(),
                    local.costRate()));
            plot = plot.on(
                    plot.x(),
                    plot.y().between(plot.y().from(), Math.max(plot.y().to(), 1.3 * local.costRate())));
        }
        return Figure.of(
                "Cost against the end of minimal repair",
                cost.line.describe() + (alongEdge ? "; past the best U, the curve is periodic replacement too" : ""),
                plot.plus(more));
    }

    Figure map() {
        Optional<Plan> valley = valley();
        Plan shown = valley.orElse(plan);
        double reach = Math.max(shown.isEndless() ? 0 : 2 * shown.z(), 2 * cost.typicalLife());
        double top = shown.u() > 0 && shown.u() < POSITIVE_INFINITY
                ? Math.max(1.2 * shown.u(), Math.min(reach, 3 * shown.u()))
                : reach;
        double right = Math.min(top, reach);
        double[] zs = Grids.linear(right / (2 * MAP_CELLS), right * (1 - 0.5 / MAP_CELLS), MAP_CELLS);
        double[] us = Grids.linear(top / (2 * MAP_CELLS), top * (1 - 0.5 / MAP_CELLS), MAP_CELLS);
        List<Layer> layers = new ArrayList<>(List.of(
                new Layer.Heat(units.titled("Cost rate", Unit.MONEY_PER_TIME), zs, us, costs(zs, us), true),
                Layer.Line.of(
                                "Z = U: periodic replacement",
                                new double[] {0, right},
                                new double[] {0, right},
                                Ink.STRONG)
                        .styled(Layer.Line.Style.FAINT),
                new Layer.Note("Z cannot pass U", 0.7 * right, 0.3 * right)));
        String label = (valley.isPresent() ? "Local minimum: " : "") + shown.label();
        if (!shown.isEndless()) {
            layers.add(new Layer.Marker(label, shown.z(), Math.min(shown.u(), top)));
        }
        if (!solution.inputs().pins().isEmpty()) {
            Plan free = Plan.of(problem.optimise(Policy.NONE));
            if (free.costRate() * (1 + NearOptimal.SHARE) < shown.costRate() && free.z() <= right && free.u() <= top) {
                layers.add(new Layer.Marker(
                        "With nothing pinned: C = " + Numbers.brief(free.costRate()), free.z(), free.u()));
            }
        }
        return Figure.of(
                "Cost over both decisions",
                cost.line.describe()
                        + (plan.isEndless()
                                ? "; never overhauling costs " + Numbers.brief(plan.costRate())
                                : "; the left edge, Z = 0, is age replacement"),
                new Plot(
                        "",
                        axis(HybridRepair.REPAIR_AGE, right, units),
                        axis(HybridRepair.OVERHAUL_AGE, top, units),
                        layers));
    }

    static Axis axis(Decision decision, double to, Units units) {
        return Axis.of(units.titled(decision.term().caption(), Unit.TIME)).between(0, to);
    }

    /** Every cell from one integral for each gap between the ages, joined up. */
    private double[] costs(double[] zs, double[] us) {
        double[] times = Grids.sortedDistinct(zs, us);
        List<Age> ages = DoubleStream.of(times).mapToObj(cost.hazards::at).toList();
        List<Window> steps = IntStream.range(1, times.length)
                .mapToObj(i -> cost.windows.between(ages.get(i - 1), ages.get(i)))
                .toList();
        double[] costs = new double[zs.length * us.length];
        Arrays.fill(costs, Double.NaN);
        for (int column = 0; column < zs.length; column++) {
            int opening = Arrays.binarySearch(times, zs[column]);
            Window window = Window.EMPTY;
            for (int closing = opening; closing < times.length; closing++) {
                window = closing == opening ? window : window.then(steps.get(closing - 1));
                int row = Arrays.binarySearch(us, times[closing]);
                if (row >= 0) {
                    costs[row * zs.length + column] = cost.of(ages.get(opening), window);
                }
            }
        }
        return costs;
    }

    Figure endings() {
        Cycle cycle = Cycle.of(cost, plan);
        double[] chances = cycle.failureChances();
        List<Integer> order = IntStream.range(0, chances.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -chances[i]))
                .toList();
        int named = order.size() <= MOST_BARS ? order.size() : MOST_BARS - 1;
        List<String> names = new ArrayList<>();
        List<Layer.Box> failures = new ArrayList<>();
        if (named < order.size()) {
            failures.add(bar(
                    names,
                    "Failure of one of " + (order.size() - named) + " others",
                    order.stream().skip(named).mapToDouble(i -> chances[i]).sum()));
        }
        for (int rank = named - 1; rank >= 0; rank--) {
            failures.add(bar(
                    names,
                    "Failure of "
                            + Names.brief(
                                    cost.line.machines().get(order.get(rank)).name()),
                    chances[order.get(rank)]));
        }
        Layer.Box planned = bar(names, "Planned overhaul", cycle.plannedChance());
        List<Layer> layers = plan.isEndless()
                ? List.of(new Layer.Note("With no overhaul, the cycle never ends", Double.NaN, Double.NaN))
                : List.of(
                        new Layer.Boxes("", failures, Ink.ORANGE, false),
                        new Layer.Boxes("", List.of(planned), Ink.BLUE, false));
        return Figure.of(
                "How a cycle ends",
                "Z = " + units.amount(plan.z(), Unit.TIME) + ", U = " + units.amount(plan.u(), Unit.TIME),
                new Plot("", Axis.of("Chance (%)").fromZero(), Axis.categories("", names), layers));
    }

    /** The bar of the next row, whose name it adds. */
    private static Layer.Box bar(List<String> names, String name, double chance) {
        int row = names.size();
        names.add(name);
        return new Layer.Box(0, 100 * chance, row - 0.3, row + 0.3, Numbers.percent(chance));
    }
}
