package overhaul.analysis;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import overhaul.analysis.sensitivity.TornadoFigure;
import overhaul.analysis.simulation.SamplePathFigure;
import overhaul.analysis.simulation.SimulationFigures;
import overhaul.analysis.sweep.CurveFigure;
import overhaul.base.InputException;
import overhaul.plot.Figure;
import overhaul.policy.ChartKind;
import overhaul.policy.Model;
import overhaul.policy.Solution;
import overhaul.policy.Vary;

/** Every chart of a solution, by id. */
public final class Figures {
    private static final ChartKind COST_SPLIT = ChartKind.of("cost-split", "Cost by cause");
    public static final ChartKind SWEEP = new ChartKind("sweep", "Sweep of one input", true);
    private static final ChartKind TRADE_OFF = ChartKind.of(ChartKind.TRADE_OFF, "Trade-off");
    public static final ChartKind TORNADO = ChartKind.of("tornado", "Sensitivity");
    public static final ChartKind SIMULATION = ChartKind.of("simulation", "Simulation");
    public static final ChartKind LIFE = ChartKind.of("life", "One life");

    private Figures() {}

    /** The charts that are quick enough to follow a slider. */
    public static List<ChartKind> kinds(Model model) {
        boolean tradesOff = model.decisions().size() == 1
                && model.structuredDecisions().isEmpty()
                && !model.limitable().isEmpty();
        return Stream.concat(
                        model.charts().stream(), tradesOff ? Stream.of(TRADE_OFF, COST_SPLIT) : Stream.of(COST_SPLIT))
                .toList();
    }

    /** Those, and the ones that solve or simulate many times. */
    public static List<ChartKind> all(Model model) {
        return Stream.concat(kinds(model).stream(), Stream.of(SWEEP, TORNADO, SIMULATION, LIFE))
                .toList();
    }

    /** The cost chart along an input is the sweep of that input. Other charts that do not vary ignore the range. */
    public static Figure of(Solution solution, String id, @Nullable Vary vary) {
        ChartKind kind = ChartKind.among(all(solution.model()), id);
        if (vary != null) {
            vary.checkedAgainst(solution.inputs());
            if (vary.from() == vary.to()) {
                throw new InputException(vary.path(), "the range is a single point; its two ends must differ");
            }
        }
        if (kind.equals(SWEEP) || (vary != null && id.equals(ChartKind.COST))) {
            return CurveFigure.of(solution, vary);
        } else if (kind.equals(TORNADO)) {
            return TornadoFigure.of(solution);
        } else if (kind.equals(SIMULATION)) {
            return SimulationFigures.convergence(solution);
        } else if (kind.equals(LIFE)) {
            return SamplePathFigure.of(solution);
        }
        return kind.equals(COST_SPLIT)
                ? CostSplitFigure.of(solution)
                : solution.problem().figure(id, solution, kind.varies() ? vary : null);
    }
}
