package overhaul.chart;

import java.awt.Color;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.RoundRectangle2D;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import overhaul.plot.Figure;
import overhaul.plot.Layer;

/** The key to a figure's named layers, in rows that wrap. What does not fit is counted. */
final class Legend {
    private static final double ROW = 19;
    private static final double GAP = 18;

    private final Pen pen;
    private final Strokes strokes;
    private final Map<String, Key> keys = new LinkedHashMap<>();

    /** A sample of a layer, drawn around the origin. */
    private record Key(double width, Runnable sample) {}

    Legend(Figure figure, Pen pen, Strokes strokes) {
        this.pen = pen;
        this.strokes = strokes;
        figure.panels().forEach(plot -> plot.layers().forEach(this::add));
        keys.keySet().removeIf(String::isBlank);
    }

    /** Returns the height used. */
    double draw(double left, double top, double width, int mostRows) {
        Lettering lettering = pen.small();
        double x = 0;
        int row = 0;
        int remaining = keys.size();
        for (Map.Entry<String, Key> entry : keys.entrySet()) {
            Key key = entry.getValue();
            String name = lettering.abridged(entry.getKey(), Math.min(width - 100, keys.size() > 8 ? 220 : 460));
            double length = key.width + 6 + lettering.width(name);
            if (x > 0 && x + length > width && row < mostRows - 1) {
                x = 0;
                row++;
            }
            double middle = top + (row + 0.5) * ROW;
            if (x > 0
                    && row == mostRows - 1
                    && x + length + (remaining > 1 ? GAP + lettering.width(more(remaining)) : 0) > width) {
                lettering.draw(more(remaining), left + x, middle, pen.theme().mutedText());
                break;
            }
            AffineTransform before = pen.graphics().getTransform();
            pen.graphics().translate(left + x + key.width / 2, middle);
            key.sample.run();
            pen.graphics().setTransform(before);
            lettering.draw(name, left + x + key.width + 6, middle, pen.theme().text());
            x += length + GAP;
            remaining--;
        }
        return keys.isEmpty() ? 0 : (row + 1) * ROW;
    }

    private static String more(int count) {
        return "and " + count + " more";
    }

    private void add(Layer layer) {
        ChartTheme theme = pen.theme();
        if (layer instanceof Layer.Line line) {
            keys.putIfAbsent(line.name(), new Key(28, () -> {
                pen.stroke(new Line2D.Double(-14, 0, 14, 0), Strokes.colour(line, theme), strokes.of(line));
                if (line.style() == Layer.Line.Style.DOTTED) {
                    pen.fill(Strokes.disc(0, 0, 3), theme.of(line.ink()));
                }
            }));
        } else if (layer instanceof Layer.Points points) {
            keys.putIfAbsent(
                    points.name(),
                    new Key(10, () -> pen.fill(Strokes.glyph(points.glyph(), 3.8), theme.of(points.ink()))));
        } else if (layer instanceof Layer.Band band) {
            addSwatch(band.name(), theme.tint(band.ink(), Strokes.BAND_OPACITY + 0.05));
        } else if (layer instanceof Layer.Span span) {
            addSwatch(span.name(), theme.tint(span.ink(), Strokes.SPAN_OPACITY + 0.08));
        } else if (layer instanceof Layer.Boxes boxes) {
            addSwatch(boxes.name(), Strokes.colour(boxes, theme));
        } else if (layer instanceof Layer.Regions regions) {
            for (int i = 0; i < regions.names().size(); i++) {
                addSwatch(regions.names().get(i), RegionOutlines.colour(i, theme));
            }
        } else if (layer instanceof Layer.Heat heat
                && Arrays.stream(heat.values()).anyMatch(Double::isInfinite)) {
            addSwatch("Infinite", theme.axis());
        }
    }

    private void addSwatch(String name, Color colour) {
        keys.putIfAbsent(name, new Key(14, () -> pen.fill(new RoundRectangle2D.Double(-7, -6, 14, 12, 3, 3), colour)));
    }
}
