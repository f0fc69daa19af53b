package overhaul.chart;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import overhaul.plot.Axis;
import overhaul.plot.Layer;
import overhaul.plot.Plot;

/** What surrounds one panel's data: its title, axis titles, tick labels and colour bar, and the room that they take. */
final class PanelFrame {
    private static final double TICK_LABELS = 24;

    private final Plot plot;
    private final Viewport view;
    private final Pen pen;
    private final Rectangle2D cell;
    private final boolean labelsX;
    private final double top;
    private final double height;
    private final List<String> xTitle;
    private final List<String> yTitle;
    private final List<Axis.Tick> yTicks;
    private final Optional<ColourBar> colourBar;

    /** The cell holds everything; {@code titled} leaves room for a title even if this panel has none. */
    PanelFrame(Plot plot, Viewport view, Rectangle2D cell, boolean titled, boolean labelsX, Pen pen) {
        this.plot = plot;
        this.view = view;
        this.pen = pen;
        this.cell = cell;
        this.labelsX = labelsX;
        top = Math.rint(cell.getY() + (titled ? pen.strong().height() + 8 : 4));
        xTitle = labelsX ? pen.body().wrapped(plot.x().label(), cell.getWidth() - 60, 2) : List.of();
        height = Math.max(
                12,
                Math.rint(cell.getMaxY()
                        - top
                        - (labelsX ? TICK_LABELS + xTitle.size() * pen.body().height() : 0)));
        yTitle = pen.body().wrapped(plot.y().label(), height + (labelsX ? 24 : 8), height < 140 ? 3 : 2);
        yTicks = Ticks.up(plot.y(), view.y(), height, 0.36 * cell.getWidth(), pen.small());
        colourBar =
                Panel.layers(plot, Layer.Heat.class).stream().findFirst().map(heat -> new ColourBar(heat, height, pen));
    }

    /** The room that the labels of the horizontal axis take, when its title is one line. */
    static double footHeight(Plot plot, Pen pen) {
        return TICK_LABELS + (plot.x().label().isBlank() ? 0 : pen.body().height());
    }

    /** In steps, so that the data do not shiver as tick labels change during an animation. */
    double leftMargin() {
        double labels = pen.small().widest(yTicks.stream().map(Axis.Tick::label).toList());
        return (yTitle.isEmpty() ? 0 : yTitle.size() * pen.body().height() + 6)
                + 8 * Math.ceil(Math.max(labels, 20) / 8)
                + 7;
    }

    double rightMargin() {
        return colourBar.map(ColourBar::width).orElse(8.0);
    }

    Panel draw(double leftMargin, double rightMargin, Strokes strokes) {
        double left = Math.rint(cell.getX() + leftMargin);
        double width = Math.max(12, Math.rint(cell.getMaxX() - rightMargin - left));
        List<Axis.Tick> xTicks = Ticks.across(plot.x(), view.x(), width, pen.small());
        double overhang = xTicks.isEmpty() ? 0 : overhang(xTicks.get(xTicks.size() - 1), width) - rightMargin - 12;
        if (overhang > 0 && width > 3 * overhang) {
            width = Math.floor(width - 1.2 * overhang);
        }
        Rectangle2D area = new Rectangle2D.Double(left, top, width, height);
        Panel panel = new Panel(plot, view, area);
        TickAxis xAxis = new TickAxis(xTicks, view.x(), pen);
        xAxis.setTickLabelsVisible(labelsX);
        Occupancy occupancy = new Occupancy(area);
        new PanelChart(panel, xAxis, new TickAxis(yTicks, view.y(), pen), pen, strokes, occupancy).draw();
        new Labels(panel, pen, occupancy).draw();
        colourBar.ifPresent(bar -> bar.draw(area));
        ChartTheme theme = pen.theme();
        pen.strong().draw(pen.strong().shortened(plot.title(), cell.getMaxX() - left), left, top - 14, theme.text());
        double half = pen.body().widest(xTitle) / 2;
        pen.body()
                .draw(
                        xTitle,
                        Math.min(area.getCenterX(), cell.getMaxX() - half),
                        0.5,
                        area.getMaxY() + TICK_LABELS,
                        theme.text());
        pen.body().drawUpright(yTitle, cell.getX(), area.getCenterY(), theme.text());
        return panel;
    }

    private double overhang(Axis.Tick last, double width) {
        return pen.small().width(last.label()) / 2 - (1 - view.x().share(last.at())) * width;
    }
}
