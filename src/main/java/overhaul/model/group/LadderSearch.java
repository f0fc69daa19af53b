package overhaul.model.group;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import overhaul.base.Cancellation;
import overhaul.numeric.Grids;
import overhaul.numeric.Minimum;
import overhaul.policy.RivalCosts;

/**
 * A heuristic partition for many wearing components of unlike shapes. Where a component's cost has one valley, then given the intervals
 * in use it takes one of the two on either side of its valley. Dynamic programming therefore finds the best plan whose intervals
 * are rungs of a ladder; the intervals are then freed, and components moved, until nothing improves.
 */
final class LadderSearch {
    private LadderSearch() {}

    static List<List<Component>> best(IntervalTable table) {
        double[] intervals = bestRungs(table);
        List<List<Component>> best = List.of(table.components);
        double least = table.plant.least(table.components).value();
        for (double last = POSITIVE_INFINITY; ; ) {
            List<List<Component>> groups = assigned(table.components, intervals);
            List<Minimum> minima = groups.stream().map(table.plant::least).toList();
            double cost = minima.stream().mapToDouble(Minimum::value).sum();
            if (cost < least) {
                best = groups;
                least = cost;
            }
            if (!(cost < last * (1 - RivalCosts.TIE))) {
                return best;
            }
            last = cost;
            intervals = DoubleStream.concat(
                            minima.stream().mapToDouble(Minimum::at), DoubleStream.of(POSITIVE_INFINITY))
                    .toArray();
        }
    }

    /** The rungs in use, ∞ always among them since it needs no visits. */
    private static double[] bestRungs(IntervalTable table) {
        int rungs = table.intervals.length;
        double[][] rows = table.costRates.clone();
        Arrays.sort(rows, Comparator.comparingInt(LadderSearch::valley));
        int[] valleys = Stream.of(rows).mapToInt(LadderSearch::valley).toArray();
        // The cost of the visits up to a rung in use, and of the components whose valleys lie at or below it.
        double[] least = new double[rungs];
        int[] previous = new int[rungs];
        int[] served = new int[rungs];
        for (int upper = 0; upper < rungs; upper++) {
            Cancellation.check();
            while (served[upper] < rows.length && valleys[served[upper]] <= upper) {
                least[upper] += rows[served[upper]++][upper];
            }
            previous[upper] = -1;
            for (int lower = 0; lower < upper; lower++) {
                double cost = least[lower];
                for (int i = served[lower]; i < served[upper]; i++) {
                    cost += Math.min(rows[i][lower], rows[i][upper]);
                }
                if (cost < least[upper]) {
                    least[upper] = cost;
                    previous[upper] = lower;
                }
            }
            least[upper] += table.plant.visitCost() / table.intervals[upper];
        }
        return IntStream.iterate(rungs - 1, rung -> rung >= 0, rung -> previous[rung])
                .mapToDouble(rung -> table.intervals[rung])
                .toArray();
    }

    private static int valley(double[] costs) {
        int lowest = 0;
        for (int i = 1; i < costs.length; i++) {
            lowest = costs[i] < costs[lowest] ? i : lowest;
        }
        return lowest;
    }

    /** Gives each component the interval at which it costs least. */
    private static List<List<Component>> assigned(List<Component> components, double[] intervals) {
        Map<Integer, List<Component>> groups = new TreeMap<>();
        for (Component component : components) {
            groups.computeIfAbsent(valley(Grids.map(intervals, component::costRate)), index -> new ArrayList<>())
                    .add(component);
        }
        return List.copyOf(groups.values());
    }
}
