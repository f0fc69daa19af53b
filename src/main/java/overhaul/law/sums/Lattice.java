package overhaul.law.sums;

import java.util.Arrays;
import java.util.List;
import overhaul.base.Cancellation;
import overhaul.law.DiscreteLaw;
import overhaul.law.Law;

/**
 * A law as masses on evenly spaced nodes.
 *
 * @param exact whether every value of the law is a node
 * @param strands the distribution function of a sum is a linear combination of those of the strands' sums
 */
record Lattice(double step, int cells, boolean exact, List<Strand> strands) {
    /** Masses at {@code perCell} nodes to a cell, and their factor in the combination. */
    record Strand(double[] masses, int perCell, double factor) {}

    /** A law whose values are all multiples of the step. */
    static Lattice exact(DiscreteLaw law, double step, int cells) {
        // The margin keeps the nodes of a thinned row right where the last one passes the span.
        double[] masses = new double[cells + cells / 8 + 1];
        double[] atoms = law.atoms();
        for (double atom : atoms) {
            if (Math.rint(atom / step) < masses.length) {
                masses[(int) Math.rint(atom / step)] += 1.0 / atoms.length;
            }
        }
        return new Lattice(step, cells, true, List.of(new Strand(masses, 1, 1)));
    }

    /** Each value goes to its three nearest nodes in the shares that keep its mean and its square. */
    static Lattice spreadAtoms(DiscreteLaw law, double span, int cells) {
        double step = span / cells;
        return extrapolated(step, threePoint(law.atoms(), step / 2, 2 * cells), threePoint(law.atoms(), step, cells));
    }

    private static double[] threePoint(double[] atoms, double step, int cells) {
        double[] masses = new double[cells + 3];
        for (int i = 0; i < atoms.length && atoms[i] / step < cells + 1.5; i++) {
            int node = (int) Math.rint(atoms[i] / step);
            double offset = atoms[i] / step - node;
            // There is no node below 0, so a value beside it keeps only its mean.
            double below = node == 0 ? 0 : offset * (offset - 1) / 2;
            masses[Math.max(0, node - 1)] += below / atoms.length;
            masses[node] += (1 - offset - 2 * below) / atoms.length;
            masses[node + 1] += (offset + below) / atoms.length;
        }
        return Arrays.copyOf(masses, cells + 1);
    }

    /** Each cell's mass goes to its two ends in the shares that keep its mean. */
    static Lattice spread(Law law, double span, int cells) {
        double half = span / cells / 2;
        double[] fine = new double[2 * cells + 3];
        double lastCdf = 0;
        double lastMoment = 0;
        for (int i = 0; i + 1 < fine.length && lastCdf < 1; i++) {
            Cancellation.check();
            double cdf = law.cdf((i + 1) * half);
            double moment = law.partialMean((i + 1) * half);
            double mass = cdf - lastCdf;
            double upper = Math.max(0, Math.min(mass, (moment - lastMoment) / half - i * mass));
            fine[i] += mass - upper;
            fine[i + 1] += upper;
            lastCdf = cdf;
            lastMoment = moment;
        }
        double[] coarse = new double[cells + 1];
        for (int i = 0; i <= cells; i++) {
            coarse[i] = fine[2 * i] + (fine[2 * i + 1] + (i > 0 ? fine[2 * i - 1] : 0)) / 2;
        }
        return extrapolated(2 * half, Arrays.copyOf(fine, 2 * cells + 1), coarse);
    }

    /** Spreading leaves an error of order step², which Richardson's (4 F(step/2) − F(step)) / 3 cancels. */
    private static Lattice extrapolated(double step, double[] fine, double[] coarse) {
        return new Lattice(
                step, coarse.length - 1, false, List.of(new Strand(fine, 2, 4.0 / 3), new Strand(coarse, 1, -1.0 / 3)));
    }

    /** How much of a node's mass lies at or below it: a spread mass stands for values on both sides. */
    double shareAtNode() {
        return exact ? 1 : 0.5;
    }

    /** The greatest step that all the values are multiples of, by Euclid's algorithm; 0 where it is below a millionth of the largest. */
    static double commonStep(double[] ascending) {
        double largest = ascending[ascending.length - 1];
        double step = largest;
        for (double value : ascending) {
            double rest = largest == 0 ? 0 : Math.abs(Math.IEEEremainder(value, step));
            while (rest > 1e-7 * largest) {
                double next = Math.abs(Math.IEEEremainder(step, rest));
                step = rest;
                rest = next;
            }
            if (!(step > 1e-6 * largest)) {
                return 0;
            }
            step = largest / Math.rint(largest / step);
        }
        for (double value : ascending) {
            if (Math.abs(Math.IEEEremainder(value, step)) > 1e-13 * largest) {
                return 0;
            }
        }
        return step;
    }
}
