package overhaul.numeric;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import overhaul.base.Cancellation;

/** Evenly spread points, ends included and exact. */
public final class Grids {
    private Grids() {}

    public static double[] linear(double from, double to, int points) {
        double[] grid = new double[points];
        for (int i = 0; i < points; i++) {
            grid[i] = i == 0 ? from : i == points - 1 ? to : from + (to - from) * i / (points - 1);
        }
        return grid;
    }

    public static double[] geometric(double from, double to, int points) {
        double[] grid = map(linear(Math.log(from), Math.log(to), points), Math::exp);
        grid[points - 1] = to;
        grid[0] = from;
        return grid;
    }

    /** Every whole number in a range, or about {@code most} of them where there are more. */
    public static double[] whole(double from, double to, int most) {
        return sortedDistinct(map(linear(from, to, (int) Math.min(most, to - from + 1)), Math::rint));
    }

    /** The points of all the grids, in order, each once. */
    public static double[] sortedDistinct(double[]... grids) {
        // No stream, since every solve of a sweep comes here.
        int length = 0;
        for (double[] grid : grids) {
            length += grid.length;
        }
        DoubleBuffer joined = DoubleBuffer.allocate(length);
        for (double[] grid : grids) {
            joined.put(grid);
        }
        double[] all = joined.array();
        Arrays.sort(all);
        int kept = 0;
        for (double point : all) {
            if (kept == 0 || point > all[kept - 1]) {
                all[kept++] = point;
            }
        }
        return Arrays.copyOf(all, kept);
    }

    /**
     * One grid that is everywhere about as fine as the finest of several ascending ones. A point is left out where
     * one already kept lies within a third of the gap to its own nearer neighbour.
     */
    public static double[] finest(double[]... grids) {
        double[] all = sortedDistinct(grids);
        double[] gaps = all.clone();
        for (double[] grid : grids) {
            for (int i = 1; i < grid.length; i++) {
                int at = countUpTo(all, grid[i]) - 1;
                int before = countUpTo(all, grid[i - 1]) - 1;
                gaps[at] = Math.min(gaps[at], grid[i] - grid[i - 1]);
                gaps[before] = Math.min(gaps[before], grid[i] - grid[i - 1]);
            }
        }
        int kept = 0;
        for (int i = 0; i < all.length; i++) {
            if (kept == 0 || i == all.length - 1 || all[i] - all[kept - 1] > gaps[i] / 3) {
                all[kept++] = all[i];
            }
        }
        return Arrays.copyOf(all, kept);
    }

    /** How many points of an ascending grid are at most x. */
    public static int countUpTo(double[] grid, double x) {
        int low = 0;
        int high = grid.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (grid[middle] <= x) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    public static double[] map(double[] points, DoubleUnaryOperator function) {
        double[] values = new double[points.length];
        for (int i = 0; i < points.length; i++) {
            Cancellation.check();
            values[i] = function.applyAsDouble(points[i]);
        }
        return values;
    }
}
