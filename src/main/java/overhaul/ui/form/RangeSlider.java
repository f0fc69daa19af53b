package overhaul.ui.form;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.jspecify.annotations.Nullable;
import overhaul.base.Bounds;
import overhaul.base.InputException;
import overhaul.base.Numbers;
import overhaul.schema.Term;
import overhaul.ui.state.Controls;
import overhaul.ui.state.Edits;
import overhaul.ui.state.Windows;

/** A slider that stops at round values, between ends that can be typed over. A drag or a held key is one undo step. */
final class RangeSlider extends HBox {
    private final Edits edits;
    private final Windows windows;
    private final Bounds bounds;
    private final DoubleConsumer moved;
    private final Slider slider = new Slider();
    private final Button low;
    private final Button high;
    private SliderRange range;
    private double value = Double.NaN;
    private @Nullable SliderRange rangeBeforeStretch;
    private double valueBeforeStretch;
    private boolean ranged;
    private boolean rangeTyped;
    private boolean showing;
    private boolean held;

    RangeSlider(Edits edits, Windows windows, String path, Term term, Bounds bounds, DoubleConsumer moved) {
        this.edits = edits;
        this.windows = windows;
        this.bounds = bounds;
        this.moved = moved;
        range = SliderRange.around(1, 1, bounds);
        low = Controls.button("from-" + path, "", this::editRange, "flat", "range-end");
        high = Controls.button("to-" + path, "", this::editRange, "flat", "range-end");
        for (Button end : List.of(low, high)) {
            end.setFocusTraversable(false);
            Controls.explain(end, "Change the slider's range");
        }
        low.setAlignment(Pos.CENTER_LEFT);
        high.setAlignment(Pos.CENTER_RIGHT);
        slider.setId("slider-" + path);
        slider.getStyleClass().add(Styles.SMALL);
        slider.setAccessibleText(term.caption());
        slider.setAccessibleHelp(
                "Arrow keys step; with Shift ten times as far, with Ctrl a tenth. Enter changes the range.");
        slider.setSkin(new atlantafx.base.controls.ProgressSliderSkin(slider));
        slider.valueProperty().addListener((property, was, now) -> {
            if (!showing) {
                moveTo(now.doubleValue(), 1);
            }
        });
        slider.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> {
            slider.requestFocus();
            hold();
        });
        slider.addEventFilter(MouseEvent.MOUSE_RELEASED, event -> letGo());
        slider.addEventFilter(KeyEvent.KEY_PRESSED, this::press);
        slider.addEventFilter(KeyEvent.KEY_RELEASED, event -> {
            if (event.getCode().isNavigationKey()) {
                letGo();
            }
        });
        slider.focusedProperty().addListener((property, was, now) -> {
            if (!now) {
                letGo();
            }
        });
        setHgrow(slider, Priority.ALWAYS);
        setAlignment(Pos.CENTER);
        getChildren().addAll(low, slider, high);
    }

    SliderRange range() {
        return range;
    }

    boolean isRangeTyped() {
        return rangeTyped;
    }

    /** Where the thumb is, from 0 to 1. */
    double share() {
        return (slider.getValue() - range.from()) / (range.to() - range.from());
    }

    void setRange(SliderRange wanted) {
        ranged = true;
        range = wanted;
        low.setText(TypedNumber.write(range.from(), 4));
        high.setText(TypedNumber.write(range.to(), 4));
        place();
    }

    /** The range is chosen for the first value, and again only for a value outside it. Undoing that value puts the range back. */
    void show(double shown, DoubleSupplier typical) {
        boolean outside = shown != value && Double.isFinite(shown) && !range.holds(shown);
        boolean first = Double.isNaN(value) && Double.isFinite(shown) && !rangeTyped;
        double before = value;
        value = shown;
        if (!held && !rangeTyped && shown != before && shown == valueBeforeStretch && rangeBeforeStretch != null) {
            setRange(rangeBeforeStretch);
            rangeBeforeStretch = null;
        } else if (!ranged || ((outside || first) && !held)) {
            rangeBeforeStretch = ranged ? range : null;
            valueBeforeStretch = before;
            setRange(SliderRange.around(
                    shown, Double.isFinite(shown) && shown > 0 ? shown : typical.getAsDouble(), bounds));
        } else if (!held) {
            place();
        }
    }

    /** Moves as the user would, to the round value nearest a position. */
    void moveTo(double position, double fineness) {
        double snapped = range.snap(position, range.step() * fineness);
        if (snapped != value) {
            moved.accept(snapped);
        }
    }

    private void place() {
        showing = true;
        slider.setMin(range.from());
        slider.setMax(range.to());
        slider.setBlockIncrement(range.step());
        slider.setValue(Double.isNaN(value) ? range.from() : Math.min(value, range.to()));
        showing = false;
    }

    private void press(KeyEvent key) {
        double steps = switch (key.getCode()) {
            case RIGHT, UP, KP_RIGHT, KP_UP -> 1;
            case LEFT, DOWN, KP_LEFT, KP_DOWN -> -1;
            case PAGE_UP -> 10;
            case PAGE_DOWN -> -10;
            default -> 0;
        };
        if (key.getCode() == KeyCode.ENTER) {
            key.consume();
            editRange();
        } else if (steps != 0) {
            key.consume();
            hold();
            double fineness = key.isShortcutDown() && !range.whole() ? 0.1 : 1;
            moveTo(slider.getValue() + steps * (key.isShiftDown() ? 10 : 1) * fineness * range.step(), fineness);
            place();
        }
    }

    private void hold() {
        held = true;
        edits.beginDrag();
    }

    private void letGo() {
        if (held) {
            held = false;
            edits.endDrag();
            place();
        }
    }

    private void editRange() {
        FieldsDialog dialog = new FieldsDialog(windows, "Slider range", slider.getAccessibleText());
        TextField from = dialog.field("range-from", "From", low.getText());
        TextField to = dialog.field("range-to", "To", high.getText());
        dialog.showThen(() -> {
            NumberBatch numbers = new NumberBatch(windows.dialogs());
            double start = numbers.applyAsDouble(from.getText());
            double end = numbers.applyAsDouble(to.getText());
            if (!(start < end) || !Double.isFinite(end)) {
                throw new InputException("the range must run from a lower number to a higher, finite one");
            }
            SliderRange wanted = new SliderRange(
                            start == 0 ? 0 : bounds.check("", start), bounds.check("", end), bounds.whole())
                    .within(bounds);
            if (wanted.from() >= wanted.to()) {
                throw new InputException("the range must end above " + Numbers.exact(wanted.from()));
            }
            setRange(wanted);
            rangeTyped = true;
        });
    }
}
