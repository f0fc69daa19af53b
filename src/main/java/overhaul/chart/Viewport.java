package overhaul.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import overhaul.plot.Figure;
import overhaul.plot.Layer;
import overhaul.plot.Plot;

/** The part of a panel's plane that is in view. */
public record Viewport(Scale x, Scale y) {
    /** One for each panel: the ends that its axes give, and for the others what fits its layers. */
    public static List<Viewport> fitted(Figure figure) {
        List<Viewport> views = new ArrayList<>();
        for (Plot plot : figure.panels()) {
            Scale x = across(figure.stacked() ? figure.panels() : List.of(plot));
            Extent y = new Extent(plot.y());
            plot.layers().forEach(layer -> addHeights(layer, x, y));
            views.add(new Viewport(x, y.scale()));
        }
        return views;
    }

    /** The figure with each panel's axes set to its view. */
    public static Figure applied(Figure figure, List<Viewport> views) {
        List<Plot> panels = new ArrayList<>();
        for (int i = 0; i < views.size(); i++) {
            Plot plot = figure.panels().get(i);
            Viewport view = views.get(i);
            panels.add(plot.on(
                    plot.x().between(view.x.from(), view.x.to()), plot.y().between(view.y.from(), view.y.to())));
        }
        return new Figure(figure.title(), figure.subtitle(), panels, figure.stacked(), figure.table());
    }

    private static Scale across(List<Plot> sharing) {
        Extent x = new Extent(sharing.get(sharing.size() - 1).x());
        for (Plot plot : sharing) {
            x.add(plot.x().from());
            x.add(plot.x().to());
            plot.layers().forEach(layer -> addWidths(layer, x));
        }
        return x.scale();
    }

    private static void addWidths(Layer layer, Extent x) {
        if (layer instanceof Layer.Line line) {
            Arrays.stream(line.x()).forEach(x::add);
            x.leave(line.style() == Layer.Line.Style.DOTTED ? 0.02 : 0);
        } else if (layer instanceof Layer.Points points) {
            Arrays.stream(points.x()).forEach(x::add);
            x.leave(0.03);
        } else if (layer instanceof Layer.Band band) {
            Arrays.stream(band.x()).forEach(x::add);
        } else if (layer instanceof Layer.Marker marker) {
            x.add(marker.x());
        } else if (layer instanceof Layer.Rule rule && rule.isVertical()) {
            x.add(rule.at());
        } else if (layer instanceof Layer.Boxes boxes) {
            for (Layer.Box box : boxes.boxes()) {
                x.add(box.left());
                x.add(box.right());
                x.leave(box.label().isEmpty() ? 0.02 : 0.2);
            }
        }
        MapCells.of(layer)
                .ifPresent(cells ->
                        Arrays.stream(MapCells.edges(cells.x(), x.isLog())).forEach(x::add));
    }

    private static void addHeights(Layer layer, Scale x, Extent y) {
        if (layer instanceof Layer.Line line) {
            addInView(line.x(), line.y(), x, y);
        } else if (layer instanceof Layer.Points points) {
            addInView(points.x(), points.y(), x, y);
        } else if (layer instanceof Layer.Band band) {
            addInView(band.x(), band.low(), x, y);
            addInView(band.x(), band.high(), x, y);
        } else if (layer instanceof Layer.Marker marker) {
            y.add(marker.y());
        } else if (layer instanceof Layer.Rule rule && !rule.isVertical()) {
            y.add(rule.at());
            y.leave(0.08);
        } else if (layer instanceof Layer.Boxes boxes) {
            for (Layer.Box box : boxes.boxes()) {
                y.add(box.bottom());
                y.add(box.top());
            }
            y.leave(0.08);
        }
        MapCells.of(layer)
                .ifPresent(cells ->
                        Arrays.stream(MapCells.edges(cells.y(), y.isLog())).forEach(y::add));
    }

    private static void addInView(double[] across, double[] heights, Scale x, Extent y) {
        for (int i = 0; i < across.length; i++) {
            if (across[i] >= x.from() && across[i] <= x.to()) {
                y.add(heights[i]);
            }
        }
        y.leave(0.06);
    }
}
