package overhaul.law;

import java.util.Arrays;
import overhaul.numeric.Grids;

/** A law on finitely many equally likely values. */
public non-sealed interface DiscreteLaw extends Law {
    /** The values in ascending order, repeats kept. Callers must not change the array. */
    double[] atoms();

    @Override
    default double[] kinks() {
        return Arrays.stream(landmarks()).filter(atom -> atom > 0).toArray();
    }

    @Override
    default double[] landmarks() {
        return Grids.sortedDistinct(atoms());
    }

    @Override
    default double powerAtZero() {
        return cdf(0) > 0 ? 0 : Double.POSITIVE_INFINITY;
    }
}
