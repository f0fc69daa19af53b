package overhaul.ui.form;

import java.util.List;
import java.util.Optional;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import overhaul.law.Law;
import overhaul.law.LawFamily;
import overhaul.schema.WeibullSpelling;
import overhaul.ui.state.Controls;

/** A law's family, a preview of its density, and the numbers or inner laws that the family calls for. */
final class LawFamilyEditor implements Editor {
    private static final PseudoClass LONG = PseudoClass.getPseudoClass("long");

    private final LawPlace at;
    private final Picker<LawFamily> family;
    private final DensityPreview preview = new DensityPreview();
    private final Editors fields = new Editors();
    private final Remark remark;
    private final VBox box;
    private Optional<LawFamily> built = Optional.empty();
    private WeibullSpelling spelling = WeibullSpelling.SHAPE_SCALE;

    LawFamilyEditor(LawPlace at, String name) {
        this.at = at;
        family = new Picker<>("field-" + at.path(), name + ": law", at.families(), LawFamily::label, this::switchTo);
        family.getStyleClass().add("family");
        family.setVisibleRowCount(at.families().size());
        Controls.explain(
                family,
                at.slot().term().help()
                        + " Another family keeps the mean. Competing modes and a mixture add a second law to this one.");
        remark = new Remark(at.place().workbench().answers(), family);
        HBox.setHgrow(preview, Priority.ALWAYS);
        box = new VBox(6, Controls.row(14, family, preview), remark, fields.node());
    }

    /** How a Weibull law's scale is written from the next refresh on. */
    void spell(WeibullSpelling chosen) {
        spelling = chosen;
        built = Optional.empty();
    }

    boolean showsWeibull() {
        return family.getValue() == LawFamily.WEIBULL;
    }

    @Override
    public Node node() {
        return box;
    }

    @Override
    public void refresh() {
        List<Law> laws = at.laws();
        family.showShared(laws.stream().map(Law::family));
        if (!built.equals(Optional.ofNullable(family.getValue()))) {
            buildFields();
        }
        fields.refresh();
        preview.setVisible(at.isShared());
        preview.show(laws.get(0));
    }

    @Override
    public void blame(String blamed, String reason) {
        remark.blame(blamed.equals(at.path()) || blamed.equals(at.path() + ".law") ? reason : "");
        fields.blame(blamed, reason);
    }

    private void buildFields() {
        built = Optional.ofNullable(family.getValue());
        remark.clear();
        fields.clear();
        family.pseudoClassStateChanged(
                LONG, built.filter(chosen -> chosen.label().contains(" ")).isPresent());
        built.ifPresent(chosen -> {
            for (int i = 0; i < chosen.fields().size(); i++) {
                fields.add(new LawFieldEditor(
                        at, chosen.fields().get(i), i, showsWeibull() ? spelling : WeibullSpelling.SHAPE_SCALE));
            }
            if (chosen == LawFamily.EMPIRICAL) {
                fields.add(new EmpiricalEditor(at.place(), at.slot()));
            } else if (chosen.isCompound()) {
                fields.add(new InnerLawsEditor(at, chosen == LawFamily.COMPETING ? "mode" : "part"));
            }
        });
    }

    private void switchTo(LawFamily chosen) {
        remark.attempt(() -> at.edit(law -> LawSwitch.to(chosen, law)));
    }
}
