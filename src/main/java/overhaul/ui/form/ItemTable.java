package overhaul.ui.form;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.geometry.Insets;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import overhaul.base.InputException;
import overhaul.schema.TextParameter;
import overhaul.schema.Units;
import overhaul.schema.Values;
import overhaul.ui.state.Controls;
import overhaul.ui.state.Windows;

/** All the items of a list in a window of their own, edited like a spreadsheet. The answer follows each change. */
final class ItemTable extends Stage {
    private final ItemActions actions;
    private final TableView<Values> table = new TableView<>();
    private final Label message = Controls.paragraph("", "remark");
    private List<ItemColumn> columns = List.of();
    private Units units = Units.NONE;

    ItemTable(ItemActions actions) {
        this.actions = actions;
        Windows windows = actions.windows();
        table.setId("item-table");
        table.setAccessibleText(actions.list().term().label());
        table.getStyleClass().addAll(Styles.BORDERED, "item-table");
        table.setEditable(true);
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        table.getSelectionModel().setCellSelectionEnabled(true);
        addEventFilter(KeyEvent.KEY_PRESSED, this::press);
        setOnHidden(event -> message.setText(""));
        table.setOnKeyTyped(this::startTyping);
        HBox tools = Controls.row(6);
        tools.getChildren().addAll(actions.buttons("item", this::row, at -> select(at, column()), this::attempt));
        tools.getChildren()
                .addAll(
                        Controls.spacer(),
                        Controls.button("item-copy", "Copy all", actions::copy),
                        Controls.button("item-paste", "Paste", this::paste),
                        Controls.button("item-done", "Done", this::hide, Styles.ACCENT));
        VBox root = new VBox(
                10,
                Controls.paragraph(
                        "Type over a cell, or paste from a spreadsheet. Rows pasted with their headings replace the whole list.",
                        Styles.TEXT_MUTED),
                table,
                message,
                tools);
        root.setPadding(new Insets(16));
        VBox.setVgrow(table, Priority.ALWAYS);
        setScene(new Scene(root, 1000, 440));
        UndoKeys.install(getScene(), actions.edits());
        setTitle(actions.list().term().label());
        initOwner(windows.owner());
        windows.theme(this);
        refresh();
    }

    void refresh() {
        List<Values> items = actions.items();
        List<ItemColumn> wanted = ItemColumn.of(actions.list(), items);
        int row = row();
        int column = column();
        if (!wanted.equals(columns) || !units.equals(actions.edits().study().units())) {
            columns = wanted;
            units = actions.edits().study().units();
            table.getColumns().setAll(columns.stream().map(this::view).toList());
        } else if (table.getItems().equals(items)) {
            return;
        }
        table.getItems().setAll(items);
        table.getSelectionModel()
                .clearAndSelect(
                        Math.min(row, items.size() - 1), table.getColumns().get(Math.min(column, columns.size() - 1)));
    }

    private TableColumn<Values, String> view(ItemColumn column) {
        TableColumn<Values, String> view = new TableColumn<>();
        view.setGraphic(Controls.paragraph(units.titled(column.term().caption(), column.unit()), "heading"));
        view.setSortable(false);
        view.setReorderable(false);
        view.setPrefWidth(column.parameter() instanceof TextParameter ? 160 : 110);
        view.setCellValueFactory(cell -> new ReadOnlyStringWrapper(column.text(cell.getValue())));
        view.setCellFactory(owner -> new ItemCell(column, (at, text) -> attempt(() -> actions.set(at, column, text))));
        return view;
    }

    private int row() {
        return Math.max(0, table.getFocusModel().getFocusedCell().getRow());
    }

    private int column() {
        return Math.max(0, table.getFocusModel().getFocusedCell().getColumn());
    }

    private void select(int row, int column) {
        table.getSelectionModel().clearAndSelect(row, table.getColumns().get(column));
        table.scrollTo(Math.max(0, row - 5));
    }

    private void press(KeyEvent key) {
        if (table.getEditingCell() != null) {
            return;
        }
        if (key.getCode() == KeyCode.ESCAPE) {
            hide();
        } else if (ItemActions.PASTE.match(key)) {
            paste();
        } else if (key.isShortcutDown() && key.getCode() == KeyCode.C) {
            actions.copy();
        }
    }

    private void startTyping(KeyEvent key) {
        if (table.getEditingCell() == null
                && !key.isShortcutDown()
                && key.getCharacter().matches("[^\\p{Cc}\\s]+")) {
            table.edit(row(), table.getColumns().get(column()));
            if (getScene().getFocusOwner() instanceof TextField field) {
                field.setText(key.getCharacter());
                field.end();
            }
        }
    }

    private void paste() {
        attempt(() -> actions.paste(row(), column()));
    }

    private void attempt(Runnable action) {
        try {
            action.run();
            message.setText("");
        } catch (InputException refused) {
            message.setText(Controls.sentence(refused.reason()) + " Nothing was changed.");
        }
    }
}
