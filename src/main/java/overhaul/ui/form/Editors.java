package overhaul.ui.form;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.layout.VBox;
import overhaul.policy.Intervals;
import overhaul.schema.ChoiceParameter;
import overhaul.schema.FlagParameter;
import overhaul.schema.LawParameter;
import overhaul.schema.ListParameter;
import overhaul.schema.NumberParameter;
import overhaul.schema.Parameter;
import overhaul.schema.TextParameter;
import overhaul.ui.state.Controls;

/** A column of editors that acts as one. */
final class Editors implements Editor {
    private final VBox box = new VBox();
    private final List<Editor> editors = new ArrayList<>();

    Editors() {
        box.getStyleClass().add("editors");
    }

    void add(Place place, Parameter<?> parameter) {
        if (parameter.equals(Intervals.DISCOUNT_RATE)) {
            add(new DiscountEditor(place));
        } else if (parameter instanceof NumberParameter number) {
            add(new NumberEditor(place, number));
        } else if (parameter instanceof LawParameter law) {
            add(new LawEditor(place, law));
        } else if (parameter instanceof ChoiceParameter choice) {
            add(SimpleEditor.of(place, choice));
        } else if (parameter instanceof FlagParameter flag) {
            add(SimpleEditor.of(place, flag));
        } else if (parameter instanceof ListParameter list) {
            add(new ListEditor(place.workbench(), list));
        } else if (parameter instanceof TextParameter text && place.isSingle()) {
            add(SimpleEditor.of(place, text));
        }
    }

    void add(Editor editor) {
        editors.add(editor);
        box.getChildren().add(editor.node());
    }

    void addHeading(String title) {
        box.getChildren().add(Controls.paragraph(title, "section-title"));
    }

    void clear() {
        editors.clear();
        box.getChildren().clear();
    }

    @Override
    public Node node() {
        return box;
    }

    @Override
    public void refresh() {
        editors.forEach(Editor::refresh);
    }

    @Override
    public void blame(String path, String reason) {
        editors.forEach(editor -> editor.blame(path, reason));
    }
}
