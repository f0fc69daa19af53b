package overhaul.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import overhaul.plot.Figure;
import overhaul.plot.Ink;
import overhaul.plot.Layer;
import overhaul.plot.Plot;

/** How the series of one figure are told apart without colour: by dash and by glyph. */
final class Strokes {
    static final BasicStroke HAIRLINE = new BasicStroke(1);
    static final BasicStroke RULE = stroke(1.3f, new float[] {5, 4});
    static final double SPAN_OPACITY = 0.13;
    static final double BAND_OPACITY = 0.22;

    private static final float[][] DASHES = {
        {}, {9, 4}, {11, 3, 2.5f, 3}, {2.5f, 2.5f}, {5, 3}, {9, 3, 2.5f, 3, 2.5f, 3}, {16, 4}
    };

    private final Map<Series, Integer> dashes = new HashMap<>();

    private record Series(String name, Ink ink, boolean faint) {
        static Series of(Layer.Line line) {
            return new Series(line.name(), line.ink(), line.style() == Layer.Line.Style.FAINT);
        }
    }

    /** Each ink has its dash, unless a panel has no other ink; a second series in one ink takes the next dash. */
    Strokes(Figure figure) {
        for (Plot plot : figure.panels()) {
            List<Series> all = Panel.layers(plot, Layer.Line.class).stream()
                    .map(Series::of)
                    .distinct()
                    .toList();
            boolean oneInk = all.stream().map(Series::ink).distinct().count() == 1;
            Map<Series, Integer> uses = new HashMap<>();
            for (Series series : all) {
                int repeat = series.name.isEmpty()
                        ? 0
                        : uses.merge(new Series("", series.ink, series.faint), 1, Integer::sum) - 1;
                dashes.putIfAbsent(series, ((oneInk ? 0 : dashOf(series.ink)) + repeat) % DASHES.length);
            }
        }
    }

    BasicStroke of(Layer.Line line) {
        float width = switch (line.style()) {
            case CURVE -> 2.2f;
            case STEPS -> 1.8f;
            case DOTTED -> 1.6f;
            case FAINT -> 1.4f;
        };
        return stroke(width, DASHES[dashes.getOrDefault(Series.of(line), 0)]);
    }

    static Color colour(Layer.Line line, ChartTheme theme) {
        return theme.tint(line.ink(), line.style() == Layer.Line.Style.FAINT ? 0.62 : 1);
    }

    static Color colour(Layer.Boxes boxes, ChartTheme theme) {
        return theme.tint(boxes.ink(), boxes.strength());
    }

    /** An outline to fill, centred on the origin. */
    static Shape glyph(Layer.Points.Glyph glyph, double radius) {
        BasicStroke nib = new BasicStroke((float) radius / 2.1f);
        return switch (glyph) {
            case DOT -> disc(0, 0, radius);
            case RING -> nib.createStrokedShape(disc(0, 0, radius));
            case SQUARE -> new Rectangle2D.Double(-0.9 * radius, -0.9 * radius, 1.8 * radius, 1.8 * radius);
            case TICK -> new Rectangle2D.Double(-0.75, -1.6 * radius, 1.5, 3.2 * radius);
            case CROSS -> {
                Path2D cross = new Path2D.Double(new Line2D.Double(-radius, -radius, radius, radius));
                cross.append(new Line2D.Double(-radius, radius, radius, -radius), false);
                yield nib.createStrokedShape(cross);
            }
            case DIAMOND -> org.jfree.chart.util.ShapeUtils.createDiamond(1.35f * (float) radius);
        };
    }

    static Shape disc(double x, double y, double radius) {
        return new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
    }

    private static int dashOf(Ink ink) {
        return switch (ink) {
            case BLUE, STRONG -> 0;
            case ORANGE, BAD -> 1;
            case GREEN, GOOD -> 2;
            case PURPLE -> 3;
            case SKY, MUTED -> 4;
            case YELLOW -> 5;
        };
    }

    private static BasicStroke stroke(float width, float[] dash) {
        return dash.length == 0
                ? new BasicStroke(width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND)
                : new BasicStroke(width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dash, 0);
    }
}
