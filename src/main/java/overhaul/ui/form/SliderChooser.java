package overhaul.ui.form;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.control.cell.CheckBoxListCell;
import javafx.scene.input.KeyCode;
import overhaul.base.InputException;
import overhaul.policy.Inputs;
import overhaul.policy.Variables;
import overhaul.schema.Variable;
import overhaul.ui.state.Controls;
import overhaul.ui.state.Windows;

/** Asks which sliders to show while presenting. */
public final class SliderChooser {
    private static final int MOST_SLIDERS = 6;

    private SliderChooser() {}

    public static void show(Windows windows, Inputs inputs, List<String> before, Consumer<List<String>> chosen) {
        ObservableList<Variable> all = FXCollections.observableArrayList(Variables.of(inputs));
        Map<Variable, BooleanProperty> ticks = new HashMap<>();
        all.forEach(variable -> ticks.put(variable, new SimpleBooleanProperty(before.contains(variable.path()))));
        Function<Variable, BooleanProperty> tick = variable -> Objects.requireNonNull(ticks.get(variable));
        FieldsDialog dialog = new FieldsDialog(
                windows, "Sliders to present", "Pick up to " + MOST_SLIDERS + ". They are saved with the study.");
        TextField filter = dialog.field("slider-filter", "Find", "");
        ListView<Variable> list = dialog.add("slider-choices", "Numbers", new ListView<>(all));
        list.setPrefHeight(300);
        list.setFixedCellSize(30);
        list.setCellFactory(CheckBoxListCell.forListView(tick::apply, Controls.spelling(Variable::caption)));
        list.setOnKeyPressed(key -> {
            Variable selected = list.getSelectionModel().getSelectedItem();
            if (key.getCode() == KeyCode.SPACE && selected != null) {
                tick.apply(selected).set(!tick.apply(selected).get());
            }
        });
        filter.textProperty()
                .addListener((property, was, now) -> list.setItems(all.filtered(variable ->
                        variable.caption().toLowerCase(Locale.ROOT).contains(now.toLowerCase(Locale.ROOT)))));
        dialog.showThen(() -> {
            List<String> paths = all.stream()
                    .filter(variable -> tick.apply(variable).get())
                    .map(Variable::path)
                    .toList();
            if (paths.size() > MOST_SLIDERS) {
                throw new InputException(paths.size() + " are ticked; at most " + MOST_SLIDERS + " fit");
            }
            chosen.accept(paths);
        });
    }
}
