package overhaul.model.block;

import java.util.Arrays;
import overhaul.base.Cancellation;
import overhaul.law.DiscreteLaw;

/**
 * A lower bound on the renewal function of a discrete law: that of the same lives, each rounded up to a lattice. It takes a
 * millisecond where the exact sums take a hundred, and so shows where those are not needed.
 */
final class RenewalFloor {
    private static final double CELLS_IN_A_MEAN = 1_500;
    private static final int MOST_CELLS = 40_000;

    private final double step;
    private final double[] heights;

    /** The masses u of renewals on the lattice obey u(n) = Σ P(life = k cells) u(n − k), with u(0) = 1. */
    RenewalFloor(DiscreteLaw life, double end) {
        int cells = (int) Math.min(MOST_CELLS, Math.ceil(CELLS_IN_A_MEAN * end / life.mean()));
        step = end / cells;
        int[] lengths = Arrays.stream(life.atoms())
                .mapToInt(atom -> (int) Math.min(cells + 1, 1 + atom / step))
                .toArray();
        int[] distinct = Arrays.stream(lengths).distinct().toArray();
        double[] chances = new double[distinct.length];
        for (int length : lengths) {
            chances[Arrays.binarySearch(distinct, length)] += 1.0 / lengths.length;
        }
        double[] masses = new double[cells + 1];
        masses[0] = 1;
        heights = new double[cells + 1];
        for (int n = 1; n <= cells; n++) {
            Cancellation.check();
            double mass = 0;
            for (int i = 0; i < distinct.length && distinct[i] <= n; i++) {
                mass += chances[i] * masses[n - distinct[i]];
            }
            masses[n] = mass;
            heights[n] = heights[n - 1] + mass;
        }
    }

    double step() {
        return step;
    }

    double at(double t) {
        return heights[(int) Math.min(heights.length - 1, t / step)];
    }
}
