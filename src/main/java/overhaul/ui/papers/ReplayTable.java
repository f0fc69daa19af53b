package overhaul.ui.papers;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.util.List;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.collections.FXCollections;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import overhaul.papers.Exhibit;
import overhaul.papers.Exhibit.Cell;
import overhaul.ui.state.Controls;

/** Printed figures beside computed ones, with those that are wrong marked. */
final class ReplayTable {
    private static final PseudoClass WRONG = PseudoClass.getPseudoClass("wrong");

    private ReplayTable() {}

    static Node of(Exhibit.Table table) {
        TableView<List<Cell>> view = new TableView<>(FXCollections.observableArrayList(table.rows()));
        view.setId("replay-table");
        view.setAccessibleText("Printed and computed values");
        view.getStyleClass().addAll(Styles.DENSE, Styles.STRIPED);
        view.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        TableColumn<List<Cell>, Cell> group = new TableColumn<>("");
        for (int i = 0; i < table.columns().size(); i++) {
            Exhibit.Column column = table.columns().get(i);
            if (!column.group().equals(group.getText())) {
                group = heading(column.group());
                view.getColumns().add(group);
            }
            (column.group().isEmpty() ? view.getColumns() : group.getColumns()).add(leaf(column.heading(), i));
        }
        VBox.setVgrow(view, Priority.ALWAYS);
        return new VBox(
                4,
                view,
                Controls.label(
                        "≠ marks a printed figure that differs from the correct one, in the columns on the right.",
                        "aside"));
    }

    private static TableColumn<List<Cell>, Cell> heading(String text) {
        TableColumn<List<Cell>, Cell> column = new TableColumn<>(text);
        column.setSortable(false);
        column.setReorderable(false);
        return column;
    }

    private static TableColumn<List<Cell>, Cell> leaf(String text, int index) {
        TableColumn<List<Cell>, Cell> column = heading(text);
        column.setPrefWidth(text.equals("n*") ? 45 : text.equals("C") ? 125 : 100);
        column.getStyleClass().add(Tweaks.ALIGN_RIGHT);
        column.setCellValueFactory(
                row -> new ReadOnlyObjectWrapper<>(row.getValue().get(index)));
        column.setCellFactory(owner -> new TableCell<>() {
            @Override
            protected void updateItem(@Nullable Cell cell, boolean empty) {
                super.updateItem(cell, empty);
                setText(cell == null ? "" : (cell.wrong() ? "≠ " : "") + cell.text());
                pseudoClassStateChanged(WRONG, cell != null && cell.wrong());
            }
        });
        return column;
    }
}
