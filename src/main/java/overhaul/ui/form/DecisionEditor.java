package overhaul.ui.form;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.OptionalDouble;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import org.jspecify.annotations.Nullable;
import overhaul.policy.Decision;
import overhaul.policy.Inputs;
import overhaul.policy.Solution;
import overhaul.schema.Unit;
import overhaul.ui.state.Controls;
import overhaul.ui.state.Solved;
import overhaul.ui.state.Workbench;

/** A decision: left to the optimiser, whose choice it shows, or pinned. Moving or typing it pins it. */
final class DecisionEditor implements Editor {
    private final Workbench workbench;
    private final Decision decision;
    private final NumberRow row;
    private final ToggleButton automatic = new ToggleButton();
    private @Nullable SliderRange trimmedRange;

    DecisionEditor(Workbench workbench, Decision decision) {
        this.workbench = workbench;
        this.decision = decision;
        row = new NumberRow(
                workbench.edits(),
                workbench.answers(),
                workbench.windows(),
                decision.key(),
                decision.term(),
                decision.unit(),
                decision.bounds(),
                this::pin);
        row.whenEmptied(this::free);
        automatic.setId("auto-" + decision.key());
        automatic.getStyleClass().add("auto");
        automatic.setAccessibleText("Optimise " + decision.term().caption());
        Controls.explain(automatic, "Auto finds the best value. Pinned keeps yours, and optimises the rest.");
        automatic.setOnAction(event -> {
            if (automatic.isSelected()) {
                free();
            } else {
                pin(optimum()
                        .filter(decision.bounds()::contains)
                        .orElse(row.slider().range().to()));
            }
        });
        row.addControl(automatic);
    }

    NumberRow row() {
        return row;
    }

    @Override
    public Node node() {
        return row;
    }

    @Override
    public void refresh() {
        Inputs inputs = workbench.edits().scenario().inputs();
        OptionalDouble pinned = inputs.pins().find(decision);
        automatic.setSelected(pinned.isEmpty());
        automatic.setText(pinned.isEmpty() ? "Auto" : "Pinned");
        row.setAutomatic(pinned.isEmpty());
        // The last scenario's answer lingers after a switch, and must not set this one's range.
        if (pinned.isPresent() || !workbench.answers().isForeign()) {
            row.show(
                    pinned.orElse(optimum().orElse(Double.NaN)),
                    () -> decision.bounds().whole() ? 20 : Place.typical(inputs, decision.unit()));
        }
        if (!workbench.answers().isForeign()
                && !row.slider().isRangeTyped()
                && !row.slider().range().equals(trimmedRange)) {
            workbench
                    .answers()
                    .solved()
                    .map(Solved::solution)
                    .filter(solution -> solution.optimum()
                            .equals(workbench.answers().optimumProperty().get()))
                    .ifPresent(this::trimRange);
        }
    }

    @Override
    public void blame(String path, String reason) {
        row.blame(path.equals(decision.pinPath()) || path.equals(decision.key()) ? reason : "");
    }

    /** Ends the slider where the cost chart ends, which respects limits that other values set, such as k ≤ K. */
    private void trimRange(Solution solution) {
        trimmedRange = row.slider().range();
        SliderRange range = trimmedRange;
        workbench
                .jobs()
                .lane("Solving")
                .submit(
                        job -> solution.axis(),
                        axis -> {
                            // The end of a time axis is a matter of taste, so it may as well be round.
                            double end = decision.unit() == Unit.TIME
                                    ? BigDecimal.valueOf(axis.to())
                                            .round(new MathContext(2, RoundingMode.FLOOR))
                                            .doubleValue()
                                    : TypedNumber.rounded(axis.to(), 4);
                            if (axis.decision().equals(decision)
                                    && row.slider().range().equals(range)
                                    && !workbench.edits().draggingProperty().get()
                                    && end < range.to()
                                    && end > range.from()
                                    && end >= solution.policy().get(decision)) {
                                trimmedRange = new SliderRange(range.from(), end, range.whole());
                                row.slider().setRange(trimmedRange);
                            }
                        },
                        failure -> {});
    }

    private Optional<Double> optimum() {
        return Optional.ofNullable(workbench.answers().optimumProperty().get())
                .map(found -> found.policy().numbers().get(decision.key()));
    }

    private void pin(double value) {
        workbench.edits().editInputs("pinning " + decision.key(), inputs -> inputs.pinned(decision, value));
    }

    private void free() {
        workbench
                .edits()
                .editInputs(
                        "freeing " + decision.key(),
                        inputs -> inputs.pinned(inputs.pins().without(decision)));
    }
}
