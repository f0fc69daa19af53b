package overhaul.ui.form;

import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import overhaul.schema.LawParameter;
import overhaul.schema.WeibullSpelling;
import overhaul.ui.fit.FitDialog;
import overhaul.ui.state.Controls;
import overhaul.ui.state.Workbench;

/** The card of a law slot: the law, its mean, and the records that it was fitted to. */
final class LawEditor implements Editor {
    private static final String SPELLING = "paperSpelling";

    private final Workbench workbench;
    private final LawParameter slot;
    private final LawPlace at;
    private final LawFamilyEditor law;
    private final Label mean = Controls.label("", "aside");
    private final Button spell;
    private final RecordsStrip records;
    private final VBox box;
    private boolean asInPaper;

    LawEditor(Place place, LawParameter slot) {
        at = LawPlace.of(place, slot);
        this.slot = slot;
        workbench = place.workbench();
        String path = place.path(slot.key());
        asInPaper = Boolean.parseBoolean(workbench.windows().settings().text(SPELLING, "false"));
        law = new LawFamilyEditor(at, slot.term().label());
        law.spell(spelling());
        spell = Controls.link("spell-" + path, "", this::respell);
        Controls.explain(spell, slot.spelling().term().help());
        Button fit = Controls.link("fit-" + path, "Fit from records…", () -> FitDialog.open(workbench, path));
        records = new RecordsStrip(workbench.edits(), workbench.jobs(), path);
        Controls.setShown(fit, place.isSingle());
        mean.setMinWidth(Region.USE_PREF_SIZE);
        box = new VBox(
                6,
                Controls.row(8, Controls.paragraph(slot.term().caption(), "law-title"), Controls.spacer(), mean),
                law.node(),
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
        law.refresh();
        mean.setText(
                at.isShared()
                        ? "mean "
                                + workbench
                                        .edits()
                                        .study()
                                        .units()
                                        .amount(at.laws().get(0).mean(), slot.unit())
                        : "");
        records.refresh();
        Controls.setShown(spell, law.showsWeibull() && slot.spelling() != WeibullSpelling.SHAPE_SCALE);
        spell.setText(
                asInPaper
                        ? "Use scale η"
                        : "Use the paper's " + slot.spelling().term().symbol());
    }

    @Override
    public void blame(String blamed, String reason) {
        law.blame(blamed, reason);
    }

    private WeibullSpelling spelling() {
        return asInPaper ? slot.spelling() : WeibullSpelling.SHAPE_SCALE;
    }

    private void respell() {
        asInPaper = !asInPaper;
        workbench.windows().settings().put(SPELLING, asInPaper);
        law.spell(spelling());
        refresh();
    }
}
