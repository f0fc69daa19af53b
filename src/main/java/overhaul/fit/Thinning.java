package overhaul.fit;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import overhaul.numeric.Grids;

/** Stands a few hundred rows in for many, with their counts, so that a resample costs the same however long the table. */
final class Thinning {
    private static final int MOST_ROWS = 600;

    private Thinning() {}

    /** The informative rows. Failures and suspensions are each thinned, where there are many, to evenly spaced ranks of age. */
    static Lifetimes of(Lifetimes lives) {
        Weighted kept = new Weighted(2 * MOST_ROWS);
        pick(lives, row -> Double.isFinite(lives.upper()[row]), kept);
        pick(lives, row -> Double.isInfinite(lives.upper()[row]), kept);
        double[] rows = Arrays.copyOf(kept.x, kept.size);
        return new Lifetimes(
                Grids.map(rows, row -> lives.lower()[(int) row]),
                Grids.map(rows, row -> lives.upper()[(int) row]),
                Grids.map(rows, row -> lives.entry()[(int) row]),
                Arrays.copyOf(kept.weight, kept.size));
    }

    private static void pick(Lifetimes lives, IntPredicate kind, Weighted kept) {
        int[] rows = IntStream.range(0, lives.rows())
                .filter(lives::isInformative)
                .filter(kind)
                .toArray();
        if (rows.length <= MOST_ROWS) {
            for (int row : rows) {
                kept.add(row, lives.count()[row]);
            }
            return;
        }
        double share =
                Arrays.stream(rows).mapToDouble(row -> lives.count()[row]).sum() / MOST_ROWS;
        double owed = share / 2;
        for (int row : byAge(lives, rows)) {
            owed += lives.count()[row];
            double shares = Math.floor(owed / share);
            if (shares > 0) {
                kept.add(row, shares * share);
                owed -= shares * share;
            }
        }
    }

    /** The bits of a positive double rise with it, so its high half and the row sort together as one long. */
    private static int[] byAge(Lifetimes lives, int[] rows) {
        return Arrays.stream(rows)
                .mapToLong(row -> {
                    double age = Double.isFinite(lives.upper()[row]) ? lives.upper()[row] : lives.lower()[row];
                    return (Double.doubleToLongBits(age) & 0xFFFF_FFFF_0000_0000L) | row;
                })
                .sorted()
                .mapToInt(key -> (int) key)
                .toArray();
    }
}
