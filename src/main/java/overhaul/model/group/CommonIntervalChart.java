package overhaul.model.group;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import overhaul.base.Numbers;
import overhaul.numeric.Grids;
import overhaul.plot.Axis;
import overhaul.plot.Figure;
import overhaul.plot.Ink;
import overhaul.plot.Layer;
import overhaul.plot.Plot;
import overhaul.policy.CostPlot;
import overhaul.policy.DecisionAxis;
import overhaul.policy.Solution;

/** The cost of replacing everything together against the interval, with the other plans as level lines. */
final class CommonIntervalChart {
    private static final int POINTS = 240;

    private CommonIntervalChart() {}

    static Figure of(ComponentSystem plant, Solution solution) {
        DecisionAxis axis = solution.axis();
        List<Component> all = plant.components();
        double[] grid = axis.grid(POINTS);
        double[] costs = Grids.map(grid, interval -> plant.every(interval, all).costRate());
        double[] ends = {0, axis.to()};
        double together = plant.every(axis.at(), all).costRate();
        double individual = GroupRivals.costs(plant).first();
        int groups = solution.policy().groups().size();
        boolean pinned = !solution.inputs().pins().groups().isEmpty();

        List<Layer> layers = new ArrayList<>(CostPlot.nearOptimal(solution, axis));
        layers.add(Layer.Line.of(all.size() == 1 ? "C(T)" : "All together (GRP)", grid, costs, Ink.BLUE));
        layers.addAll(CostPlot.planned(solution, axis));
        if (all.size() > 1) {
            layers.add(level(
                    "Each on its own (IRP)" + (!pinned && groups == all.size() ? ", the best plan" : ""),
                    individual,
                    ends,
                    Ink.ORANGE));
        }
        if (groups > 1 && (pinned || groups < all.size()) && Double.isFinite(solution.costRate())) {
            layers.add(level(
                    (pinned ? "Pinned plan, " : "Best plan, ") + groups + " groups",
                    solution.costRate(),
                    ends,
                    Ink.GREEN));
        }
        double lowest = Math.min(Math.min(individual, together), solution.costRate());
        if (Double.isFinite(axis.at()) && Double.isFinite(together)) {
            layers.add(new Layer.Marker(
                    (groups > 1 ? "GRP: T = " : pinned ? "T = " : "T* = ") + Numbers.brief(axis.at()) + ", C = "
                            + Numbers.brief(together),
                    axis.at(),
                    together));
        } else if (Double.isFinite(together)) {
            layers.add(Layer.Rule.horizontal("Never replacing: " + Numbers.brief(together), together, Ink.MUTED));
            plant.valley(all)
                    .ifPresent(valley -> layers.add(new Layer.Marker(
                            "Local minimum: T = " + Numbers.brief(valley.at()) + ", C = "
                                    + Numbers.brief(valley.value()),
                            valley.at(),
                            valley.value())));
        }
        Axis valley = CostPlot.costAxis(
                solution.units(), Double.isFinite(together) ? together : lowest, costs, Optional.empty());
        double top = Math.max(
                valley.to(), Math.max(individual, Double.isFinite(solution.costRate()) ? solution.costRate() : 0));
        double margin = 0.15 * (top - lowest);
        return Figure.of(
                "Cost against a common replacement interval",
                plant.describe(),
                new Plot(
                        "",
                        axis.plotAxis(solution.units()),
                        CostPlot.showing(
                                solution,
                                valley.between(
                                        Math.max(0, Math.min(valley.from(), lowest - margin)),
                                        top > valley.to() ? top + margin : top)),
                        layers));
    }

    private static Layer level(String name, double cost, double[] ends, Ink ink) {
        return Layer.Line.of(name + ": " + Numbers.brief(cost), ends, new double[] {cost, cost}, ink);
    }
}
