package overhaul.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.annotations.XYAnnotation;
import org.jfree.chart.annotations.XYShapeAnnotation;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.DefaultXYDataset;
import overhaul.plot.Layer;

/** One panel as a JFreeChart chart: axes and grid, then maps, tints and boxes, then rules, lines and points. */
final class PanelChart {
    /** Room that the chart may use around its data for tick labels; the layout has kept free what they need. */
    private static final double SURROUND = 2000;

    private final Panel panel;
    private final Pen pen;
    private final ChartTheme theme;
    private final Strokes strokes;
    private final Occupancy occupancy;
    private final XYLineAndShapeRenderer backdrop = new XYLineAndShapeRenderer();
    private final XYPlot plot;

    /** Notes in the occupancy where the marks fall. */
    PanelChart(Panel panel, TickAxis x, TickAxis y, Pen pen, Strokes strokes, Occupancy occupancy) {
        this.panel = panel;
        this.pen = pen;
        this.strokes = strokes;
        this.occupancy = occupancy;
        theme = pen.theme();
        plot = new XYPlot(new DefaultXYDataset(), x, y, backdrop);
    }

    void draw() {
        frame();
        panel.plot().layers().forEach(this::addBackdrop);
        panel.layers(Layer.Boxes.class).stream()
                .filter(boxes -> !boxes.tinted())
                .forEach(this::addBoxes);
        panel.plot().layers().forEach(this::addMarks);
        JFreeChart chart = new JFreeChart(null, null, plot, false);
        chart.setBackgroundPaint(null);
        chart.setRenderingHints(
                new RenderingHints(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE));
        Rectangle2D area = panel.area();
        chart.draw(
                pen.graphics(),
                new Rectangle2D.Double(
                        area.getX() - SURROUND,
                        area.getY() - SURROUND,
                        area.getWidth() + 2 * SURROUND,
                        area.getHeight() + 2 * SURROUND));
    }

    private void frame() {
        plot.setInsets(new RectangleInsets(SURROUND, SURROUND, SURROUND, SURROUND));
        plot.setFixedDomainAxisSpace(new AxisSpace());
        plot.setFixedRangeAxisSpace(new AxisSpace());
        plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
        plot.setBackgroundPaint(null);
        plot.setOutlineVisible(false);
        plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
        plot.setDomainGridlinesVisible(!Ticks.namesRows(panel.plot().x()));
        plot.setDomainGridlinePaint(theme.grid());
        plot.setDomainGridlineStroke(Strokes.HAIRLINE);
        plot.setRangeGridlinesVisible(!Ticks.namesRows(panel.plot().y()));
        plot.setRangeGridlinePaint(theme.grid());
        plot.setRangeGridlineStroke(Strokes.HAIRLINE);
        plot.getRangeAxis().setAxisLineVisible(false);
        plot.getRangeAxis().setTickMarksVisible(false);
    }

    private void addBackdrop(Layer layer) {
        if (layer instanceof Layer.Heat heat) {
            behind(MapImage.of(heat, panel, theme));
        } else if (layer instanceof Layer.Regions regions) {
            behind(MapImage.of(regions, panel, theme));
            behind(new XYShapeAnnotation(RegionOutlines.frontier(regions, panel), new BasicStroke(1.5f), theme.text()));
        } else if (layer instanceof Layer.Span span && !Double.isNaN(span.from() + span.to())) {
            Rectangle2D strip = new Rectangle2D.Double();
            strip.setFrameFromDiagonal(
                    near(panel.view().x(), span.from()), 0, near(panel.view().x(), span.to()), 1);
            fill(strip, theme.tint(span.ink(), Strokes.SPAN_OPACITY));
        } else if (layer instanceof Layer.Band band) {
            fill(outline(band), theme.tint(band.ink(), Strokes.BAND_OPACITY));
        } else if (layer instanceof Layer.Boxes boxes && boxes.tinted()) {
            addBoxes(boxes);
        }
    }

    private void addMarks(Layer layer) {
        if (layer instanceof Layer.Line line) {
            addLine(line);
        } else if (layer instanceof Layer.Points points) {
            double[][] shown = Trace.ofPoints(points.x(), points.y(), panel);
            addPoints(shown, Strokes.glyph(points.glyph(), shown[0].length > 150 ? 2.4 : 3.8), theme.of(points.ink()));
        } else if (layer instanceof Layer.Rule rule) {
            addRule(rule);
        }
    }

