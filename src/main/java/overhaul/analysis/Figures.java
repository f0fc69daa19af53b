package overhaul.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import overhaul.base.InputException;
import overhaul.base.Numbers;
import overhaul.base.Words;
import overhaul.model.ChartKind;
import overhaul.model.Measure;
import overhaul.model.Model;
import overhaul.model.Solution;
import overhaul.model.Unit;
import overhaul.model.Vary;
import overhaul.model.plot.Axis;
import overhaul.model.plot.Figure;
import overhaul.model.plot.Ink;
import overhaul.model.plot.Layer;
import overhaul.model.plot.Plot;

/** Every chart of a solution, by id. */
public final class Figures {
    private static final ChartKind COST_SPLIT = ChartKind.of("cost-split", "Cost by cause");

    private Figures() {}

    /** The charts that are quick enough to follow a slider. */
    public static List<ChartKind> kinds(Model model) {
        return Stream.concat(model.charts().stream(), Stream.of(COST_SPLIT)).toList();
    }

    /** Every chart that has an id. */
    public static List<ChartKind> all(Model model) {
        return kinds(model);
    }

    public static Figure of(Solution solution, String id, @Nullable Vary vary) {
        List<ChartKind> kinds = kinds(solution.model());
        ChartKind kind = kinds.stream()
                .filter(known -> known.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new InputException(Words.unknown(
                        "chart", id, kinds.stream().map(ChartKind::id).toList())));
        if (vary != null) {
            vary.checkedAgainst(solution.inputs());
        }
        return kind.equals(COST_SPLIT)
                ? costSplit(solution)
                : solution.problem().figure(id, solution, kind.varies() ? vary : null);
    }

    private static Figure costSplit(Solution solution) {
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
