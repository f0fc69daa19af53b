package overhaul.ui.fit;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import overhaul.plot.Figure;
import overhaul.ui.charts.ChartPane;
import overhaul.ui.state.Controls;
import overhaul.ui.state.Workbench;

/** The right of the dialog: the ranked laws, what to beware of, and the laws drawn against the records. */
final class FitsPanel extends VBox {
    private final FitSession session;
    private final ShapeField shape;
    private final VBox warnings = new VBox(3);
    private final ToggleGroup views = new ToggleGroup();
    private final HBox viewButtons = new HBox();
    private final ChartPane chart;

    FitsPanel(Workbench workbench, FitSession session) {
        super(8);
        this.session = session;
        getStyleClass().add("fit-results");
        shape = new ShapeField(session);
        chart = new ChartPane(workbench);
        chart.setId("fit-chart");
        warnings.setId("fit-warnings");
        List<String> names = List.of("Probability plot", "Survival");
        for (int i = 0; i < names.size(); i++) {
            ToggleButton view = new ToggleButton(names.get(i));
            view.setId("fit-view-" + (i + 1));
            view.getStyleClass().add(i == 0 ? Styles.LEFT_PILL : Styles.RIGHT_PILL);
            view.setToggleGroup(views);
            view.setSelected(i == 0);
            viewButtons.getChildren().add(view);
        }
        views.selectedToggleProperty().addListener((property, was, now) -> {
            if (now == null) {
                views.selectToggle(was);
            } else {
                showFigure();
            }
        });
        VBox.setVgrow(chart, Priority.ALWAYS);
        getChildren()
                .addAll(
                        new RankingTable(session),
                        Remarks.scrolling(warnings, 92),
                        Controls.row(8, viewButtons, Controls.spacer(), shape),
                        chart);
        session.candidates.addListener((property, was, now) -> showWarnings(now));
        session.figures.addListener((property, was, now) -> showFigure());
        session.failure.addListener((property, was, now) -> showFigure());
        showWarnings(null);
        showFigure();
    }

    ReadOnlyBooleanProperty invalidProperty() {
        return shape.invalidProperty();
    }

    private void showWarnings(@Nullable Candidates candidates) {
        warnings.getChildren()
                .setAll(
                        candidates == null
                                ? List.of()
                                : candidates.warnings().stream()
                                        .map(Remarks::warning)
                                        .toList());
        shape.setVisible(candidates != null);
        if (candidates != null && candidates.needsShape()) {
            warnings.getChildren()
                    .add(1, Controls.link("fit-offer-shape", "Fit a Weibull law with a fixed shape", shape::turnOn));
        }
    }

    private void showFigure() {
        List<Figure> figures = session.figures.get();
        viewButtons.setVisible(figures.size() > 1);
        if (!session.failure.get().isEmpty()) {
            chart.showError(session.failure.get());
        } else if (figures.isEmpty()) {
            chart.showMessage("The fitted laws appear here once the table is read.");
        } else {
            chart.setFigure(
                    figures.get(Math.min(figures.size() - 1, views.getToggles().indexOf(views.getSelectedToggle()))));
        }
    }
}
