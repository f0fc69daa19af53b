package overhaul.model.hybrid;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import overhaul.base.Numbers;
import overhaul.numeric.Grids;
import overhaul.plot.Axis;
import overhaul.plot.Figure;
import overhaul.plot.Ink;
import overhaul.plot.Layer;
import overhaul.plot.Plot;
import overhaul.policy.CostPlot;
import overhaul.policy.Inputs;
import overhaul.policy.Optimum;
import overhaul.policy.Overrides;
import overhaul.policy.Solution;
import overhaul.policy.Vary;
import overhaul.schema.Unit;
import overhaul.schema.Units;
import overhaul.schema.Variable;

/** C against Z for a few values of one input, each with its optimum. */
final class CostFamily {
    private static final int CURVES = 4;
    private static final int POINTS = 160;

    private CostFamily() {}

    private record Curve(double value, HybridProblem problem, Optimum optimum) {}

    /** From half to twice the cost of a minimal repair, as in the paper. */
    static Vary aroundRepairCost(Line line) {
        double repair = line.minimalRepairCost();
        return new Vary(
                HybridRepair.MINIMAL_REPAIR_COST.key(),
                repair < 1e-99 ? 0 : repair / 2,
                Math.min(1e100, repair > 0 ? 2 * repair : Math.max(line.plannedPrice(), 1e-9) / 2));
    }

    static Figure of(Solution solution, Vary vary) {
        Units units = solution.units();
        Variable variable = vary.checkedAgainst(solution.inputs());
        List<Curve> curves = new ArrayList<>();
        for (double value : Grids.sortedDistinct(Grids.linear(vary.from(), vary.to(), CURVES))) {
            Inputs inputs = Overrides.set(solution.inputs(), vary.path(), value);
            HybridProblem problem = new HybridProblem(Line.of(inputs.values()), inputs.planning());
            curves.add(new Curve(value, problem, problem.optimise(inputs.pins())));
        }
        double to = curves.stream()
                .mapToDouble(curve -> curve.problem().axis(curve.optimum()).to())
                .max()
                .orElseThrow();
        List<Layer> lines = new ArrayList<>();
        List<Layer> markers = new ArrayList<>();
        DoubleSummaryStatistics shown = new DoubleSummaryStatistics();
        for (Curve curve : curves) {
            Plan best = Plan.of(curve.optimum());
            double end = curve.problem().isBestPeriodic(best) ? to : Math.min(to, best.u());
            double[] grid = Grids.sortedDistinct(Grids.linear(0, end, POINTS), new double[] {Math.min(best.z(), to)});
            double[] costs = Grids.map(grid, z -> curve.problem().cost(Plan.policy(z, Math.max(z, best.u()))));
            Axis own = CostPlot.costAxis(units, best.costRate(), costs, Optional.empty());
            DoubleStream.of(
                            own.from(),
                            best.isEndless() || best.costRate() == 0
                                    ? own.to()
                                    : Math.min(own.to(), 1.4 * best.costRate()))
                    .filter(Double::isFinite)
                    .forEach(shown);
            // Four labels beside four close optima would collide, so the legend holds the numbers.
            String name = units.amount(curve.value(), variable.unit()) + ": "
                    + (best.isEndless() ? "never overhaul" : "Z = " + Numbers.brief(best.z())) + ", C = "
                    + Numbers.brief(best.costRate());
            lines.add(Layer.Line.of(name, grid, costs, Ink.series(lines.size())));
            if (!best.isEndless() && Double.isFinite(best.costRate())) {
                markers.add(new Layer.Marker("", best.z(), best.costRate()));
            }
        }
        Axis costAxis = Axis.of(units.titled("Cost rate", Unit.MONEY_PER_TIME));
        OptionalDouble pinnedU = solution.inputs().pins().find(HybridRepair.OVERHAUL_AGE);
        String held = variable.path().equals(HybridRepair.OVERHAUL_AGE.key())
                ? ""
                : pinnedU.isPresent() ? ", at U = " + Numbers.brief(pinnedU.getAsDouble()) : ", each at its best U";
        return Figure.of(
                "Cost against Z as one input changes",
                "One curve for each value of " + variable.caption() + held,
                new Plot(
                                "",
                                HybridCharts.axis(HybridRepair.REPAIR_AGE, to, units),
                                shown.getMin() < shown.getMax()
                                        ? costAxis.between(shown.getMin(), shown.getMax())
                                        : costAxis,
                                lines)
                        .plus(markers));
    }
}
