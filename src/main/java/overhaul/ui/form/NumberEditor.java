package overhaul.ui.form;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import overhaul.policy.Downtime;
import overhaul.schema.NumberParameter;
import overhaul.schema.Units;
import overhaul.schema.Values;
import overhaul.ui.state.Controls;

/** A parameter that is one number. */
final class NumberEditor implements Editor {
    private final Place place;
    private final NumberParameter parameter;
    private final NumberRow row;
    private final Node node;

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
        node = parameter.factors().isEmpty()
                ? row
                : new VBox(
                        row,
                        Controls.link(
                                parameter.key() + "-factors",
                                "Work it out from " + factorNames() + "…",
                                () -> askForFactors(label)));
    }

    private String factorNames() {
        return parameter.factors().stream()
                .map(factor -> factor.term().label().toLowerCase(Locale.ROOT))
                .collect(Collectors.joining(" × "));
    }

    private void askForFactors(String undoLabel) {
        Units units = place.workbench().edits().study().units();
        FieldsDialog dialog = new FieldsDialog(
                place.workbench().windows(),
                parameter.term().label(),
                parameter.term().help());
        List<NumberParameter> factors = parameter.factors();
        List<TextField> fields = factors.stream()
                .map(factor ->
                        dialog.field(factor.key(), units.titled(factor.term().label(), factor.unit()), ""))
                .toList();
        dialog.showThen(() -> {
            double product = IntStream.range(0, fields.size())
                    .mapToDouble(i -> factors.get(i)
                            .checked(PlainNumber.read(fields.get(i).getText())))
                    .reduce(1, (a, b) -> a * b);
            place.edit(undoLabel, values -> values.with(parameter, product));
        });
    }

    @Override
    public Node node() {
        return node;
    }

    @Override
    public void refresh() {
        row.show(
                place.shared(this::number),
                () -> Downtime.typical(
                                parameter.key(),
                                unit -> Place.typical(
                                        place.workbench().edits().scenario().inputs(), unit))
                        .orElseGet(() -> place.typical(parameter.unit(), this::number)));
    }

    @Override
    public void blame(String path, String reason) {
        row.blame(path.equals(place.path(parameter.key())) ? reason : "");
    }

    private double number(Values values) {
        return values.find(parameter).orElse(Double.NaN);
    }
}
