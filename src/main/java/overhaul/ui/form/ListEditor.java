package overhaul.ui.form;

import java.util.List;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import overhaul.base.InputException;
import overhaul.base.Words;
import overhaul.schema.ListParameter;
import overhaul.ui.state.Controls;
import overhaul.ui.state.Workbench;

/** Components or machines: their names, and the fields of the selected one or of all at once. */
final class ListEditor implements Editor {
    private static final int ROW_HEIGHT = 26;
    private static final int MOST_ROWS = 4;

    private final Workbench workbench;
    private final ListParameter list;
    private final ItemActions actions;
    private final ListView<String> names = new ListView<>();
    private final CheckBox all = new CheckBox();
    private final Editors fields = new Editors();
    private final Label message = Controls.paragraph("", "remark");
    private final VBox box;
    private @Nullable Place built;
    private @Nullable ItemTable table;
    private boolean refreshing;

    ListEditor(Workbench workbench, ListParameter list) {
        this.workbench = workbench;
        this.list = list;
        actions = new ItemActions(workbench.edits(), workbench.jobs(), workbench.windows(), list);
        names.setId("field-" + list.key());
        names.getStyleClass().add("items");
        names.setAccessibleText(list.term().label());
        names.setAccessibleHelp(list.term().help() + " Ctrl+V pastes rows from a spreadsheet.");
        names.setFixedCellSize(ROW_HEIGHT);
        names.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> names.requestFocus());
        names.getSelectionModel().selectedIndexProperty().addListener((property, was, now) -> {
            if (!refreshing) {
                all.setSelected(false);
                refresh();
            }
        });
        names.setOnKeyPressed(key -> {
            if (ItemActions.PASTE.match(key)) {
                attempt(() -> actions.paste(selected(), 0));
            }
        });
        all.setId("all-" + list.key());
        all.setOnAction(event -> refresh());
        Controls.explain(all, "The fields below then set the same value in every " + list.noun() + ".");
        HBox tools = Controls.row(0);
        tools.getChildren().addAll(actions.buttons(list.key(), this::selected, this::select, this::attempt));
        tools.getChildren()
                .addAll(
                        Controls.spacer(),
                        Controls.link("table-" + list.key(), "Edit or paste as a table…", this::openTable));
        Controls.setShown(message, false);
        box = new VBox(6, names, tools, message, all, fields.node());
        VBox.setMargin(all, new Insets(0, 0, 6, 0));
        box.sceneProperty().addListener((property, was, now) -> {
            if (now == null && table != null) {
                table.hide();
            }
        });
    }

    @Override
    public Node node() {
        return box;
    }

    @Override
    public void refresh() {
        List<String> present = ItemEdits.names(actions.items());
        int selected = Math.min(selected(), present.size() - 1);
        refreshing = true;
        if (!names.getItems().equals(present)) {
            names.getItems().setAll(present);
        }
        names.getSelectionModel().select(selected);
        refreshing = false;
        names.setPrefHeight(Math.min(present.size(), MOST_ROWS + 0.5) * ROW_HEIGHT + 2);
        all.setText("Change all " + Words.counted(present.size(), list.noun()) + " at once");
        Place place = new Place(workbench, list, all.isSelected() ? Place.ALL : selected);
        if (!place.equals(built)) {
            built = place;
            fields.clear();
            list.fields().forEach(field -> fields.add(place, field));
        }
        fields.refresh();
        if (table != null) {
            table.refresh();
        }
    }

    @Override
    public void blame(String path, String reason) {
        fields.blame(path, reason);
        boolean onShow = built != null && path.startsWith(built.path(""));
        say(
                Editor.isUnder(path, list.key()) && !onShow
                        ? ScenarioForm.describe(workbench.edits().scenario().inputs(), path, reason)
                        : "");
    }

    private int selected() {
        return Math.max(0, names.getSelectionModel().getSelectedIndex());
    }

    private void select(int at) {
        names.getSelectionModel().select(at);
        names.scrollTo(Math.max(0, at - 2));
    }

    private void attempt(Runnable action) {
        try {
            action.run();
            say("");
        } catch (InputException refused) {
            say(Controls.sentence(refused.reason()));
        }
    }

    private void say(String text) {
        message.setText(text);
        Controls.setShown(message, !text.isEmpty());
    }

    private void openTable() {
        if (table == null) {
            table = new ItemTable(actions);
        }
        table.show();
        table.toFront();
    }
}
