package overhaul.policy;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import overhaul.law.CompoundLaw;
import overhaul.law.DiscreteLaw;
import overhaul.law.Law;
import overhaul.numeric.Grids;

/**
 * Where a search must look for the valleys of a cost curve. Outside {@code from} to {@code to}, the cost and each measure
 * turn at most once more, and the search follows them outwards by itself.
 *
 * @param grain the ratio of neighbouring intervals that is fine enough to show every valley
 * @param landmarks kinks, and points across any feature that is narrower than the grain
 * @param closed whether no finite interval past {@code to} can be the best, unless a limit demands one
 */
public record Terrain(double from, double to, double grain, double[] landmarks, boolean closed) {
    private static final double[] PROBABILITIES = {
        1e-4, 0.002, 0.02, 0.08, 0.2, 0.35, 0.5, 0.65, 0.8, 0.92, 0.98, 0.999, 1 - 1e-6, 1 - 1e-11
    };
    /** How far from a typical life the close search goes, as a factor. */
    private static final double REACH = 1e6;

    /** The stretch over which these laws put their lives, with the points where they change. */
    public static Terrain of(Law... laws) {
        double from = POSITIVE_INFINITY;
        double to = 0;
        double[] landmarks = {};
        for (Law law : laws) {
            double[] own = Arrays.stream(landmarks(law))
                    .filter(t -> t > 0 && t < POSITIVE_INFINITY)
                    .toArray();
            if (own.length > 0) {
                double typical = Intervals.typical(law);
                from = Math.min(from, Math.max(own[0] / 2, typical / REACH));
                to = Math.max(to, Math.min(2 * own[own.length - 1], typical * REACH));
                landmarks = Grids.sortedDistinct(landmarks, own);
            }
        }
        return new Terrain(from, to, 1.15, landmarks, false);
    }

    private static double[] landmarks(Law law) {
        if (law instanceof DiscreteLaw discrete) {
            return Grids.sortedDistinct(discrete.atoms(), Grids.map(discrete.atoms(), Math::nextDown));
        }
        if (law instanceof CompoundLaw compound) {
            // A mode that strikes late, or a rare part, still shapes the hazard.
            double[] inner = Grids.finest(
                    compound.lives().stream().map(Terrain::landmarks).toArray(double[][]::new));
            return Grids.sortedDistinct(inner, law.kinks());
        }
        return Grids.sortedDistinct(Grids.map(PROBABILITIES, law::quantile), law.kinks());
    }

    public Terrain between(double shortest, double longest) {
        return new Terrain(shortest, longest, grain, landmarks, closed);
    }

    public Terrain grained(double ratio) {
        return new Terrain(from, to, ratio, landmarks, closed);
    }

    /** Fine enough for the waves that come where a multiple of the interval meets a narrow law, or a narrow part of one. */
    public Terrain rippling(Law law) {
        // A discrete law makes jumps, not waves.
        return grained(1 + Math.max(0.005, Math.min(0.25, law instanceof DiscreteLaw ? 1 : spread(law) / 4)));
    }

    /** The width of a law, or of its narrowest part, over its median: about two relative deviations. */
    public static double spread(Law law) {
        if (law instanceof CompoundLaw compound) {
            return compound.lives().stream().mapToDouble(Terrain::spread).min().orElseThrow();
        }
        return (law.quantile(0.85) - law.quantile(0.15)) / law.quantile(0.5);
    }

    public Terrain marking(double[] more) {
        return new Terrain(from, to, grain, Grids.sortedDistinct(landmarks, more), closed);
    }

    public Terrain closedAt(double longest) {
        return new Terrain(Math.min(from, longest / 2), longest, grain, landmarks, true);
    }

    /** The landmarks from one interval to another, ends included. */
    double[] landmarks(double low, double high) {
        int first = Arrays.binarySearch(landmarks, low);
        int last = Arrays.binarySearch(landmarks, high);
        return Arrays.copyOfRange(landmarks, first < 0 ? -first - 1 : first, last < 0 ? -last - 1 : last + 1);
    }
}
