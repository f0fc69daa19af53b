package overhaul.analysis.sensitivity;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import overhaul.law.LawField;
import overhaul.law.MixtureLaw;
import overhaul.policy.Inputs;
import overhaul.policy.Overrides;
import overhaul.policy.Variables;
import overhaul.schema.LawSlot;
import overhaul.schema.Variable;

/** An input that can be made a share larger or smaller: one number, or the same number of every item in a list. */
record Factor(String path, String caption, List<Variable> numbers) {
    /** Beyond this, items are only moved together: a bar for each would be slow to find and too many to read. */
    static final int MOST_SEPARATE_ITEMS = 12;

    static List<Factor> of(Inputs inputs) {
        List<Variable> all = Variables.of(inputs);
        Map<String, LawSlot> laws = Variables.laws(inputs);
        List<Factor> factors = new ArrayList<>();
        Map<String, List<Variable>> byField = new LinkedHashMap<>();
        for (Variable variable : all) {
            if (isScalable(variable, laws)) {
                byField.computeIfAbsent(
                                variable.path().replaceFirst("^(\\w+)\\.\\d+\\.", "$1.*."), path -> new ArrayList<>())
                        .add(variable);
            }
        }
        byField.forEach((path, numbers) -> {
            if (numbers.size() > 2) {
                String caption = all.stream()
                        .filter(variable -> variable.path().equals(path))
                        .map(Variable::caption)
                        .findFirst()
                        .orElseGet(() -> numbers.get(0).caption() + ", and " + (numbers.size() - 1) + " like it");
                factors.add(new Factor(path, caption, numbers));
            }
            if (numbers.size() <= MOST_SEPARATE_ITEMS) {
                numbers.forEach(number -> factors.add(new Factor(number.path(), number.caption(), List.of(number))));
            }
        });
        return factors;
    }

    /** A share of a logarithm depends on the unit, so a law with no scale of its own is moved by its mean. */
    private static boolean isScalable(Variable variable, Map<String, LawSlot> laws) {
        if (!Double.isFinite(variable.value()) || variable.value() == 0 || isMainShare(variable)) {
            return false;
        }
        boolean byMean = Variables.lawHolding(laws, variable.path())
                .filter(law -> !law.family().isCompound()
                        && law.family().fields().stream().noneMatch(LawField::sized))
                .isPresent();
        return switch (variable.kind()) {
            case STORED -> !(byMean && variable.path().endsWith(".mu"));
            case LAW_MEAN -> byMean;
            case OMITTED, ALL_ITEMS, DECISION, PLANNING -> false;
        };
    }

    /** It has no room to grow, and moves whenever the smaller shares of its mixture do. */
    private static boolean isMainShare(Variable variable) {
        return variable.path().endsWith("." + MixtureLaw.SHARE.key()) && variable.value() > 0.5;
    }

    Inputs scaled(Inputs inputs, double ratio) {
        return Overrides.set(
                inputs,
                numbers.stream().map(Variable::path).toList(),
                numbers.stream()
                        .mapToDouble(number ->
                                number.bounds().whole() ? Math.rint(ratio * number.value()) : ratio * number.value())
                        .toArray());
    }
}
