package overhaul.ui.analysis;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import javafx.animation.PauseTransition;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import overhaul.plot.Figure;
import overhaul.policy.Solution;
import overhaul.task.Lane;
import overhaul.task.Work;
import overhaul.ui.charts.ChartPane;
import overhaul.ui.state.Controls;
import overhaul.ui.state.View;
import overhaul.ui.state.Workbench;

/** A tab with a bar of controls over a chart that is worked out in the background. An old chart never passes for a new one. */
public abstract class AnalysisView extends View {
    private static final PseudoClass OUTDATED = PseudoClass.getPseudoClass("outdated");
    private static final PseudoClass PRESENTING = PseudoClass.getPseudoClass("presenting");
    /** Work quicker than this replaces the chart without a flicker of dimming. */
    private static final javafx.util.Duration GRACE = javafx.util.Duration.millis(300);

    protected final FlowPane bar = new FlowPane();
    protected final StackPane stage = new StackPane();
    protected final ChartPane chart;

    private final Lane lane;
    private final Label refusal = Controls.paragraph("", "refusal");
    private final Label complaint = Controls.paragraph("", "complaint");
    private final HBox stopped;
    private final PauseTransition dimming = new PauseTransition(GRACE);
    private List<?> asked = List.of();

    /**
     * @param name the start of the ids of its parts
     * @param activity what the status bar calls its work
     */
    protected AnalysisView(Workbench workbench, String name, String activity) {
        super(workbench);
        chart = new ChartPane(workbench);
        lane = lane(activity);
        stopped = Controls.row(
                8,
                new Label("Stopped before it was finished."),
                Controls.link(name + "-again", "Start again", this::invalidate));
        getStylesheets()
                .add(Objects.requireNonNull(AnalysisView.class.getResource("analysis.css"))
                        .toExternalForm());
        getStyleClass().add("analysis");
        bar.getStyleClass().add("control-bar");
        stopped.getStyleClass().add("stopped");
        chart.getStyleClass().add("result");
        refusal.setId(name + "-refusal");
        complaint.setId(name + "-complaint");
        List.of(refusal, complaint, stopped).forEach(node -> Controls.setShown(node, false));
        chart.showMessage(activity + "…");
        stage.getChildren().addAll(chart, refusal);
        stage.setMinSize(0, 0);
        setTop(new VBox(bar, complaint, stopped));
        setCenter(stage);

        dimming.setOnFinished(event -> pseudoClassStateChanged(OUTDATED, true));
        lane.onCancel(() -> {
            asked = List.of();
            Controls.setShown(stopped, true);
        });
        workbench
                .windows()
                .presentingProperty()
                .subscribe(presenting -> pseudoClassStateChanged(PRESENTING, presenting));
    }

    /** Starts the work and returns true, unless it was last started for the same answer and settings. A refusal takes the chart's place. */
    protected final <T> boolean compute(Solution solution, List<?> settings, Work<T> work, Consumer<T> done) {
        List<?> question = List.of(solution.inputs(), solution.units(), settings);
        if (question.equals(asked)) {
            return false;
        }
        asked = question;
        Controls.setShown(stopped, false);
        dimming.play();
        lane.submit(work, done, failure -> refuse(failure.message()));
        return true;
    }

    /** Leaves work that is too slow to follow a slider until the drag ends; returns whether it did. */
    protected final boolean waitsForDrag() {
        boolean dragging = workbench.edits().draggingProperty().get();
        if (dragging) {
            dropWork();
            pseudoClassStateChanged(OUTDATED, true);
        }
        return dragging;
    }

    protected final void dropWork() {
        lane.cancel();
        asked = List.of();
        Controls.setShown(stopped, false);
    }

    protected final void draw(Figure figure) {
        settle("");
        chart.setFigure(figure);
        showFigure(figure);
    }

    /** Shows why there is no chart. */
    protected void refuse(String reason) {
        settle(Controls.sentence(reason));
        showFigure(null);
    }

    /** Says under the bar what is wrong with something typed there; empty withdraws it. */
    protected final void complain(String reason) {
        complaint.setText(reason.isEmpty() ? "" : Controls.sentence(reason));
        Controls.setShown(complaint, !reason.isEmpty());
    }

    /** Hides controls that a class need not see. */
    protected final void hideWhenPresenting(Node node) {
        workbench.windows().presentingProperty().subscribe(presenting -> Controls.setShown(node, !presenting));
    }

    private void settle(String reason) {
        dimming.stop();
        pseudoClassStateChanged(OUTDATED, false);
        refusal.setText(reason);
        Controls.setShown(refusal, !reason.isEmpty());
        chart.setVisible(reason.isEmpty());
    }
}
