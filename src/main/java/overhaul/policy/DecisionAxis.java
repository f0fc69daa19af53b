package overhaul.policy;

import java.util.function.DoubleFunction;
import overhaul.numeric.Grids;
import overhaul.plot.Axis;
import overhaul.schema.Units;

/**
 * The one direction along which a problem's cost is drawn, dragged, compared and banded.
 *
 * @param from the start of a finite range that shows the valley
 * @param at where the optimum lies, which may be infinite
 * @param policyAt the complete policy at a point of the axis, with the other decisions held at the optimum
 */
public record DecisionAxis(Decision decision, double from, double to, double at, DoubleFunction<Policy> policyAt) {
    /** Points to draw the curve through, the optimum among them. */
    public double[] grid(int points) {
        double[] even = decision.bounds().whole() ? Grids.whole(from, to, points) : Grids.linear(from, to, points);
        return at >= from && at <= to ? Grids.sortedDistinct(even, new double[] {at}) : even;
    }

    public double[] costs(Problem problem, double[] grid) {
        return Grids.map(grid, x -> problem.cost(policyAt.apply(x)));
    }

    public Axis plotAxis(Units units) {
        Axis axis = Axis.of(units.titled(decision.term().caption(), decision.unit()))
                .between(from < 0.1 * to && !decision.bounds().whole() ? 0 : from, to);
        return decision.bounds().whole() ? axis.whole() : axis;
    }
}
