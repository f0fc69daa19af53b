package overhaul.law.folding;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import overhaul.base.Lazy;
import overhaul.law.DiscreteLaw;
import overhaul.law.ExponentialLaw;
import overhaul.law.HazardLaw;
import overhaul.law.Law;
import overhaul.law.WeibullLaw;
import overhaul.numeric.Grids;
import overhaul.numeric.Quadrature;
import overhaul.numeric.Tabulated;

/** A law with a finite mean, cut once into stretches on which its survival is as good as a polynomial of degree 19. */
public final class FoldableLaw {
    /** Times closer than this, relatively, are the same moment. */
    public static final double TIE = 1e-12;

    private static final double ACCURACY = 1e-12;
    /** The survival function is spent where −ln S reaches this. */
    private static final double SPENT = 30;

    private final Law law;
    private final double[] kinks;
    private final DoubleUnaryOperator survival;
    private final DoubleUnaryOperator limitedMean;
    private final Lazy<double[]> ends = new Lazy<>(this::cut);

    public FoldableLaw(Law law) {
        this.law = law;
        kinks = law.kinks();
        boolean quick = law instanceof DiscreteLaw || law instanceof WeibullLaw || law instanceof ExponentialLaw;
        survival = quick ? law::survival : new Tabulated(law::survival, kinks);
        limitedMean = law instanceof DiscreteLaw ? law::limitedMean : new Tabulated(law::limitedMean, kinks);
    }

    public Law law() {
        return law;
    }

    /** Σ carryʲ S(x + j·period) over j ≥ 0, as a function of x from 0 to the period. */
    public FoldedSurvival folded(double period, double carry) {
        return new FoldedSurvival(this, period, carry);
    }

    /** How many multiples of the period, 0 among them, come before a time. A time of 0 counts the first. */
    public static double periodsUntil(double time, double period) {
        return Math.max(1, Math.ceil(time / period * (1 - TIE)));
    }

    double survival(double time) {
        return survival.applyAsDouble(time);
    }

    double limitedMean(double time) {
        return limitedMean.applyAsDouble(time);
    }

    /** The ends of the stretches, ascending from 0. */
    double[] ends() {
        return ends.get();
    }

    boolean isKink(double time) {
        return Arrays.binarySearch(kinks, time) >= 0;
    }

    private double[] cut() {
        if (law instanceof DiscreteLaw) {
            return Grids.sortedDistinct(new double[] {0}, kinks);
        }
        double last = Math.min(
                1e300, law instanceof HazardLaw endless ? endless.timeAtCumulativeHazard(SPENT) : law.quantile(1));
        double[] breaks = Grids.sortedDistinct(
                new double[] {0, last},
                Arrays.stream(kinks).filter(kink -> kink < last).toArray());
        DoubleStream.Builder found = DoubleStream.builder().add(0);
        double smallest = 1e-4 * Math.min(law.mean(), last);
        for (int i = 1; i < breaks.length; i++) {
            cut(breaks[i - 1], breaks[i], Quadrature.panel(law::survival, breaks[i - 1], breaks[i]), smallest, found);
        }
        return found.build().toArray();
    }

    /** S never rises, so a steep fall cannot hide between the nodes, except beyond the outermost ones. */
    private void cut(double from, double to, double whole, double smallest, DoubleStream.Builder found) {
        double width = to - from;
        double middle = from > 0 && to > 16 * from ? Math.sqrt(from) * Math.sqrt(to) : from + width / 2;
        double left = Quadrature.panel(law::survival, from, middle);
        double right = Quadrature.panel(law::survival, middle, to);
        double allowed = ACCURACY * Math.max(smallest, Math.min(width, 1e4 * smallest));
        if (width <= allowed
                || width <= TIE * to
                || (Math.abs(left + right - whole) <= allowed && !fallsAtAnEdge(from, to, allowed / width))) {
            found.add(to);
        } else {
            cut(from, middle, left, smallest, found);
            cut(middle, to, right, smallest, found);
        }
    }

    private boolean fallsAtAnEdge(double from, double to, double negligible) {
        double edge = (to - from) / 128;
        return fallsFaster(from, edge, negligible) || fallsFaster(to, -edge, negligible);
    }

    private boolean fallsFaster(double end, double inwards, double negligible) {
        double beside = law.survival(end + inwards);
        return Math.abs(law.survival(end) - beside)
                > 2 * Math.abs(beside - law.survival(end + 2 * inwards)) + 100 * negligible;
    }
}
