package overhaul.ui.shell;

import javafx.collections.FXCollections;
import javafx.scene.Scene;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import overhaul.base.Words;
import overhaul.schema.Variable;
import overhaul.study.Scenario;
import overhaul.ui.form.ChosenSliders;
import overhaul.ui.form.SliderChooser;
import overhaul.ui.state.Controls;
import overhaul.ui.state.Page;
import overhaul.ui.state.Workbench;

/** What stands in for the form while presenting: the chosen sliders, and the few commands that a teacher needs. */
final class Presentation extends VBox {
    private final Workbench workbench;

    Presentation(Workbench workbench) {
        this.workbench = workbench;
        Label name = Controls.label("", "study-title");
        name.setWrapText(true);
        name.textProperty().bind(workbench.edits().scenarioProperty().map(scenario -> Words.oneLine(scenario.name())));
        ScrollPane sliders = new ScrollPane(new ChosenSliders(workbench, ChosenSliders::of));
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
        Scenario scenario = workbench.edits().scenario();
        SliderChooser.show(
                workbench.windows(),
                scenario.inputs(),
                ChosenSliders.of(scenario).stream().map(Variable::path).toList(),
                paths -> workbench.edits().editScenario("choice of sliders", old -> old.withSliders(paths)));
    }

    /** The style of a root whose type can be read from the back of a room. */
    static String largeType(Scene scene) {
        return "-fx-font-size: " + Math.round(Math.max(17, Math.min(scene.getHeight() / 44, scene.getWidth() / 72)))
                + "px;";
    }

    private void leave() {
        workbench.windows().presentingProperty().set(false);
    }
}
