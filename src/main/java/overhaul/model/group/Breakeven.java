package overhaul.model.group;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import overhaul.base.Bounds;
import overhaul.base.InputException;
import overhaul.model.group.GroupCosts.Cheaper;
import overhaul.numeric.GlobalSearch;
import overhaul.numeric.Grids;
import overhaul.numeric.Minimum;
import overhaul.numeric.Roots;
import overhaul.policy.Inputs;
import overhaul.policy.Overrides;
import overhaul.policy.Vary;

/**
 * Where individual replacement (IRP) and group replacement (GRP) change places along one parameter.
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

    /** Scans a {@link GroupReplacement} scenario. Both plans take their best intervals, whatever is pinned. */
    public static Breakeven along(Inputs inputs, Vary vary) {
        if (!(inputs.model() instanceof GroupReplacement)) {
            throw new InputException("a breakeven needs the model " + GroupReplacement.ID + ", not "
                    + inputs.model().id());
        }
        Bounds bounds = vary.checkedAgainst(inputs).bounds();
        double from = Math.min(vary.from(), vary.to());
        double to = Math.max(vary.from(), vary.to());
        DoubleFunction<GroupCosts> costs = costsAlong(inputs, vary.path(), bounds);
        // The limiting cost of a Weibull life jumps at shape 1.
        double[] landmarks = vary.path().endsWith(".shape") ? new double[] {1 - 1e-9, 1, 1 + 1e-9} : new double[0];
        return of(x -> costs.apply(x).groupAdvantage(), grid(from, to, landmarks), bounds);
    }

    static DoubleFunction<GroupCosts> costsAlong(Inputs inputs, String path, Bounds bounds) {
        if (path.equals(GroupReplacement.SETUP_COST.key())) {
            ComponentSystem plant = ComponentSystem.of(inputs.values());
            return cost -> GroupCosts.of(plant.withSetupCost(cost));
        }
        // Only a size too small to tell from 0 can fall outside the bounds here.
        return x -> GroupCosts.of(
                Overrides.set(inputs, path, bounds.contains(x) ? x : 0).values());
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

    /** From GRP's advantage, on a grid that shows each of its humps. */
    static Breakeven of(DoubleUnaryOperator advantage, double[] grid, Bounds bounds) {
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
            if (here >= -GroupCosts.TIE && here <= nearer && further - here > GroupCosts.TIE) {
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
        return Math.abs(advantage) > GroupCosts.TIE ? (int) Math.signum(advantage) : 0;
    }

    private static Cheaper cheaper(int side) {
        return side > 0 ? Cheaper.GROUP : side < 0 ? Cheaper.INDIVIDUAL : Cheaper.NEITHER;
    }

    /** The setup cost at which GRP overtakes IRP, where IRP is the cheaper with none. */
    static OptionalDouble setupCost(ComponentSystem plant) {
        DoubleUnaryOperator advantage =
                cost -> GroupCosts.of(plant.withSetupCost(cost)).groupAdvantage();
        if (side(advantage.applyAsDouble(0)) >= 0) {
            return OptionalDouble.empty();
        }
        double low = 0;
        double high = moneyScale(plant) / 4;
        for (int step = 0; step < 20; step++) {
            int side = side(advantage.applyAsDouble(high));
            if (side > 0) {
                return OptionalDouble.of(Roots.between(advantage, low, high));
            }
            low = side < 0 ? high : low;
            high *= 4;
        }
        return OptionalDouble.empty();
    }

    /** A sum of money on the scale of one replacement, above 0. */
    static double moneyScale(ComponentSystem plant) {
        double replacement = plant.withSetupCost(0).renewalCost(plant.components())
                / plant.components().size();
        double repair = plant.components().stream()
                .mapToDouble(component -> component.repairs().price())
                .max()
                .orElseThrow();
        return replacement > 0 ? replacement : repair > 0 ? repair : 1;
    }
}
