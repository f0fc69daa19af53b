package overhaul.ui.simulate;

import java.util.List;
import java.util.OptionalDouble;
import javafx.scene.control.Label;
import org.jspecify.annotations.Nullable;
import overhaul.analysis.Figures;
import overhaul.analysis.simulation.Simulation;
import overhaul.analysis.simulation.SimulationFigures;
import overhaul.analysis.simulation.SimulationPlan;
import overhaul.analysis.simulation.SimulationResult;
import overhaul.base.Numbers;
import overhaul.plot.Figure;
import overhaul.policy.Solution;
import overhaul.schema.Unit;
import overhaul.study.ChartChoice;
import overhaul.ui.analysis.AnalysisView;
import overhaul.ui.analysis.SeedPicker;
import overhaul.ui.analysis.Segments;
import overhaul.ui.analysis.SettingField;
import overhaul.ui.form.PlainNumber;
import overhaul.ui.state.Controls;
import overhaul.ui.state.Solved;
import overhaul.ui.state.Workbench;

/** The Simulate tab: the policy played out many times, as a check on its analytic cost. */
public final class SimulateView extends AnalysisView {
    private enum Showing {
        CONVERGENCE,
        SPREAD
    }

    /** A result with its charts, which are made off the JavaFX thread. */
    private record Drawn(SimulationResult result, Figure convergence, Figure spread) {
        static Drawn of(SimulationResult result) {
            return new Drawn(result, SimulationFigures.convergence(result), SimulationFigures.spread(result));
        }
    }

    private final Segments<Showing> showing = new Segments<>(
            "simulate",
            List.of(Showing.values()),
            option -> option == Showing.SPREAD ? "Spread of cycles" : "Convergence");
    private final SeedPicker seed = new SeedPicker("simulate-seed", this::complain);
    private final Label verdict = Controls.paragraph("", "verdict", "result");
    private OptionalDouble cycles = OptionalDouble.empty();
    private @Nullable Drawn drawn;

    public SimulateView(Workbench workbench) {
        super(workbench, "simulate", "Simulating");
        SettingField count = new SettingField("simulate-cycles", "Cycles", 8, this::typeCycles, this::complain);
        count.setPromptText("automatic");
        Controls.explain(
                count,
                "How many cycles to play, for each group where there are groups. Left empty, it is "
                        + Numbers.brief(SimulationPlan.DEFAULT_CYCLES) + ", or fewer where cycles are long.");
        bar.getChildren().addAll(showing, Controls.row(6, new Label("Cycles"), count), seed);
        verdict.setId("simulate-verdict");
        setBottom(verdict);
        refreshOn(seed.seedProperty());
        workbench.edits().switchesProperty().addListener((property, was, now) -> {
            cycles = OptionalDouble.empty();
            count.show("");
        });
        showing.valueProperty().addListener((property, was, now) -> {
            if (drawn != null) {
                show(drawn);
            }
        });
    }

    private void typeCycles(String text) {
        cycles = text.isBlank()
                ? OptionalDouble.empty()
                : OptionalDouble.of((double)
                        SimulationPlan.of(PlainNumber.readCount(text), 0).cycles());
        invalidate();
    }

    @Override
    public ChartChoice choice() {
        return ChartChoice.of(Figures.SIMULATION);
    }

    @Override
    protected void refresh(Solved solved) {
        if (waitsForDrag()) {
            return;
        }
        Solution solution = solved.solution();
        SimulationPlan plan = cycles.isPresent()
                ? SimulationPlan.of(cycles.getAsDouble(), seed.seed())
                : SimulationPlan.automatic(seed.seed());
        drawn = drawn != null && drawn.result().solution().inputs().equals(solution.inputs()) ? drawn : null;
        compute(
                solution,
                List.of(plan),
                job -> Drawn.of(Simulation.run(solution, plan, job, soFar -> {
                    Drawn partial = Drawn.of(soFar);
                    job.publish(() -> show(partial));
                })),
                this::show);
    }

    private void show(Drawn latest) {
        drawn = latest;
        SimulationResult result = latest.result();
        verdict.setText(("Simulated " + result.figure() + "; analytic "
                        + result.solution().units().amount(result.solution().costRate(), Unit.MONEY_PER_TIME) + ". "
                        + result.verdict() + " " + result.note())
                .strip());
        draw(showing.value() == Showing.SPREAD ? latest.spread() : latest.convergence());
    }

    @Override
    protected void refuse(String reason) {
        drawn = null;
        verdict.setText("");
        super.refuse(reason);
    }
}
