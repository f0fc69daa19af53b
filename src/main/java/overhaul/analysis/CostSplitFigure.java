package overhaul.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import overhaul.base.Numbers;
import overhaul.plot.Axis;
import overhaul.plot.Figure;
import overhaul.plot.Ink;
import overhaul.plot.Layer;
import overhaul.plot.Plot;
import overhaul.policy.Measure;
import overhaul.policy.Solution;
import overhaul.schema.Unit;

/** A bar for each cause of cost. */
final class CostSplitFigure {
    private CostSplitFigure() {}

    static Figure of(Solution solution) {
        List<Measure> parts = new ArrayList<>(solution.explanation().split());
        parts.sort(Comparator.comparingDouble(part -> Math.abs(part.value())));
        boolean shares = Double.isFinite(solution.costRate())
                && solution.costRate() > 0
                && parts.stream().allMatch(part -> part.value() >= 0);
        List<Layer.Box> bars = new ArrayList<>();
        for (int i = 0; i < parts.size(); i++) {
            double value = parts.get(i).value();
            String label =
                    Numbers.brief(value) + (shares ? "  (" + Numbers.percent(value / solution.costRate()) + ")" : "");
            bars.add(new Layer.Box(Math.min(0, value), Math.max(0, value), i - 0.3, i + 0.3, label));
        }
        Layer drawn = Double.isFinite(solution.costRate())
                ? new Layer.Boxes("", bars, Ink.BLUE, false)
                : new Layer.Note("The cost of this policy grows without limit", Double.NaN, Double.NaN);
        return Figure.of(
                "Where the money goes",
                "In all: " + solution.units().amount(solution.costRate(), Unit.MONEY_PER_TIME),
                new Plot(
                        "",
                        Axis.of(solution.units().titled("Cost rate", Unit.MONEY_PER_TIME)),
                        Axis.categories("", parts.stream().map(Measure::label).toList()),
                        List.of(drawn)));
    }
}
