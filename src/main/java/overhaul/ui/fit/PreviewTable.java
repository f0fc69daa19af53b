package overhaul.ui.fit;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.control.MenuButton;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import overhaul.base.Words;
import overhaul.io.records.Columns;
import overhaul.io.records.Inspection;
import overhaul.io.records.Role;
import overhaul.ui.state.Controls;

/** The table's first rows, with each column's role above it and what each row was read as beside it. */
final class PreviewTable extends TableView<Inspection.Line> {
    private static final PseudoClass REFUSED = PseudoClass.getPseudoClass("refused");
    private static final PseudoClass UNUSED = PseudoClass.getPseudoClass("unused");
    private static final String NOT_USED = "Not used";
    private static final int MOST_COLUMNS = 100;
    private static final int LONGEST_CELL = 200;

    private final FitSession session;

    PreviewTable(FitSession session) {
        this.session = session;
        setId("fit-preview");
        setAccessibleText("The first rows of the table, and what each was read as");
        getStyleClass().addAll("fit-preview", Styles.DENSE);
        setPlaceholder(Controls.label("No rows", "aside"));
        setMinHeight(120);
        setRowFactory(table -> new TableRow<>() {
            @Override
            protected void updateItem(Inspection.@Nullable Line line, boolean empty) {
                super.updateItem(line, empty);
                pseudoClassStateChanged(REFUSED, line != null && line.refused());
            }
        });
    }

    void show(Inspection inspection) {
        Columns columns = inspection.columns();
        List<TableColumn<Inspection.Line, String>> shown = new ArrayList<>();
        if (!inspection.lines().isEmpty()) {
            shown.add(column("Row", inspection, line -> Integer.toString(line.number()), "row-number"));
            shown.add(column("Read as", inspection, this::meaning, "meaning"));
        }
        // The columns in use come first, so that they show in a wide export.
        IntStream.range(0, columns.header().size())
                .boxed()
                .sorted(Comparator.comparing(i -> columns.roleOf(i).isEmpty()))
                .limit(MOST_COLUMNS)
                .forEach(i -> shown.add(dataColumn(inspection, i)));
        getColumns().setAll(shown);
        getItems().setAll(inspection.lines());
        scrollTo(IntStream.range(0, getItems().size())
                .filter(i -> getItems().get(i).refused())
                .map(i -> Math.max(0, i - 2))
                .findFirst()
                .orElse(0));
    }

    private TableColumn<Inspection.Line, String> dataColumn(Inspection inspection, int index) {
        String name = Words.capitalised(inspection.columns().name(index));
        Optional<Role> role = inspection.columns().roleOf(index);
        TableColumn<Inspection.Line, String> column = column(
                name,
                inspection,
                line -> index < line.cells().size() ? line.cells().get(index) : "",
                role.isEmpty() && session.hasTable() ? "unused" : "used");
        if (session.hasTable()) {
            MenuButton roles = new MenuButton(role.map(this::label).orElse(NOT_USED));
            roles.setId("fit-role-" + (index + 1));
            roles.setAccessibleText("Meaning of " + name + ": " + roles.getText());
            roles.getStyleClass().add("role");
            roles.pseudoClassStateChanged(UNUSED, role.isEmpty());
            Stream.of(Role.values())
                    .forEach(each ->
                            roles.getItems().add(Controls.item(label(each), () -> session.assign(index, each))));
            roles.getItems()
                    .addAll(new SeparatorMenuItem(), Controls.item(NOT_USED, () -> session.assign(index, null)));
            VBox heading = new VBox(3, Controls.label(name, "column-name"), roles);
            heading.setAlignment(Pos.CENTER_LEFT);
            column.setText("");
            column.setGraphic(heading);
            column.setPrefWidth(
                    Math.max(column.getPrefWidth(), 42 + 5.7 * roles.getText().length()));
        }
        return column;
    }

    private String label(Role role) {
        return role == Role.TIME ? (session.isOfTime() ? "Age" : "Amount") : role.label();
    }

    private String meaning(Inspection.Line line) {
        return line.seen().map(seen -> seen.describe(session.isOfTime())).orElse(line.refused() ? "Stopped here" : "");
    }

    private static TableColumn<Inspection.Line, String> column(
            String title, Inspection inspection, Function<Inspection.Line, String> text, String style) {
        TableColumn<Inspection.Line, String> column = new TableColumn<>(title);
        column.setCellValueFactory(cell -> {
            String whole = text.apply(cell.getValue());
            return new ReadOnlyStringWrapper(Words.oneLine(whole.substring(0, Math.min(whole.length(), LONGEST_CELL))));
        });
        column.setSortable(false);
        column.setReorderable(false);
        column.getStyleClass().add(style);
        int longest = Math.max(
                title.length(),
                inspection.lines().stream()
                        .mapToInt(line -> text.apply(line).length())
                        .max()
                        .orElse(0));
        column.setPrefWidth(Math.min(style.equals("meaning") ? 260 : 170, 18 + 6.6 * longest));
        return column;
    }
}
