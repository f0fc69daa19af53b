package overhaul.model.damage;

import static java.lang.Double.POSITIVE_INFINITY;
import static overhaul.model.damage.ShockDamage.COUNT;
import static overhaul.model.damage.ShockDamage.DAMAGE_LIMIT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import overhaul.base.Numbers;
import overhaul.law.sums.Poisson;
import overhaul.numeric.Grids;
import overhaul.plot.Axis;
import overhaul.plot.Figure;
import overhaul.plot.Ink;
import overhaul.plot.Layer;
import overhaul.plot.Plot;
import overhaul.policy.ChartKind;
import overhaul.policy.CostPlot;
import overhaul.policy.DecisionAxis;
import overhaul.policy.Limit;
import overhaul.policy.Measure;
import overhaul.policy.Solution;
import overhaul.schema.Unit;
import overhaul.schema.Units;

/** The charts of a shock-damage solution. */
final class DamageFigures {
    private static final String BY_COUNT = "cost-n";
    private static final String BY_BUDGET = "cost-limit";
    private static final String MAP = "cost-map";
    static final List<ChartKind> KINDS = List.of(
            ChartKind.of(ChartKind.COST, "Cost against k"),
            ChartKind.of(BY_COUNT, "Against n"),
            ChartKind.of(BY_BUDGET, "Against L"),
            ChartKind.of(MAP, "Map of n and k"),
            ChartKind.of("survival", "Survival"));

    private final DamageProblem problem;
    private final Solution solution;
    private final DamageSystem plant;
    private final Units units;
    private final double n;
    private final double k;

    DamageFigures(DamageProblem problem, Solution solution) {
        this.problem = problem;
        this.solution = solution;
        plant = problem.plant();
        units = solution.units();
        n = solution.policy().get(COUNT);
        k = solution.policy().get(DAMAGE_LIMIT);
    }

    Figure of(String id) {
        return switch (id) {
            case ChartKind.COST -> byDamageLimit();
            case BY_COUNT -> byCount();
            case BY_BUDGET -> byBudget();
            case MAP -> map();
            default -> survival();
        };
    }

    private String subtitle() {
        return "K = " + Numbers.brief(plant.failureLevel()) + ", L = " + Numbers.brief(plant.costLimit()) + ", C₀ = "
                + Numbers.brief(plant.preventiveCost()) + ", C₁ = " + Numbers.brief(plant.failureCost())
                + (plant.gaps().published() ? ", with the paper's erroneous gaps" : "");
    }

    /** The count that nearly every cycle stays below when nothing limits it. */
    private int reachableCount() {
        double[] continuing = problem.surface().probe().continuing(POSITIVE_INFINITY, k);
        return (int) Arrays.stream(continuing).filter(chance -> chance > 0.01).count();
    }

    private double lastCountShown() {
        return Double.isFinite(n)
                ? Math.max(6, Math.min(Math.max(Math.ceil(1.5 * n), reachableCount() + 2), 4 * n))
                : Math.max(6, Math.ceil(1.3 * reachableCount()));
    }

