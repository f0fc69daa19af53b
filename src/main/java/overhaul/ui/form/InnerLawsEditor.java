package overhaul.ui.form;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import overhaul.base.Numbers;
import overhaul.base.Words;
import overhaul.law.CompetingLaw;
import overhaul.law.CompoundLaw;
import overhaul.law.Law;
import overhaul.law.LawPaths;
import overhaul.law.MixtureLaw;
import overhaul.schema.Term;
import overhaul.schema.Unit;
import overhaul.ui.state.Controls;
import overhaul.ui.state.Workbench;

/** The modes or parts of a compound law, a line for each. One at a time is unfolded into an editor of its own. */
final class InnerLawsEditor implements Editor {
    private static final int NONE = -1;

    private final LawPlace at;
    private final String noun;
    private final List<Line> lines = new ArrayList<>();
    private final VBox list = new VBox();
    private final Editors unfolded = new Editors();
    private final Button add;
    private final Label various;
    private final Remark remark;
    private final VBox box;
    private int open = NONE;

    InnerLawsEditor(LawPlace at, String noun) {
        this.at = at;
        this.noun = noun;
        add = Controls.link("add-" + at.path(), "Add a " + noun, this::add);
        various = Controls.paragraph(
                "Their " + noun + "s differ. Select one of them to change its " + noun + "s.", "aside");
        remark = new Remark(at.place().workbench().answers(), add);
        unfolded.node().getStyleClass().add("inner-law");
        box = new VBox(list, various, add, remark);
    }

    @Override
    public Node node() {
        return box;
    }

    @Override
    public void refresh() {
        boolean shared = at.isShared();
        int count = shared ? law().lives().size() : 0;
        Controls.setShown(various, !shared);
        Controls.setShown(add, shared && count < CompoundLaw.MOST_LIVES);
        if (count != lines.size()) {
            lines.clear();
            for (int i = 0; i < count; i++) {
                lines.add(new Line(i));
            }
            list.getChildren().setAll(lines.stream().map(line -> line.row).toList());
            unfold(open < count ? open : NONE);
        }
        lines.forEach(line -> line.show(law()));
        unfolded.refresh();
    }

    @Override
    public void blame(String path, String reason) {
        unfolded.blame(path, reason);
        boolean onShow = open != NONE && Editor.isUnder(path, itemPath(open));
        remark.blame(
                path.startsWith(at.path() + ".") && !onShow
                        ? ScenarioForm.describe(
                                at.place().workbench().edits().scenario().inputs(), path, reason)
                        : "");
    }

    private CompoundLaw law() {
        return (CompoundLaw) at.laws().get(0);
    }

    private String itemPath(int index) {
        return at.path() + "." + law().listKey() + "." + (index + 1);
    }

    private void edit(UnaryOperator<CompoundLaw> change) {
        at.edit(law -> law instanceof CompoundLaw compound ? change.apply(compound) : law);
    }

    private void add() {
        if (remark.attempt(() -> edit(law -> law.plus(LawSwitch.companion(law))))) {
            toggle(lines.size() - 1);
        }
    }

    private void remove(int index) {
        unfold(NONE);
        remark.attempt(() -> at.edit(law -> ((CompoundLaw) law).without(index)));
    }

    private void toggle(int index) {
        unfold(index == open ? NONE : index);
        refresh();
    }

    private void unfold(int index) {
        list.getChildren().remove(unfolded.node());
        unfolded.clear();
        open = index;
        if (index != NONE) {
            unfolded.add(law() instanceof MixtureLaw ? shareEditor(index) : nameEditor(index));
            unfolded.add(new LawFamilyEditor(at.inside(law(), index), law().nameOf(index)));
            list.getChildren().add(index + 1, unfolded.node());
        }
    }

    private Editor nameEditor(int index) {
        TextField field = new TextField();
        String path = itemPath(index) + ".name";
        field.setId("field-" + path);
        field.setAccessibleText("Name of the mode");
        Remark fault = new Remark(at.place().workbench().answers(), field);
        Entry entry = new Entry(
                field,
                fault,
                text -> fault.attempt(() -> edit(law ->
                        ((CompetingLaw) law).withName(index, Words.oneLine(text).strip()))));
        HBox.setHgrow(field, Priority.ALWAYS);
        Label name = Controls.label("Name");
        name.setMinWidth(Region.USE_PREF_SIZE);
        return new SimpleEditor(
                new VBox(4, Controls.row(8, name, field), fault), path, fault, () -> entry.show(law().nameOf(index)));
    }

    private Editor shareEditor(int index) {
        Workbench workbench = at.place().workbench();
        String path = itemPath(index) + "." + MixtureLaw.SHARE.key();
        NumberRow row = new NumberRow(
                workbench.edits(),
                workbench.answers(),
                workbench.windows(),
                path,
                new Term(
                        MixtureLaw.SHARE.key(),
                        MixtureLaw.SHARE.label(),
                        "",
                        "The share of new units that are of this kind. The other shares follow in proportion."),
                Unit.NONE,
                MixtureLaw.SHARE.bounds(),
                share -> edit(law -> ((MixtureLaw) law).withShare(index, share)));
        return new SimpleEditor(
                row,
                path,
                new Remark(workbench.answers(), row),
                () -> row.show(((MixtureLaw) law()).parts().get(index).share(), () -> 1));
    }

    /** "Weibull 4.337, 340.4". */
    private static String brief(Law law) {
        return law instanceof CompoundLaw
                ? law.family().label()
                : law.family().label().split(" ", -1)[0] + " "
                        + String.join(
                                ", ",
                                LawPaths.stored(law).stream()
                                        .map(entry -> Numbers.brief(entry.value()))
                                        .toList());
    }

    /** One mode or part, folded. */
    private final class Line {
        private final int index;
        private final FontIcon chevron = new FontIcon(Feather.CHEVRON_RIGHT);
        private final Button title;
        private final Label summary = Controls.label("", "aside");
        private final HBox row;

        Line(int index) {
            this.index = index;
            title = Controls.button("unfold-" + itemPath(index), "", () -> toggle(index), "flat", "inner-title");
            title.setGraphic(chevron);
            title.setMnemonicParsing(false);
            title.setMinWidth(0);
            summary.setPrefWidth(0);
            summary.setMaxWidth(Double.MAX_VALUE);
            summary.setOnMouseClicked(click -> toggle(index));
            HBox.setHgrow(summary, Priority.ALWAYS);
            row = Controls.row(
                    6,
                    title,
                    summary,
                    Controls.iconButton(
                            "remove-" + itemPath(index), Feather.X, "Remove this " + noun, () -> remove(index)));
            row.getStyleClass().add("inner-line");
        }

        void show(CompoundLaw law) {
            Law life = law.lives().get(index);
            title.setText(Words.oneLine(law.tagOf(index)));
            title.setAccessibleText(law.nameOf(index) + ": " + life.describe());
            chevron.setIconCode(index == open ? Feather.CHEVRON_DOWN : Feather.CHEVRON_RIGHT);
            summary.setText(index == open ? "" : brief(life));
        }
    }
}
