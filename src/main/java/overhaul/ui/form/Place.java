package overhaul.ui.form;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import overhaul.policy.Inputs;
import overhaul.policy.Variables;
import overhaul.schema.ListParameter;
import overhaul.schema.Unit;
import overhaul.schema.Values;
import overhaul.schema.Variable;
import overhaul.ui.state.Workbench;

/**
 * Where an editor's values live: at the top of the selected scenario, in one item of a list, or in all its items.
 *
 * @param item a position counted from 0, or {@link #ALL}
 */
record Place(Workbench workbench, @Nullable ListParameter list, int item) {
    static final int ALL = -1;

    static Place top(Workbench workbench) {
        return new Place(workbench, null, 0);
    }

    boolean isSingle() {
        return item != ALL;
    }

    String path(String key) {
        return list == null ? key : list.key() + "." + (isSingle() ? Integer.toString(item + 1) : "*") + "." + key;
    }

    List<Values> values() {
        Values top = workbench.edits().scenario().inputs().values();
        if (list == null) {
            return List.of(top);
        }
        return isSingle() ? List.of(top.get(list).get(item)) : top.get(list);
    }

    /** The number that all the values share, or NaN. */
    double shared(ToDoubleFunction<Values> number) {
        double[] distinct =
                values().stream().mapToDouble(number).distinct().limit(2).toArray();
        return distinct.length == 1 ? distinct[0] : Double.NaN;
    }

    /** A size for a slider's range: the middle one of the numbers here, or else of others in the same unit. */
    double typical(Unit unit, ToDoubleFunction<Values> number) {
        return median(values().stream().mapToDouble(number))
                .orElseGet(() -> typical(workbench.edits().scenario().inputs(), unit));
    }

    static double typical(Inputs inputs, Unit unit) {
        if (unit == Unit.PER_TIME) {
            return 0.4 / typical(inputs, Unit.TIME);
        }
        return median(Variables.of(inputs).stream()
                        .filter(variable -> variable.unit() == unit)
                        .mapToDouble(Variable::value))
                .orElse(1);
    }

    void edit(String label, UnaryOperator<Values> change) {
        ListParameter owner = list;
        if (owner == null) {
            workbench.edits().editInputs(label, inputs -> inputs.with(change.apply(inputs.values())));
            return;
        }
        workbench.edits().editScenario(label, scenario -> {
            List<Values> items = new ArrayList<>(scenario.inputs().values().get(owner));
            if (isSingle()) {
                items.set(item, change.apply(items.get(item)));
            } else {
                items.replaceAll(change);
            }
            return ItemEdits.withItems(scenario, owner, items);
        });
    }

    private static OptionalDouble median(DoubleStream numbers) {
        double[] sizes = numbers.filter(size -> size > 0 && Double.isFinite(size))
                .sorted()
                .toArray();
        return sizes.length == 0 ? OptionalDouble.empty() : OptionalDouble.of(sizes[sizes.length / 2]);
    }
}
