package overhaul.ui.fit;

import atlantafx.base.theme.Styles;
import java.util.OptionalDouble;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.geometry.Pos;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import overhaul.base.Bounds;
import overhaul.base.InputException;
import overhaul.base.Numbers;
import overhaul.fit.Fitting;
import overhaul.law.LawFamily;
import overhaul.ui.state.Controls;

/** A switch and a field that hold the Weibull shape at a value known from elsewhere. */
final class ShapeField extends HBox {
    private static final Bounds SHAPES = LawFamily.WEIBULL.fields().get(0).bounds();

    private final FitSession session;
    private final CheckBox fixed = new CheckBox("Fix the Weibull shape");
    private final TextField value = new TextField("2");
    private final BooleanProperty invalid = new SimpleBooleanProperty();

    ShapeField(FitSession session) {
        super(8);
        this.session = session;
        setAlignment(Pos.CENTER_RIGHT);
        fixed.setId("fit-fix-shape");
        fixed.setMinWidth(USE_PREF_SIZE);
        Controls.explain(
                fixed,
                "With few failures, take the shape from experience of similar parts, and fit only the scale. With none, it gives the shortest life that the records allow (Weibayes).");
        fixed.setOnAction(event -> commit());
        value.setId("fit-shape");
        value.setAccessibleText("The fixed shape");
        value.setPrefColumnCount(3);
        value.disableProperty().bind(fixed.selectedProperty().not());
        value.textProperty().addListener((property, was, now) -> commit());
        Label remark = Controls.label("Give " + SHAPES.describe() + ".", "remark");
        remark.visibleProperty().bind(invalid);
        remark.managedProperty().bind(invalid);
        invalid.addListener((property, was, now) -> value.pseudoClassStateChanged(Styles.STATE_DANGER, now));
        session.request.addListener((property, was, now) -> {
            fixed.setText("Fix the " + now.shapedFamily().label() + " shape");
            setVisible(Fitting.takesShape(now.shapedFamily()));
            if (!now.fixedShape().equals(fixed.isSelected() ? typed() : OptionalDouble.empty()) || !isVisible()) {
                fixed.setSelected(now.fixedShape().isPresent());
                now.fixedShape().ifPresent(held -> value.setText(Numbers.exact(held)));
            }
            invalid.set(fixed.isSelected() && typed().isEmpty());
        });
        getChildren().addAll(remark, fixed, value);
    }

    ReadOnlyBooleanProperty invalidProperty() {
        return invalid;
    }

    void turnOn() {
        fixed.setSelected(true);
        commit();
        value.requestFocus();
    }

    private void commit() {
        OptionalDouble shape = fixed.isSelected() ? typed() : OptionalDouble.empty();
        invalid.set(fixed.isSelected() && shape.isEmpty());
        if (!invalid.get() && !shape.equals(session.request.get().fixedShape())) {
            session.ask(asked -> asked.shaped(shape));
        }
    }

    /** No shape runs to thousands, so a comma is always a decimal mark. */
    private OptionalDouble typed() {
        try {
            return OptionalDouble.of(
                    SHAPES.check("", Numbers.parse(value.getText().replace(',', '.'))));
        } catch (InputException refused) {
            return OptionalDouble.empty();
        }
    }
}
