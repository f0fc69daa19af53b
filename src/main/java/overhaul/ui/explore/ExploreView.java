package overhaul.ui.explore;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import overhaul.analysis.Figures;
import overhaul.analysis.sensitivity.Tornado;
import overhaul.analysis.sensitivity.TornadoFigure;
import overhaul.analysis.sweep.CurveFigure;
import overhaul.analysis.sweep.MapFigure;
import overhaul.analysis.sweep.Quantity;
import overhaul.analysis.sweep.SweepDefaults;
import overhaul.base.Lazy;
import overhaul.base.Numbers;
import overhaul.plot.Figure;
import overhaul.policy.Model;
import overhaul.policy.Solution;
import overhaul.policy.Variables;
import overhaul.policy.Vary;
import overhaul.schema.Variable;
import overhaul.study.ChartChoice;
import overhaul.task.Job;
import overhaul.ui.analysis.AnalysisView;
import overhaul.ui.analysis.DropDown;
import overhaul.ui.analysis.Segments;
import overhaul.ui.state.Controls;
import overhaul.ui.state.Solved;
import overhaul.ui.state.Workbench;

/** The Explore tab: the optimum along one number, over two, and which inputs matter. */
public final class ExploreView extends AnalysisView {
    private enum Mode {
        CURVE("One input"),
        MAP("Two inputs"),
        TORNADO("What matters");

        private final String title;

        Mode(String title) {
            this.title = title;
        }
    }

    private enum Ranking {
        COST,
        REGRET
    }

    private final Segments<Ranking> ranking = new Segments<>(
            "explore-rank", List.of(Ranking.values()), option -> option == Ranking.COST ? "Cost" : "Being wrong");
    private final Segments<Mode> modes = new Segments<>("explore", List.of(Mode.values()), mode -> mode.title);
    private final Label acrossLabel = new Label();
    private final AxisPicker across =
            new AxisPicker("explore-x", acrossLabel, "Number to vary across", this::invalidate, this::complain);
    private final AxisPicker up =
            new AxisPicker("explore-y", new Label("Up"), "Number to vary upwards", this::invalidate, this::complain);
    private final DropDown<Quantity> quantity =
            new DropDown<>("explore-quantity", "What the map shows", List.of(), Quantity::caption);
    private final DropDown<Double> share = new DropDown<>(
            "explore-share",
            "How far each input is moved",
            List.of(0.05, 0.1, 0.2, 0.3, 0.5),
            value -> "± " + Numbers.percent(value));
    private final HBox quantityRow = Controls.row(6, new Label("Show"), quantity);
    private final HBox shareRow = Controls.row(14, ranking, share);

    private @Nullable Model model;
    private List<Quantity> quantities = List.of();
    private int switches = -1;
    private boolean updating;

    public ExploreView(Workbench workbench) {
        super(workbench, "explore", "Exploring");
        share.setValue(Tornado.DEFAULT_SHARE);
        bar.getChildren().addAll(modes, quantityRow, shareRow, across, up);
        refreshOn(
                ranking.valueProperty(),
                modes.valueProperty(),
                quantity.valueProperty(),
                share.valueProperty(),
                workbench.windows().presentingProperty());
    }

    @Override
    public ChartChoice choice() {
        return modes.value() == Mode.TORNADO
                ? ChartChoice.of(Figures.TORNADO)
                : ChartChoice.of(Figures.SWEEP).withVary(across.shownRange());
    }

    @Override
    protected void refresh(Solved solved) {
        if (updating) {
            return;
        }
        updating = true;
        updateControls(solved);
        updating = false;
        Solution solution = solved.solution();
        switch (modes.value()) {
            case CURVE -> curve(solution);
            case MAP -> map(solution);
            case TORNADO -> tornado(solution);
        }
    }

    private void updateControls(Solved solved) {
        Solution solution = solved.solution();
        if (switches != workbench.edits().switchesProperty().get()
                || !solution.model().equals(model)) {
            switches = workbench.edits().switchesProperty().get();
            model = solution.model();
            across.choose("");
            up.choose("");
            quantities = List.of();
        }
        if (!Quantity.of(solution.inputs()).equals(quantities)) {
            quantities = Quantity.of(solution.inputs());
            quantity.offer(quantities);
        }
        List<Variable> variables = Variables.of(solution.inputs());
        Supplier<List<String>> defaults = new Lazy<>(
                () -> SweepDefaults.paths(solution.inputs(), solved.scenario().sliders()));
        boolean dragging = workbench.edits().draggingProperty().get();
        across.follow(solution, variables, () -> defaults.get().get(0), dragging);
        Mode mode = modes.value();
        if (mode != Mode.MAP && up.path().equals(across.path())) {
            up.choose("");
            quantities = List.of();
        }
        up.follow(
                solution,
                variables,
                () -> defaults.get().stream()
                        .filter(path -> !path.equals(across.path()))
                        .findFirst()
                        .orElseThrow(),
                dragging);

        boolean presenting = workbench.windows().presentingProperty().get();
        acrossLabel.setText(mode == Mode.MAP ? "Across" : "Vary");
        Controls.setShown(across, mode != Mode.TORNADO && !presenting);
        Controls.setShown(up, mode == Mode.MAP && !presenting);
        Controls.setShown(quantityRow, mode == Mode.MAP);
        Controls.setShown(shareRow, mode == Mode.TORNADO);
    }

    private void curve(Solution solution) {
        Function<Job, Vary> x = across.range(solution);
        compute(
                solution,
                List.of(across.request()),
                job -> CurveFigure.of(solution, x.apply(job), job, drawing(job)),
                this::draw);
    }

    private void map(Solution solution) {
        if (waitsForDrag()) {
            return;
        }
        Function<Job, Vary> x = across.range(solution);
        Function<Job, Vary> y = up.range(solution);
        Quantity shown = quantity.getValue();
        compute(
                solution,
                List.of(across.request(), up.request(), shown),
                job -> MapFigure.of(solution, x.apply(job), y.apply(job), shown, job, drawing(job)),
                this::draw);
    }

    private void tornado(Solution solution) {
        double moved = share.getValue();
        Function<Tornado, Figure> drawn = ranking.value() == Ranking.COST ? TornadoFigure::of : TornadoFigure::regret;
        compute(
                solution,
                List.of(moved, ranking.value()),
                job -> drawn.apply(Tornado.of(solution, moved, job)),
                this::draw);
    }

    private Consumer<Figure> drawing(Job job) {
        return soFar -> job.publish(() -> draw(soFar));
    }
}
