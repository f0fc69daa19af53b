package overhaul.chart;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import overhaul.plot.Figure;
import overhaul.plot.Plot;

/** Lays a figure out and draws it on any surface. */
public final class FigurePainter {
    private static final double MARGIN = 16;
    private static final double GUTTER = 22;

    private final Figure figure;
    private final Pen pen;
    private final Strokes strokes;
    private final List<Viewport> views;

    private FigurePainter(Figure figure, Pen pen) {
        this.figure = figure;
        this.pen = pen;
        strokes = new Strokes(figure);
        views = Viewport.fitted(figure);
    }

    /**
     * Draws from the origin, with text 12 to 17 units high; scale the surface for larger or smaller type.
     *
     * @param cornerWidth how much of the title's line to keep free at the right, for buttons
     * @return the panels as drawn
     */
    public static List<Panel> paint(
            Graphics2D surface, Figure figure, ChartTheme theme, double width, double height, double cornerWidth) {
        return paintBelow(surface, figure, theme, new Rectangle2D.Double(0, 0, width, height), cornerWidth);
    }

    /** Where a figure's title, subtitle and legend end. It draws them. */
    static double headingHeight(Graphics2D graphics, Figure figure, ChartTheme theme, double width, double height) {
        return new FigurePainter(figure, new Pen(graphics, theme)).heading(width - 2 * MARGIN, height, 0);
    }

    /** Keeps the panels within the room, however short the heading above them is. */
    static List<Panel> paintBelow(
            Graphics2D surface, Figure figure, ChartTheme theme, Rectangle2D room, double cornerWidth) {
        double width = room.getWidth();
        double height = room.getMaxY();
        Graphics2D graphics = (Graphics2D) surface.create();
        try {
            graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_OFF);
            Pen pen = new Pen(graphics, theme);
            pen.fill(new Rectangle2D.Double(0, 0, Math.ceil(width) + 1, Math.ceil(height) + 1), theme.background());
            smooth(graphics);
            FigurePainter painter = new FigurePainter(figure, pen);
            double top = Math.max(room.getY(), painter.heading(width - 2 * MARGIN, height, cornerWidth));
            Rectangle2D body = new Rectangle2D.Double(MARGIN, top, width - 2 * MARGIN, height - top - 10);
            return figure.stacked() ? painter.stacked(body) : painter.sideBySide(body);
        } finally {
            graphics.dispose();
        }
    }

    public static List<Panel> paint(Graphics2D surface, Figure figure, ChartTheme theme, double width, double height) {
        return paint(surface, figure, theme, width, height, 0);
    }

    /** Antialiases lines and text, and places them without rounding to pixels. */
    public static void smooth(Graphics2D graphics) {
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    }

    /** Draws title, subtitle and legend, and returns where they end. */
    private double heading(double width, double height, double cornerWidth) {
        boolean low = height < 300;
        double down = 10;
        Lettering titles = width < 420 || height < 240 ? pen.strong() : pen.title();
        List<String> title = titles.wrapped(figure.title(), width - cornerWidth, low ? 1 : 2);
        titles.draw(title, MARGIN, 0, down, pen.theme().text());
        down += title.size() * titles.height() + (title.isEmpty() ? 0 : 1);
        List<String> subtitle = pen.body()
                .wrapped(figure.subtitle(), width - (down < 32 ? cornerWidth : 0), low ? 1 : height < 440 ? 2 : 3);
        pen.body().draw(subtitle, MARGIN, 0, down, pen.theme().mutedText());
        down += subtitle.size() * pen.body().height() + 5;
        down += new Legend(figure, pen, strokes).draw(MARGIN, down, width - (down < 32 ? cornerWidth : 0), (int)
                Math.max(1, Math.min(5, height / 125)));
        return Math.max(down + 5, cornerWidth > 0 ? 36 : 0);
    }

    private List<Panel> stacked(Rectangle2D body) {
        int count = views.size();
        if (count == 0) {
            return List.of();
        }
        double foot = PanelFrame.footHeight(figure.panels().get(count - 1), pen);
        double[] weights =
                figure.panels().stream().mapToDouble(FigurePainter::weight).toArray();
        double unit = (body.getHeight() - foot - 12 * (count - 1))
                / Arrays.stream(weights).sum();
        List<PanelFrame> frames = new ArrayList<>();
        double top = body.getY();
        for (int i = 0; i < count; i++) {
            Plot plot = figure.panels().get(i);
            boolean last = i == count - 1;
            Rectangle2D cell =
                    new Rectangle2D.Double(body.getX(), top, body.getWidth(), weights[i] * unit + (last ? foot : 0));
            frames.add(new PanelFrame(plot, views.get(i), cell, !plot.title().isBlank(), last, pen));
            top = cell.getMaxY() + 12;
        }
        double left = frames.stream().mapToDouble(PanelFrame::leftMargin).max().orElse(0);
        double right =
                frames.stream().mapToDouble(PanelFrame::rightMargin).max().orElse(0);
        return frames.stream().map(frame -> frame.draw(left, right, strokes)).toList();
    }

    /** A panel of named rows is as high as its rows need, within reason. */
    private static double weight(Plot plot) {
        return Ticks.namesRows(plot.y())
                ? Math.max(0.9, Math.min(2.5, 0.25 + 0.2 * plot.y().ticks().size()))
                : 1;
    }

    private List<Panel> sideBySide(Rectangle2D body) {
        int count = views.size();
        int fitting = (int) Math.max(body.getWidth() > body.getHeight() ? 2 : 1, body.getWidth() / 230);
        int rows = Math.max(1, (count + fitting - 1) / fitting);
        int columns = Math.max(1, (count + rows - 1) / rows);
        double width = (body.getWidth() + GUTTER) / columns;
        double height = (body.getHeight() + 10) / rows;
        boolean titled = figure.panels().stream().anyMatch(plot -> !plot.title().isBlank());
        List<Panel> panels = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Rectangle2D cell = new Rectangle2D.Double(
                    body.getX() + i % columns * width,
                    body.getY() + Math.floorDiv(i, columns) * height,
                    width - GUTTER,
                    height - 10);
            PanelFrame frame = new PanelFrame(figure.panels().get(i), views.get(i), cell, titled, true, pen);
            panels.add(frame.draw(frame.leftMargin(), frame.rightMargin(), strokes));
        }
        return panels;
    }
}
