package overhaul.ui.uncertainty;

import java.util.List;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import overhaul.analysis.uncertainty.Uncertainty;
import overhaul.analysis.uncertainty.UncertaintySummary;
import overhaul.policy.Inputs;
import overhaul.ui.state.Controls;
import overhaul.ui.state.Edits;
import overhaul.ui.state.Windows;

/** The figures of an uncertainty analysis, side by side, above its warnings. */
final class UncertaintyTiles extends VBox {

    private static final double WIDEST_CARD = 620;

    private final Edits edits;
    private final Windows windows;

    UncertaintyTiles(Edits edits, Windows windows) {
        super(6);
        this.edits = edits;
        this.windows = windows;
        setId("uncertainty-findings");
        setPadding(new Insets(10, 14, 0, 20));
    }

    void clear() {
        getChildren().clear();
    }

    void show(Uncertainty uncertainty, List<UncertaintySummary.Finding> findings) {
        getChildren().setAll(cards(findings));
        List<String> warnings = uncertainty.warnings();
        if (warnings.isEmpty()) {
            return;
        }
        HBox caution = Controls.row(14, Controls.paragraph(warnings.get(0), "caution"));
        getChildren().add(caution);
        if (warnings.size() > 1) {
            caution.getChildren()
                    .add(Controls.link(
                            "uncertainty-warnings",
                            "All " + warnings.size() + " warnings…",
                            () -> windows.dialogs().inform("Warnings", String.join("\n\n", warnings))));
        }
        List<Uncertainty.Source> edited = uncertainty.sources().stream()
                .filter(source -> !source.matches())
                .toList();
        if (!edited.isEmpty()) {
            caution.getChildren()
                    .add(Controls.link(
                            "uncertainty-restore",
                            "Put back the fitted " + (edited.size() == 1 ? "law" : "laws"),
                            () -> restore(edited)));
        }
    }

    private void restore(List<Uncertainty.Source> sources) {
        edits.editInputs("put back the fitted law", inputs -> {
            Inputs restored = inputs;
            for (Uncertainty.Source source : sources) {
                restored = source.restoredIn(restored);
            }
            return restored;
        });
    }

    private static Node cards(List<UncertaintySummary.Finding> findings) {
        FlowPane cards = new FlowPane(22, 6);
        for (UncertaintySummary.Finding finding : findings) {
            Label value = Controls.label(finding.value(), "figure");
            value.setAccessibleText(finding.line());
            VBox card = new VBox(
                    1, Controls.label(finding.label(), "aside"), value, Controls.label(finding.detail(), "aside"));
            card.setMaxWidth(WIDEST_CARD);
            Controls.explain(value, finding.line());
            cards.getChildren().add(card);
        }
        return cards;
    }
}
