package overhaul.chart;

import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import overhaul.base.Numbers;
import overhaul.plot.Axis;
import overhaul.plot.Axis.Tick;
import overhaul.plot.Layer;

/** The key to a heat map, which stands to its right. */
final class ColourBar {
    private static final double GAP = 14;
    private static final double THICKNESS = 12;

    private final Pen pen;
    private final ColourScale colours;
    private final List<Tick> ticks;
    private final List<String> title;
    private final double labelWidth;

    ColourBar(Layer.Heat heat, double height, Pen pen) {
        this.pen = pen;
        colours = new ColourScale(heat);
        title = pen.body().wrapped(heat.name(), height, 2);
        ticks = colours.isEmpty()
                ? List.of()
                : colours.range()
                        .map(range -> colours.isEven() && !colours.isCapped()
                                ? Ticks.up(Axis.of(""), range, height, 200, pen.small())
                                : uneven(height))
                        .orElseGet(() -> List.of(new Tick(colours.value(0), Numbers.brief(colours.value(0)))));
        // A floor on the width keeps the map still while its cells fill in.
        labelWidth =
                Math.max(34, pen.small().widest(ticks.stream().map(Tick::label).toList()));
    }

    double width() {
        return GAP + THICKNESS + 14 + labelWidth + title.size() * pen.body().height();
    }

    void draw(Rectangle2D map) {
        double left = map.getMaxX() + GAP;
        BufferedImage ramp = new BufferedImage(1, 256, BufferedImage.TYPE_INT_ARGB);
        for (int i = 0; i < 256; i++) {
            ramp.setRGB(0, 255 - i, ColourScale.rgb(i / 255.0));
        }
        MapImage.stretch(pen.graphics(), ramp, new Rectangle2D.Double(left, map.getY(), THICKNESS, map.getHeight()));
        for (Tick tick : ticks) {
            double down = map.getMaxY() - colours.share(tick.at()) * map.getHeight();
            pen.stroke(
                    new Line2D.Double(left + THICKNESS, down, left + THICKNESS + 3, down),
                    pen.theme().axis(),
                    Strokes.HAIRLINE);
            pen.small()
                    .draw(tick.label(), left + THICKNESS + 6, down, pen.theme().mutedText());
        }
        pen.body()
                .drawUpright(
                        title,
                        left + THICKNESS + 14 + labelWidth,
                        map.getCenterY(),
                        pen.theme().text());
    }

    /** Ticks at about even steps of colour, each the roundest number near its place. */
    private List<Tick> uneven(double height) {
        int steps = (int) Math.max(1, Math.min(7, height / 46));
        List<Tick> found = new ArrayList<>();
        for (int i = 0; i <= steps; i++) {
            double share = (double) i / steps;
            double leeway = i == 0 || i == steps ? 0.015 : 0.22 / steps;
            double low = colours.value(share - leeway);
            double high = colours.value(share + leeway);
            BigDecimal exact = BigDecimal.valueOf(colours.value(share));
            int digits = 1;
            double round = exact.round(new MathContext(digits)).doubleValue();
            while (digits < 15 && (round < low || round > high)) {
                round = exact.round(new MathContext(++digits)).doubleValue();
            }
            found.add(new Tick(
                    round, (i == steps && colours.isCapped() ? "≥ " : "") + Numbers.significant(round, digits)));
        }
        return found;
    }
}
