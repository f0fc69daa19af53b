package overhaul.ui.form;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import overhaul.analysis.advice.RecordCautions;
import overhaul.base.Words;
import overhaul.fit.Evidence;
import overhaul.policy.Variables;
import overhaul.schema.LawSlot;
import overhaul.task.Lane;
import overhaul.ui.state.Controls;
import overhaul.ui.state.Edits;
import overhaul.ui.state.Jobs;

/** Names the records behind a law. It is green while the law is their fit, and amber once an edit has parted them. */
final class RecordsStrip extends HBox {
    private static final PseudoClass FITTED = PseudoClass.getPseudoClass("fitted");
    private static final PseudoClass PARTED = PseudoClass.getPseudoClass("parted");

    private final Edits edits;
    private final String path;
    private final Lane lane;
    private final Label source = Controls.label("", "aside");
    private final FontIcon icon = new FontIcon(Feather.DATABASE);
    private List<Object> checked = List.of();

    RecordsStrip(Edits edits, Jobs jobs, String path) {
        super(4);
        this.edits = edits;
        this.path = path;
        lane = jobs.lane("Checking the records");
        source.setId("source-" + path);
        source.setGraphic(icon);
        setId("records-" + path);
        setAlignment(Pos.CENTER_LEFT);
        getStyleClass().add("records");
        getChildren()
                .addAll(
                        source,
                        Controls.spacer(),
                        Controls.iconButton(
                                "detach-" + path, Feather.X, "Detach these records, and keep the law", this::detach));
    }

    void refresh() {
        Evidence evidence = edits.scenario().evidence().get(path);
        LawSlot slot = evidence == null
                ? null
                : Variables.laws(edits.scenario().inputs()).get(path);
        Controls.setShown(this, slot != null);
        if (evidence == null || slot == null || checked.equals(List.of(slot.law(), evidence))) {
            return;
        }
        if (!checked.contains(evidence)) {
            show(evidence, null);
        }
        checked = List.of(slot.law(), evidence);
        lane.submit(
                job -> RecordCautions.isFitOf(slot, evidence),
                fitted -> show(evidence, fitted),
                failure -> show(evidence, null));
    }

    /** @param fitted null while that is not known */
    private void show(Evidence evidence, @Nullable Boolean fitted) {
        boolean parted = Boolean.FALSE.equals(fitted);
        pseudoClassStateChanged(FITTED, Boolean.TRUE.equals(fitted));
        pseudoClassStateChanged(PARTED, parted);
        icon.setIconCode(parted ? Feather.ALERT_TRIANGLE : Feather.DATABASE);
        source.setText((parted ? "No longer the fit of " : "Records: ") + Words.oneLine(evidence.source()));
        Controls.explain(
                source,
                parted ? "The law was changed after it was fitted. Undo, or fit it again, to follow the records." : "");
    }

    private void detach() {
        edits.editScenario("detaching records", scenario -> {
            Map<String, Evidence> kept = new HashMap<>(scenario.evidence());
            kept.remove(path);
            return scenario.withEvidence(kept);
        });
    }
}
