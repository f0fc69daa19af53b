package overhaul.fit;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntUnaryOperator;
import overhaul.numeric.Grids;

/** A growing list of numbers with weights. */
final class Weighted {
    double[] x;
    double[] weight;
    int size;

    Weighted(int capacity) {
        x = new double[capacity];
        weight = new double[capacity];
    }

    void add(double value, double itsWeight) {
        if (size == x.length) {
            x = Arrays.copyOf(x, 2 * size + 8);
            weight = Arrays.copyOf(weight, x.length);
        }
        x[size] = value;
        weight[size++] = itsWeight;
    }

    void addAll(Weighted other) {
        for (int i = 0; i < other.size; i++) {
            add(other.x[i], other.weight[i]);
        }
    }

    /** The weighted means of equally wide bins; this list where it is short already. */
    Weighted binned(int bins) {
        if (size <= bins) {
            return this;
        }
        double low = least();
        double high = greatest();
        double perBin = high > low ? (bins - 1) / (high - low) : 0;
        return means(i -> (int) ((x[i] - low) * perBin), bins);
    }

    /** The weighted mean of each bin that holds an entry. */
    Weighted means(IntUnaryOperator binOfEntry, int bins) {
        double[] sums = new double[bins];
        double[] weights = new double[bins];
        for (int i = 0; i < size; i++) {
            int bin = binOfEntry.applyAsInt(i);
            sums[bin] += weight[i] * x[i];
            weights[bin] += weight[i];
        }
        Weighted means = new Weighted(0);
        for (int bin = 0; bin < bins; bin++) {
            if (weights[bin] > 0) {
                means.add(sums[bin] / weights[bin], weights[bin]);
            }
        }
        return means;
    }

    /**
     * At most about so many entries. Each run of neighbours, light and narrow, gives way to the two points that share its
     * first three moments (a two-point Gauss rule), so a smooth sum changes only in the fourth power of a run's width.
     */
    Weighted paired(int most) {
        Weighted all = size <= most ? this : sorted();
        if (all.size <= most) {
            return all;
        }
        double heaviest = 4 * total() / most;
        double widest = 4 * (all.x[all.size - 1] - all.x[0]) / most;
        Weighted pairs = new Weighted(most);
        for (int from = 0, to = 0; from < all.size; from = to) {
            for (double held = 0; to < all.size && held < heaviest && all.x[to] - all.x[from] <= widest; to++) {
                held += all.weight[to];
            }
            pairs.addPair(all, from, to);
        }
        return pairs;
    }

    private void addPair(Weighted all, int from, int to) {
        double[] moments = new double[4];
        for (int i = from; i < to; i++) {
            moments[0] += all.weight[i];
            moments[1] += all.weight[i] * all.x[i];
        }
        double mean = moments[1] / moments[0];
        for (int i = from; i < to; i++) {
            double off = all.x[i] - mean;
            moments[2] += all.weight[i] * off * off;
            moments[3] += all.weight[i] * off * off * off;
        }
        if (to - from == 1 || moments[2] == 0) {
            add(mean, moments[0]);
            return;
        }
        double lean = moments[3] / moments[2] / 2;
        double reach = Math.sqrt(moments[2] / moments[0] + lean * lean);
        add(mean + lean - reach, moments[0] * (1 + lean / reach) / 2);
        add(mean + lean + reach, moments[0] * (1 - lean / reach) / 2);
    }

    /** Ascending, with equal numbers merged. */
    Weighted sorted() {
        double[] distinct = Grids.sortedDistinct(Arrays.copyOf(x, size));
        Weighted sorted = new Weighted(distinct.length);
        sorted.x = distinct;
        sorted.size = distinct.length;
        for (int i = 0; i < size; i++) {
            sorted.weight[Grids.countUpTo(distinct, x[i]) - 1] += weight[i];
        }
        return sorted;
    }

    /** The least finite number, or ∞. */
    double least() {
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < size; i++) {
            if (x[i] < least && x[i] > Double.NEGATIVE_INFINITY) {
                least = x[i];
            }
        }
        return least;
    }

    /** The greatest number, or −∞. */
    double greatest() {
        double greatest = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < size; i++) {
            if (x[i] > greatest) {
                greatest = x[i];
            }
        }
        return greatest;
    }

    /** Σ weight · f(x). */
    double sum(DoubleUnaryOperator function) {
        double sum = 0;
        for (int i = 0; i < size; i++) {
            sum += weight[i] * function.applyAsDouble(x[i]);
        }
        return sum;
    }

    double total() {
        double total = 0;
        for (int i = 0; i < size; i++) {
            total += weight[i];
        }
        return total;
    }
}
