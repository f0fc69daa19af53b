package overhaul.ui.compare;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.css.PseudoClass;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import org.jspecify.annotations.Nullable;
import overhaul.analysis.compare.Differences;
import overhaul.analysis.compare.Differences.Row;
import overhaul.io.table.TableWriter;
import overhaul.ui.state.Controls;

/** The results, then the inputs, on which the scenarios differ. */
final class DifferenceTable extends TableView<Row> {
    private static final PseudoClass HEADING = PseudoClass.getPseudoClass("heading");
    private List<String> names = List.of();

    DifferenceTable() {
        setId("compare-differences");
        setAccessibleText("What differs between the scenarios");
        getStyleClass().addAll(Styles.DENSE, Tweaks.EDGE_TO_EDGE, "result");
        setColumnResizePolicy(CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        setPlaceholder(Controls.paragraph(
                "Nothing differs yet. Change an input, and it appears here with what it changes.", "refusal"));
        setRowFactory(table -> new TableRow<>() {
            @Override
            protected void updateItem(@Nullable Row row, boolean empty) {
                super.updateItem(row, empty);
                pseudoClassStateChanged(HEADING, row != null && row.cells().isEmpty());
            }
        });
    }

    void show(Differences differences) {
        if (!differences.names().equals(names)) {
            names = differences.names();
            getColumns().clear();
            addColumn("What differs", 210, Row::label);
            for (int i = 0; i < names.size(); i++) {
                int column = i;
                addColumn(
                        names.get(i),
                        170,
                        row -> column < row.cells().size() ? row.cells().get(column) : "");
            }
        }
        List<Row> rows = new ArrayList<>();
        for (Row row : differences.rows()) {
            if (rows.isEmpty() || rows.get(rows.size() - 1).part() != row.part()) {
                rows.add(new Row(row.part(), row.part() == Differences.Part.INPUT ? "Inputs" : "Results", List.of()));
            }
            rows.add(row);
        }
        getItems().setAll(rows);
    }

    /** Puts the table on the clipboard, ready for a spreadsheet. */
    void copy() {
        StringWriter text = new StringWriter();
        TableWriter.tsv(
                text,
                getColumns().stream().map(TableColumn::getText).toList(),
                table -> getItems()
                        .forEach(row -> table.row(Stream.concat(Stream.of(row.label()), row.cells().stream())
                                .toList())));
        Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text.toString()));
    }

    private void addColumn(String title, double width, Function<Row, String> text) {
        TableColumn<Row, String> column = new TableColumn<>(title);
        column.setPrefWidth(width);
        column.setMinWidth(70);
        column.setSortable(false);
        column.setReorderable(false);
        column.setCellValueFactory(cell -> new ReadOnlyStringWrapper(text.apply(cell.getValue())));
        column.setCellFactory(same -> new TableCell<>() {
            @Override
            protected void updateItem(@Nullable String item, boolean empty) {
                super.updateItem(item, empty);
                setText(item);
                Controls.explain(this, item == null || item.length() < 16 ? "" : item);
            }
        });
        getColumns().add(column);
    }
}
