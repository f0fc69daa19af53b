package overhaul.ui.uncertainty;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Map;
import javafx.collections.FXCollections;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import overhaul.analysis.ScenarioFigures;
import overhaul.analysis.uncertainty.Bootstrap;
import overhaul.analysis.uncertainty.Uncertainty;
import overhaul.analysis.uncertainty.UncertaintyFigures;
import overhaul.analysis.uncertainty.UncertaintySummary;
import overhaul.base.Progress;
import overhaul.base.Words;
import overhaul.fit.Evidence;
import overhaul.plot.Figure;
import overhaul.policy.Inputs;
import overhaul.schema.Units;
import overhaul.study.ChartChoice;
import overhaul.study.Scenario;
import overhaul.task.Lane;
import overhaul.ui.charts.ChartPane;
import overhaul.ui.state.Controls;
import overhaul.ui.state.Solved;
import overhaul.ui.state.View;
import overhaul.ui.state.Workbench;

/** The Uncertainty tab. */
public final class UncertaintyView extends View {
    private static final double STALE_OPACITY = 0.45;

    private final Lane lane = lane("Resampling");
    private final ChartPane chart;
    private final UncertaintyTiles findings;
    private final ComboBox<Integer> resamples =
            new ComboBox<>(FXCollections.observableArrayList(200, Bootstrap.DEFAULT_RESAMPLES, 5_000, 20_000));
    private final ToggleButton spread = new ToggleButton("Optima");
    private final Button again = Controls.button("uncertainty-again", "Resume", this::invalidate);
    private final Button method = Controls.link("uncertainty-method", "", this::explainMethod);
    private final BorderPane results = new BorderPane();
    private long seed = Bootstrap.DEFAULT_SEED;
    private @Nullable Outcome shown;

    private record Question(Inputs inputs, Map<String, Evidence> evidence, Units units, int resamples, long seed) {}

    private record Outcome(
            Question question,
            Uncertainty uncertainty,
            List<UncertaintySummary.Finding> findings,
            Figure band,
            Figure spread) {}

    public UncertaintyView(Workbench workbench) {
        super(workbench);
        chart = new ChartPane(workbench);
        findings = new UncertaintyTiles(workbench.edits(), workbench.windows());
        chart.figureProperty().addListener((property, was, now) -> showFigure(now));
        results.setTop(findings);
        results.setCenter(chart);
        results.setBottom(controls());
        results.getBottom()
                .visibleProperty()
                .bind(workbench.windows().presentingProperty().not());
        results.getBottom().managedProperty().bind(results.getBottom().visibleProperty());
        refreshOn(
                resamples.valueProperty(), workbench.edits().scenarioProperty().map(Scenario::evidence));
        workbench.edits().switchesProperty().addListener((property, was, now) -> forget(""));
        lane.onCancel(() -> {
            forget("Resampling was stopped.");
            Controls.setShown(again, true);
        });
    }

    @Override
    public ChartChoice choice() {
        return workbench.edits().scenario().evidence().isEmpty()
                ? super.choice()
                : ChartChoice.of(ScenarioFigures.UNCERTAINTY);
    }

    @Override
    protected void refresh(Solved solved) {
        Scenario scenario = workbench.edits().scenario();
        if (!Bootstrap.appliesTo(scenario)) {
            lane.cancel();
            forget("");
            setCenter(new Invitation(workbench));
            return;
        }
        setCenter(results);
        Controls.setShown(again, false);
        Question question = new Question(
                scenario.inputs(),
                scenario.evidence(),
                workbench.edits().study().units(),
                resamples.getValue(),
                seed);
        Outcome last = shown;
        if (last != null && last.question().equals(question)) {
            lane.cancel();
            show(last);
            return;
        }
        if (last == null) {
            chart.showMessage("Resampling the records…");
        } else {
            setOpacityOfResults(STALE_OPACITY);
        }
        if (!workbench.edits().draggingProperty().get()) {
            lane.submit(
                    job -> answer(question, scenario, job),
                    this::show,
                    failure -> forget(Controls.sentence(failure.message())));
        }
    }

    private static Outcome answer(Question question, Scenario scenario, Progress progress) {
        Uncertainty found = Bootstrap.run(scenario, question.units(), question.resamples(), question.seed(), progress);
        return new Outcome(
                question,
                found,
                UncertaintySummary.findings(found),
                UncertaintyFigures.costBand(found),
                UncertaintyFigures.spread(found));
    }

    private void show(Outcome outcome) {
        shown = outcome;
        Controls.setShown(again, false);
        findings.show(outcome.uncertainty(), outcome.findings());
        method.setText(
                "Seed " + outcome.question().seed() + "; " + UncertaintySummary.failures(outcome.uncertainty()) + "…");
        Controls.setShown(method, true);
        chart.setFigure(spread.isSelected() ? outcome.spread() : outcome.band());
        setOpacityOfResults(1);
    }

    private void forget(String why) {
        shown = null;
        findings.clear();
        Controls.setShown(method, false);
        chart.showMessage(why);
        setOpacityOfResults(1);
    }

    private void explainMethod() {
        if (shown != null) {
            workbench
                    .windows()
                    .dialogs()
                    .inform(
                            "How the uncertainty was measured",
                            String.join("\n\n", UncertaintySummary.method(shown.uncertainty())));
        }
    }

    private void setOpacityOfResults(double opacity) {
        findings.setOpacity(opacity);
        chart.setOpacity(opacity);
    }

    private Node controls() {
        ToggleButton band = new ToggleButton("Cost band");
        band.getStyleClass().addAll(Styles.LEFT_PILL, Styles.SMALL);
        spread.getStyleClass().addAll(Styles.RIGHT_PILL, Styles.SMALL);
        spread.setId("uncertainty-optima");
        Controls.explain(spread, "Where each resample puts the best decision and its cost.");
        ToggleGroup charts = new ToggleGroup();
        charts.getToggles().addAll(band, spread);
        band.setSelected(true);
        charts.selectedToggleProperty().addListener((property, was, now) -> {
            if (now == null) {
                was.setSelected(true);
            } else if (shown != null) {
                chart.setFigure(spread.isSelected() ? shown.spread() : shown.band());
            }
        });
        resamples.setId("uncertainty-resamples");
        resamples.setValue(Bootstrap.DEFAULT_RESAMPLES);
        resamples.setConverter(Controls.spelling(count -> Words.counted(count, "resample")));
        resamples.setAccessibleText("Number of resamples");
        resamples.getStyleClass().add(Styles.SMALL);
        Button reseed = Controls.button("uncertainty-seed", "Next seed", () -> {
            seed++;
            invalidate();
        });
        Controls.explain(reseed, "Draw other resamples, to see how much the figures depend on chance.");
        HBox row = Controls.row(8, new HBox(band, spread), Controls.spacer(), again, method, resamples, reseed);
        row.setPadding(new Insets(4, 14, 8, 20));
        return row;
    }
}
