package overhaul.fit;

import java.util.Arrays;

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

    /** The weighted means of equally wide bins; this list where it is short already. */
    Weighted binned(int bins) {
        if (size <= bins) {
            return this;
        }
        double low = x[0];
        double high = x[0];
        for (int i = 1; i < size; i++) {
            if (x[i] < low) {
                low = x[i];
            } else if (x[i] > high) {
                high = x[i];
            }
        }
        double perBin = high > low ? (bins - 1) / (high - low) : 0;
        double[] sums = new double[bins];
        double[] weights = new double[bins];
        for (int i = 0; i < size; i++) {
            int bin = (int) ((x[i] - low) * perBin);
            sums[bin] += weight[i] * x[i];
            weights[bin] += weight[i];
        }
        Weighted means = new Weighted(bins);
        for (int bin = 0; bin < bins; bin++) {
            if (weights[bin] > 0) {
                means.add(sums[bin] / weights[bin], weights[bin]);
            }
        }
        return means;
    }

    /** Every step-th entry, standing in for those skipped. */
    Weighted every(int step) {
        Weighted kept = new Weighted(size / step + 1);
        for (int i = 0; i < size; i += step) {
            kept.add(x[i], weight[i] * Math.min(step, size - i));
        }
        return kept;
    }

    double total() {
        double total = 0;
        for (int i = 0; i < size; i++) {
            total += weight[i];
        }
        return total;
    }
}
