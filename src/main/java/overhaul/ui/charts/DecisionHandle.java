package overhaul.ui.charts;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import javafx.geometry.Rectangle2D;
import javafx.scene.AccessibleRole;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.shape.Circle;
import javafx.scene.shape.Line;
import javafx.scene.shape.Rectangle;
import overhaul.chart.Panel;
import overhaul.chart.Scale;
import overhaul.chart.Viewport;
import overhaul.ui.state.Edits;

/** The handle that slides the decision along the cost curve, by pointer or keyboard. */
final class DecisionHandle extends Pane {
    private static final double STRIP = 14;

    private final ChartPane chart;
    private final DecisionTrial trial;
    private final Line line = new Line();
    private final Rectangle strip = new Rectangle();
    private final Circle dot = new Circle();
    private final StackPane knob = new StackPane(new Region());
    private final Callout callout = new Callout("decision-readout");

    DecisionHandle(ChartPane chart, DecisionTrial trial, Edits edits) {
        this.chart = chart;
        this.trial = trial;
        setPickOnBounds(false);
        line.getStyleClass().add("decision-line");
        strip.getStyleClass().add("decision-strip");
        dot.getStyleClass().add("decision-dot");
        knob.getStyleClass().add("decision-knob");
        knob.setId("decision-handle");
        knob.setFocusTraversable(true);
        knob.setAccessibleRole(AccessibleRole.BUTTON);
        knob.setAccessibleHelp(
                "Left and right try other values, with Shift in larger steps. Enter pins the value, and Escape puts it back.");
        getChildren().addAll(line, dot, strip, callout, knob);
        getChildren().forEach(node -> node.setManaged(false));
        List.of(line, dot, callout).forEach(node -> node.setMouseTransparent(true));
        setOnMousePressed(event -> {
            knob.requestFocus();
            edits.beginDrag();
            if (trial.isGuessing()) {
                follow(event);
            }
            event.consume();
        });
        setOnMouseDragged(this::follow);
        setOnMouseReleased(event -> edits.endDrag());
        knob.setOnKeyPressed(this::key);
        trial.onChange(this::place);
        chart.drawingProperty().addListener((property, was, now) -> place());
        place();
    }

    private void follow(MouseEvent event) {
        chart.drawing().ifPresent(drawing -> {
            Panel panel = drawing.panels().get(0);
            tryAt(panel.view().x(), panel.shareAcross(event.getX() / drawing.scale()), trial.isGuessing() ? 60 : 400);
        });
    }

    private void key(KeyEvent event) {
        int stride = event.isShiftDown() ? 10 : 1;
        switch (event.getCode()) {
            case LEFT -> step(-stride);
            case RIGHT -> step(stride);
            case ENTER -> trial.pin();
            case ESCAPE -> {
                if (trial.reading().isEmpty()) {
                    return;
                }
                trial.end();
            }
            default -> {
                return;
            }
        }
        event.consume();
    }

    private void step(int count) {
        chart.drawing().map(drawing -> drawing.views().get(0).x()).ifPresent(scale -> {
            double from = scale.value(within(scale.share(trial.value())));
            tryAt(
                    scale,
                    scale.share(from
                            + count
                                    * grain(scale, within(scale.share(from)), 30)
                                            .doubleValue()),
                    30);
        });
    }

    /** Tries the round number nearest to a share of the axis. */
    private void tryAt(Scale scale, double share, int leastSteps) {
        BigDecimal grain = grain(scale, within(share), leastSteps);
        trial.tryOut(grain.multiply(BigDecimal.valueOf(Math.round(scale.value(within(share)) / grain.doubleValue())))
                .doubleValue());
    }

    /** The largest power of ten that cuts the axis into at least so many steps. */
    private BigDecimal grain(Scale scale, double share, int leastSteps) {
        int exponent = (int) Math.floor(Math.log10(scale.value(share + 1.0 / leastSteps) - scale.value(share)));
        boolean whole = trial.subject()
                .filter(subject -> subject.decision().bounds().whole())
                .isPresent();
        return BigDecimal.ONE.scaleByPowerOfTen(whole ? Math.max(0, exponent) : exponent);
    }

    private static double within(double share) {
        return Math.max(0, Math.min(1, share));
    }

    private void place() {
        DrawnFigure drawing = chart.drawing().orElse(null);
        DecisionTrial.Subject subject = trial.subject().orElse(null);
        setVisible(drawing != null && subject != null);
        if (drawing == null || subject == null) {
            return;
        }
        Rectangle2D area = drawing.area(0);
        Viewport view = drawing.views().get(0);
        double x = area.getMinX() + within(view.x().share(trial.value())) * area.getWidth();
        double size = drawing.scale();
        knob.resizeRelocate(
                Math.rint(x - 14 * size),
                Math.rint(area.getMaxY() - 10 * size),
                Math.rint(28 * size),
                Math.rint(15 * size));
        strip.setX(trial.isGuessing() ? area.getMinX() : x - STRIP / 2);
        strip.setY(area.getMinY());
        strip.setWidth(trial.isGuessing() ? area.getWidth() : STRIP);
        strip.setHeight(area.getHeight());
        line.setStartX(x);
        line.setEndX(x);
        line.setStartY(area.getMinY());
        line.setEndY(area.getMaxY());
        Optional<DecisionTrial.Reading> reading =
                trial.reading().filter(found -> view.x().shows(found.value()));
        line.setVisible(reading.isPresent());
        callout.setVisible(reading.isPresent());
        dot.setVisible(reading.filter(found -> view.y().shows(found.cost())).isPresent());
        reading.ifPresent(found -> {
            dot.setCenterX(drawing.locate(0, found.value(), found.cost()).getX());
            dot.setCenterY(area.getMaxY()
                    - (Double.isNaN(found.cost()) ? 1 : within(view.y().share(found.cost()))) * area.getHeight());
            dot.setRadius(5.5 * size);
            callout.show(found.heading(), found.lines());
            callout.placeBeside(x, dot.getCenterY(), area);
        });
        knob.setAccessibleText(reading.map(found -> found.heading() + ". " + String.join(". ", found.lines()))
                .orElse("Try another " + subject.decision().term().caption()));
    }
}
