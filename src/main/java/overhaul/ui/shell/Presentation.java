package overhaul.ui.shell;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import overhaul.base.InputException;
import overhaul.base.Words;
import overhaul.policy.Variables;
import overhaul.schema.Variable;
import overhaul.ui.form.ChosenSliders;
import overhaul.ui.form.FieldsDialog;
import overhaul.ui.state.Controls;
import overhaul.ui.state.Page;
import overhaul.ui.state.Workbench;

/** What stands in for the form while presenting: the chosen sliders, and the few commands that a teacher needs. */
final class Presentation extends VBox {
    private static final int MOST_SLIDERS = 6;
    private final Workbench workbench;

    Presentation(Workbench workbench) {
        this.workbench = workbench;
        Label name = Controls.label("", "study-title");
        name.setWrapText(true);
        name.textProperty().bind(workbench.edits().scenarioProperty().map(scenario -> Words.oneLine(scenario.name())));
        ScrollPane sliders = new ScrollPane(new ChosenSliders(workbench));
        sliders.setFitToWidth(true);
        sliders.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        sliders.setPrefHeight(0);
        setVgrow(sliders, Priority.ALWAYS);
        ComboBox<Page> page = new ComboBox<>(FXCollections.observableArrayList(Page.values()));
        page.setId("presented-page");
        page.setAccessibleText("What to show");
        page.setConverter(Controls.spelling(Page::title));
        page.valueProperty().bindBidirectional(workbench.windows().pageProperty());
        HBox commands = Controls.row(
                4,
                page,
                Controls.spacer(),
                Controls.iconButton(
                        "choose-sliders", Feather.SLIDERS, "Choose the sliders", () -> chooseSliders(workbench)),
                Controls.iconButton("presented-undo", Feather.ROTATE_CCW, "Undo", workbench.edits()::undo),
                Controls.iconButton(
                        "leave-presentation", Feather.MINIMIZE, "Leave the presentation (Esc)", this::leave));
        commands.getStyleClass().add("commands");
        getStyleClass().addAll("sidebar", "presentation");
        getChildren().addAll(name, sliders, commands);
    }

    static void chooseSliders(Workbench workbench) {
        ObservableList<Variable> all = FXCollections.observableArrayList(
                Variables.of(workbench.edits().scenario().inputs()));
        List<Variable> before = ChosenSliders.of(workbench.edits().scenario());
        Map<Variable, BooleanProperty> ticks = new HashMap<>();
        all.forEach(variable -> ticks.put(variable, new SimpleBooleanProperty(before.contains(variable))));
        Function<Variable, BooleanProperty> tick = variable -> Objects.requireNonNull(ticks.get(variable));
        FieldsDialog dialog = new FieldsDialog(
                workbench.windows(),
                "Sliders to present",
                "Pick up to " + MOST_SLIDERS + ". They are saved with the scenario.");
        TextField filter = dialog.field("slider-filter", "Find", "");
        ListView<Variable> list = dialog.add("slider-choices", "Numbers", new ListView<>(all));
        list.setPrefHeight(300);
        list.setFixedCellSize(30);
        list.setCellFactory(javafx.scene.control.cell.CheckBoxListCell.forListView(
                tick::apply, Controls.spelling(Variable::caption)));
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
            workbench.edits().editScenario("choice of sliders", scenario -> scenario.withSliders(paths));
        });
    }

    private void leave() {
        workbench.windows().presentingProperty().set(false);
    }
}
