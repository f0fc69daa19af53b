package overhaul.policy;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import overhaul.base.InputException;
import overhaul.base.Words;
import overhaul.law.Law;
import overhaul.law.LawPaths;
import overhaul.schema.LawSlot;
import overhaul.schema.ValuePaths;
import overhaul.schema.Variable;

/** Lists the numbers of a scenario by path. {@link Overrides} changes them. */
public final class Variables {

    private Variables() {}

    /** Every number, in the order of the form, with the decisions last. */
    public static List<Variable> of(Inputs inputs) {
        List<Variable> found = ValuePaths.numbers(inputs.model().parameters(), inputs.values());
        PlanningPaths.numbers(inputs).stream()
                .filter(variable -> !Double.isNaN(variable.value()))
                .forEach(found::add);
        for (Decision decision : inputs.decisions()) {
            found.add(new Variable(
                    decision.key(),
                    decision.term().caption(),
                    decision.unit(),
                    decision.bounds(),
                    inputs.pins().find(decision).orElse(Double.NaN),
                    Variable.Kind.DECISION));
        }
        return found;
    }

    /** Those, and the step, limits and current practice that the scenario does not have yet. */
    public static List<Variable> settable(Inputs inputs) {
        List<Variable> found = of(inputs);
        PlanningPaths.numbers(inputs).stream()
                .filter(variable -> Double.isNaN(variable.value()))
                .forEach(found::add);
        return found;
    }

    /** The number at a path; an unknown path is refused with the nearest known one. */
    public static Variable find(Inputs inputs, String path) {
        List<Variable> all = settable(inputs);
        String sought = Overrides.bare(path);
        return all.stream()
                .filter(variable -> variable.path().equals(sought))
                .findFirst()
                .orElseThrow(() -> new InputException(Words.unknown(
                        "path", path, all.stream().map(Variable::path).toList())));
    }

    /** Every law slot by its path, such as {@code components.2.life}, in the order of the form. */
    public static Map<String, LawSlot> laws(Inputs inputs) {
        return ValuePaths.laws(inputs.model().parameters(), inputs.values());
    }

    /** The law, perhaps inside another, whose own number a path names. */
    public static Optional<Law> lawHolding(Map<String, LawSlot> slots, String path) {
        String owner = path.substring(0, Math.max(0, path.lastIndexOf('.')));
        for (int end = owner.length(); end > 0; end = owner.lastIndexOf('.', end - 1)) {
            LawSlot slot = slots.get(owner.substring(0, end));
            if (slot != null) {
                return LawPaths.at(slot.law(), owner.substring(Math.min(end + 1, owner.length())));
            }
        }
        return Optional.empty();
    }
}
