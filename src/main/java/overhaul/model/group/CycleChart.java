package overhaul.model.group;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import overhaul.base.Numbers;
import overhaul.numeric.Grids;
import overhaul.plot.Axis;
import overhaul.plot.Figure;
import overhaul.plot.Ink;
import overhaul.plot.Layer;
import overhaul.plot.Plot;
import overhaul.policy.CostPlot;
import overhaul.policy.Solution;

/** The cost against the shutdown cycle: with the answer's multiples, and with the best ones for each cycle. */
final class CycleChart {
    private static final int POINTS = 400;

    private CycleChart() {}

    static Figure of(ComponentSystem plant, Solution solution, double inGroups) {
        Plot held = CostPlot.of(solution, "These multiples");
        double[] grid = solution.axis().grid(POINTS);
        double[] best =
                Grids.map(grid, Plans.cycleSearch(plant, solution.inputs().pins())::cost);
        List<Layer> layers = new ArrayList<>();
        layers.add(Layer.Line.of("The best multiples for each cycle", grid, best, Ink.ORANGE));
        Axis costs = held.y();
        double cost = solution.costRate();
        if (Double.isFinite(cost) && cost > 0) {
            // The ripples between multiples are a few per cent deep.
            double low =
                    Math.min(Math.min(cost, inGroups), Arrays.stream(best).min().orElseThrow());
            double top = Math.max(1.2 * cost, Math.min(1.05 * inGroups, 2 * cost));
            costs = costs.between(Math.max(0, low - 0.15 * (top - low)), top);
            if (inGroups < top) {
                layers.add(Layer.Rule.horizontal("Separate groups: " + Numbers.brief(inGroups), inGroups, Ink.MUTED));
            }
        }
        return Figure.of(
                "Cost against the shutdown cycle",
                plant.describe(),
                held.plus(layers).on(held.x(), CostPlot.showing(solution, costs)));
    }
}
