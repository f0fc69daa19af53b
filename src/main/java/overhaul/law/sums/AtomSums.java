package overhaul.law.sums;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import overhaul.base.Cancellation;
import overhaul.law.DiscreteLaw;
import overhaul.numeric.Grids;

/**
 * Sums of a discrete law. Values that fall into one narrow bin merge at their mean, so the result is exact until two
 * different sums share a bin, and always for values on a grid coarser than the bins.
 */
final class AtomSums implements PartialSums {
    /** The values that one sum can take, with running totals of probability and of weight. */
    private record Row(double[] values, double[] cdf, double[] weighted) {}

    private record Masses(double[] values, double[] chances) {}

    private final List<Row> rows = new ArrayList<>();
    private final double[] jumps;

    AtomSums(DiscreteLaw law, double span, int bins, Weight weight, Cutoff cutoff) {
        double[] chances = new double[law.atoms().length];
        Arrays.fill(chances, 1.0 / chances.length);
        Bins grid = new Bins(span * (1 + TIE), bins);
        Masses sum = new Masses(new double[] {0}, new double[] {1});
        Masses draw = grid.sum(sum, new Masses(law.atoms(), chances));
        int limit = SumSeries.needsLattice(law) ? LatticeSums.MOST_SUMS : Integer.MAX_VALUE;
        while (!cutoff.isReached(rows.size(), add(sum, weight), LatticeSums.NEGLIGIBLE, limit)) {
            sum = grid.sum(sum, draw);
        }
        // Twelve digits shed the rounding of the sums, so that a limit reads 640 and not 640.0000000001.
        jumps = Grids.sortedDistinct(
                Arrays.stream(grid.highest)
                        .filter(value -> value > 0)
                        .map(AtomSums::tidied)
                        .toArray(),
                new double[] {0});
    }

    private static double tidied(double value) {
        double power = Math.pow(10, 11 - Math.floor(Math.log10(value)));
        return Math.rint(value * power) / power;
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

    @Override
    public int count() {
        return rows.size();
    }

    @Override
    public void at(double x, double[] cdf, double[] weighted) {
        for (int j = 0; j < cdf.length; j++) {
            Row row = rows.get(j);
            int found = Arrays.binarySearch(row.values(), x * (1 + TIE));
            int within = found >= 0 ? found + 1 : -found - 1;
            cdf[j] = row.cdf()[within];
            weighted[j] = row.weighted()[within];
        }
    }

    @Override
    public double[] jumps() {
        return jumps;
    }

    private static final class Bins {
        private final double span;
        private final double perUnit;
        private final double[] mass;
        private final double[] moment;
        /** The largest value that each bin has held. */
        private final double[] highest;

        Bins(double span, int count) {
            this.span = span;
            perUnit = span == 0 ? 0 : count / span;
            mass = new double[count + 1];
            moment = new double[count + 1];
            highest = new double[count + 1];
        }

        /** The law of a sum of two, within the span. */
        Masses sum(Masses first, Masses second) {
            int lowestBin = mass.length;
            int highestBin = -1;
            for (int i = 0; i < second.values().length; i++) {
                Cancellation.check();
                for (int j = 0; j < first.values().length && first.values()[j] + second.values()[i] <= span; j++) {
                    double value = first.values()[j] + second.values()[i];
                    double chance = first.chances()[j] * second.chances()[i];
                    int bin = (int) (value * perUnit);
                    mass[bin] += chance;
                    moment[bin] += chance * value;
                    lowestBin = Math.min(lowestBin, bin);
                    highestBin = Math.max(highestBin, bin);
                }
            }
            return emptied(lowestBin, highestBin);
        }

        private Masses emptied(int lowestBin, int highestBin) {
            double[] values = new double[Math.max(0, highestBin - lowestBin + 1)];
            double[] chances = new double[values.length];
            int count = 0;
            for (int bin = lowestBin; bin <= highestBin; bin++) {
                if (mass[bin] > 1e-100) {
                    values[count] = moment[bin] / mass[bin];
                    highest[bin] = Math.max(highest[bin], values[count]);
                    chances[count++] = mass[bin];
                }
                mass[bin] = 0;
                moment[bin] = 0;
            }
            return new Masses(Arrays.copyOf(values, count), Arrays.copyOf(chances, count));
        }
    }
}
