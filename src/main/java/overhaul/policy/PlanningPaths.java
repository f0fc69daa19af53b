package overhaul.policy;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import overhaul.base.Bounds;
import overhaul.base.Numbers;
import overhaul.base.Words;
import overhaul.schema.Unit;
import overhaul.schema.Units;
import overhaul.schema.ValueEdits;
import overhaul.schema.Variable;

/** The paths of a {@link Planning}: {@code step}, {@code goal}, {@code limits.availability.min}, {@code current.T}. */
public final class PlanningPaths {
    /** The text that takes a step, a limit or today's value away. */
    public static final String NONE = "none";

    private PlanningPaths() {}

    /** Whether the model optimises a time. */
    public static boolean takesStep(Inputs inputs) {
        return inputs.structuredDecision().isPresent()
                || inputs.decisions().stream().anyMatch(decision -> decision.unit() == Unit.TIME);
    }

    public static String current(Decision decision) {
        return Planning.CURRENT + "." + decision.key();
    }

    /** Each number that the model takes, NaN where the scenario has none. */
    public static List<Variable> numbers(Inputs inputs) {
        Planning planning = inputs.planning();
        List<Variable> found = new ArrayList<>();
        for (Decision decision : inputs.decisions()) {
            found.add(new Variable(
                    current(decision),
                    "Today: " + Words.uncapitalised(decision.term().caption()),
                    decision.unit(),
                    decision.bounds(),
                    planning.current().find(decision).orElse(Double.NaN),
                    Variable.Kind.PLANNING));
        }
        if (takesStep(inputs) || planning.hasStep()) {
            found.add(new Variable(
                    Planning.STEP,
                    "Step",
                    Unit.TIME,
                    Bounds.POSITIVE,
                    planning.hasStep() ? planning.step() : Double.NaN,
                    Variable.Kind.PLANNING));
        }
        for (MeasureKind measure : inputs.model().limitable()) {
            for (Limit.Side side : Limit.Side.values()) {
                found.add(new Variable(
                        Limit.path(measure, side),
                        measure.label() + ", " + side.words(),
                        measure.unit(),
                        measure.bounds(),
                        planning.limit(measure, side).map(Limit::bound).orElse(Double.NaN),
                        Variable.Kind.PLANNING));
            }
        }
        return found;
    }

    /** What the scenario asks, in words: each value under its caption. */
    public static Map<String, String> described(Inputs inputs, Units units) {
        Map<String, String> lines = new LinkedHashMap<>();
        for (Variable number : numbers(inputs)) {
            if (!Double.isNaN(number.value())) {
                lines.put(
                        number.caption(),
                        number.unit() == Unit.PROBABILITY
                                ? Numbers.significant(100 * number.value(), 10) + " %"
                                : number.value() == 1
                                        ? units.amount(1, number.unit())
                                        : (Numbers.significant(number.value(), 10) + " "
                                                        + (Double.isFinite(number.value())
                                                                ? units.symbol(number.unit())
                                                                : ""))
                                                .strip());
            }
        }
        inputs.planning()
                .current()
                .structure()
                .ifPresent(structure -> lines.put("Today: " + structure.key(), structure.inOneLine(" every ")));
        if (inputs.planning().goal() != Goal.COST) {
            lines.put("Goal", inputs.planning().goal().label());
        }
        return lines;
    }

    /** Empty where the path is not one of these. */
    static Optional<Planning> set(Inputs inputs, String path, Object value) {
        Planning planning = inputs.planning();
        boolean drop = value instanceof String text && text.strip().equalsIgnoreCase(NONE);
        if (path.equals(Planning.STEP)) {
            return Optional.of(drop ? planning.withoutStep() : planning.withStep(ValueEdits.number(path, value)));
        }
        if (path.equals(Planning.GOAL)) {
            return Optional.of(
                    planning.with(Goal.byKey(value.toString().strip().toLowerCase(Locale.ROOT)), inputs.model()));
        }
        if (path.startsWith(Planning.LIMITS + ".")) {
            MeasureKind measure = Limit.measureOf(inputs.model(), path.split("\\.", -1)[1]);
            return Stream.of(Limit.Side.values())
                    .filter(side -> Limit.path(measure, side).equals(path))
                    .findFirst()
                    .map(side -> drop
                            ? planning.without(measure, side)
                            : planning.with(new Limit(measure, side, ValueEdits.number(path, value))));
        }
        if (!path.startsWith(Planning.CURRENT)) {
            return Optional.empty();
        }
        Policy today = planning.current();
        return inputs.model().decisions().stream()
                .filter(decision -> current(decision).equals(path))
                .findFirst()
                .map(decision -> planning.withCurrent(
                        drop
                                ? today.without(decision)
                                : today.with(decision, decision.bounds().check(path, ValueEdits.number(path, value)))));
    }
}
