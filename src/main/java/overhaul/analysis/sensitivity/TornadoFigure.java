package overhaul.analysis.sensitivity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import overhaul.analysis.sensitivity.Tornado.Outcome;
import overhaul.base.Numbers;
import overhaul.plot.Axis;
import overhaul.plot.Figure;
import overhaul.plot.Ink;
import overhaul.plot.Layer;
import overhaul.plot.Plot;
import overhaul.policy.Solution;
import overhaul.schema.Unit;
import overhaul.schema.Units;

/** A tornado's two charts: how the cost moves, and the price of keeping today's decision. */
public final class TornadoFigure {
    private static final double THICKNESS = 0.39;
    /** Room for the labels at the ends of the bars, as a share of their reach. */
    private static final double LABEL_ROOM = 0.22;
    /** A length below this share of the longest cannot be seen. */
    private static final double VISIBLE = 0.01;

    private final Tornado tornado;
    private final double today;
    private final Units units;

    private TornadoFigure(Tornado tornado) {
        this.tornado = tornado;
        this.today = tornado.solution().costRate();
        this.units = tornado.solution().units();
    }

    public static Figure of(Solution solution) {
        return of(Tornado.of(solution));
    }

    /** Bars for the change in the best cost, and a diamond where keeping today's decision costs visibly more. */
    public static Figure of(Tornado tornado) {
        return new TornadoFigure(tornado).cost();
    }

    /** Bars for what keeping today's decision costs over the best one. */
    public static Figure regret(Tornado tornado) {
        return new TornadoFigure(tornado).keeping();
    }

    private Figure cost() {
        String title = "Which inputs move the cost most";
        List<Tornado.Bar> bars = tornado.bars();
        if (bars.isEmpty() || Double.isInfinite(today)) {
            return Figure.blank(
                    title,
                    Double.isInfinite(today)
                            ? "The cost of this policy grows without limit"
                            : "No input moves the cost when it changes by " + Numbers.percent(tornado.share()));
        }
        ToDoubleFunction<Outcome> change = outcome -> outcome.bestCostRate() - today;
        double reach = reach(bars, change);
        List<Layer> layers = boxes(bars, change, reach, "+");
        DoubleStream.Builder x = DoubleStream.builder();
        DoubleStream.Builder y = DoubleStream.builder();
        for (int i = 0; i < bars.size(); i++) {
            for (boolean lower : new boolean[] {true, false}) {
                double[] row = row(bars, i, lower, change);
                side(bars.get(i), lower)
                        .filter(outcome -> outcome.regret() > 5 * VISIBLE * reach)
                        .ifPresent(outcome -> {
                            x.add(outcome.keptCostRate() - today);
                            y.add((row[0] + row[1]) / 2);
                        });
            }
        }
        double[] kept = x.build().toArray();
        if (kept.length > 0) {
            layers.add(new Layer.Points(
                    "If the present decision is kept",
                    kept,
                    y.build().toArray(),
                    Ink.STRONG,
                    Layer.Points.Glyph.DIAMOND));
        }
        layers.add(Layer.Rule.vertical("", 0, Ink.STRONG));
        double furthest = Arrays.stream(kept).filter(Double::isFinite).max().orElse(0);
        return Figure.of(
                title,
                "From the present " + units.amount(today, Unit.MONEY_PER_TIME) + ", optimising again" + selection(bars),
                plot(
                        bars,
                        Axis.of(units.titled("Change in the cost rate", Unit.MONEY_PER_TIME))
                                .between(
                                        -(1 + LABEL_ROOM) * reach,
                                        (1 + LABEL_ROOM) * Math.max(reach, Math.min(3 * reach, furthest))),
                        layers));
    }

    private Figure keeping() {
        String title = "What it costs to be wrong about an input";
        List<Tornado.Bar> bars = tornado.riskiest();
        if (bars.isEmpty()) {
            return Figure.blank(
                    title,
                    (tornado.solution().inputs().pins().isEmpty()
                                    ? "The present decision stays the best"
                                    : "No free decision would change")
                            + " when any one input is wrong by " + Numbers.percent(tornado.share()));
        }
        double reach = reach(bars, Outcome::regret);
        return Figure.of(
                title,
                "Keeping the present decision, against the best one for the true value" + selection(bars),
                plot(
                        bars,
                        Axis.of(units.titled("Extra cost", Unit.MONEY_PER_TIME)).between(0, (1 + LABEL_ROOM) * reach),
                        boxes(bars, Outcome::regret, reach, "")));
    }

    private String selection(List<Tornado.Bar> bars) {
        return bars.size() < tornado.inputs()
                ? "; the strongest " + bars.size() + " of " + tornado.inputs() + " inputs"
                : "";
    }

    private static Plot plot(List<Tornado.Bar> bars, Axis lengths, List<Layer> layers) {
        List<String> captions =
                new ArrayList<>(bars.stream().map(Tornado.Bar::caption).toList());
        Collections.reverse(captions);
        return new Plot("", lengths, Axis.categories("", captions), layers);
    }

    private static double reach(List<Tornado.Bar> bars, ToDoubleFunction<Outcome> length) {
        return bars.stream()
                .flatMap(Tornado.Bar::outcomes)
                .mapToDouble(length)
                .map(Math::abs)
                .filter(size -> size > 0 && Double.isFinite(size))
                .max()
                .orElse(1);
    }

    /** An infinite length is drawn as long as the longest, and labelled ∞. */
    private List<Layer> boxes(List<Tornado.Bar> bars, ToDoubleFunction<Outcome> length, double reach, String plus) {
        List<Layer> layers = new ArrayList<>();
        for (boolean lower : new boolean[] {true, false}) {
            List<Layer.Box> boxes = new ArrayList<>();
            for (int i = 0; i < bars.size(); i++) {
                Optional<Outcome> side = side(bars.get(i), lower);
                double value = side.isPresent() ? length.applyAsDouble(side.get()) : 0;
                double drawn = Math.max(-reach, Math.min(reach, value));
                String label = side.isEmpty()
                        ? "not allowed"
                        : Math.abs(value) < VISIBLE * reach
                                ? ""
                                : (value > 0 ? plus : "") + Numbers.significant(value, 2);
                double[] row = row(bars, i, lower, length);
                boxes.add(new Layer.Box(Math.min(0, drawn), Math.max(0, drawn), row[0], row[1], label));
            }
            layers.add(new Layer.Boxes(
                    "Input " + Numbers.percent(tornado.share()) + (lower ? " lower" : " higher"),
                    boxes,
                    lower ? Ink.BLUE : Ink.ORANGE,
                    false));
        }
        return layers;
    }

    private static Optional<Outcome> side(Tornado.Bar bar, boolean lower) {
        return lower ? bar.lower() : bar.higher();
    }

    /** The bottom and top of one side's bar. Sides that point opposite ways fill their row; others share it. */
    private static double[] row(List<Tornado.Bar> bars, int index, boolean lower, ToDoubleFunction<Outcome> length) {
        double middle = bars.size() - 1 - index;
        if (bars.get(index).outcomes().mapToDouble(length).reduce(1, (first, second) -> first * Math.signum(second)) < 0
                && bars.get(index).outcomes().count() == 2) {
            return new double[] {middle - 0.8 * THICKNESS, middle + 0.8 * THICKNESS};
        }
        return lower ? new double[] {middle, middle + THICKNESS} : new double[] {middle - THICKNESS, middle};
    }
}
