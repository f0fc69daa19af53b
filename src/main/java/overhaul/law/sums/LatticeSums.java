package overhaul.law.sums;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import overhaul.base.Cancellation;
import overhaul.law.ContinuousLaw;
import overhaul.numeric.Convolution;

/**
 * Sums of any continuous law. The law is spread onto a lattice in the way that keeps its mean, which leaves an error of
 * order step². Two steps are extrapolated to cancel that term.
 */
final class LatticeSums implements PartialSums {
    static final int MOST_SUMS = 6_000;
    static final double NEGLIGIBLE = 1e-13;

    private final ContinuousLaw law;
    private final Weight weight;
    private final int cells;
    private final double step;
    private final double[] cellWeights;
    private final double work;
    /** By sum, from W₁, then by node. */
    private final List<double[]> cdfs = new ArrayList<>();

    private final List<double[]> weighteds = new ArrayList<>();

    LatticeSums(ContinuousLaw law, double span, int cells, Weight weight, Cutoff cutoff) {
        this.law = law;
        this.weight = weight;
        this.cells = cells;
        step = span / cells;
        // Means of φ over quarter cells, from which those over every wider cell follow.
        double[] quarters = new double[4 * cells];
        Arrays.setAll(quarters, i -> weight.over(i * step / 4, (i + 1) * step / 4));
        cellWeights = halved(halved(quarters));
        Walk coarse = new Walk(law, step, halved(quarters), weight.at(0));
        Walk fine = new Walk(law, step / 2, quarters, weight.at(0));
        addFirstSum();
        while (!cutoff.isReached(cdfs.size(), cdfs.get(cdfs.size() - 1)[cells], NEGLIGIBLE, MOST_SUMS)) {
            Cancellation.check();
            double[] cdf = new double[cells + 1];
            double[] weighted = new double[cells + 1];
            boolean keepTails = cutoff.growth().applyAsDouble(cdfs.size()) > 1e4;
            coarse.advance(keepTails);
            fine.advance(keepTails);
            coarse.addTo(1, -1.0 / 3, cdf, weighted);
            fine.addTo(2, 4.0 / 3, cdf, weighted);
            cdfs.add(cdf);
            weighteds.add(weighted);
        }
        work = coarse.convolution.work() + fine.convolution.work();
    }

    @Override
    public double work() {
        return work;
    }

    private static double[] halved(double[] means) {
        double[] wider = new double[means.length / 2];
        Arrays.setAll(wider, i -> (means[2 * i] + means[2 * i + 1]) / 2);
        return wider;
    }

    /** W₁ comes from the law itself, since a pole or a corner in its density defeats extrapolation. */
    private void addFirstSum() {
        double[] cdf = new double[cells + 1];
        double[] weighted = new double[cells + 1];
        for (int i = 1; i <= cells; i++) {
            cdf[i] = law.cdf(i * step);
            weighted[i] = weighted[i - 1] + firstSumBetween((i - 1) * step, i * step, cellWeights[i - 1]);
        }
        cdfs.add(cdf);
        weighteds.add(weighted);
    }

    private double firstSumBetween(double from, double to, double meanWeight) {
        if (to <= from) {
            return 0;
        }
        double mass = law.cdf(to) - law.cdf(from);
        double lean = (law.partialMean(to) - law.partialMean(from) - mass * (from + to) / 2) / (to - from);
        return mass * meanWeight + Math.max(-mass / 2, Math.min(mass / 2, lean)) * (weight.at(to) - weight.at(from));
    }

    @Override
    public int count() {
        return cdfs.size() + 1;
    }

    @Override
    public void at(double x, double[] cdf, double[] weighted) {
        double position = Math.min(x / step, cells);
        int cell = Math.min((int) position, cells - 1);
        double share = position - cell;
        double partWeight = share == 0 ? 0 : weight.over(cell * step, position * step);
        cdf[0] = 1;
        weighted[0] = weight.at(0);
        if (cdf.length > 1) {
            cdf[1] = law.cdf(position * step);
            weighted[1] = weighteds.get(0)[cell]
                    + (share == 0 ? 0 : firstSumBetween(cell * step, position * step, partWeight));
        }
        // Cubic interpolation through the four nearest nodes.
        int base = Math.max(0, Math.min(cell - 1, cells - 3));
        double u = position - base;
        double[] basis = {
            -(u - 1) * (u - 2) * (u - 3) / 6,
            u * (u - 2) * (u - 3) / 2,
            -u * (u - 1) * (u - 3) / 2,
            u * (u - 1) * (u - 2) / 6
        };
        for (int j = 2; j < cdf.length; j++) {
            double[] below = cdfs.get(j - 1);
            double[] means = weighteds.get(j - 1);
            double value = basis[0] * below[base]
                    + basis[1] * below[base + 1]
                    + basis[2] * below[base + 2]
                    + basis[3] * below[base + 3];
            double mismatch = means[cell + 1] - means[cell] - (below[cell + 1] - below[cell]) * cellWeights[cell];
            cdf[j] = Math.max(0, Math.min(1, value));
            weighted[j] =
                    Math.max(0, means[cell] + (value - below[cell]) * partWeight + share * share * share * mismatch);
        }
    }

    /** The masses of successive sums on one lattice. */
    private static final class Walk {
        private final Convolution convolution;
        private final double[] halfCellWeights;
        private final double weightAtZero;
        private double[] masses;

        Walk(ContinuousLaw law, double step, double[] halfCellWeights, double weightAtZero) {
            this.halfCellWeights = halfCellWeights;
            this.weightAtZero = weightAtZero;
            masses = new double[halfCellWeights.length / 2 + 1];
            double lastCdf = 0;
            double lastMoment = 0;
            for (int i = 0; i < masses.length; i++) {
                // Each cell's mass goes to its two ends, in the shares that keep its mean.
                double cdf = law.cdf((i + 1) * step);
                double moment = law.partialMean((i + 1) * step);
                double mass = cdf - lastCdf;
                double upper = Math.max(0, Math.min(mass, (moment - lastMoment) / step - i * mass));
                masses[i] += mass - upper;
                if (i + 1 < masses.length) {
                    masses[i + 1] += upper;
                }
                lastCdf = cdf;
                lastMoment = moment;
            }
            convolution = new Convolution(masses);
        }

        void advance(boolean keepTails) {
            masses = convolution.apply(masses, keepTails);
        }

        /** Adds a multiple of the present sum's values at every stride-th node. */
        void addTo(int stride, double multiple, double[] cdf, double[] weighted) {
            double below = masses[0];
            double mean = masses[0] * weightAtZero;
            for (int i = 1; i < masses.length; i++) {
                double half = masses[i] / 2;
                below += half;
                mean += half * halfCellWeights[2 * i - 1];
                if (i % stride == 0) {
                    cdf[i / stride] += multiple * below;
                    weighted[i / stride] += multiple * mean;
                }
                if (2 * i < halfCellWeights.length) {
                    below += half;
                    mean += half * halfCellWeights[2 * i];
                }
            }
        }
    }
}