    private Figure byDamageLimit() {
        Plot plot = CostPlot.of(solution, "n = " + Numbers.brief(n));
        double usual = Math.min(n, reachableCount());
        CostSurface.Probe probe = problem.surface().probe();
        // A curve for no limit on the count is drawn only where it can be told apart.
        boolean countMatters =
                probe.cost(POSITIVE_INFINITY, plant.failureLevel()) > 1.02 * probe.cost(n, plant.failureLevel());
        double[] others = DoubleStream.of(
                        Math.rint(0.35 * usual),
                        Math.rint(0.45 * usual),
                        Math.rint(0.6 * usual),
                        usual < 4 ? usual + 1 : 0,
                        countMatters ? POSITIVE_INFINITY : 0)
                .filter(other -> other >= 1 && other != n)
                .distinct()
                .toArray();
        double[] grid = solution.axis().grid(160);
        double[][] costs = new double[others.length][grid.length];
        for (int i = 0; i < grid.length; i++) {
            for (int line = 0; line < others.length; line++) {
                costs[line][i] = probe.cost(others[line], grid[i]);
            }
        }
        List<Layer> lines = IntStream.range(0, others.length)
                .<Layer>mapToObj(line ->
                        Layer.Line.of("n = " + Numbers.brief(others[line]), grid, costs[line], Ink.series(line + 1)))
                .toList();
        // The valley's shoulders, and room above the floor of each other curve.
        double[] shoulders = DoubleStream.of(0.4 * k, plant.failureLevel())
                .map(limit -> probe.cost(n, limit))
                .toArray();
        double highestFloor = Stream.of(costs)
                .mapToDouble(line -> Arrays.stream(line).min().orElseThrow())
                .reduce(solution.costRate(), Math::max);
        double least = Arrays.stream(solution.axis().costs(problem, grid)).min().orElseThrow();
        Axis costAxis = CostPlot.costAxis(units, Math.min(least, solution.costRate()), shoulders, Optional.empty());
        double top = Math.max(
                Math.max(costAxis.to(), 1.02 * solution.costRate()), highestFloor + 0.4 * (highestFloor - least));
        double bottom = Math.max(0, Math.min(costAxis.from(), least - 0.15 * (top - least)));
        return Figure.of(
                "Cost against the damage limit, for several failure counts",
                subtitle(),
                plot.plus(lines)
                        .plus(forbidden(solution.axis(), limit -> probe.risk(n, limit)))
                        .on(plot.x(), costAxis.between(bottom, top)));
    }

    /** The stretches of an axis where the risk, which grows along it, is outside the planner's limits. */
    private List<Layer> forbidden(DecisionAxis axis, DoubleUnaryOperator risk) {
        if (problem.riskLimits().equals(RiskLimits.NONE)) {
            return List.of();
        }
        DoubleSummaryStatistics allowed = Arrays.stream(axis.grid(400))
                .filter(x -> problem.riskLimits().allow(risk.applyAsDouble(x)) || x == axis.at())
                .summaryStatistics();
        return Stream.of(new double[] {axis.from(), allowed.getMin()}, new double[] {allowed.getMax(), axis.to()})
                .filter(ends -> ends[0] < ends[1])
                .<Layer>map(ends -> new Layer.Span(
                        Limit.BROKEN, Math.max(axis.from(), ends[0]), Math.min(axis.to(), ends[1]), Ink.BAD))
                .toList();
    }

    private Figure byCount() {
        DecisionAxis axis = new DecisionAxis(
                COUNT, 1, lastCountShown(), n, count -> solution.policy().with(COUNT, count));
        CostSurface.Probe probe = problem.surface().probe();
        return Figure.of(
                "Cost against the failure count",
                subtitle(),
                CostPlot.along(solution, axis, "k = " + Numbers.brief(k))
                        .plus(forbidden(axis, count -> probe.risk(count, k))));
    }

    private Figure byBudget() {
        Axis budgets = Axis.of(units.titled(ShockDamage.COST_LIMIT.term().caption(), Unit.MONEY));
        String title = "Cost against the repair budget";
        if (plant.bill().mean() == 0) {
            return Figure.of(
                    title,
                    subtitle(),
                    new Plot(
                            "",
                            budgets,
                            Axis.of("Cost rate"),
                            List.of(new Layer.Note(
                                    "Repairs are free, so no budget is ever reached", Double.NaN, Double.NaN))));
        }
        CostLimits limits = problem.costLimits(solution.inputs().pins());
        double best = solution.explanation().measures().stream()
                .filter(measure -> measure.key().equals(DamageExplanation.BEST_COST_LIMIT))
                .mapToDouble(Measure::value)
                .findFirst()
                .orElse(POSITIVE_INFINITY);
        double end = Math.min(
                limits.highest(),
                DoubleStream.of(2.2 * limits.typicalSpend(), 1.3 * plant.costLimit(), 1.4 * best)
                        .filter(Double::isFinite)
                        .max()
                        .orElseThrow());
        double[] grid = Grids.sortedDistinct(
                Grids.linear(end / 60, end, problem.surface().count() > 2_000 ? 16 : 60),
                DoubleStream.of(plant.costLimit(), best)
                        .filter(limit -> limit <= end)
                        .toArray());
        double[] least = Grids.map(grid, limits::leastCost);
        List<Layer> layers = new ArrayList<>();
        layers.add(Layer.Line.of("n and k at their best for each L", grid, least, Ink.BLUE));
        layers.add(Layer.Line.of(
                "n = " + Numbers.brief(n) + " and k = " + Numbers.brief(k) + " held",
                grid,
                Grids.map(grid, limit -> limits.surface(limit).probe().cost(n, k)),
                Ink.ORANGE));
        if (plant.costLimit() <= end) {
            layers.add(new Layer.Marker(
                    "Now L = " + Numbers.brief(plant.costLimit()), plant.costLimit(), solution.costRate()));
        }
        if (best <= end) {
            layers.add(new Layer.Marker("Best L = " + Numbers.brief(best), best, limits.leastCost(best)));
        }
        return Figure.of(
                title,
                subtitle(),
                new Plot(
                        "",
                        budgets.between(0, end),
                        CostPlot.costAxis(units, solution.costRate(), least, Optional.empty()),
                        layers));
    }

