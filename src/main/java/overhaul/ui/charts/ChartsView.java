package overhaul.ui.charts;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.InvalidationListener;
import javafx.beans.Observable;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.StackPane;
import overhaul.analysis.Figures;
import overhaul.plot.Figure;
import overhaul.policy.ChartKind;
import overhaul.policy.DecisionAxis;
import overhaul.policy.Solution;
import overhaul.policy.Vary;
import overhaul.study.Scenario;
import overhaul.task.Job;
import overhaul.task.Lane;
import overhaul.ui.state.Controls;
import overhaul.ui.state.Solved;
import overhaul.ui.state.View;
import overhaul.ui.state.Workbench;

/** The Charts tab: one chart of the answer at a time, computed in the background. */
public final class ChartsView extends View {
    private final ChartPane chart;
    private final KindPicker kinds;
    private final VaryBar vary;
    private final DecisionTrial trial;
    private final StackPane footer = new StackPane();
    private final ComparedCurves compared = new ComparedCurves();
    private final Lane lane = lane("Drawing the chart");

    private record Computed(Figure figure, Optional<DecisionAxis> axis) {}

    public ChartsView(Workbench workbench) {
        super(workbench);
        chart = new ChartPane(workbench);
        chart.setId("chart");
        kinds = new KindPicker(workbench.windows().settings(), this::changeSubject);
        vary = new VaryBar(this::changeSubject);
        trial = new DecisionTrial(workbench.edits(), lane("Pricing the decision"));
        chart.overlay(new DecisionHandle(chart, trial, workbench.edits()));
        MenuItem all = new MenuItem("Export all charts…");
        all.setOnAction(event -> ChartActions.exportAll(workbench.answers(), workbench.jobs(), workbench.windows()));
        chart.exportMenu().getItems().add(all);
        getStylesheets().add(ChartPane.STYLESHEET);
        setTop(kinds);
        setCenter(chart);
        setBottom(footer);
        footer.getChildren().add(new DecisionBar(trial));
        chart.drawingProperty()
                .addListener((property, was, now) -> showFigure(chart.asSeen().orElse(null)));
        lane.onCancel(() -> {
            if (isShowing()) {
                showNothing(() -> chart.showMessage("Cancelled. Choose a chart above to draw it."));
            }
        });
        workbench.edits().switchesProperty().addListener((property, was, now) -> {
            vary.forget();
            trial.end();
        });
        refreshOn(workbench
                .edits()
                .studyProperty()
                .map(study -> ComparedCurves.among(study, workbench.edits().selected())));
    }

    public void whenFirstDrawn(Runnable action) {
        chart.drawingProperty().addListener(new InvalidationListener() {
            @Override
            public void invalidated(Observable drawing) {
                drawing.removeListener(this);
                action.run();
            }
        });
    }

    @Override
    protected void refresh(Solved solved) {
        Solution solution = solved.solution();
        ChartKind kind = kinds.offer(solution.model());
        boolean costs = kind.id().equals(ChartKind.COST);
        Controls.setShown(vary, kind.varies());
        // Its drop-down list is slow to style, so it joins the window only when a chart needs it.
        if (kind.varies() && vary.getParent() == null) {
            footer.getChildren().add(vary);
        }
        Function<Job, Optional<Vary>> range = kind.varies()
                ? vary.follow(solution, workbench.edits().draggingProperty().get())
                : job -> Optional.empty();
        List<Scenario> others = costs
                ? ComparedCurves.among(
                        workbench.edits().study(), workbench.edits().selected())
                : List.of();
        lane.submit(
                job -> {
                    Figure figure =
                            Figures.of(solution, kind.id(), range.apply(job).orElse(null));
                    return costs
                            ? new Computed(compared.over(figure, others), Optional.of(solution.axis()))
                            : new Computed(figure, Optional.empty());
                },
                computed -> {
                    chart.setFigure(computed.figure);
                    showFigure(chart.asSeen().orElse(null));
                    computed.axis.ifPresentOrElse(axis -> trial.follow(solution, axis), trial::withdraw);
                },
                failure -> showNothing(
                        () -> chart.showError(Controls.sentence("This chart cannot be drawn: " + failure.message()))));
    }

    private void changeSubject() {
        chart.resetZoom();
        invalidate();
    }

    private void showNothing(Runnable explain) {
        explain.run();
        trial.withdraw();
        showFigure(null);
    }
}
