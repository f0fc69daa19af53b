package overhaul.policy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import overhaul.base.Bounds;
import overhaul.base.InputException;
import overhaul.numeric.GlobalSearch;
import overhaul.numeric.Grids;
import overhaul.numeric.Minimum;
import overhaul.numeric.Roots;
import overhaul.policy.RivalCosts.Cheaper;

/**
 * Where a model's two {@link RivalPolicies} change places along one parameter.
 *
 * @param crossings ascending values at which the two cost the same and the cheaper one changes
 * @param jumps values at which the cheaper one changes without a tie, as it can where a Weibull shape reaches 1
 * @param stretches the whole range from its low end, cut wherever the cheaper one changes
 */
public record Breakeven(List<Double> crossings, List<Double> jumps, List<Stretch> stretches) {
    private static final int EVEN_POINTS = 161;
    private static final int POINTS_PER_DECADE = 12;
    private static final double LARGEST_TIE = 1e-6;

    /** Part of the range, and the plan that is cheaper there. */
    public record Stretch(double from, double to, Cheaper cheaper) {}

    /** Both policies are at their best, whatever is pinned. */
    public static Breakeven along(Inputs inputs, Vary vary) {
        RivalPolicies rivals = inputs.model()
                .rivals()
                .orElseThrow(
                        () -> new InputException(inputs.model().id() + " has no two rival policies to break even"));
        Bounds bounds = vary.checkedAgainst(inputs).bounds();
        double from = Math.min(vary.from(), vary.to());
        double to = Math.max(vary.from(), vary.to());
        DoubleFunction<RivalCosts> costs = rivals.along(inputs, vary.path(), bounds);
        // The limiting cost of a Weibull life jumps at shape 1.
        double[] landmarks = vary.path().endsWith(".shape") ? new double[] {1 - 1e-9, 1, 1 + 1e-9} : new double[0];
        return of(x -> costs.apply(x).advantage(), grid(from, to, landmarks), bounds);
    }

    /** Even steps, and even ratios too, so that a wide range hides nothing near its low end. */
    private static double[] grid(double from, double to, double[] landmarks) {
        double least = from > 0 ? from : 1e-12 * to;
        double[] ratios = from >= 0 && to > 4 * least
                ? Grids.geometric(least, to, (int) (POINTS_PER_DECADE * Math.log10(to / least)) + 2)
                : new double[0];
        return Grids.sortedDistinct(
                Grids.linear(from, to, EVEN_POINTS),
                ratios,
                DoubleStream.of(landmarks).filter(x -> x > from && x < to).toArray());
    }

    /** From the second policy's advantage, on a grid that shows each of its humps. */
    public static Breakeven of(DoubleUnaryOperator advantage, double[] grid, Bounds bounds) {
        List<Double> crossings = new ArrayList<>();
        List<Double> jumps = new ArrayList<>();
        List<Stretch> stretches = new ArrayList<>();
        double start = grid[0];
        double end = grid[grid.length - 1];
        double lastClear = start;
        int side = 0;
        for (Map.Entry<Double, Double> sample : samples(advantage, grid).entrySet()) {
            int here = side(sample.getValue());
            if (here * side < 0) {
                double root = Roots.between(advantage, lastClear, sample.getKey());
                (isTie(advantage, root, lastClear, sample.getKey()) ? crossings : jumps).add(root);
                stretches.add(new Stretch(start, root, cheaper(side)));
                start = root;
            }
            if (here != 0) {
                side = here;
                lastClear = sample.getKey();
            }
        }
        stretches.add(new Stretch(start, end, cheaper(side)));
        if (crossesAtEnd(advantage, grid[0], bounds)) {
            crossings.add(0, grid[0]);
        }
        if (end > grid[0] && crossesAtEnd(advantage, end, bounds)) {
            crossings.add(end);
        }
        return new Breakeven(List.copyOf(crossings), List.copyOf(jumps), List.copyOf(stretches));
    }

    /** The grid's values, and the extreme of each hump that turns back just short of a tie: it may hide a close pair. */
    private static NavigableMap<Double, Double> samples(DoubleUnaryOperator advantage, double[] grid) {
        double[] values = Grids.map(grid, advantage);
        NavigableMap<Double, Double> samples = new TreeMap<>();
        for (int i = 0; i < grid.length; i++) {
            samples.put(grid[i], values[i]);
            int before = Math.max(i - 1, 0);
            int after = Math.min(i + 1, grid.length - 1);
            int side = side(values[before] + values[after]);
            double here = side * values[i];
            double nearer = Math.min(side * values[before], side * values[after]);
            double further = Math.max(side * values[before], side * values[after]);
            if (here >= -RivalCosts.TIE && here <= nearer && further - here > RivalCosts.TIE) {
                Minimum turn = GlobalSearch.refine(
                        x -> side * advantage.applyAsDouble(x),
                        grid[before],
                        (grid[before] + grid[after]) / 2,
                        grid[after]);
                samples.put(turn.at(), side * turn.value());
            }
        }
        return samples;
    }

    private static boolean isTie(DoubleUnaryOperator advantage, double root, double low, double high) {
        double step = 1e-12 * Math.abs(root);
        return Math.abs(advantage.applyAsDouble(Math.max(low, root - step))) < LARGEST_TIE
                && Math.abs(advantage.applyAsDouble(Math.min(high, root + step))) < LARGEST_TIE;
    }

    private static boolean crossesAtEnd(DoubleUnaryOperator advantage, double end, Bounds bounds) {
        double step = 1e-6 * Math.abs(end);
        return bounds.contains(end - step)
                && bounds.contains(end + step)
                && side(advantage.applyAsDouble(end)) == 0
                && side(advantage.applyAsDouble(end - step)) * side(advantage.applyAsDouble(end + step)) < 0;
    }

    private static int side(double advantage) {
        return Math.abs(advantage) > RivalCosts.TIE ? (int) Math.signum(advantage) : 0;
    }

    private static Cheaper cheaper(int side) {
        return side > 0 ? Cheaper.SECOND : side < 0 ? Cheaper.FIRST : Cheaper.NEITHER;
    }
}
