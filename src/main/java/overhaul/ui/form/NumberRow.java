package overhaul.ui.form;

import atlantafx.base.theme.Styles;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import overhaul.base.Bounds;
import overhaul.base.InputException;
import overhaul.base.Numbers;
import overhaul.schema.Term;
import overhaul.schema.Unit;
import overhaul.ui.state.Answers;
import overhaul.ui.state.Controls;
import overhaul.ui.state.Edits;
import overhaul.ui.state.Windows;

/** One number: its name and symbol, an exact field with its unit, a slider, and room for a remark. */
final class NumberRow extends VBox {
    private static final int DIGITS = 7;
    private static final PseudoClass LONG = PseudoClass.getPseudoClass("long");
    private static final PseudoClass AUTOMATIC = PseudoClass.getPseudoClass("automatic");

    private final Edits edits;
    private final Unit unit;
    private final Bounds bounds;
    private final DoubleConsumer apply;
    private final TextField field = new TextField();
    private final Label unitLabel = new UnitLabel();
    private final HBox heading;
    private final Remark remark;
    private final Entry entry;
    private final RangeSlider slider;
    private @Nullable Runnable emptied;
    private int digits = DIGITS;

    /** @param apply makes the edit, or refuses it */
    NumberRow(
            Edits edits,
            Answers answers,
            Windows windows,
            String path,
            Term term,
            Unit unit,
            Bounds bounds,
            DoubleConsumer apply) {
        this.edits = edits;
        this.unit = unit;
        this.bounds = bounds;
        this.apply = apply;
        remark = new Remark(answers, field);
        entry = new Entry(field, remark, this::typed);
        slider = new RangeSlider(edits, windows, path, term, bounds, this::set);
        String help = (term.help() + " " + Controls.sentence(bounds.describe())).strip();
        Label name = Controls.paragraph(term.label());
        name.setLabelFor(field);
        Label symbol = Controls.label(term.symbol(), "symbol");
        symbol.setMinWidth(USE_PREF_SIZE);
        Controls.explain(name, help);
        field.setId("field-" + path);
        field.getStyleClass().add("number");
        field.lengthProperty()
                .addListener((property, was, now) -> field.pseudoClassStateChanged(LONG, now.intValue() > 8));
        field.setAccessibleText(term.caption());
        field.setAccessibleHelp(help);
        heading = Controls.row(5, name, symbol, Controls.spacer(), field, unitLabel);
        getStyleClass().add("number-row");
        getChildren().addAll(heading, slider, remark);
    }

    /** Lets the field be left empty. */
    void whenEmptied(Runnable action) {
        emptied = action;
    }

    /** What an empty field shows. */
    void setPrompt(String text) {
        field.setPromptText(text);
    }

    /** Puts a control in front of the field. */
    void addControl(Node control) {
        heading.getChildren().add(heading.getChildren().indexOf(field), control);
    }

    /** Marks the value as the optimiser's rather than the user's. */
    void setAutomatic(boolean automatic) {
        digits = automatic ? 4 : DIGITS;
        pseudoClassStateChanged(AUTOMATIC, automatic);
    }

    /** For large type: the name gets a line of its own, and a button takes its place before the field. */
    void enlarge(Button button) {
        getChildren()
                .add(
                        0,
                        Controls.row(
                                5,
                                heading.getChildren().remove(0),
                                heading.getChildren().remove(0)));
        heading.getChildren().add(0, button);
    }

    RangeSlider slider() {
        return slider;
    }

    /** @param value NaN where there is none, or several */
    void show(double value, DoubleSupplier typical) {
        String symbol = edits.study().units().symbol(unit);
        unitLabel.setText(symbol.equals("per unit time") ? "per time" : symbol);
        entry.show(TypedNumber.write(value, digits));
        slider.show(value, typical);
    }

    /** The same for a number that is typed in a unit of its own, such as per cent. */
    void show(double value, String ownUnit, DoubleSupplier typical) {
        show(value, typical);
        unitLabel.setText(ownUnit);
    }

    void blame(String reason) {
        remark.blame(reason);
    }

    private void typed(String text) {
        Runnable clear = emptied;
        if (text.isBlank()) {
            if (clear == null) {
                remark.refuse("Enter " + bounds.describe() + ".");
            } else {
                accept(clear);
            }
            return;
        }
        TypedNumber number;
        try {
            number = TypedNumber.read(text);
        } catch (InputException refused) {
            remark.refuse(Controls.sentence(refused.reason()));
            return;
        }
        if (!number.isAmbiguous()) {
            set(number.decimal());
        } else if (getScene() != null && getScene().getProperties().get(habit(text)) instanceof Boolean thousands) {
            set(thousands ? number.grouped() : number.decimal());
        } else if (!remark.isAsking(question(text))) {
            remark.refuse(
                    question(text), reading(text, true, number.grouped()), reading(text, false, number.decimal()));
        }
    }

    private static String question(String text) {
        return "Which number is " + text.strip() + "?";
    }

    /** The key under which a window remembers whether this text's separator marks thousands. */
    private static String habit(String text) {
        return text.contains(",") ? "comma-marks-thousands" : "point-marks-thousands";
    }

    private Button reading(String text, boolean thousands, double value) {
        return Controls.button(
                thousands ? "reading-thousands" : "reading-decimal",
                Numbers.exact(value),
                () -> {
                    getScene().getProperties().put(habit(text), thousands);
                    set(value);
                    field.requestFocus();
                },
                Styles.SMALL);
    }

    private void set(double value) {
        accept(() -> apply.accept(bounds.check("", value)));
    }

    private void accept(Runnable edit) {
        if (remark.attempt(edit)) {
            entry.revert();
        }
    }

    /** As wide as a usual unit even when empty, so that the fields line up. A long one wraps, to leave the name its room. */
    private static final class UnitLabel extends Label {
        UnitLabel() {
            getStyleClass().add("unit");
            setWrapText(true);
            setMinWidth(USE_PREF_SIZE);
        }

        @Override
        protected double computePrefWidth(double height) {
            double most = getText().contains(" ") ? 4.8 * getFont().getSize() : Double.MAX_VALUE;
            return Math.max(
                    Math.min(most, super.computePrefWidth(height)),
                    2.9 * getFont().getSize());
        }
    }
}
