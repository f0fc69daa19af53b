package overhaul.ui.table;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.css.PseudoClass;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import org.jspecify.annotations.Nullable;
import overhaul.base.Words;
import overhaul.ui.state.Controls;

/** A table's first rows, with each column's role above it and each row's fate beside it. */
public final class RolePreview extends TableView<RolePreview.Line> {
    public static final String NOT_USED = "Not used";

    private static final int MOST_COLUMNS = 100;
    private static final int LONGEST_CELL = 200;

    /** How a row's fate is coloured. */
    public enum Tone {
        FAILED,
        PLAIN,
        ASIDE,
        REFUSED;

        private PseudoClass style() {
            return PseudoClass.getPseudoClass(name().toLowerCase(Locale.ROOT));
        }
    }

    public record Line(int number, List<String> cells, String fate, Tone tone) {}

    /**
     * One column.
     *
     * @param role empty where it is not used
     * @param menu asked for when it opens; null where the role cannot be changed, and is not shown
     */
    public record Heading(
            String name, String role, @Nullable Supplier<List<MenuItem>> menu) {}

    private final String prefix;

    /** The ids are {@code prefix-preview}, and {@code role-prefix-1} for the first column's role. */
    public RolePreview(String prefix) {
        this.prefix = prefix;
        setId(prefix + "-preview");
        setAccessibleText("The first rows of the table, and what each was read as");
        getStylesheets().add(RoleMenu.STYLES);
        getStyleClass().addAll("role-preview", Styles.DENSE);
        setPlaceholder(Controls.label("No rows", "aside"));
        setMinHeight(120);
        setRowFactory(table -> new TableRow<>() {
            @Override
            protected void updateItem(@Nullable Line line, boolean empty) {
                super.updateItem(line, empty);
                for (Tone tone : Tone.values()) {
                    pseudoClassStateChanged(tone.style(), line != null && line.tone() == tone);
                }
            }
        });
    }

    /** The columns in use come first, so that they show in a wide export. The first refused row is scrolled to. */
    public void show(List<Heading> headings, List<Line> lines) {
        List<TableColumn<Line, String>> shown = new ArrayList<>();
        if (!lines.isEmpty()) {
            shown.add(column("Row", lines, line -> Integer.toString(line.number()), "row-number"));
            shown.add(column("Read as", lines, Line::fate, "meaning"));
        }
        IntStream.range(0, headings.size())
                .boxed()
                .sorted(Comparator.comparing(index -> headings.get(index).role().isEmpty()))
                .limit(MOST_COLUMNS)
                .forEach(index -> shown.add(dataColumn(headings.get(index), index, lines)));
        getColumns().setAll(shown);
        getItems().setAll(lines);
        scrollTo(IntStream.range(0, lines.size())
                .filter(row -> lines.get(row).tone() == Tone.REFUSED)
                .map(row -> Math.max(0, row - 2))
                .findFirst()
                .orElse(0));
    }

    private TableColumn<Line, String> dataColumn(Heading heading, int index, List<Line> lines) {
        String name = Words.capitalised(Words.oneLine(heading.name()));
        Supplier<List<MenuItem>> menu = heading.menu();
        TableColumn<Line, String> column = column(
                name,
                lines,
                line -> index < line.cells().size() ? line.cells().get(index) : "",
                menu != null && heading.role().isEmpty() ? "unused" : "used");
        if (menu != null) {
            column.setId(prefix + "-" + (index + 1));
            RoleMenu.withItems(
                    column,
                    heading.role().isEmpty() ? NOT_USED : heading.role(),
                    !heading.role().isEmpty(),
                    menu);
        }
        return column;
    }

    private static TableColumn<Line, String> column(
            String title, List<Line> lines, Function<Line, String> text, String style) {
        TableColumn<Line, String> column = new TableColumn<>(title);
        column.setCellValueFactory(cell -> {
            String whole = text.apply(cell.getValue());
            return new ReadOnlyStringWrapper(Words.oneLine(whole.substring(0, Math.min(whole.length(), LONGEST_CELL))));
        });
        column.setCellFactory(each -> new TableCell<>() {
            @Override
            protected void updateItem(@Nullable String cell, boolean empty) {
                super.updateItem(cell, empty);
                setText(cell);
                Controls.explain(this, cell != null && cell.length() > 20 ? cell : "");
            }
        });
        column.setSortable(false);
        column.setReorderable(false);
        column.getStyleClass().add(style);
        int longest = Math.max(
                title.length(),
                lines.stream().mapToInt(line -> text.apply(line).length()).max().orElse(0));
        column.setPrefWidth(Math.min(style.equals("meaning") ? 220 : 170, 20 + 6.5 * longest));
        return column;
    }
}