    private Figure map() {
        double last = lastCountShown();
        double[] counts = Grids.whole(1, last, 120);
        double[] limits = Grids.linear(0, plant.failureLevel(), 121);
        double[] values = new double[counts.length * limits.length];
        CostSurface.Probe probe = problem.surface().probe();
        for (int row = 0; row < limits.length; row++) {
            double[] costs = probe.costs(limits[row], RiskLimits.NONE);
            for (int column = 0; column < counts.length; column++) {
                values[row * counts.length + column] = costs[(int) Math.min(counts[column], costs.length) - 1];
            }
        }
        return Figure.of(
                "Cost over the failure count and the damage limit",
                subtitle(),
                new Plot(
                        "",
                        Axis.of(COUNT.term().caption()).between(0.5, last + 0.5).whole(),
                        Axis.of(DAMAGE_LIMIT.term().caption()).between(0, plant.failureLevel()),
                        List.of(
                                new Layer.Heat(
                                        units.titled("Cost rate", Unit.MONEY_PER_TIME), counts, limits, values, true),
                                new Layer.Marker(
                                        "n = " + Numbers.brief(n) + ", k = " + Numbers.brief(k) + ", C = "
                                                + Numbers.brief(solution.costRate()),
                                        Math.min(n, last),
                                        k))));
    }

    private Figure survival() {
        double[] underPolicy = problem.surface().probe().continuing(n, k);
        Optional<double[]> untouched = problem.runningToFailure()
                .map(settled -> settled.surface().probe().continuing(POSITIVE_INFINITY, plant.failureLevel()));
        double failures = (double) Arrays.stream(untouched.orElse(underPolicy))
                .filter(chance -> chance > 0.01)
                .count();
        double[] times = Grids.linear(
                0, plant.gaps().life().timeAtCumulativeHazard(failures + 2 * Math.sqrt(failures) + 1), 200);
        List<Layer> layers = new ArrayList<>();
        untouched.ifPresent(chances -> layers.add(Layer.Line.of(
                "No breakdown yet, with no preventive replacement", times, mixed(chances, times), Ink.BLUE)));
        layers.add(Layer.Line.of("Not yet replaced, under this policy", times, mixed(underPolicy, times), Ink.ORANGE));
        return Figure.of(
                "Survival of the system",
                subtitle(),
                new Plot(
                        "",
                        Axis.of(units.titled("Age", Unit.TIME)).between(0, times[times.length - 1]),
                        Axis.of("Probability").between(0, 1.05),
                        layers));
    }

    /** Σⱼ P(N(t) = j) · chanceⱼ at each time. */
    private double[] mixed(double[] chances, double[] times) {
        double[] masses = new double[chances.length];
        return Grids.map(times, time -> {
            Poisson.masses(plant.gaps().life().cumulativeHazard(time), masses);
            return IntStream.range(0, masses.length)
                    .mapToDouble(j -> masses[j] * chances[j])
                    .sum();
        });
    }
}
