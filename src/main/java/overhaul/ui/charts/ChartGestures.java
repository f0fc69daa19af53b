package overhaul.ui.charts;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Circle;
import javafx.scene.shape.Rectangle;
import org.jspecify.annotations.Nullable;
import overhaul.chart.Panel;
import overhaul.chart.Readout;
import overhaul.chart.Viewport;

/** Zooming, panning and the read-out, by pointer and keyboard. It lies over the drawing. */
final class ChartGestures extends Pane {
    private static final double SMALLEST_DRAG = 8;
    private static final double KEY_ZOOM = 1.5;
    private static final int PROBE_STEPS = 40;

    private final ChartPane pane;
    private final Rectangle band = new Rectangle();
    private final Circle dot = new Circle(4.5);
    private final Callout callout = new Callout("chart-readout");
    private @Nullable Point2D pointer;
    private Point2D pressed = Point2D.ZERO;
    private List<Viewport> pressedViews = List.of();
    private int pressedPanel = -1;

    ChartGestures(ChartPane pane) {
        this.pane = pane;
        band.getStyleClass().add("chart-zoom-band");
        dot.getStyleClass().add("chart-readout-dot");
        for (Node node : List.of(band, dot, callout)) {
            node.setManaged(false);
            node.setMouseTransparent(true);
            node.setVisible(false);
            getChildren().add(node);
        }
        setOnMouseMoved(event -> point(new Point2D(event.getX(), event.getY())));
        setOnMouseExited(event -> point(null));
        setOnMousePressed(event -> pane.drawing().ifPresent(drawing -> press(drawing, event)));
        setOnMouseDragged(event -> dragging().ifPresent(drawing -> drag(drawing, event)));
        setOnMouseReleased(event -> {
            dragging().filter(drawing -> band.isVisible()).ifPresent(this::zoomToBand);
            band.setVisible(false);
        });
        setOnScroll(event -> pane.drawing().ifPresent(drawing -> scroll(drawing, event)));
        pane.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (pane.isFocused() && !event.isShortcutDown() && !event.isAltDown()) {
                pane.drawing().filter(drawing -> !drawing.panels().isEmpty()).ifPresent(drawing -> key(drawing, event));
            }
        });
        pane.focusedProperty().addListener((property, was, now) -> {
            if (!now) {
                point(null);
            }
        });
        pane.drawingProperty().addListener((property, was, now) -> point(pointer));
    }

    private Optional<DrawnFigure> dragging() {
        return pane.drawing()
                .filter(drawing -> pressedPanel >= 0 && drawing.panels().size() == pressedViews.size());
    }

    private Optional<Readout> point(@Nullable Point2D at) {
        pointer = at;
        DrawnFigure drawing = pane.drawing().orElse(null);
        int panel = at == null || drawing == null ? -1 : drawing.panelAt(at.getX(), at.getY());
        Optional<Readout> found = Optional.empty();
        if (at != null && drawing != null && panel >= 0) {
            found = Readout.at(drawing.panels().get(panel), at.getX() / drawing.scale(), at.getY() / drawing.scale());
            found.ifPresent(readout -> {
                dot.setCenterX(readout.left() * drawing.scale());
                dot.setCenterY(readout.down() * drawing.scale());
                callout.show(readout.heading(), readout.lines());
                callout.placeBeside(dot.getCenterX(), dot.getCenterY(), new Rectangle2D(0, 0, getWidth(), getHeight()));
            });
        }
        dot.setVisible(found.isPresent());
        callout.setVisible(found.isPresent());
        return found;
    }

    private void press(DrawnFigure drawing, MouseEvent event) {
        pane.requestFocus();
        // Otherwise the tab pane would take the focus.
        event.consume();
        pressed = new Point2D(event.getX(), event.getY());
        pressedPanel = event.getButton() == MouseButton.SECONDARY ? -1 : drawing.panelAt(event.getX(), event.getY());
        pressedViews = drawing.views();
        if (event.getClickCount() == 2) {
            pane.resetZoom();
        }
    }

    private void drag(DrawnFigure drawing, MouseEvent event) {
        point(null);
        Rectangle2D area = drawing.area(pressedPanel);
        if (event.isShiftDown() || event.isMiddleButtonDown()) {
            pan(
                    drawing,
                    pressedViews,
                    pressedPanel,
                    (pressed.getX() - event.getX()) / area.getWidth(),
                    (event.getY() - pressed.getY()) / area.getHeight());
            return;
        }
        double x = Math.max(area.getMinX(), Math.min(area.getMaxX(), event.getX()));
        double y = Math.max(area.getMinY(), Math.min(area.getMaxY(), event.getY()));
        // A drag along one axis zooms that axis alone.
        boolean wide = Math.abs(x - pressed.getX()) >= SMALLEST_DRAG;
        boolean tall = Math.abs(y - pressed.getY()) >= SMALLEST_DRAG;
        band.setX(wide ? Math.min(x, pressed.getX()) : area.getMinX());
        band.setWidth(wide ? Math.abs(x - pressed.getX()) : area.getWidth());
        band.setY(tall ? Math.min(y, pressed.getY()) : area.getMinY());
        band.setHeight(tall ? Math.abs(y - pressed.getY()) : area.getHeight());
        band.setVisible(wide || tall);
    }

    private void zoomToBand(DrawnFigure drawing) {
        Panel panel = drawing.panels().get(pressedPanel);
        double scale = drawing.scale();
        zoom(
                drawing,
                drawing.views(),
                pressedPanel,
                view -> new Viewport(
                        view.x()
                                .part(
                                        panel.shareAcross(band.getX() / scale),
                                        panel.shareAcross((band.getX() + band.getWidth()) / scale)),
                        view.y()
                                .part(
                                        panel.shareUp((band.getY() + band.getHeight()) / scale),
                                        panel.shareUp(band.getY() / scale))));
    }

    private void scroll(DrawnFigure drawing, ScrollEvent event) {
        int index = drawing.panelAt(event.getX(), event.getY());
        if (index >= 0 && event.getDeltaY() != 0) {
            Panel panel = drawing.panels().get(index);
            magnify(
                    drawing,
                    index,
                    Math.exp(Math.max(-1, Math.min(1, event.getDeltaY() / 200))),
                    panel.shareAcross(event.getX() / drawing.scale()),
                    panel.shareUp(event.getY() / drawing.scale()));
            event.consume();
        }
    }

    private void key(DrawnFigure drawing, KeyEvent event) {
        int index = pointer == null ? 0 : Math.max(0, drawing.panelAt(pointer.getX(), pointer.getY()));
        switch (event.getCode()) {
            case PLUS, ADD, EQUALS -> magnify(drawing, index, KEY_ZOOM, 0.5, 0.5);
            case MINUS, SUBTRACT -> magnify(drawing, index, 1 / KEY_ZOOM, 0.5, 0.5);
            case DIGIT0, NUMPAD0, HOME -> pane.resetZoom();
            case LEFT -> arrow(drawing, index, -1, 0, event.isShiftDown());
            case RIGHT -> arrow(drawing, index, 1, 0, event.isShiftDown());
            case UP -> arrow(drawing, index, 0, 1, event.isShiftDown());
            case DOWN -> arrow(drawing, index, 0, -1, event.isShiftDown());
            default -> {
                return;
            }
        }
        event.consume();
    }

    /** Moves the read-out, on into the next panel where there is one; or pans. */
    private void arrow(DrawnFigure drawing, int index, int right, int up, boolean pans) {
        if (pans) {
            pan(drawing, pane.zoom().orElseGet(drawing::views), index, 0.1 * right, 0.1 * up);
            return;
        }
        Rectangle2D area = drawing.area(index);
        Point2D centre = new Point2D(area.getMinX() + area.getWidth() / 2, area.getMinY() + area.getHeight() / 2);
        Point2D from = pointer == null || !area.contains(pointer) ? centre : pointer;
        Point2D step = new Point2D(right * area.getWidth() / PROBE_STEPS, -up * area.getHeight() / PROBE_STEPS);
        Point2D to = IntStream.rangeClosed(1, PROBE_STEPS)
                .mapToObj(count -> from.add(step.multiply(count)))
                .filter(next -> drawing.panelAt(next.getX(), next.getY()) >= 0)
                .findFirst()
                .orElse(from);
        point(to).ifPresent(readout -> pane.setAccessibleText(readout.sentence()));
    }

    /** Zooming out stops at the whole chart, where the data end. */
    private void magnify(DrawnFigure drawing, int index, double factor, double across, double up) {
        List<Viewport> views = pane.zoom().orElseGet(drawing::views);
        Viewport whole = Viewport.fitted(drawing.figure()).get(index);
        Viewport view = views.get(index);
        Viewport next =
                new Viewport(view.x().magnified(factor, across), view.y().magnified(factor, up));
        if (factor < 1 && next.x().isAsWideAs(whole.x()) && next.y().isAsWideAs(whole.y())) {
            pane.resetZoom();
        } else {
            zoom(drawing, views, index, old -> next);
        }
    }

    private void pan(DrawnFigure drawing, List<Viewport> views, int index, double across, double up) {
        zoom(
                drawing,
                views,
                index,
                view -> new Viewport(view.x().part(across, 1 + across), view.y().part(up, 1 + up)));
    }

    private void zoom(DrawnFigure drawing, List<Viewport> views, int index, UnaryOperator<Viewport> change) {
        Viewport changed = change.apply(views.get(index));
        pane.zoomTo(
                drawing.figure(),
                IntStream.range(0, views.size())
                        .mapToObj(i -> i == index
                                ? changed
                                : drawing.figure().stacked()
                                        ? new Viewport(changed.x(), views.get(i).y())
                                        : views.get(i))
                        .toList());
    }
}
