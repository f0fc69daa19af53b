package overhaul.analysis.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import overhaul.analysis.Ranges;
import overhaul.base.Numbers;
import overhaul.base.Words;
import overhaul.plot.Axis;
import overhaul.plot.Figure;
import overhaul.plot.Ink;
import overhaul.plot.Layer;
import overhaul.plot.Plot;
import overhaul.policy.Solution;
import overhaul.schema.Unit;
import overhaul.schema.Units;

/** The charts of a simulation. */
public final class SimulationFigures {
    private SimulationFigures() {}

    /** Runs the default simulation and draws its convergence. */
    public static Figure convergence(Solution solution) {
        return convergence(Simulation.run(solution, SimulationPlan.automatic(SimulationPlan.DEFAULT_SEED)));
    }

    public static Figure convergence(SimulationResult result) {
        // The first few cycles give an error that is itself mostly noise.
        long first = Math.min(100, result.estimate().cycles() / 100);
        List<CostEstimate> shown = result.history().stream()
                .filter(estimate -> estimate.cycles() >= first)
                .toList();
        double[] cycles = shown.stream()
                .mapToDouble(estimate -> (double) estimate.cycles())
                .toArray();
        double[] low = shown.stream().mapToDouble(CostEstimate::low).toArray();
        double[] high = shown.stream().mapToDouble(CostEstimate::high).toArray();
        double analytic = result.solution().costRate();
        List<Layer> layers = new ArrayList<>();
        layers.add(new Layer.Band("95 % interval", cycles, low, high, Ink.BLUE));
        if (Double.isFinite(analytic)) {
            layers.add(Layer.Rule.horizontal("Analytic: " + Numbers.significant(analytic, 5), analytic, Ink.ORANGE));
        }
        layers.add(Layer.Line.of(
                "Simulated",
                cycles,
                shown.stream().mapToDouble(CostEstimate::costRate).toArray(),
                Ink.BLUE));
        double last = (double)
                (result.plan().mayStopEarly()
                        ? result.estimate().cycles()
                        : result.plan().cycles());
        return Figure.of(
                "Simulation against analysis",
                result.figure() + " from " + result.extent() + ", seed "
                        + result.plan().seed(),
                new Plot(
                        "",
                        Axis.of("Cycles simulated").log().between(Math.min(cycles[0], last / 2), last),
                        Ranges.around(
                                result.solution().units().titled("Cost rate", Unit.MONEY_PER_TIME),
                                0.05,
                                Stream.of(low, high, new double[] {analytic}).flatMapToDouble(Arrays::stream)),
                        layers));
    }

    public static Figure spread(SimulationResult result) {
        Units units = result.solution().units();
        int processes = result.simulator().processes().size();
        boolean all = result.costs().length == result.estimate().cycles() * processes;
        return Figure.of(
                "How cycles differ",
                (all ? "All " : "The first ")
                        + Words.counted(result.costs().length, "cycle")
                        + (processes > 1 ? " of the " + processes + " groups together" : ""),
                Histogram.of("", units.titled("Cycle length", Unit.TIME), result.lengths(), Ink.BLUE),
                Histogram.of(
                        "",
                        units.titled(
                                result.simulator().discountRate() > 0 ? "Discounted cycle cost" : "Cycle cost",
                                Unit.MONEY),
                        result.costs(),
                        Ink.ORANGE));
    }
}
