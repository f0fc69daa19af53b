package overhaul.ui.register;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.ToDoubleFunction;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import overhaul.analysis.register.Forecast;
import overhaul.analysis.register.UnitInService;
import overhaul.base.Bounds;
import overhaul.base.InputException;
import overhaul.base.Numbers;
import overhaul.io.register.RegisterLayout;
import overhaul.schema.Unit;
import overhaul.task.Lane;
import overhaul.ui.charts.ChartPane;
import overhaul.ui.state.Controls;
import overhaul.ui.state.TableExport;
import overhaul.ui.state.Workbench;

/** The fleet's coming periods as a chart beside its table. It computes only while on show. */
final class ForecastPane extends BorderPane {
    private final Lane lane;
    private final ChartPane chart;
    private final TableView<Forecast.Period> table = new TableView<>();
    private final TextField length = field("forecast-period", "Length of a period");
    private final TextField count = field("forecast-periods", "Number of periods");
    private final Label unit = Controls.label("", "aside");
    private final Button export;
    private @Nullable SolvedRegister register;
    private @Nullable Forecast forecast;
    private boolean showing;

    ForecastPane(Workbench workbench, Lane lane) {
        this.lane = lane;
        chart = new ChartPane(workbench);
        export = Controls.button("forecast-export", "Export forecast…", () -> {
            Forecast found = forecast;
            if (found != null) {
                TableExport.save(
                        workbench.jobs(),
                        workbench.windows(),
                        "forecast",
                        (file, mark) -> RegisterLayout.write(file, mark, found));
            }
        });
        for (TextField field : List.of(length, count)) {
            field.textProperty().addListener((property, was, now) -> recompute());
        }
        count.setPromptText(Integer.toString(Forecast.DEFAULT_PERIODS));
        lane.onCancel(() -> chart.showMessage("The forecast was stopped. Change a period to start it again."));
        table.setId("forecast-table");
        table.setAccessibleText("Forecast by period");
        table.getStyleClass().add(Styles.DENSE);
        table.setPlaceholder(new Label());
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        table.setPrefWidth(390);
        table.getColumns()
                .setAll(List.of(
                        column("Until", 4, Forecast.Period::to),
                        column("Planned", 3, Forecast.Period::planned),
                        column("Failures", 3, Forecast.Period::failures),
                        column("Spend", 4, Forecast.Period::spend)));
        HBox controls = Controls.row(8, count, new Label("periods of"), length, unit, Controls.spacer(), export);
        controls.setPadding(new Insets(8, 0, 8, 0));
        setTop(controls);
        setCenter(chart);
        setRight(table);
    }

    void show(SolvedRegister solved) {
        register = solved;
        unit.setText(solved.units().symbol(Unit.TIME));
        recompute();
    }

    void setShowing(boolean now) {
        showing = now;
        if (forecast == null) {
            recompute();
        }
    }

    private void recompute() {
        SolvedRegister solved = register;
        lane.cancel();
        forecast = null;
        table.getItems().clear();
        export.setDisable(true);
        if (solved == null || !showing) {
            return;
        }
        if (solved.totals().aged() == 0) {
            chart.showMessage(
                    "A forecast needs an age-replacement scenario, and a column named age that gives each asset's present age.");
            return;
        }
        chart.showMessage("Forecasting…");
        String lengthText = length.getText();
        String countText = count.getText();
        lane.submit(
                job -> {
                    List<UnitInService> fleet = solved.outlooks();
                    return Forecast.empty(
                                    number(
                                            "The length of a period",
                                            lengthText,
                                            Bounds.POSITIVE,
                                            Forecast.suitablePeriod(fleet)),
                                    (int) number(
                                            "The number of periods",
                                            countText,
                                            Forecast.PERIODS,
                                            Forecast.DEFAULT_PERIODS))
                            .plus(fleet);
                },
                found -> {
                    forecast = found;
                    length.setPromptText(
                            length.getText().isBlank()
                                    ? Numbers.exact(found.periods().get(0).to())
                                    : "");
                    table.getItems().setAll(found.periods());
                    chart.setFigure(found.figure(solved.units()));
                    export.setDisable(false);
                },
                failure -> chart.showError(Controls.sentence(failure.message())));
    }

    private static double number(String name, String text, Bounds bounds, double whenBlank) {
        try {
            // A comma before exactly three digits may mean thousands, so it is left to be refused.
            return text.isBlank()
                    ? whenBlank
                    : bounds.check("", Numbers.parse(text.replaceFirst(",(?!\\d{3}\\b)", ".")));
        } catch (InputException refused) {
            throw refused.under(name);
        }
    }

    private static TextField field(String id, String purpose) {
        TextField field = new TextField();
        field.setId(id);
        field.setPrefColumnCount(5);
        field.setAlignment(Pos.CENTER_RIGHT);
        field.setAccessibleText(purpose);
        return field;
    }

    private static TableColumn<Forecast.Period, String> column(
            String title, int digits, ToDoubleFunction<Forecast.Period> value) {
        TableColumn<Forecast.Period, String> column = new TableColumn<>(title);
        column.setSortable(false);
        column.getStyleClass().add("numeric");
        column.setCellValueFactory(
                cell -> new ReadOnlyStringWrapper(Numbers.significant(value.applyAsDouble(cell.getValue()), digits)));
        return column;
    }
}
