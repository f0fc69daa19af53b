package overhaul.analysis;

import java.util.List;
import overhaul.plot.Figure;
import overhaul.plot.Plot;
import overhaul.policy.ChartKind;
import overhaul.policy.Solution;

/** The axes of the cost chart with nothing on them, for a class to guess on. */
public final class GuessFigure {
    private GuessFigure() {}

    public static Figure of(Solution solution) {
        Plot cost = Figures.of(solution, ChartKind.COST, null).panels().get(0);
        return Figure.of(
                "Which " + solution.axis().decision().term().symbol() + " costs least?",
                "Mark your guess on the axis",
                new Plot("", cost.x(), cost.y(), List.of()));
    }
}
