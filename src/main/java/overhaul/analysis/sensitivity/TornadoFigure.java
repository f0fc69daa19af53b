package overhaul.analysis.sensitivity;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import overhaul.analysis.sensitivity.Tornado.Outcome;
import overhaul.base.Numbers;
import overhaul.model.Solution;
import overhaul.model.Unit;
import overhaul.model.Units;
import overhaul.model.plot.Axis;
import overhaul.model.plot.Figure;
import overhaul.model.plot.Ink;
import overhaul.model.plot.Layer;
import overhaul.model.plot.Plot;

/** A tornado as two panels of bars: the best cost, and the price of keeping today's decision. */
public final class TornadoFigure {
    private static final int LONGEST_CAPTION = 44;
    private static final double THICKNESS = 0.38;
    /** Room for the labels at the ends of the bars, as a share of their reach. */
    private static final double LABEL_ROOM = 0.3;

    private final Tornado tornado;
    private final double today;

    private TornadoFigure(Tornado tornado) {
        this.tornado = tornado;
        this.today = tornado.solution().costRate();
    }

    public static Figure of(Solution solution) {
        return of(Tornado.of(solution));
    }

    public static Figure of(Tornado tornado) {
        return new TornadoFigure(tornado).figure();
    }

    private Figure figure() {
        Units units = tornado.solution().units();
        String title = "Which inputs matter most";
        String subtitle = "Each input " + Numbers.percent(tornado.share()) + " lower and higher, from today's "
                + units.amount(today, Unit.MONEY_PER_TIME)
                + (tornado.bars().size() < tornado.inputs()
                        ? "; the strongest " + tornado.bars().size() + " of " + tornado.inputs()
                        : "");
        if (tornado.bars().isEmpty() || Double.isInfinite(today)) {
            return Figure.of(
                    title,
                    "",
                    new Plot(
                            "",
                            Axis.of("").between(0, 1),
                            Axis.of("").between(0, 1),
                            List.of(new Layer.Note(
                                    Double.isInfinite(today)
                                            ? "The cost of this policy grows without limit"
                                            : "No input moves the cost when it changes by "
                                                    + Numbers.percent(tornado.share()),
                                    Double.NaN,
                                    Double.NaN))));
        }
        List<String> captions = new ArrayList<>(
                tornado.bars().stream().map(bar -> shortened(bar.caption())).toList());
        Collections.reverse(captions);
        Plot cost = panel(
                "Best cost",
                units.titled("Change", Unit.MONEY_PER_TIME),
                captions,
                outcome -> outcome.bestCostRate() - today,
                true);
        Plot regret = panel(
                "Keeping today's decision",
                units.titled("Extra cost", Unit.MONEY_PER_TIME),
                Collections.nCopies(captions.size(), ""),
                Outcome::regret,
                false);
        return Figure.of(title, subtitle, cost, regret);
    }

    private Plot panel(
            String title, String axisLabel, List<String> captions, ToDoubleFunction<Outcome> length, boolean signed) {
        double longest = tornado.bars().stream()
                .flatMap(Tornado.Bar::outcomes)
                .mapToDouble(length)
                .map(Math::abs)
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        double reach = longest > 0 ? longest : 1;
        List<Layer> layers = new ArrayList<>();
        for (boolean lower : new boolean[] {true, false}) {
            List<Layer.Box> boxes = new ArrayList<>();
            for (int i = 0; i < captions.size(); i++) {
                Tornado.Bar bar = tornado.bars().get(i);
                double bottom = captions.size() - 1 - i - (lower ? 0 : THICKNESS);
                Optional<Outcome> side = lower ? bar.lower() : bar.higher();
                double value = side.isPresent() ? length.applyAsDouble(side.get()) : 0;
                double drawn = Math.max(-reach, Math.min(reach, value));
                String label = side.isEmpty()
                        ? (signed ? "not allowed" : "")
                        : Math.abs(value) < 1e-3 * reach
                                ? ""
                                : (signed && value > 0 ? "+" : "") + Numbers.significant(value, 2);
                boxes.add(new Layer.Box(Math.min(0, drawn), Math.max(0, drawn), bottom, bottom + THICKNESS, label));
            }
            layers.add(new Layer.Boxes(
                    "Input " + Numbers.percent(tornado.share()) + (lower ? " lower" : " higher"),
                    boxes,
                    lower ? Ink.BLUE : Ink.ORANGE,
                    false));
        }
        if (signed) {
            layers.add(Layer.Rule.vertical("", 0, Ink.STRONG));
        } else if (tornado.bars().stream().flatMap(Tornado.Bar::outcomes).allMatch(outcome -> outcome.regret() == 0)) {
            layers.add(new Layer.Note(
                    tornado.solution().inputs().pins().isEmpty()
                            ? "It stays the best"
                            : "No free decision would change",
                    Double.NaN,
                    Double.NaN));
        }
        double end = (1 + (signed ? 2 : 1) * LABEL_ROOM) * reach;
        return new Plot(
                title, Axis.of(axisLabel).between(signed ? -end : 0, end), Axis.categories("", captions), layers);
    }

    /** The end of a caption tells one number of an item from another, so the cut is in the middle. */
    private static String shortened(String caption) {
        return caption.length() <= LONGEST_CAPTION
                ? caption
                : caption.substring(0, LONGEST_CAPTION / 2 - 1) + "…"
                        + caption.substring(caption.length() - LONGEST_CAPTION / 2);
    }
}
