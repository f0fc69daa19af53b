package overhaul.ui.log;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import org.jspecify.annotations.Nullable;
import overhaul.analysis.log.PartPlan;
import overhaul.base.Words;
import overhaul.io.log.PlanColumn;
import overhaul.ui.log.ShownPlan.Line;
import overhaul.ui.state.Controls;

/** The parts of a plan, a row each. Any column sorts, and a row's link or Enter opens its part. */
final class PlanTable extends TableView<Line> {
    private static final PseudoClass SAVES = PseudoClass.getPseudoClass("saves");
    private static final double[] WIDTHS = {160, 90, 68, 76, 62, 110, 290, 122, 160};

    private final Consumer<PartPlan> open;

    PlanTable(Consumer<PartPlan> open) {
        this.open = open;
        setId("log-plan");
        setAccessibleText("The plan, a row for each part. Enter opens the part as a scenario");
        getStyleClass().add(Styles.DENSE);
        setColumnResizePolicy(CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        setPlaceholder(Controls.label("Working out the plan…", "aside"));
        for (int i = 0; i < PlanColumn.CHIEF.size(); i++) {
            getColumns().add(column(i));
        }
        getColumns().add(links());
        setOnKeyPressed(key -> {
            Line line = getSelectionModel().getSelectedItem();
            if (key.getCode() == KeyCode.ENTER
                    && line != null
                    && line.part().law().isPresent()) {
                open.accept(line.part());
            }
        });
    }

    /** Keeps the order of sorting, and the selected part. */
    void show(ShownPlan shown) {
        Line selected = getSelectionModel().getSelectedItem();
        for (int i = 0; i < PlanColumn.CHIEF.size(); i++) {
            getColumns()
                    .get(i)
                    .setText(PlanColumn.CHIEF
                            .get(i)
                            .heading(shown.plan().units())
                            .replace(" (", "\n("));
        }
        getItems().setAll(inOrder(shown));
        Line same = getItems().stream()
                .filter(line -> selected != null
                        && line.part().name().equals(selected.part().name()))
                .findFirst()
                .orElse(getItems().get(0));
        getSelectionModel().select(same);
    }

    List<Line> inOrder(ShownPlan shown) {
        List<Line> lines = new ArrayList<>(shown.lines());
        if (getComparator() != null) {
            lines.sort(getComparator());
        }
        return lines;
    }

    private static TableColumn<Line, Line> column(int index) {
        PlanColumn kind = PlanColumn.CHIEF.get(index);
        TableColumn<Line, Line> column = new TableColumn<>();
        column.setId("log-plan-" + (index + 1));
        column.setPrefWidth(WIDTHS[index]);
        column.setReorderable(false);
        column.getStyleClass().add(kind.isNumeric() ? "numeric" : kind == PlanColumn.CAUTIONS ? "cautions" : "words");
        column.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(cell.getValue()));
        column.setComparator(
                kind.isNumeric()
                        ? Comparator.comparingDouble(
                                line -> line.numbers().get(index).isNaN()
                                        ? -Double.MAX_VALUE
                                        : line.numbers().get(index))
                        : Comparator.comparing(line -> line.texts().get(index), String.CASE_INSENSITIVE_ORDER));
        column.setCellFactory(any -> new TableCell<>() {
            @Override
            protected void updateItem(@Nullable Line line, boolean empty) {
                super.updateItem(line, empty);
                setText(line == null ? "" : Words.oneLine(line.texts().get(index)));
                Controls.explain(this, getText().length() > 20 ? getText() : "");
                pseudoClassStateChanged(
                        SAVES,
                        line != null
                                && line.part().firmSaving() > 0
                                && (kind == PlanColumn.ACTION || kind == PlanColumn.SAVING));
            }
        });
        return column;
    }

    private TableColumn<Line, Line> links() {
        TableColumn<Line, Line> column = new TableColumn<>();
        column.setSortable(false);
        column.setReorderable(false);
        column.setMinWidth(64);
        column.setMaxWidth(64);
        column.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(cell.getValue()));
        column.setCellFactory(any -> new TableCell<>() {
            private final Button link = Controls.link(
                    "log-open-part", "Open", () -> open.accept(getItem().part()));

            @Override
            protected void updateItem(@Nullable Line line, boolean empty) {
                super.updateItem(line, empty);
                link.setFocusTraversable(false);
                Controls.explain(link, "Open this part as a scenario, with its records");
                setGraphic(line != null && line.part().law().isPresent() ? link : null);
            }
        });
        return column;
    }
}
