package overhaul.law.sums;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import overhaul.base.Cancellation;
import overhaul.base.Lazy;
import overhaul.law.DiscreteLaw;
import overhaul.numeric.Grids;

/** Sums of a discrete law, exactly: every total that can occur, for as many sums as a budget of additions allows. */
final class AtomSums implements PartialSums {
    /** Totals this close differ only by the order in which they were added up. */
    private static final double ROUNDING = 1e-13;

    /** The values that one sum can take, with running totals of probability and of weight. */
    private record Row(double[] values, double[] cdf, double[] weighted) {}

    private record Masses(double[] values, double[] chances) {}

    private final List<Row> rows = new ArrayList<>();
    private final double span;
    private final boolean complete;
    private final Lazy<double[]> jumps =
            new Lazy<>(() -> Grids.sortedDistinct(rows.stream().map(Row::values).toArray(double[][]::new)));

    /** It holds W₁ whatever the budget, unless the cutoff wants only W₀. */
    AtomSums(DiscreteLaw law, double span, double budget, Weight weight, Cutoff cutoff) {
        this.span = span * (1 + TIE);
        double[] chances = new double[law.atoms().length];
        Arrays.fill(chances, 1.0 / chances.length);
        Masses sum = new Masses(new double[] {0}, new double[] {1});
        Masses draw = plus(sum, new Masses(law.atoms(), chances), 0, chances.length);
        int limit = SumSeries.needsLattice(law) ? LatticeSums.MOST_SUMS : Integer.MAX_VALUE;
        double additions = 0;
        while (!cutoff.isReached(rows.size(), add(sum, weight), Cutoff.NEGLIGIBLE, limit)) {
            additions += (double) sum.values().length * draw.values().length;
            if (additions > budget && rows.size() > 1 && draw.values().length > 1) {
                complete = false;
                return;
            }
            sum = rows.size() == 1 ? draw : plus(sum, draw, 0, draw.values().length);
        }
        complete = true;
    }

    /** The sum plus each of some values of the draw, within the span, by merge sort. */
    private Masses plus(Masses sum, Masses draw, int from, int to) {
        if (to - from > 1) {
            Cancellation.check();
            int middle = (from + to) >>> 1;
            return merged(plus(sum, draw, from, middle), plus(sum, draw, middle, to));
        }
        double[] values = new double[sum.values().length];
        double[] chances = new double[values.length];
        int count = 0;
        for (int i = 0; i < values.length && sum.values()[i] + draw.values()[from] <= span; i++) {
            values[count] = sum.values()[i] + draw.values()[from];
            chances[count] = sum.chances()[i] * draw.chances()[from];
            count += chances[count] > 1e-100 ? 1 : 0;
        }
        return new Masses(Arrays.copyOf(values, count), Arrays.copyOf(chances, count));
    }

    private static Masses merged(Masses first, Masses second) {
        double[] left = first.values();
        double[] right = second.values();
        double[] values = new double[left.length + right.length];
        double[] chances = new double[values.length];
        int count = 0;
        for (int i = 0, j = 0; i + j < values.length; ) {
            boolean fromLeft = j == right.length || (i < left.length && left[i] <= right[j]);
            double value = fromLeft ? left[i] : right[j];
            if (count == 0 || value > values[count - 1] * (1 + ROUNDING)) {
                values[count++] = value;
            }
            chances[count - 1] += fromLeft ? first.chances()[i++] : second.chances()[j++];
        }
        return new Masses(Arrays.copyOf(values, count), Arrays.copyOf(chances, count));
    }

    private double add(Masses sum, Weight weight) {
        int length = sum.values().length;
        Row row = new Row(sum.values(), new double[length + 1], new double[length + 1]);
        for (int i = 0; i < length; i++) {
            row.cdf()[i + 1] = row.cdf()[i] + sum.chances()[i];
            row.weighted()[i + 1] = row.weighted()[i] + sum.chances()[i] * weight.at(sum.values()[i]);
        }
        rows.add(row);
        return row.cdf()[length];
    }

    /** Whether the budget reached the cutoff. */
    boolean isComplete() {
        return complete;
    }

    @Override
    public boolean isExact() {
        return true;
    }

    @Override
    public int count() {
        return rows.size();
    }

    @Override
    public void at(double x, double[] cdf, double[] weighted) {
        for (int j = 0; j < Math.min(cdf.length, rows.size()); j++) {
            Row row = rows.get(j);
            int found = Arrays.binarySearch(row.values(), x * (1 + TIE));
            int within = found >= 0 ? found + 1 : -found - 1;
            cdf[j] = row.cdf()[within];
            weighted[j] = row.weighted()[within];
        }
    }

    @Override
    public double[] jumps() {
        return jumps.get();
    }
}
