package overhaul.ui.shell;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.event.Event;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuItem;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import overhaul.base.Words;
import overhaul.schema.Unit;
import overhaul.schema.Units;
import overhaul.study.Study;
import overhaul.ui.state.Controls;
import overhaul.ui.state.Edits;

/** The study's title and units, and its scenarios. */
final class ScenarioList extends VBox {
    private static final int ROW_HEIGHT = 30;
    private static final double MOST_ROWS = 3.5;

    /** What a row shows, so that an edit of numbers leaves the list alone. */
    private record Row(String name, String model, boolean compared) {}

    private final Edits edits;
    private final ScenarioCommands commands;
    private final Label title = Controls.label("", "study-title");
    private final Button units;
    private final ListView<Row> list = new ListView<>();
    private boolean refreshing;

    ScenarioList(Edits edits, ScenarioCommands commands, Supplier<List<MenuItem>> menu) {
        this.edits = edits;
        this.commands = commands;
        units = Controls.link("study-units", "", commands::describeStudy);
        units.setMinWidth(USE_COMPUTED_SIZE);
        Controls.explain(units, "Change the study's title and units");
        title.setOnMouseClicked(click -> commands.describeStudy());
        list.setId("scenarios");
        list.setAccessibleText("Scenarios");
        list.setFixedCellSize(ROW_HEIGHT);
        list.setCellFactory(view -> new RowCell());
        list.setContextMenu(new ContextMenu(menu.get().toArray(MenuItem[]::new)));
        // Taking the focus first lets what is being typed reach the scenario that it was meant for.
        list.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> list.requestFocus());
        list.setOnMouseClicked(click -> {
            if (click.getClickCount() == 2 && click.getButton() == MouseButton.PRIMARY) {
                commands.describe();
            }
        });
        list.setOnKeyPressed(key -> {
            switch (key.getCode()) {
                case DELETE -> commands.delete();
                case ENTER, F2 -> {
                    key.consume();
                    commands.describe();
                }
                default -> {}
            }
        });
        list.getSelectionModel().selectedIndexProperty().addListener((property, was, now) -> {
            if (!refreshing && now.intValue() >= 0) {
                edits.select(now.intValue());
            } else if (!refreshing) {
                Platform.runLater(this::refresh);
            }
        });
        HBox tools = Controls.row(
                0,
                units,
                Controls.spacer(),
                Controls.iconButton("scenario-new", Feather.PLUS, "New scenario", commands::add),
                Controls.iconButton("scenario-duplicate", Feather.COPY, "Duplicate this scenario", commands::duplicate),
                Controls.iconButton("scenario-rename", Feather.EDIT_2, "Name and note", commands::describe),
                Controls.iconButton("scenario-delete", Feather.TRASH_2, "Delete this scenario", commands::delete));
        getStyleClass().add("scenario-list");
        getChildren().addAll(title, tools, list);
        setVgrow(list, Priority.ALWAYS);
        setMinHeight(USE_PREF_SIZE);
        edits.studyProperty().addListener((property, was, now) -> refresh());
        edits.selectedProperty().addListener((property, was, now) -> refresh());
        refresh();
    }

    private void refresh() {
        Study study = edits.study();
        title.setText(study.title().isBlank() ? "Untitled study" : Words.oneLine(study.title()));
        Controls.explain(title, title.getText());
        units.setText(
                study.units().equals(Units.NONE)
                        ? "Set the units…"
                        : Stream.of(
                                        study.units().symbol(Unit.TIME),
                                        study.units().currency())
                                .filter(word -> !word.isEmpty())
                                .collect(Collectors.joining(", ", "Units: ", "")));
        List<Row> rows = study.scenarios().stream()
                .map(scenario -> new Row(scenario.name(), scenario.model().title(), scenario.compared()))
                .toList();
        refreshing = true;
        if (!rows.equals(list.getItems())) {
            list.getItems().setAll(rows);
        }
        if (list.getSelectionModel().getSelectedIndex() != edits.selected()) {
            list.getSelectionModel().select(edits.selected());
            list.scrollTo(Math.max(0, edits.selected() - 1));
        }
        refreshing = false;
        list.setPrefHeight(Math.min(rows.size(), MOST_ROWS) * ROW_HEIGHT + 2);
    }

    private final class RowCell extends ListCell<Row> {
        private final Label name = new Label();
        private final Button bookmark = Controls.iconButton(
                "scenario-compared",
                Feather.BOOKMARK,
                "Keep for comparison, or leave out",
                () -> commands.toggleCompared(getIndex()));
        private final HBox content = Controls.row(4, name, Controls.spacer(), bookmark);

        RowCell() {
            setPrefWidth(0);
            bookmark.setFocusTraversable(false);
            bookmark.getStyleClass().add("bookmark");
            bookmark.setOnMouseClicked(Event::consume);
        }

        @Override
        protected void updateItem(@Nullable Row row, boolean empty) {
            super.updateItem(row, empty);
            setGraphic(row == null ? null : content);
            if (row != null) {
                name.setText(Words.oneLine(row.name()));
                Controls.explain(name, name.getText() + "\n" + row.model());
                bookmark.pseudoClassStateChanged(PseudoClass.getPseudoClass("compared"), row.compared());
                setAccessibleText(row.name() + ", " + row.model() + (row.compared() ? ", compared" : ""));
            }
        }
    }
}
