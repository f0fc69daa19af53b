package overhaul.analysis.sweep;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import overhaul.analysis.Ranges;
import overhaul.base.Bounds;
import overhaul.base.InputException;
import overhaul.policy.DecisionAxis;
import overhaul.policy.Downtime;
import overhaul.policy.Inputs;
import overhaul.policy.Overrides;
import overhaul.policy.RivalPolicies;
import overhaul.policy.Solution;
import overhaul.policy.Variables;
import overhaul.policy.Vary;
import overhaul.schema.Unit;
import overhaul.schema.Variable;

/** Numbers and ranges that show something useful before the user has chosen any. */
public final class SweepDefaults {
    private static final int PROBES = 6;

    private SweepDefaults() {}

    /** Paths of numbers, the most promising first; the first two suit a map. */
    public static List<String> paths(Inputs inputs, List<String> favourites) {
        List<Variable> all = Variables.of(inputs);
        List<Variable> shared = all.stream()
                .filter(variable ->
                        !variable.path().matches(".*\\.\\d+\\..*") && variable.kind() != Variable.Kind.DECISION)
                .toList();

        Stream<String> chosen = favourites.stream()
                .filter(path -> inputs.model().decisions().stream()
                        .noneMatch(decision -> decision.key().equals(path)));
        Stream<String> dearest = shared.stream()
                .filter(variable -> variable.unit() == Unit.MONEY && Double.isFinite(variable.value()))
                .max(Comparator.comparingDouble(Variable::value))
                .stream()
                .map(Variable::path);
        Stream<String> ageing = shared.stream()
                .map(Variable::path)
                .filter(path -> path.endsWith(".shape"))
                .limit(1);
        Set<String> known = all.stream().map(Variable::path).collect(Collectors.toSet());
        return Stream.of(
                        inputs.model().sweepFirst().stream(),
                        chosen,
                        dearest,
                        ageing,
                        all.stream().map(Variable::path))
                .flatMap(Function.identity())
                .filter(known::contains)
                .distinct()
                .toList();
    }

    /** A number's value today, which for a free decision is its optimum; NaN where it has no single value. */
    public static double present(Solution solution, Variable variable) {
        return variable.kind() == Variable.Kind.DECISION
                ? solution.policy().numbers().getOrDefault(variable.path(), Double.NaN)
                : variable.value();
    }

    /** A range around today's value whose ends the model accepts. It solves a few points, so it belongs in the background. */
    public static Vary range(Solution solution, String path) {
        Variable variable = Variables.find(solution.inputs(), path);
        Bounds bounds = variable.bounds();
        double today = typical(solution, variable);
        double[] ends = ends(solution, variable, today);
        double from = Math.max(
                Ranges.rounded(ends[0]), bounds.includesMin() ? bounds.min() : Math.min(today, 1e-3 * ends[1]));
        double to = Math.min(Ranges.rounded(ends[1]), bounds.max());
        if (bounds.whole()) {
            return new Vary(path, Math.floor(from), Math.max(Math.ceil(to), Math.floor(from) + 9));
        }
        Vary range = new Vary(
                path, accepted(solution.inputs(), path, from, today), accepted(solution.inputs(), path, to, today));
        return solution.model().rivals().isPresent() && variable.unit() == Unit.MONEY
                ? pastBreakeven(solution.inputs(), range)
                : range;
    }

    private static double[] ends(Solution solution, Variable variable, double today) {
        if (variable.kind() == Variable.Kind.DECISION) {
            DecisionAxis axis = solution.axis();
            if (axis.decision().key().equals(variable.path())) {
                return new double[] {
                    axis.from() + (variable.bounds().whole() ? 0 : 0.1 * (axis.to() - axis.from())), axis.to()
                };
            }
        }
        if (variable.bounds().min() < 0) {
            double reach = variable.unit() == Unit.NONE || today == 0 ? 1 : Math.abs(today) / 2;
            return new double[] {today - reach, today + reach};
        }
        if (variable.path().endsWith(".shape")) {
            return new double[] {today / 2, 2 * today};
        }
        boolean ratio = variable.unit() == Unit.NONE
                && variable.kind() == Variable.Kind.STORED
                && !variable.path().contains(".")
                && Math.abs(today - 1) < 0.3;
        if (ratio) {
            return new double[] {today > 1 ? 1 : 0.8 * today, today < 1 ? 1 : 1.2 * today};
        }
        boolean fromZero =
                variable.value() == 0 || (solution.model().rivals().isPresent() && variable.unit() == Unit.MONEY);
        return new double[] {fromZero ? 0 : today / 4, 2.5 * today};
    }

    /** Today's value, or one of the right size where that is absent, 0 or infinite. */
    private static double typical(Solution solution, Variable variable) {
        double today = present(solution, variable);
        if (Double.isFinite(today) && (today != 0 || variable.bounds().min() < 0)) {
            return today;
        }
        List<Variable> all = Variables.of(solution.inputs());
        OptionalDouble ofItems = sizes(all.stream()
                        .filter(other ->
                                other.path().replaceFirst("\\.\\d+\\.", ".*.").equals(variable.path())))
                .average();
        if (ofItems.isPresent()) {
            return ofItems.getAsDouble();
        }
        if (variable.bounds().whole()) {
            return 20;
        }
        if (variable.unit() == Unit.PER_TIME) {
            return 0.2
                    / sizes(all.stream().filter(other -> other.unit() == Unit.TIME))
                            .max()
                            .orElse(1);
        }
        ToDoubleFunction<Unit> size = unit -> sizes(all.stream().filter(other -> other.unit() == unit))
                .average()
                .orElse(1);
        return Downtime.typical(variable.path(), size).orElseGet(() -> size.applyAsDouble(variable.unit()));
    }

    private static DoubleStream sizes(Stream<Variable> variables) {
        return variables.mapToDouble(Variable::value).filter(value -> value > 0 && Double.isFinite(value));
    }

    /** Draws an end in towards today's value while the model refuses it. */
    private static double accepted(Inputs inputs, String path, double end, double today) {
        double tried = end;
        for (int probe = 0; probe < PROBES; probe++) {
            try {
                Overrides.set(inputs, path, tried).optimise();
                return tried;
            } catch (InputException refused) {
                tried = Ranges.rounded((tried + today) / 2);
            }
        }
        return Variables.find(inputs, path).bounds().contains(end) ? end : today;
    }

    private static Vary pastBreakeven(Inputs inputs, Vary range) {
        RivalPolicies rivals = inputs.model().rivals().orElseThrow();
        try {
            double side = Math.signum(rivals.costs(Overrides.set(inputs, range.path(), range.from()))
                    .clearAdvantage());
            for (double reach = 0.7 * range.to(); reach < 30 * range.to(); reach *= 1.5) {
                if (side
                                * rivals.costs(Overrides.set(inputs, range.path(), reach))
                                        .clearAdvantage()
                        < 0) {
                    return new Vary(range.path(), range.from(), Ranges.rounded(reach / 0.7));
                }
            }
            return range;
        } catch (InputException refused) {
            return range;
        }
    }
}
