package overhaul.ui.form;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import overhaul.base.Words;
import overhaul.fit.Evidence;
import overhaul.law.Law;
import overhaul.law.LawFamily;
import overhaul.schema.LawParameter;
import overhaul.schema.WeibullSpelling;
import overhaul.ui.fit.FitDialog;
import overhaul.ui.state.Controls;
import overhaul.ui.state.Workbench;

/** A law: its family, a preview of its density, its numbers, and the records that it was fitted to. */
final class LawEditor implements Editor {
    private static final String SPELLING = "paperSpelling";

    private final Place place;
    private final Workbench workbench;
    private final LawParameter slot;
    private final String path;
    private final Picker<LawFamily> family;
    private final DensityPreview preview = new DensityPreview();
    private final Label mean = Controls.label("", "aside");
    private final Editors fields = new Editors();
    private final Button spell;
    private final Label source = Controls.label("", "aside");
    private final HBox records;
    private final Remark remark;
    private final VBox box;
    private Optional<LawFamily> built = Optional.empty();
    private boolean asInPaper;

    LawEditor(Place place, LawParameter slot) {
        this.place = place;
        this.slot = slot;
        workbench = place.workbench();
        path = place.path(slot.key());
        asInPaper = Boolean.parseBoolean(workbench.windows().settings().text(SPELLING, "false"));
        family = new Picker<>(
                "field-" + path, slot.term().label() + ": law", slot.families(), LawFamily::label, this::switchTo);
        family.getStyleClass().add("family");
        Controls.explain(family, slot.term().help() + " Another family keeps the mean.");
        remark = new Remark(workbench.answers(), family);
        spell = Controls.link("spell-" + path, "", this::respell);
        Controls.explain(spell, slot.spelling().term().help());
        Button fit = Controls.link("fit-" + path, "Fit from records…", () -> FitDialog.open(workbench, path));
        source.setGraphic(new FontIcon(Feather.DATABASE));
        records = Controls.row(
                4,
                source,
                Controls.spacer(),
                Controls.iconButton(
                        "detach-" + path, Feather.X, "Detach these records, and keep the law", this::detach));
        records.setId("records-" + path);
        records.getStyleClass().add("records");
        Controls.setShown(fit, place.isSingle());
        mean.setMinWidth(Region.USE_PREF_SIZE);
        HBox.setHgrow(preview, Priority.ALWAYS);
        box = new VBox(
                6,
                Controls.row(8, Controls.paragraph(slot.term().caption(), "law-title"), Controls.spacer(), mean),
                Controls.row(14, family, preview),
                remark,
                fields.node(),
                records,
                Controls.row(8, fit, Controls.spacer(), spell));
        box.getStyleClass().add("law");
    }

    @Override
    public Node node() {
        return box;
    }

    @Override
    public void refresh() {
        List<Law> laws = place.values().stream().map(values -> values.get(slot)).toList();
        family.showShared(laws.stream().map(Law::family));
        if (!built.equals(Optional.ofNullable(family.getValue()))) {
            buildFields();
        }
        fields.refresh();
        boolean shared = laws.stream().allMatch(laws.get(0)::equals);
        preview.setVisible(shared);
        preview.show(laws.get(0));
        mean.setText(
                shared
                        ? "mean "
                                + workbench
                                        .edits()
                                        .study()
                                        .units()
                                        .amount(laws.get(0).mean(), slot.unit())
                        : "");
        Evidence evidence = workbench.edits().scenario().evidence().get(path);
        Controls.setShown(records, evidence != null);
        source.setText(evidence == null ? "" : "Records: " + Words.oneLine(evidence.source()));
        Controls.setShown(
                spell, family.getValue() == LawFamily.WEIBULL && slot.spelling() != WeibullSpelling.SHAPE_SCALE);
        spell.setText(
                asInPaper
                        ? "Use scale η"
                        : "Use the paper's " + slot.spelling().term().symbol());
    }

    @Override
    public void blame(String blamed, String reason) {
        remark.blame(blamed.equals(path) || blamed.equals(path + ".law") ? reason : "");
        fields.blame(blamed, reason);
    }

    private void buildFields() {
        built = Optional.ofNullable(family.getValue());
        remark.clear();
        fields.clear();
        built.ifPresent(chosen -> {
            WeibullSpelling spelling =
                    asInPaper && chosen == LawFamily.WEIBULL ? slot.spelling() : WeibullSpelling.SHAPE_SCALE;
            for (int i = 0; i < chosen.fields().size(); i++) {
                fields.add(new LawFieldEditor(place, slot, chosen.fields().get(i), i, spelling));
            }
            if (chosen == LawFamily.EMPIRICAL) {
                fields.add(new EmpiricalEditor(place, slot));
            }
        });
    }

    private void switchTo(LawFamily chosen) {
        remark.attempt(() -> place.edit(
                "change of " + slot.term().label(),
                values -> values.with(slot, LawSwitch.to(chosen, values.get(slot)))));
    }

    private void respell() {
        asInPaper = !asInPaper;
        workbench.windows().settings().put(SPELLING, asInPaper);
        buildFields();
        refresh();
    }

    private void detach() {
        workbench.edits().editScenario("detaching records", scenario -> {
            Map<String, Evidence> kept = new HashMap<>(scenario.evidence());
            kept.remove(path);
            return scenario.withEvidence(kept);
        });
    }
}
