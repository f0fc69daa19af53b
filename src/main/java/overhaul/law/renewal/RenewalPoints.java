package overhaul.law.renewal;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import overhaul.base.Cancellation;
import overhaul.law.DiscreteLaw;
import overhaul.numeric.Grids;

/**
 * Every time at which a run of gaps from a discrete law can end, in order from 0. Renewal equations are exact on these
 * points. Their number can explode, so the list may stop short of the end asked for.
 */
public final class RenewalPoints {
    /** Times this close, relatively, are one time: three gaps of 0.1 end at 0.3, whatever rounding says. */
    public static final double TIE = 1e-11;

    private static final int MOST_POINTS = 200_000;
    private static final int MOST_STEPS = 20_000_000;

    private final DiscreteLaw law;
    private final double[] gaps;
    private final double[] chances;
    private final double[] points;
    private final double reach;
    private final boolean stoppedShort;

    /** The law has a value above 0. */
    public RenewalPoints(DiscreteLaw law, double end) {
        this.law = law;
        gaps = Arrays.stream(law.landmarks()).filter(gap -> gap > 0).toArray();
        chances = Grids.map(gaps, gap -> law.cdf(gap) - law.cdf(Math.nextDown(gap)));
        double[] found = new double[64];
        int[] used = new int[gaps.length];
        int count = 1;
        long steps = 0;
        double next = gaps[0];
        while (next <= tied(end) && count < MOST_POINTS && steps < MOST_STEPS) {
            Cancellation.check();
            if (count == found.length) {
                found = Arrays.copyOf(found, 2 * count);
            }
            found[count] = next;
            double limit = tied(next);
            next = POSITIVE_INFINITY;
            for (int i = 0; i < gaps.length && gaps[i] < next; i++, steps++) {
                while (used[i] < count && found[used[i]] + gaps[i] <= limit) {
                    used[i]++;
                }
                next = Math.min(next, found[used[i]] + gaps[i]);
            }
            count++;
        }
        points = Arrays.copyOf(found, count);
        stoppedShort = next <= tied(end);
        reach = stoppedShort ? points[count - 1] : end;
    }

    /** The latest time that still counts as t. */
    public static double tied(double t) {
        return t * (1 + TIE);
    }

    /** The time up to which no point is missing. */
    public double reach() {
        return reach;
    }

    public boolean stoppedShort() {
        return stoppedShort;
    }

    /** Callers must not change the array. */
    public double[] points() {
        return points;
    }

    /** The index of the last point at or before t. */
    public int indexAt(double t) {
        int found = Arrays.binarySearch(points, tied(t));
        return found >= 0 ? found : -found - 2;
    }

    /** A mass of 1 at time 0. */
    public double[] start() {
        double[] masses = new double[points.length];
        masses[0] = 1;
        return masses;
    }

    /** The masses after exactly one more gap, of which each length counts for the given share. */
    public double[] afterOneGap(double[] masses, DoubleUnaryOperator share) {
        double[] result = new double[points.length];
        double stays = law.cdf(0) * share.applyAsDouble(0);
        Arrays.setAll(result, p -> stays * masses[p]);
        carry(masses, result, share, 1);
        return result;
    }

    /** The masses after any number of such gaps, none included, added up. */
    public double[] afterAnyGaps(double[] masses, DoubleUnaryOperator share) {
        double[] result = masses.clone();
        carry(result, result, share, 1 - law.cdf(0) * share.applyAsDouble(0));
        return result;
    }

    private void carry(double[] from, double[] to, DoubleUnaryOperator share, double divisor) {
        double[] weights = new double[gaps.length];
        Arrays.setAll(weights, i -> chances[i] * share.applyAsDouble(gaps[i]));
        int[] used = new int[gaps.length];
        for (int p = 0; p < points.length; p++) {
            Cancellation.check();
            double limit = tied(points[p]);
            double sum = to[p];
            for (int i = 0; i < gaps.length && gaps[i] <= limit; i++) {
                while (used[i] < p && points[used[i]] + gaps[i] <= limit) {
                    sum += weights[i] * from[used[i]++];
                }
            }
            to[p] = sum < 1e-250 ? 0 : sum / divisor;
        }
    }

    /** Running totals of masses. */
    public static double[] accumulated(double[] masses) {
        double[] totals = masses.clone();
        for (int p = 1; p < totals.length; p++) {
            totals[p] += totals[p - 1];
        }
        return totals;
    }
}
