package overhaul.ui.charts;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import overhaul.ui.state.Controls;

/** The line under the cost chart, which invites trying another value and offers to pin it. */
final class DecisionBar extends HBox {
    private final DecisionTrial trial;
    private final Label hint = Controls.label("", "aside");
    private final Button pin;
    private final Button back;
    private final Button unpin;

    DecisionBar(DecisionTrial trial) {
        this.trial = trial;
        pin = Controls.button("decision-pin", "", trial::pin, Styles.ACCENT);
        back = Controls.button("decision-back", "Put back", trial::end);
        unpin = Controls.button("decision-unpin", "", trial::unpin);
        getStyleClass().add("under-chart");
        getChildren().addAll(hint, Controls.spacer(), unpin, back, pin);
        trial.onChange(this::update);
        update();
    }

    private void update() {
        Controls.setShown(this, trial.subject().isPresent());
        trial.subject().ifPresent(subject -> {
            String symbol = subject.decision().term().symbol();
            Optional<DecisionTrial.Reading> reading = trial.reading().filter(priced -> !trial.isGuessing());
            hint.setText(
                    trial.isGuessing()
                            ? "Drag the handle, or click on the chart, to guess the best " + symbol + "."
                            : reading.isPresent()
                                    ? "The scenario changes only when you pin this value."
                                    : "Drag the handle on the axis to see what another " + symbol + " would cost.");
            pin.setText("Pin " + subject.naming(trial.value()));
            pin.setDisable(reading.filter(found -> Double.isNaN(found.cost())).isPresent());
            unpin.setText("Unpin " + symbol);
            Controls.setShown(pin, reading.isPresent());
            Controls.setShown(back, reading.isPresent());
            Controls.setShown(unpin, reading.isEmpty() && subject.isPinned() && !trial.isGuessing());
        });
    }
}
