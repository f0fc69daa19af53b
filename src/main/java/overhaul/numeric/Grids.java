package overhaul.numeric;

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
        double[] all = Arrays.stream(grids).flatMapToDouble(Arrays::stream).toArray();
        Arrays.sort(all);
        int kept = 0;
        for (double point : all) {
            if (kept == 0 || point > all[kept - 1]) {
                all[kept++] = point;
            }
        }
        return Arrays.copyOf(all, kept);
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
