package overhaul.ui.register;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.css.PseudoClass;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import org.jspecify.annotations.Nullable;
import overhaul.analysis.register.UnitInService;
import overhaul.base.Numbers;
import overhaul.base.Words;
import overhaul.io.register.ResultColumn;
import overhaul.task.Lane;
import overhaul.ui.table.RoleMenu;

/** The solved assets. It sorts in the background, so that a long register never stalls the window. */
final class AssetTable extends TableView<SolvedRegister.Line> {
    private static final PseudoClass OVERDUE = PseudoClass.getPseudoClass("overdue");
    private static final PseudoClass REFUSED = PseudoClass.getPseudoClass("refused");
    private static final String PASSES = "Not used";
    private static final int ROWS_MEASURED = 200;

    private final Lane lane;
    private final BiConsumer<Integer, String> map;
    private final Map<TableColumn<SolvedRegister.Line, ?>, Comparator<SolvedRegister.Line>> orders = new HashMap<>();
    private List<SolvedRegister.Line> inFileOrder = List.of();

    /** @param map takes a column and the path that the user says it gives, or an empty one */
    AssetTable(Lane lane, BiConsumer<Integer, String> map) {
        this.lane = lane;
        this.map = map;
        setId("register-assets");
        setAccessibleText("Assets. Press S on a cell to sort by its column, or R to say what the column gives.");
        getStyleClass().add(Styles.DENSE);
        getSelectionModel().setCellSelectionEnabled(true);
        setSortPolicy(table -> {
            sortInBackground();
            return true;
        });
        setRowFactory(table -> new TableRow<>() {
            @Override
            protected void updateItem(SolvedRegister.@Nullable Line line, boolean empty) {
                super.updateItem(line, empty);
                UnitInService outlook = line == null ? null : line.asset().outlook();
                pseudoClassStateChanged(OVERDUE, outlook != null && outlook.isOverdue());
                pseudoClassStateChanged(REFUSED, line != null && line.asset().optimum() == null);
            }
        });
        setOnKeyPressed(event -> {
            int column = getFocusModel().getFocusedCell().getColumn();
            if (event.getCode() == KeyCode.S && !event.isShortcutDown() && column >= 0) {
                toggleSort(getVisibleLeafColumn(column));
            } else if (event.getCode() == KeyCode.R && !event.isShortcutDown() && column >= 0) {
                RoleMenu.open(getVisibleLeafColumn(column));
            }
        });
    }

    /** The answers follow the first column, which usually names the asset. A column that was sorted by stays so. */
    void show(SolvedRegister register) {
        List<TableColumn<SolvedRegister.Line, ?>> sortedBy = List.copyOf(getSortOrder());
        inFileOrder = register.lines();
        getSortOrder().clear();
        orders.clear();
        List<TableColumn<SolvedRegister.Line, ?>> columns = new ArrayList<>();
        IntStream.range(0, register.layout().own().size()).forEach(index -> columns.add(own(register, index)));
        int next = 1;
        for (ResultColumn result : register.shown()) {
            // The notes above the table spell the cautions out.
            columns.add(result.key().equals(ResultColumn.CAUTIONS) ? columns.size() : next++, result(result));
        }
        getColumns().setAll(columns);
        getItems().setAll(inFileOrder);
        for (TableColumn<SolvedRegister.Line, ?> old : sortedBy) {
            columns.stream()
                    .filter(column -> column.getId().equals(old.getId())
                            && column.getText().equals(old.getText()))
                    .forEach(column -> {
                        column.setSortType(old.getSortType());
                        getSortOrder().add(column);
                    });
        }
        sortInBackground();
    }

    private void toggleSort(TableColumn<SolvedRegister.Line, ?> column) {
        boolean ascending = getSortOrder().contains(column) && column.getSortType() == TableColumn.SortType.ASCENDING;
        column.setSortType(ascending ? TableColumn.SortType.DESCENDING : TableColumn.SortType.ASCENDING);
        getSortOrder().setAll(List.of(column));
    }

    private void sortInBackground() {
        List<SolvedRegister.Line> lines = inFileOrder;
        Comparator<SolvedRegister.Line> order = Comparator.comparingInt(line -> 0);
        for (TableColumn<SolvedRegister.Line, ?> column : getSortOrder()) {
            Comparator<SolvedRegister.Line> rising = Objects.requireNonNull(orders.get(column));
            order = order.thenComparing(
                    column.getSortType() == TableColumn.SortType.ASCENDING ? rising : rising.reversed());
        }
        Comparator<SolvedRegister.Line> chosen = order;
        lane.submit(
                job -> lines.stream().sorted(chosen).toList(),
                sorted -> getItems().setAll(sorted));
    }

    private TableColumn<SolvedRegister.Line, ?> own(SolvedRegister register, int index) {
        TableColumn<SolvedRegister.Line, ?> column = column(
                "own-" + index,
                register.layout().own().get(index),
                register.numeric().get(index),
                line -> line.asset().row().written(index),
                line -> line.numbers()[index]);
        Optional<String> role = register.layout().mapped().stream()
                .filter(mapped -> mapped.index() == index)
                .map(mapped -> mapped.field().caption())
                .findFirst();
        RoleMenu.above(
                column,
                role.orElse(PASSES),
                role.isPresent(),
                () -> Stream.concat(
                                Stream.of(new RoleMenu.Choice(PASSES, () -> map.accept(index, ""))),
                                register.fields().stream()
                                        .map(field -> new RoleMenu.Choice(
                                                field.caption(), () -> map.accept(index, field.path()))))
                        .toList());
        return column;
    }

    private TableColumn<SolvedRegister.Line, ?> result(ResultColumn result) {
        Function<SolvedRegister.Line, Object> cell = line -> result.cell().apply(line.asset());
        return column(
                "result-" + result.key(),
                result.title(),
                result.numeric(),
                line -> cell.apply(line) instanceof Double number
                        ? result.key().equals(ResultColumn.SAVING) ? Numbers.percent(number) : Numbers.brief(number)
                        : cell.apply(line).toString(),
                line -> cell.apply(line) instanceof Double number ? number : Double.NaN);
    }

    private TableColumn<SolvedRegister.Line, ?> column(
            String id,
            String title,
            boolean numeric,
            Function<SolvedRegister.Line, String> text,
            ToDoubleFunction<SolvedRegister.Line> number) {
        TableColumn<SolvedRegister.Line, String> column = new TableColumn<>(title);
        column.setId(id);
        column.getStyleClass().add(numeric ? "numeric" : "words");
        column.setCellValueFactory(cell -> new ReadOnlyStringWrapper(Words.oneLine(text.apply(cell.getValue()))));
        int longest = inFileOrder.stream()
                .map(text)
                .filter(cell -> !cell.isEmpty())
                .limit(ROWS_MEASURED)
                .mapToInt(String::length)
                .max()
                .orElse(0);
        column.setPrefWidth(Math.min(560, Math.max(title.length() * 6.8 + 36, longest * 7.2 + 24)));
        orders.put(
                column,
                numeric
                        ? Comparator.comparingDouble(number)
                        : Comparator.comparing(text, String.CASE_INSENSITIVE_ORDER));
        return column;
    }
}
