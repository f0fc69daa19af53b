package overhaul.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import overhaul.plot.Figure;
import overhaul.plot.Layer;
import overhaul.plot.Plot;

/** Carries the views of one figure over to the next, as when a slider moves. */
public final class HeldAxes {
    private HeldAxes() {}

    /** Whether two figures have the same panels and axes, so that a view of one means something in the other. */
    public static boolean alike(Figure first, Figure second) {
        return axes(first).equals(axes(second));
    }

    /** The figure in the held views, each widened only if it would lose the optimum or most of the data. */
    public static Figure applied(Figure figure, List<Viewport> held) {
        List<Viewport> fitted = Viewport.fitted(figure);
        List<Viewport> views = new ArrayList<>();
        for (int i = 0; i < held.size(); i++) {
            Plot plot = figure.panels().get(i);
            List<Plot> sharingX = figure.stacked() ? figure.panels() : List.of(plot);
            views.add(new Viewport(
                    kept(
                            held.get(i).x(),
                            fitted.get(i).x(),
                            sharingX.stream().flatMapToDouble(each -> landmarks(each, true))),
                    kept(held.get(i).y(), fitted.get(i).y(), landmarks(plot, false))));
        }
        return Viewport.applied(figure, views);
    }

    private static Scale kept(Scale held, Scale fitted, DoubleStream landmarks) {
        double inView = Math.min(1, fitted.share(held.to())) - Math.max(0, fitted.share(held.from()));
        boolean lost = inView < 0.3 || landmarks.anyMatch(value -> fitted.shows(value) && !held.shows(value));
        return lost ? held.spanning(fitted) : held;
    }

    /** What must stay in view: markers, and the ends of bars. */
    static DoubleStream landmarks(Plot plot, boolean across) {
        return DoubleStream.concat(
                Panel.layers(plot, Layer.Marker.class).stream().mapToDouble(marker -> across ? marker.x() : marker.y()),
                Panel.layers(plot, Layer.Boxes.class).stream()
                        .flatMap(boxes -> boxes.boxes().stream())
                        .flatMapToDouble(box -> across
                                ? DoubleStream.of(box.left(), box.right())
                                : DoubleStream.of(box.bottom(), box.top())));
    }

    static List<String> axes(Figure figure) {
        return figure.panels().stream()
                .flatMap(plot -> Stream.of(plot.x(), plot.y()))
                .map(axis -> axis.scale() + " "
                        + (Ticks.namesRows(axis) ? axis.ticks().size() : 0) + " " + axis.label())
                .toList();
    }
}
