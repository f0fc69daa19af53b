package overhaul.law.sums;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import overhaul.base.Lazy;
import overhaul.law.ConstantLaw;
import overhaul.law.DiscreteLaw;
import overhaul.law.ExponentialLaw;
import overhaul.law.GammaLaw;
import overhaul.law.Law;

/** The partial sums of one law: in closed form, or else at ever finer resolutions, each built when first asked for. */
public final class SumSeries {
    /** Rows times cells, which bounds the memory of one resolution. */
    private static final double MOST_ENTRIES = 5e6;
    /** The most multiples of a grain that get a node each without trying coarser lattices first. */
    private static final int QUICK_MULTIPLES = 20_480;

    private static final double FEWEST_ADDITIONS = 15_000;

    private final List<Lazy<PartialSums>> resolutions = new ArrayList<>();

    public SumSeries(Law law, double span, Weight weight, Cutoff cutoff) {
        if (law instanceof ExponentialLaw exponential) {
            resolutions.add(new Lazy<>(() -> new PoissonSums(
                    exponential.mean(), weight, PoissonSums.countWithin(span / exponential.mean(), cutoff))));
        } else if (law instanceof GammaLaw gamma) {
            resolutions.add(new Lazy<>(
                    () -> new GammaSums(gamma, weight, GammaSums.count(gamma.shape(), span / gamma.scale(), cutoff))));
        } else if (law instanceof DiscreteLaw discrete) {
            addAtoms(discrete, Math.min(span, (double) cutoff.most() * law.quantile(1)), weight, cutoff);
        } else {
            double reach = 2 * (cutoff.most() * law.mean() + law.quantile(1 - Math.max(1e-15, 1e-10 / cutoff.most())));
            addLattices(law, Math.max(1e-200, Math.min(span, reach)), weight, cutoff);
        }
    }

    public static boolean needsLattice(Law law) {
        return !(law instanceof ExponentialLaw || law instanceof GammaLaw || law instanceof ConstantLaw);
    }

    /** Every total while they are few; then a node for each multiple of the values' grain, or else ever finer lattices. */
    private void addAtoms(DiscreteLaw law, double span, Weight weight, Cutoff cutoff) {
        double grain = Lattice.commonStep(law.atoms());
        double multiples = grain == 0 ? Double.POSITIVE_INFINITY : Math.floor(span * (1 + PartialSums.TIE) / grain);
        boolean fits = multiples * rows(law, span, cutoff) <= MOST_ENTRIES;
        int finest = powerOfTwo(MOST_ENTRIES / rows(law, span, cutoff), 2048, 1 << 16);
        // Two or three values have few totals even in long sums, and those stay too lumpy for a lattice.
        double additions = Arrays.stream(law.atoms()).distinct().count() <= 3 ? MOST_ENTRIES / 2 : FEWEST_ADDITIONS;
        for (int cells = powerOfTwo(4 * span / spread(law), 1024, finest / 2); cells <= finest; cells *= 2) {
            boolean exact = fits && multiples <= Math.max(QUICK_MULTIPLES, 2 * cells);
            int count = exact ? (int) Math.max(16, multiples) : cells;
            double budget = additions;
            resolutions.add(new Lazy<>(() -> {
                AtomSums first = new AtomSums(law, span, budget, weight, cutoff);
                if (first.isComplete()) {
                    return first;
                }
                return exact
                        ? LatticeSums.ofMultiples(law, first, grain, count, weight, cutoff)
                        : LatticeSums.ofAtoms(law, first, grain, Math.max(1e-200, span), count, weight, cutoff);
            }));
            if (exact) {
                return;
            }
            additions = Math.min(MOST_ENTRIES, 3 * additions);
        }
    }

    private void addLattices(Law law, double span, Weight weight, Cutoff cutoff) {
        int finest = powerOfTwo(MOST_ENTRIES / rows(law, span, cutoff), 512, 1 << 14);
        for (int cells = powerOfTwo(4 * span / spread(law), 64, finest / 2); cells <= finest; cells *= 2) {
            int count = cells;
            resolutions.add(new Lazy<>(() -> LatticeSums.ofContinuous(law, span, count, weight, cutoff)));
        }
    }

    private static double spread(Law law) {
        return Math.max(Double.MIN_NORMAL, (law.quantile(0.84) - law.quantile(0.16)) / 2);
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
        return at(level).isExact() ? at(level) : at(Math.max(0, Math.min(level, finestLevel()) - 1));
    }
}
