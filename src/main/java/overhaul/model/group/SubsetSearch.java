package overhaul.model.group;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import overhaul.base.Cancellation;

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

    /**
     * A lower bound on each subset's least cost. Between two rungs the cost lies above a straight line in 1/T from its value at
     * the shorter one, whatever the laws, so it is enough to look at both ends of each line.
     */
    private static double[] floors(IntervalTable table) {
        double[] intervals = table.intervals;
        int rungs = intervals.length;
        double step = table.plant.planning().step();
        double[][] ends = new double[table.components.size()][];
        for (int i = 0; i < ends.length; i++) {
            ends[i] = Arrays.copyOf(table.costRates[i], 2 * rungs);
            for (int rung = 0; rung < rungs; rung++) {
                double from = rung == 0 ? 0 : intervals[rung - 1];
                // No multiple of the step lies between two neighbouring ones.
                ends[i][rungs + rung] = intervals[rung] - from < 1.5 * step
                        ? ends[i][rung]
                        : table.components
                                .get(i)
                                .costRateAtLeast(from, ends[i][Math.max(0, rung - 1)], intervals[rung]);
            }
        }
        double[][] sums = new double[ends.length + 1][2 * rungs];
        Arrays.setAll(sums[0], end -> table.plant.visitCost() / intervals[end % rungs]);
        double[] floors = new double[1 << ends.length];
        // In this order, the last subset of one member fewer is this one without its lowest member.
        for (int subset = 1; subset < floors.length; subset++) {
            int size = Integer.bitCount(subset);
            floors[subset] = add(sums[size - 1], ends[Integer.numberOfTrailingZeros(subset)], sums[size]);
        }
        return floors;
    }

    /** Returns the least of the sums. */
    private static double add(double[] first, double[] second, double[] sums) {
        double least = POSITIVE_INFINITY;
        for (int i = 0; i < sums.length; i++) {
            sums[i] = first[i] + second[i];
            if (sums[i] < least) {
                least = sums[i];
            }
        }
        return least;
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
