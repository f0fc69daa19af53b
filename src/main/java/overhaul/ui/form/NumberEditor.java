package overhaul.ui.form;

import javafx.scene.Node;
import overhaul.schema.NumberParameter;
import overhaul.schema.Values;

/** A parameter that is one number. */
final class NumberEditor implements Editor {
    private final Place place;
    private final NumberParameter parameter;
    private final NumberRow row;

    NumberEditor(Place place, NumberParameter parameter) {
        this.place = place;
        this.parameter = parameter;
        String label = "change of " + parameter.term().caption();
        row = new NumberRow(
                place.workbench().edits(),
                place.workbench().answers(),
                place.workbench().windows(),
                place.path(parameter.key()),
                parameter.term(),
                parameter.unit(),
                parameter.bounds(),
                value -> place.edit(label, values -> values.with(parameter, value)));
        row.setPrompt(!place.isSingle() ? "various" : parameter.required() ? "" : "none");
        if (!parameter.required()) {
            row.whenEmptied(() -> place.edit(label, values -> values.without(parameter)));
        }
    }

    @Override
    public Node node() {
        return row;
    }

    @Override
    public void refresh() {
        row.show(place.shared(this::number), () -> place.typical(parameter.unit(), this::number));
    }

    @Override
    public void blame(String path, String reason) {
        row.blame(path.equals(place.path(parameter.key())) ? reason : "");
    }

    private double number(Values values) {
        return values.find(parameter).orElse(Double.NaN);
    }
}
