package overhaul.chart;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import overhaul.plot.Layer;
import overhaul.plot.Plot;

/** A plot as drawn: where its data lie on the drawing, and how values map to places there. */
public record Panel(Plot plot, Viewport view, Rectangle2D area) {
    /** How far from the drawing's left edge a value lies. */
    public double left(double x) {
        return area.getX() + view.x().share(x) * area.getWidth();
    }

    /** How far from the drawing's top edge a value lies. */
    public double down(double y) {
        return area.getMaxY() - view.y().share(y) * area.getHeight();
    }

    public double shareAcross(double left) {
        return (left - area.getX()) / area.getWidth();
    }

    public double shareUp(double down) {
        return (area.getMaxY() - down) / area.getHeight();
    }

    public double xAt(double left) {
        return view.x().value(shareAcross(left));
    }

    public double yAt(double down) {
        return view.y().value(shareUp(down));
    }

    public boolean shows(double x, double y) {
        return view.x().shows(x) && view.y().shows(y);
    }

    /** The visible part of a box, at least a hair wide, or empty. A bar in a row of its own stays slim. */
    Optional<Rectangle2D> place(Layer.Box box) {
        double left = Math.max(area.getMinX(), left(Math.min(box.left(), box.right())));
        double right = Math.min(area.getMaxX(), left(Math.max(box.left(), box.right())));
        double top = down(Math.max(box.bottom(), box.top()));
        double bottom = down(Math.min(box.bottom(), box.top()));
        if (Ticks.namesRows(plot.y()) && Math.abs(box.top() - box.bottom()) < 0.95 && bottom - top > 46) {
            top = (top + bottom) / 2 - 23;
            bottom = top + 46;
        }
        top = Math.max(area.getMinY(), top);
        bottom = Math.min(area.getMaxY(), bottom);
        return left <= right && top <= bottom
                ? Optional.of(new Rectangle2D.Double(left, top, Math.max(right - left, 0.75), bottom - top))
                : Optional.empty();
    }

    <T extends Layer> List<T> layers(Class<T> kind) {
        return layers(plot, kind);
    }

    static <T extends Layer> List<T> layers(Plot plot, Class<T> kind) {
        return plot.layers().stream().filter(kind::isInstance).map(kind::cast).toList();
    }
}
