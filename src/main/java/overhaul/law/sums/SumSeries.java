package overhaul.law.sums;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import overhaul.base.Lazy;
import overhaul.law.ConstantLaw;
import overhaul.law.ContinuousLaw;
import overhaul.law.DiscreteLaw;
import overhaul.law.ExponentialLaw;
import overhaul.law.GammaLaw;
import overhaul.law.Law;

/** The partial sums of one law: in closed form, or else at ever finer resolutions, each built when first asked for. */
public final class SumSeries {
    /** Rows times cells, which bounds the memory of one resolution. */
    private static final double MOST_ENTRIES = 5e6;

    private final List<Lazy<PartialSums>> resolutions = new ArrayList<>();

    public SumSeries(Law law, double span, Weight weight, Cutoff cutoff) {
        if (law instanceof ExponentialLaw exponential) {
            resolutions.add(new Lazy<>(() -> new PoissonSums(
                    exponential.mean(), weight, GammaSums.count(1, span / exponential.mean(), cutoff))));
        } else if (law instanceof GammaLaw gamma) {
            resolutions.add(new Lazy<>(
                    () -> new GammaSums(gamma, weight, GammaSums.count(gamma.shape(), span / gamma.scale(), cutoff))));
        } else if (law instanceof DiscreteLaw discrete) {
            addAtoms(discrete, Math.min(span, (double) cutoff.most() * law.quantile(1)), weight, cutoff);
        } else {
            double reach = 2 * (cutoff.most() * law.mean() + law.quantile(1 - Math.max(1e-15, 1e-10 / cutoff.most())));
            addLattices((ContinuousLaw) law, Math.max(1e-200, Math.min(span, reach)), weight, cutoff);
        }
    }

    public static boolean needsLattice(Law law) {
        return !(law instanceof ExponentialLaw || law instanceof GammaLaw || law instanceof ConstantLaw);
    }

    private void addAtoms(DiscreteLaw law, double span, Weight weight, Cutoff cutoff) {
        double rows = rows(law, span, cutoff);
        double atoms = (double) Arrays.stream(law.atoms()).distinct().count();
        int finest = atoms == 1
                ? 1 << 17
                : powerOfTwo(
                        Math.min(MOST_ENTRIES / rows, Math.max(1e9 / (rows * atoms), Math.sqrt(2e9 / rows))),
                        1024,
                        1 << 18);
        int first = atoms == 1 ? finest : powerOfTwo(5e6 / (rows * atoms), 512, Math.min(1 << 15, finest / 2));
        for (int bins = first; bins <= finest; bins *= 2) {
            int count = bins;
            resolutions.add(new Lazy<>(() -> new AtomSums(law, span, count, weight, cutoff)));
        }
    }

    private void addLattices(ContinuousLaw law, double span, Weight weight, Cutoff cutoff) {
        int finest = powerOfTwo(MOST_ENTRIES / rows(law, span, cutoff), 512, 1 << 14);
        double spread = (law.quantile(0.84) - law.quantile(0.16)) / 2;
        for (int cells = powerOfTwo(4 * span / spread, 64, finest / 2); cells <= finest; cells *= 2) {
            int count = cells;
            resolutions.add(new Lazy<>(() -> new LatticeSums(law, span, count, weight, cutoff)));
        }
    }

    private static double rows(Law law, double span, Cutoff cutoff) {
        return span == 0 ? 30 : Math.min(cutoff.most(), 1.2 * span / law.limitedMean(span) + 30);
    }

    private static int powerOfTwo(double about, int least, int most) {
        return Integer.highestOneBit((int) Math.max(least, Math.min(most, about)));
    }

    /** The last level that differs from the one before; 0 for a closed form. */
    public int finestLevel() {
        return resolutions.size() - 1;
    }

    /** Levels count from 1, and stop at the finest. */
    public PartialSums at(int level) {
        return resolutions.get(Math.min(level, finestLevel())).get();
    }

    /** The same at twice the step, to estimate the error. */
    public PartialSums coarserThan(int level) {
        return at(Math.max(0, Math.min(level, finestLevel()) - 1));
    }
}
