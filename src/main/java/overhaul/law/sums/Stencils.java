package overhaul.law.sums;

import java.util.ArrayList;
import java.util.List;

/**
 * Product integration on a lattice and its thinnings. Within a cell, a row's distribution function F is the Lagrange
 * polynomial through six nodes, so both F(x) and ∫ φ dF are weighted sums of those six values. The weights follow from the
 * moments Mₚ = ∫ φ d(uᵖ), u running from 0 to 1 across the cell, and a wide cell's moments from those of its halves. So φ
 * may be as rough as it likes.
 */
final class Stencils {
    static final int WIDTH = 6;

    /** By the cell's place in the stencil, then by node: the coefficients of 1, u, u², … in that node's polynomial. */
    private static final double[][][] BASIS = basis();

    private final Lattice lattice;
    private final Weight weight;
    /** By thinning: each cell's moments, M₁ at index 1. */
    private final List<double[]> moments = new ArrayList<>();
    /** By thinning: each cell's weights for ∫ φ dF. */
    private final List<double[]> weights = new ArrayList<>();

    /** For one x and one thinning: the cell, the stencil's first node, and the weights of F(x) and of ∫ φ dF from the cell's start. */
    record Point(int cell, int base, double[] value, double[] integral) {}

    /** An inexact lattice needs the mean of φ over each half cell. */
    Stencils(Lattice lattice, Weight weight, double[] halfCellMeans) {
        this.lattice = lattice;
        this.weight = weight;
        double[] finest = new double[WIDTH * lattice.cells()];
        for (int cell = 0; cell < lattice.cells(); cell++) {
            if (lattice.exact()) {
                // All the cell's mass lies at its upper end.
                double atEnd = weight.at((cell + 1) * lattice.step());
                setLinear(atEnd, atEnd, 1, finest, WIDTH * cell);
            } else {
                setLinear(halfCellMeans[2 * cell], halfCellMeans[2 * cell + 1], 1, finest, WIDTH * cell);
            }
        }
        add(finest);
    }

    private static double[][][] basis() {
        double[][][] basis = new double[WIDTH - 1][WIDTH][WIDTH];
        for (int place = 0; place < WIDTH - 1; place++) {
            for (int node = 0; node < WIDTH; node++) {
                double[] polynomial = basis[place][node];
                polynomial[0] = 1;
                for (int other = 0; other < WIDTH; other++) {
                    for (int p = WIDTH - 1; p >= 0 && other != node; p--) {
                        polynomial[p] =
                                (polynomial[p] * (place - other) + (p > 0 ? polynomial[p - 1] : 0)) / (node - other);
                    }
                }
            }
        }
        return basis;
    }

    /** The moments up to u = share of a straight φ with these means over the two halves of that stretch. */
    private static void setLinear(double first, double second, double share, double[] into, int at) {
        double power = 1;
        for (int p = 1; p < WIDTH; p++) {
            power *= share;
            into[at + p] = power * ((first + second) / 2 + (second - first) * (p - 1) / (p + 1));
        }
    }

    /** Makes moments over a cell those over the cell twice as wide, of which it is the upper half if {@code lower} is not negative. */
    private static void widen(double[] own, int at, double[] siblings, int lower) {
        if (lower >= 0) {
            // Pascal's triangle turns the moments of uᵖ into those of (1 + u)ᵖ.
            for (int pass = 1; pass < WIDTH; pass++) {
                for (int p = WIDTH - 1; p >= pass; p--) {
                    own[at + p] += own[at + p - 1];
                }
            }
        }
        for (int p = 1; p < WIDTH; p++) {
            own[at + p] = (own[at + p] + (lower >= 0 ? siblings[lower + p] : 0)) / (1 << p);
        }
    }

    private static int base(int cell, int cells) {
        return Math.max(0, Math.min(cell - (WIDTH / 2 - 1), cells + 1 - WIDTH));
    }

    private static void weigh(int place, double[] cellMoments, int at, double[] into) {
        for (int node = 0; node < WIDTH; node++) {
            double[] polynomial = BASIS[place][node];
            double sum = 0;
            for (int p = 0; p < WIDTH; p++) {
                sum += polynomial[p] * cellMoments[at + p];
            }
            into[at + node] = sum;
        }
    }

    private void add(double[] cellMoments) {
        int cells = cellMoments.length / WIDTH;
        double[] cellWeights = new double[cellMoments.length];
        for (int cell = 0; cell < cells; cell++) {
            if (cellMoments[WIDTH * cell + 1] != 0) {
                weigh(cell - base(cell, cells), cellMoments, WIDTH * cell, cellWeights);
            }
        }
        moments.add(cellMoments);
        weights.add(cellWeights);
    }

    private void addThinning() {
        double[] narrow = moments.get(moments.size() - 1);
        double[] wide = new double[WIDTH * ((narrow.length / WIDTH + 1) / 2)];
        for (int at = 0; at < wide.length; at += WIDTH) {
            if (2 * at + WIDTH < narrow.length) {
                System.arraycopy(narrow, 2 * at + WIDTH, wide, at, WIDTH);
            }
            widen(wide, at, narrow, 2 * at);
        }
        add(wide);
    }

    /** ∫ φ dF up to each node of a row, its mass at 0 included. Only the thread that builds the rows may call this. */
    double[] integrals(SpectralWalk.Row row) {
        while (weights.size() <= row.thinning()) {
            addThinning();
        }
        double[] cellWeights = weights.get(row.thinning());
        double[] cdf = row.cdf();
        double[] integrals = new double[cdf.length];
        integrals[0] = cdf[0] * weight.at(0);
        for (int cell = 0, cells = cdf.length - 1; cell < cells; cell++) {
            integrals[cell + 1] = integrals[cell] + dot(cellWeights, WIDTH * cell, cdf, base(cell, cells));
        }
        return integrals;
    }

    static double dot(double[] weights, int at, double[] values, int base) {
        return weights[at] * values[base]
                + weights[at + 1] * values[base + 1]
                + weights[at + 2] * values[base + 2]
                + weights[at + 3] * values[base + 3]
                + weights[at + 4] * values[base + 4]
                + weights[at + 5] * values[base + 5];
    }

    /** By thinning, for a position counted in cells; on an exact lattice it is whole. */
    Point[] at(double position) {
        int cell = Math.min((int) position, lattice.cells() - 1);
        double share = position - cell;
        double[] part = new double[WIDTH];
        if (share == 1) {
            System.arraycopy(moments.get(0), WIDTH * cell, part, 0, WIDTH);
        } else if (share > 0) {
            double middle = (cell + share / 2) * lattice.step();
            setLinear(
                    weight.over(cell * lattice.step(), middle),
                    weight.over(middle, position * lattice.step()),
                    share,
                    part,
                    0);
        }
        Point[] points = new Point[moments.size()];
        double[] powers = new double[WIDTH];
        powers[0] = 1;
        for (int thinning = 0; thinning < points.length; thinning++) {
            double[] cellMoments = moments.get(thinning);
            int base = base(cell, cellMoments.length / WIDTH);
            for (int p = 1; p < WIDTH; p++) {
                powers[p] = powers[p - 1] * share;
            }
            points[thinning] = new Point(cell, base, new double[WIDTH], new double[WIDTH]);
            weigh(cell - base, powers, 0, points[thinning].value());
            weigh(cell - base, part, 0, points[thinning].integral());
            widen(part, 0, cellMoments, cell % 2 == 1 ? WIDTH * (cell - 1) : -1);
            share = (cell % 2 + share) / 2;
            cell /= 2;
        }
        return points;
    }
}
