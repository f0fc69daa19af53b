package overhaul.report;

import java.util.ArrayList;
import java.util.List;
import overhaul.policy.Downtime;
import overhaul.policy.Inputs;
import overhaul.policy.PlanningPaths;
import overhaul.report.RuledTable.Column;
import overhaul.schema.ListParameter;
import overhaul.schema.NumberParameter;
import overhaul.schema.Parameter;
import overhaul.schema.TextParameter;
import overhaul.schema.Units;
import overhaul.schema.Values;

/** Every input of a scenario with its unit: a table of the single ones, and one for each list of items. */
final class InputTables {
    private InputTables() {}

    static void write(Prose prose, Inputs inputs, Units units) {
        prose.heading("Inputs");
        RuledTable table = new RuledTable(
                prose.pages, List.of(Column.text("Input"), Column.strong("Value"), Column.remark("Meaning")));
        List<ListParameter> lists = new ArrayList<>();
        for (Parameter<?> parameter : inputs.model().parameters()) {
            if (Downtime.SECTION.parameters().contains(parameter)
                    && !Downtime.of(inputs.values()).exists()) {
                continue;
            }
            table.row(
                    parameter.term().caption(),
                    InputText.of(parameter, inputs.values(), units),
                    parameter.term().help());
            if (parameter instanceof ListParameter list) {
                lists.add(list);
            }
        }
        PlanningPaths.described(inputs, units).forEach((caption, value) -> table.row(caption, value, ""));
        if (units.statedPerYear() > 0) {
            table.row("Running in a year", units.duration(units.statedPerYear()), "");
        }
        table.finish(27, 33, 40);
        lists.forEach(list -> items(prose, list, inputs.values().get(list), units));
    }

    private static void items(Prose prose, ListParameter list, List<Values> items, Units units) {
        prose.subheading(list.term().label());
        RuledTable table = new RuledTable(
                prose.pages,
                list.fields().stream()
                        .map(field -> new Column(
                                InputText.heading(field, units),
                                field instanceof TextParameter ? Style.STRONG_CELL : Style.CELL,
                                field instanceof NumberParameter))
                        .toList());
        items.forEach(item -> table.row(
                list.fields().stream().map(field -> InputText.bare(field, item)).toList()));
        table.finish();
    }
}
