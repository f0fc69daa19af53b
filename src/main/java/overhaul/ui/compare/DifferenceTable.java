package overhaul.ui.compare;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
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
import overhaul.base.Words;
import overhaul.io.table.TableWriter;
import overhaul.ui.state.Controls;

/** The answers, inputs and measures on which the scenarios differ. */
final class DifferenceTable extends TableView<Row> {
    private static final PseudoClass HEADING = PseudoClass.getPseudoClass("heading");
    private static final double NARROWEST = 96;
    private static final double LABEL_SHARES = 1.6;
    private static final double SCROLL_BAR = 12;
    private static final double ROW_BORDER = 2;

    private List<String> names = List.of();

    DifferenceTable() {
        setId("compare-differences");
        setAccessibleText("What differs between the scenarios");
        getStyleClass().addAll(Styles.DENSE, Tweaks.EDGE_TO_EDGE, "result");
        widthProperty().addListener((property, was, now) -> shareWidth());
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
            addColumn("What differs", Row::label);
            for (int i = 0; i < names.size(); i++) {
                int column = i;
                addColumn(
                        names.get(i),
                        row -> column < row.cells().size() ? row.cells().get(column) : "");
            }
            shareWidth();
        }
        List<Row> rows = new ArrayList<>();
        for (Row row : differences.rows()) {
            if (rows.isEmpty() || rows.get(rows.size() - 1).part() != row.part()) {
                rows.add(new Row(row.part(), Words.capitalised(row.part().name().toLowerCase(Locale.ROOT)), List.of()));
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

    /** Equal columns beside a wider one for the labels; where they would be too narrow to read, the table scrolls. */
    private void shareWidth() {
        double share = Math.max(NARROWEST, (getWidth() - SCROLL_BAR) / (names.size() + LABEL_SHARES));
        for (int i = 0; i < getColumns().size(); i++) {
            getColumns().get(i).setPrefWidth(Math.floor(i == 0 ? LABEL_SHARES * share : share));
        }
        // Rows keep the heights that their text needed at the old widths.
        refresh();
    }

    private void addColumn(String title, Function<Row, String> text) {
        TableColumn<Row, String> column = new TableColumn<>(title);

        column.setSortable(false);
        column.setReorderable(false);
        column.setCellValueFactory(cell -> new ReadOnlyStringWrapper(text.apply(cell.getValue())));
        column.setCellFactory(same -> new TableCell<>() {
            @Override
            protected void updateItem(@Nullable String item, boolean empty) {
                super.updateItem(item, empty);
                setText(item);
                setWrapText(true);
            }

            /** A row asks with no width, which would leave no room for wrapped lines. */
            @Override
            protected double computePrefHeight(double unknown) {
                return super.computePrefHeight(column.getWidth()) + ROW_BORDER;
            }
        });
        getColumns().add(column);
    }
}
