package overhaul.policy;

import java.util.List;
import java.util.stream.DoubleStream;
import overhaul.base.Caution;
import overhaul.base.Warning;
import overhaul.numeric.Grids;

/**
 * The intervals at which the k-th inspection falls on a given age, T = age / k. Where a law bends or jumps at that age,
 * the cost has a tooth there.
 *
 * @param jumps whether the cost jumps at a tooth, so that both its sides must be tried
 * @param most how many teeth can be afforded in one range
 */
public record InspectionTeeth(double[] ages, boolean jumps, double most) {
    private static final double SIDE = 1e-9;

    /** Those in a range of intervals. Where there are too many, jumps are thinned evenly, and bends are too slight to matter. */
    public double[] between(double from, double to) {
        double stride = Math.max(1, Math.ceil(count(from, to) / most));
        if (stride > 1 && !jumps) {
            return new double[0];
        }
        DoubleStream.Builder teeth = DoubleStream.builder();
        double skip = 0;
        for (double age : ages) {
            double first = Math.ceil(age / to);
            double own = Math.floor(age / from) - first + 1;
            for (; skip < own; skip += stride) {
                double tooth = age / (first + skip);
                teeth.add(tooth);
                if (jumps) {
                    teeth.add(tooth * (1 - SIDE)).add(tooth * (1 + SIDE));
                } else {
                    // Where the density has a pole, the valley lies close after the tooth.
                    teeth.add(age / (first + skip + 0.5)).add(age / (first + skip - 0.1));
                }
            }
            skip -= own;
        }
        return Grids.sortedDistinct(
                teeth.build().filter(tooth -> tooth >= from && tooth <= to).toArray());
    }

    private double count(double from, double to) {
        double count = 0;
        for (double age : ages) {
            count += Math.floor(age / from) - Math.ceil(age / to) + 1;
        }
        return count;
    }

    /** Says so where the search passed over jumps around its answer. */
    public List<Warning> warnings(double interval) {
        return jumps && interval > 0 && count(interval / 2, interval) > most
                ? List.of(
                        Caution.APPROXIMATE.saying(
                                "Lives taken from a list give the cost too many small jumps to try them all, so a nearby interval may cost slightly less. A fitted law gives a smooth answer."))
                : List.of();
    }
}
