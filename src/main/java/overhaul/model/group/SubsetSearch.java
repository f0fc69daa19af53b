package overhaul.model.group;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import overhaul.base.Cancellation;
import overhaul.numeric.Grids;

/** The exact best partition of a few wearing components, by dynamic programming over subsets. A subset is a bit mask. */
final class SubsetSearch {
    static final int MOST_COMPONENTS = 14;
    /** Up to here, solving every subset is quicker than ruling any out. */
    private static final int FEW = 6;

    private SubsetSearch() {}

    static List<List<Component>> best(ComponentSystem plant, List<Component> components) {
        int all = (1 << components.size()) - 1;
        IntPredicate hopeful =
                components.size() <= FEW ? subset -> true : hopeful(new IntervalTable(plant, components));
        double[] costs = new double[all + 1];
        for (int subset = 1; subset <= all; subset++) {
            costs[subset] = hopeful.test(subset)
                    ? plant.least(members(components, subset)).value()
                    : POSITIVE_INFINITY;
        }
        int[] firstGroup = new int[all + 1];
        partition(costs, firstGroup);
        List<List<Component>> groups = new ArrayList<>();
        for (int left = all; left != 0; left ^= firstGroup[left]) {
            groups.add(members(components, firstGroup[left]));
        }
        return groups;
    }

    /** Rules out each subset that, even on lower bounds, is in no partition as cheap as one already known. */
    private static IntPredicate hopeful(IntervalTable table) {
        double known = LadderSearch.best(table).stream()
                .mapToDouble(group -> table.plant.least(group).value())
                .sum();
        double[] floors = floors(table);
        double[] rest = partition(floors, new int[floors.length]);
        return subset -> !(floors[subset] + rest[(floors.length - 1) ^ subset] > known * (1 + 1e-8));
    }

    /** A group's cost is convex in 1/T, so the tangent at the last rung before its minimum lies below that minimum. */
    private static double[] floors(IntervalTable table) {
        double[] intervals = table.intervals;
        double[] finite = Arrays.copyOf(intervals, intervals.length - 1);
        double[][] slopes = table.components.stream()
                .map(component -> Grids.map(
                        finite, t -> component.ownCost() - component.repairs().ageing(t)))
                .toArray(double[][]::new);
        double visitCost = table.plant.visitCost();
        double[] floors = new double[1 << slopes.length];
        for (int subset = 1; subset < floors.length; subset++) {
            int low = 0;
            int high = finite.length;
            while (high - low > 1) {
                int middle = (low + high) >>> 1;
                if (visitCost + sum(slopes, subset, middle) >= 0) {
                    low = middle;
                } else {
                    high = middle;
                }
            }
            double slope = Math.max(0, visitCost + sum(slopes, subset, low));
            floors[subset] = Math.max(
                    0,
                    visitCost / intervals[low]
                            + sum(table.costRates, subset, low)
                            - slope * (1 / intervals[low] - 1 / intervals[high]));
        }
        return floors;
    }

    private static double sum(double[][] rows, int subset, int rung) {
        double sum = 0;
        for (int left = subset; left != 0; left &= left - 1) {
            sum += rows[Integer.numberOfTrailingZeros(left)][rung];
        }
        return sum;
    }

    /** The least cost of partitioning each set, noting the group that holds its first member. */
    private static double[] partition(double[] costs, int[] firstGroup) {
        double[] least = new double[costs.length];
        for (int set = 1; set < costs.length; set++) {
            Cancellation.check();
            int others = set & (set - 1);
            least[set] = costs[set];
            firstGroup[set] = set;
            for (int left = others; left != 0; left = (left - 1) & others) {
                double cost = costs[set ^ left] + least[left];
                if (cost < least[set]) {
                    least[set] = cost;
                    firstGroup[set] = set ^ left;
                }
            }
        }
        return least;
    }

    private static List<Component> members(List<Component> components, int subset) {
        List<Component> members = new ArrayList<>();
        for (int left = subset; left != 0; left &= left - 1) {
            members.add(components.get(Integer.numberOfTrailingZeros(left)));
        }
        return members;
    }
}
