package overhaul.ui.charts;

import java.util.List;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import overhaul.chart.Panel;
import overhaul.chart.Viewport;
import overhaul.plot.Figure;

/**
 * A figure as it is on screen.
 *
 * @param scale the size on screen of a unit of the panels' coordinates
 */
public record DrawnFigure(Figure figure, List<Panel> panels, double scale) {
    public List<Viewport> views() {
        return panels.stream().map(Panel::view).toList();
    }

    /** Where a point of a panel's plane lies in the chart pane. */
    public Point2D locate(int panel, double x, double y) {
        return new Point2D(
                scale * panels.get(panel).left(x), scale * panels.get(panel).down(y));
    }

    /** The index of the panel under a point of the chart pane, or −1. */
    int panelAt(double x, double y) {
        return IntStream.range(0, panels.size())
                .filter(i -> panels.get(i).area().contains(x / scale, y / scale))
                .findFirst()
                .orElse(-1);
    }

    Rectangle2D area(int panel) {
        java.awt.geom.Rectangle2D area = panels.get(panel).area();
        return new Rectangle2D(
                scale * area.getX(), scale * area.getY(), scale * area.getWidth(), scale * area.getHeight());
    }
}
