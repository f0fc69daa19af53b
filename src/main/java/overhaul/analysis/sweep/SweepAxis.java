package overhaul.analysis.sweep;

import java.util.Arrays;
import java.util.OptionalDouble;
import overhaul.base.InputException;
import overhaul.base.Numbers;
import overhaul.numeric.Grids;
import overhaul.plot.Axis;
import overhaul.policy.Inputs;
import overhaul.policy.Solution;
import overhaul.policy.Variables;
import overhaul.policy.Vary;
import overhaul.schema.Units;
import overhaul.schema.Variable;

/**
 * The values that one number takes in a sweep.
 *
 * @param path as the user wrote it
 */
public record SweepAxis(String path, Variable variable, double[] values) {
    /** Even steps from one end to the other. A whole number is rounded, and takes each value once. */
    public static SweepAxis of(Inputs inputs, Vary vary, int points) {
        Variable variable = vary.checkedAgainst(inputs);
        double[] even = Grids.linear(vary.from(), vary.to(), points);
        return new SweepAxis(
                vary.path(),
                variable,
                variable.bounds().whole()
                        ? Arrays.stream(even).map(Math::rint).distinct().toArray()
                        : even);
    }

    /** An axis for a chart, which must ascend. */
    static SweepAxis ascending(Inputs inputs, Vary vary, int points) {
        if (vary.from() == vary.to()) {
            throw new InputException(
                    vary.path(), "both ends of the range are " + Numbers.exact(vary.from()) + "; they must differ");
        }
        return of(
                inputs,
                new Vary(vary.path(), Math.min(vary.from(), vary.to()), Math.max(vary.from(), vary.to())),
                points);
    }

    public int size() {
        return values.length;
    }

    Axis plotAxis(Units units) {
        Axis axis = Axis.of(variable.axisTitle(units)).between(values[0], values[size() - 1]);
        return variable.bounds().whole() ? axis.whole() : axis;
    }

    /** Where a solution lies on this axis, if it does. */
    OptionalDouble place(Solution solution) {
        double value = SweepDefaults.present(solution, Variables.find(solution.inputs(), path));
        return value >= values[0] && value <= values[size() - 1] ? OptionalDouble.of(value) : OptionalDouble.empty();
    }
}