    private void addLine(Layer.Line line) {
        double[][] trace = Trace.ofLine(line, panel);
        occupancy.addLine(trace);
        BasicStroke stroke = strokes.of(line);
        if (!panel.layers(Layer.Heat.class).isEmpty()) {
            addStroke(
                    trace,
                    new BasicStroke(stroke.getLineWidth() + 2, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND),
                    theme.background());
        }
        addStroke(trace, stroke, Strokes.colour(line, theme));
        double[][] dots = line.style() == Layer.Line.Style.DOTTED
                ? Trace.ofPoints(line.x(), line.y(), panel)
                : Trace.ofLonePoints(line, panel);
        double spacing = panel.area().getWidth() / Math.max(1, dots[0].length);
        if (spacing >= 6 || line.style() != Layer.Line.Style.DOTTED) {
            addPoints(dots, Strokes.disc(0, 0, spacing < 12 ? 2.2 : 3), Strokes.colour(line, theme));
        }
    }

    private void addStroke(double[][] trace, BasicStroke stroke, Color colour) {
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
        renderer.setDrawSeriesLineAsPath(true);
        renderer.setSeriesStroke(0, stroke);
        addSeries(trace, renderer, colour);
    }

    private void addPoints(double[][] points, Shape glyph, Color colour) {
        occupancy.addPoints(points);
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(false, true);
        renderer.setDrawOutlines(false);
        renderer.setSeriesShape(0, glyph);
        addSeries(points, renderer, colour);
    }

    private void addSeries(double[][] rows, XYLineAndShapeRenderer renderer, Color colour) {
        if (rows[0].length > 0) {
            DefaultXYDataset dataset = new DefaultXYDataset();
            dataset.addSeries("", rows);
            renderer.setSeriesPaint(0, colour);
            int index = plot.getDatasetCount();
            plot.setDataset(index, dataset);
            plot.setRenderer(index, renderer, false);
        }
    }

    private void addRule(Layer.Rule rule) {
        Scale scale = rule.isVertical() ? panel.view().x() : panel.view().y();
        if (scale.shows(rule.at())) {
            double share = scale.share(rule.at());
            ValueMarker marker = new ValueMarker(share, theme.of(rule.ink()), Strokes.RULE);
            marker.setAlpha(1);
            double[][] ends = {{0, 1}, {0, 1}};
            Arrays.fill(ends[rule.isVertical() ? 0 : 1], share);
            occupancy.addLine(ends);
            if (rule.isVertical()) {
                plot.addDomainMarker(marker);
            } else {
                plot.addRangeMarker(marker);
            }
        }
    }

    private void addBoxes(Layer.Boxes boxes) {
        Path2D all = new Path2D.Double();
        for (Layer.Box box : boxes.boxes()) {
            panel.place(box).ifPresent(place -> {
                // Boxes that touch, as in a histogram, are parted by a sliver.
                double sliver = !boxes.tinted() && place.getWidth() > 5 ? 0.5 : 0;
                Rectangle2D shares = new Rectangle2D.Double();
                shares.setFrameFromDiagonal(
                        panel.shareAcross(place.getMinX() + sliver),
                        panel.shareUp(place.getMinY()),
                        panel.shareAcross(place.getMaxX() - sliver),
                        panel.shareUp(place.getMaxY()));
                all.append(shares, false);
                if (!boxes.tinted()) {
                    occupancy.addBox(place);
                }
            });
        }
        fill(all, Strokes.colour(boxes, theme));
    }

    private Shape outline(Layer.Band band) {
        Path2D path = new Path2D.Double();
        Viewport view = panel.view();
        int start = 0;
        for (int end = 0; end <= band.x().length; end++) {
            if (end == band.x().length || !Double.isFinite(band.x()[end] + band.low()[end] + band.high()[end])) {
                if (end > start) {
                    path.moveTo(near(view.x(), band.x()[start]), near(view.y(), band.low()[start]));
                    for (int i = start; i < end; i++) {
                        path.lineTo(near(view.x(), band.x()[i]), near(view.y(), band.high()[i]));
                    }
                    for (int i = end - 1; i > start; i--) {
                        path.lineTo(near(view.x(), band.x()[i]), near(view.y(), band.low()[i]));
                    }
                    path.closePath();
                }
                start = end + 1;
            }
        }
        return path;
    }

    /** A share, kept within the coordinates that every PDF and SVG reader can fill. */
    private static double near(Scale scale, double value) {
        return Math.max(-25, Math.min(25, scale.share(value)));
    }

    private void fill(Shape shares, Color colour) {
        behind(new XYShapeAnnotation(shares, null, null, colour));
    }

    private void behind(XYAnnotation annotation) {
        backdrop.addAnnotation(annotation, org.jfree.chart.ui.Layer.BACKGROUND);
    }
}
