package overhaul.law.folding;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import overhaul.law.Law;
import overhaul.numeric.ChebyshevGrid;
import overhaul.numeric.GramRule;
import overhaul.numeric.Grids;

/**
 * A(x) = Σ wʲ S(x + jT) over j ≥ 0, for x from 0 to T, at a cost that does not grow as T shrinks. Terms in which S is
 * rough are added one by one. The others are summed by {@link GramRule}, and together are a low polynomial in x. It
 * belongs to one thread.
 */
public final class FoldedSurvival {
    private static final ChebyshevGrid GRID = new ChebyshevGrid(7);
    /** Over one period of a stretch this many periods long, degree 7 is enough. */
    private static final double SMOOTH_PERIODS = 5;

    private static final double NEGLIGIBLE = 1e-14;

    private final FoldableLaw foldable;
    private final double period;
    private final double carry;
    private final Terms rough = new Terms();
    private final Terms smooth = new Terms();
    private final double tail;
    private double @Nullable [] series;
    private double @Nullable [] integral;

    FoldedSurvival(FoldableLaw foldable, double period, double carry) {
        this.foldable = foldable;
        Law law = foldable.law();
        this.period = period;
        this.carry = carry;
        double[] ends = foldable.ends();
        double j = 0;
        for (int i = 1; i < ends.length && weight(j) > NEGLIGIBLE; i++) {
            double after = Math.ceil(ends[i] / period);
            if (after <= j) {
                continue;
            }
            if (isLong(ends, i)) {
                boolean endsSmoothly = !foldable.isKink(ends[i]) && (i + 1 == ends.length || isLong(ends, i + 1));
                j = addSmooth(j, endsSmoothly ? after : after - 1);
            }
            // Counted, since far out j + 1 is j.
            for (int left = (int) Math.min(SMOOTH_PERIODS + 1, after - j); left > 0 && weight(j) > 0; left--) {
                rough.add(j * period, weight(j));
                j++;
            }
        }
        // A heavy tail holds a share of the mean long after S has become tiny.
        boolean heavy = carry == 1 && Double.isFinite(j) && law.survival(j * period) * j * period > 1e-12 * law.mean();
        tail = heavy ? Math.max(0, law.mean() - law.limitedMean(j * period)) / period : 0;
    }

    private boolean isLong(double[] ends, int stretch) {
        return ends[stretch] - ends[stretch - 1] >= SMOOTH_PERIODS * period;
    }

    private double weight(double j) {
        return carry == 1 ? 1 : Math.pow(carry, j);
    }

    /** Adds the terms from one index up to another, in blocks over which wʲ too is nearly a polynomial. */
    private double addSmooth(double from, double to) {
        double longest = carry == 1 ? Double.POSITIVE_INFINITY : Math.floor(-6 / Math.log(carry));
        double j = from;
        while (j < to && weight(j) > NEGLIGIBLE) {
            double count = Math.min(longest, to - j);
            if (count >= GramRule.LEAST_TERMS) {
                GramRule rule = GramRule.of(count);
                for (int i = 0; i < GramRule.POINTS; i++) {
                    double at = j + rule.points()[i];
                    smooth.add(at * period, rule.weights()[i] * weight(at));
                }
            } else {
                count = 1;
                smooth.add(j * period, weight(j));
            }
            j = Math.max(j + count, Math.nextUp(j));
        }
        return j;
    }

    /** A(0), for those who need no other value. */
    public double atStart() {
        return rough.survival(0) + smooth.survival(0) + tail;
    }

    public double at(double x) {
        return rough.survival(x) + ChebyshevGrid.value(series(), x / period);
    }

    /** The integral of A from 0 to x, plus a constant. */
    public double antiderivative(double x) {
        if (integral == null) {
            integral = ChebyshevGrid.integral(series());
        }
        double sum = period * ChebyshevGrid.value(integral, x / period);
        for (int i = 0; i < rough.size; i++) {
            sum += rough.weights[i] * foldable.limitedMean(rough.times[i] + x);
        }
        return sum;
    }

    private double[] series() {
        if (series == null) {
            series = GRID.series(Grids.map(GRID.points(), u -> smooth.survival(u * period) + tail));
        }
        return series;
    }

    private final class Terms {
        private double[] times = new double[32];
        private double[] weights = new double[32];
        private int size;

        void add(double time, double weight) {
            if (size == times.length) {
                times = Arrays.copyOf(times, 2 * size);
                weights = Arrays.copyOf(weights, 2 * size);
            }
            times[size] = time;
            weights[size++] = weight;
        }

        double survival(double x) {
            double sum = 0;
            for (int i = size - 1; i >= 0; i--) {
                sum += weights[i] * foldable.survival(times[i] + x);
            }
            return sum;
        }
    }
}
