package overhaul.ui.fit;

import javafx.geometry.Insets;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import overhaul.base.Words;
import overhaul.fit.GroupComparison;
import overhaul.fit.LifeAnalysis;
import overhaul.law.Law;
import overhaul.ui.state.Controls;

/** The chosen law with its reason, the advice that follows, and what to beware of. */
final class VerdictCard extends VBox {
    private final Runnable fixShape;
    private final VBox card = new VBox(3);
    private final VBox warnings = new VBox(3);

    VerdictCard(FitSession session, Runnable fixShape) {
        super(6);
        this.fixShape = fixShape;
        card.getStyleClass().add("verdict");
        card.setMinHeight(USE_PREF_SIZE);
        warnings.setId("fit-warnings");
        getChildren().addAll(card, Remarks.scrolling(warnings, 58));
        session.verdict.addListener((property, was, now) -> show(now));
        show(null);
    }

    private void show(@Nullable Verdict verdict) {
        card.getChildren().clear();
        warnings.getChildren().clear();
        if (verdict != null) {
            verdict.law().ifPresent(law -> law(verdict.offered(), law));
            verdict.advice().ifPresent(advice -> {
                // Pooled modes may hide wear, and pooled repairs are no lives, so the answer can turn the advice round.
                boolean waits = verdict.offered().reading().suggestion().isPresent();
                Label sentence = line(
                        "fit-advice",
                        waits
                                ? "Answer the question on the left first: the advice depends on it."
                                : advice.explanation().sentence(),
                        "advice");
                VBox.setMargin(sentence, new Insets(5, 0, 0, 0));
                if (!waits) {
                    line("fit-advice-note", verdict.adviceNote(), "aside");
                }
            });
            if (verdict.offered().needsShape()) {
                String offer = verdict.offered().analysis().tally().failures() == 0
                        ? "Assume a shape, to get the shortest life that the records allow (Weibayes)"
                        : "Fit a Weibull law with a fixed shape";
                warnings.getChildren().add(Controls.link("fit-offer-shape", offer, fixShape));
            }
            verdict.warnings().forEach(warning -> warnings.getChildren().add(Remarks.warning(warning)));
        }
        Controls.setShown(card, !card.getChildren().isEmpty());
    }

    private void law(Candidates offered, Law law) {
        LifeAnalysis analysis = offered.analysis();
        boolean recommended = offered.isRecommended(law);
        line(
                "fit-verdict",
                (recommended ? "Recommended: " : "Your choice: ") + Words.oneLine(law.describe()),
                "section-title");
        analysis.recommendation()
                .ifPresent(best -> line(
                        "fit-why",
                        recommended
                                ? best.why()
                                : "The recommended law is the first under Laws: "
                                        + best.law().family().label() + ".",
                        "aside"));
        offered.groups()
                .flatMap(GroupComparison::sameLaw)
                .ifPresent(test -> line(
                        "fit-groups",
                        test.sentence() + " This law is for all together; Figures has each group's.",
                        "aside"));
    }

    /** Long words are cut after two lines, and kept whole in a tooltip. */
    private Label line(String id, String text, String style) {
        Label label = Controls.label(text, style);
        label.setId(id);
        label.setWrapText(true);
        label.setMaxHeight(42);
        Controls.explain(label, text);
        card.getChildren().add(label);
        return label;
    }
}
