package overhaul.ui.form;

import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import overhaul.schema.ChoiceParameter;
import overhaul.schema.FlagParameter;
import overhaul.schema.Parameter;
import overhaul.schema.Term;
import overhaul.schema.TextParameter;
import overhaul.ui.state.Controls;

/** A parameter with one plain control: a choice, a switch or a name. */
record SimpleEditor(@Override Node node, String path, Remark remark, Runnable update) implements Editor {
    static Editor of(Place place, ChoiceParameter parameter) {
        Picker<Term> picker = new Picker<>(
                "field-" + place.path(parameter.key()),
                parameter.term().label(),
                parameter.options(),
                Term::label,
                option -> place.edit(
                        "change of " + parameter.term().label(), values -> values.with(parameter, option.key())));
        return labelled(place, parameter, picker, new Remark(place.workbench().answers(), picker), () -> {
            picker.showShared(parameter.options().stream()
                    .filter(option -> place.values().stream()
                            .anyMatch(values -> values.get(parameter).equals(option.key()))));
            Controls.explain(
                    picker,
                    parameter.term().help()
                            + (picker.getValue() == null
                                    ? ""
                                    : " " + picker.getValue().help()));
        });
    }

    static Editor of(Place place, FlagParameter parameter) {
        CheckBox box = new CheckBox(parameter.term().label());
        box.setId("field-" + place.path(parameter.key()));
        box.setWrapText(true);
        Controls.explain(box, parameter.term().help());
        box.setOnAction(event -> place.edit(
                "change of " + parameter.term().label(), values -> values.with(parameter, box.isSelected())));
        Remark remark = new Remark(place.workbench().answers(), box);
        return new SimpleEditor(
                new VBox(4, box, remark),
                place.path(parameter.key()),
                remark,
                () -> box.setSelected(place.values().stream().allMatch(values -> values.get(parameter))));
    }

    static Editor of(Place place, TextParameter parameter) {
        TextField field = new TextField();
        field.setId("field-" + place.path(parameter.key()));
        field.setAccessibleHelp(parameter.term().help());
        Remark remark = new Remark(place.workbench().answers(), field);
        Entry entry = new Entry(
                field,
                remark,
                text -> remark.attempt(() -> place.edit("renaming", values -> values.with(parameter, text.strip()))));
        return labelled(
                place,
                parameter,
                field,
                remark,
                () -> entry.show(place.values().get(0).get(parameter)));
    }

    private static Editor labelled(
            Place place, Parameter<?> parameter, Control control, Remark remark, Runnable update) {
        Label name = new Label(parameter.term().label());
        name.setLabelFor(control);
        name.setMinWidth(Region.USE_PREF_SIZE);
        HBox.setHgrow(control, Priority.ALWAYS);
        return new SimpleEditor(
                new VBox(4, Controls.row(12, name, control), remark), place.path(parameter.key()), remark, update);
    }

    @Override
    public void refresh() {
        update.run();
    }

    @Override
    public void blame(String blamed, String reason) {
        remark.blame(blamed.equals(path) ? reason : "");
    }
}
