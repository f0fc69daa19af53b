package overhaul.ui.charts;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.InvalidationListener;
import javafx.beans.Observable;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;
import overhaul.analysis.Figures;
import overhaul.analysis.GuessFigure;
import overhaul.analysis.ScenarioFigures;
import overhaul.plot.Figure;
import overhaul.policy.ChartKind;
import overhaul.policy.DecisionAxis;
import overhaul.policy.Model;
import overhaul.policy.Solution;
import overhaul.policy.Vary;
import overhaul.study.ChartChoice;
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

    private ChartKind opening = Figures.SWEEP;
    private @Nullable Model model;
    private int switches;
    private boolean alone;

    private record Computed(Figure figure, Optional<DecisionAxis> axis) {}

    public ChartsView(Workbench workbench) {
        super(workbench);
        chart = new ChartPane(workbench);
        chart.setId("chart");
        kinds = new KindPicker(this::changeSubject);
        vary = new VaryBar(() -> changeSubject(offerKinds(workbench.edits().scenario())));
        trial = new DecisionTrial(workbench.edits(), lane("Pricing the decision"));
        chart.overlay(new DecisionHandle(chart, trial, workbench.edits()));
        MenuItem all = new MenuItem("Export all charts…");
        all.setOnAction(event -> ChartActions.exportAll(workbench.answers(), workbench.jobs(), workbench.windows()));
        chart.exportMenu()
                .getItems()
                .addAll(Controls.item("Animation as GIF…", () -> ChartActions.animate(workbench)), all);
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
        workbench.edits().switchesProperty().addListener((property, was, now) -> trial.end());
        refreshOn(workbench.windows().guessingProperty(), workbench.edits().switchesProperty());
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

    /** Hides the choice of charts and of ranges, as a lesson does. */
    public void showChartAlone() {
        setTop(null);
        Controls.setShown(vary, false);
        alone = true;
    }

    /** The scenario's charts, and the one that it opened on where that belongs to another tab. */
    private ChartKind offerKinds(Scenario scenario) {
        ChartChoice view = scenario.view();
        boolean swept = view.chart().equals(ChartKind.COST) && view.vary().isPresent();
        ChartKind kind = swept ? Figures.SWEEP : ScenarioFigures.kind(scenario.model(), view.chart());
        if (!scenario.model().equals(model)
                || switches != workbench.edits().switchesProperty().get()) {
            model = scenario.model();
            switches = workbench.edits().switchesProperty().get();
            opening = kind;
            vary.adopt(view.fittedTo(scenario.inputs()).vary());
        }
        kinds.offer(
                Stream.concat(ScenarioFigures.quick(scenario).stream(), Stream.of(opening, kind))
                        .distinct()
                        .toList(),
                kind);
        return kind;
    }

    @Override
    protected void refresh(Solved solved) {
        if (workbench.answers().isForeign()) {
            return;
        }
        Solution solution = solved.solution();
        ChartKind kind = offerKinds(workbench.edits().scenario());
        ChartChoice view = workbench.edits().scenario().view().withChart(kind.id());
        boolean guessing = workbench.windows().guessingProperty().get();
        boolean costs = kind.id().equals(ChartKind.COST);
        Controls.setShownIn(footer, vary, kind.varies() && !alone);
        Function<Job, Optional<Vary>> range = kind.varies()
                ? vary.follow(solution, workbench.edits().draggingProperty().get())
                : job -> Optional.empty();
        List<Scenario> others = costs
                ? ComparedCurves.among(
                        workbench.edits().study(), workbench.edits().selected())
                : List.of();
        lane.submit(
                job -> {
                    Figure figure = guessing
                            ? GuessFigure.of(solution)
                            : ScenarioFigures.of(solved.scenario(), solution, view.withVary(range.apply(job)));
                    return costs
                            ? new Computed(compared.over(figure, others), Optional.of(solution.axis()))
                            : new Computed(figure, Optional.empty());
                },
                computed -> {
                    chart.setFigure(computed.figure);
                    showFigure(chart.asSeen().orElse(null));
                    computed.axis.ifPresentOrElse(axis -> trial.follow(solution, axis, guessing), trial::withdraw);
                },
                failure -> showNothing(
                        () -> chart.showError(Controls.sentence("This chart cannot be drawn: " + failure.message()))));
    }

    private void changeSubject(ChartKind kind) {
        chart.resetZoom();
        workbench
                .edits()
                .remember(choice().withChart(kind.id()).withVary(kind.varies() ? vary.range() : Optional.empty()));
        invalidate();
    }

    private void showNothing(Runnable explain) {
        explain.run();
        trial.withdraw();
        showFigure(null);
    }
}
