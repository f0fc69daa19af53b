package overhaul.law.sums;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import overhaul.base.Cancellation;
import overhaul.base.Lazy;
import overhaul.law.DiscreteLaw;
import overhaul.law.Law;
import overhaul.numeric.Grids;

/** Sums of any law: the first few from the law itself, and the rest on a lattice. */
final class LatticeSums implements PartialSums {
    static final int MOST_SUMS = 6_000;
    /** The caller may magnify the error of a probability this much. */
    private static final double MOST_GROWTH = 1e4;

    private final PartialSums first;
    private final Lattice lattice;
    private final Stencils stencils;
    /** The step that all values are multiples of, or 0. */
    private final double grain;

    private final SpectralWalk.Row[] rows;
    private final double[][] integrals;
    private final Lazy<double[]> jumps;

    static LatticeSums ofContinuous(Law law, double span, int cells, Weight weight, Cutoff cutoff) {
        double half = span / cells / 2;
        double[] means = weight.overSteps(half, 2 * cells);
        Lattice lattice = Lattice.spread(law, span, cells);
        return new LatticeSums(
                law, new FirstSums(law, weight, half, means), lattice, new Stencils(lattice, weight, means), 0, cutoff);
    }

    /** For values that are all multiples of the grain, with a node at each multiple. */
    static LatticeSums ofMultiples(
            DiscreteLaw law, AtomSums first, double grain, int cells, Weight weight, Cutoff cutoff) {
        Lattice lattice = Lattice.exact(law, grain, cells);
        return new LatticeSums(law, first, lattice, new Stencils(lattice, weight, new double[0]), grain, cutoff);
    }

    /** For values whose grain, if they have one, is finer than a cell. */
    static LatticeSums ofAtoms(
            DiscreteLaw law, AtomSums first, double grain, double span, int cells, Weight weight, Cutoff cutoff) {
        Weight smoothed = weight instanceof Weight.Overshoot overshoot
                ? new Weight.Overshoot(law, betweenMultiples(overshoot.level(), grain))
                : weight;
        Lattice lattice = Lattice.spreadAtoms(law, span + grain, cells);
        Stencils stencils = new Stencils(lattice, smoothed, smoothed.overSteps(lattice.step() / 2, 2 * cells));
        return new LatticeSums(law, first, lattice, stencils, grain, cutoff);
    }

    /** The continuity correction: a smooth curve meets a staircase in the middle of each stair. */
    private static double betweenMultiples(double x, double grain) {
        return grain == 0 ? x : (Math.floor(x * (1 + TIE) / grain) + 0.5) * grain;
    }

    private LatticeSums(Law law, PartialSums first, Lattice lattice, Stencils stencils, double grain, Cutoff cutoff) {
        this.first = first;
        this.lattice = lattice;
        this.stencils = stencils;
        this.grain = grain;
        List<SpectralWalk.Row> walked = walked(lattice, cutoff);
        rows = walked.subList(Math.min(walked.size(), first.count() - 2), walked.size())
                .toArray(new SpectralWalk.Row[0]);
        integrals = new double[rows.length][];
        double atZero = law.cdf(0);
        for (int i = 0; i < rows.length; i++) {
            if (!lattice.exact() && rows[i].thinning() == 0) {
                rows[i].cdf()[0] = Math.pow(atZero, first.count() + i);
            }
            integrals[i] = stencils.integrals(rows[i]);
        }
        jumps = new Lazy<>(() -> law instanceof DiscreteLaw ? nodesAndJumps() : new double[0]);
    }

    /** The rows from W₂ on. Where the caller would magnify a row's error too much, it starts again with care for the tails. */
    private static List<SpectralWalk.Row> walked(Lattice lattice, Cutoff cutoff) {
        List<SpectralWalk.Row> rows = new ArrayList<>();
        double rate = 0;
        SpectralWalk walk = new SpectralWalk(lattice, rate);
        for (int j = 2; j < cutoff.most(); j = rows.size() + 2) {
            Cancellation.check();
            double growth = cutoff.growth().applyAsDouble(j);
            if (growth > MOST_GROWTH * Math.exp(rate * j)) {
                rate = Math.max(1.3 * rate, Math.log(growth) / j);
                walk = new SpectralWalk(lattice, rate);
                rows.clear();
                continue;
            }
            SpectralWalk.Row row = walk.next();
            rows.add(row);
            double within = row.cdf()[row.cdf().length - 1];
            if (cutoff.isReached(j, within < walk.noise() ? 0 : within, Cutoff.NEGLIGIBLE, MOST_SUMS)) {
                break;
            }
        }
        return rows;
    }

    private double[] nodesAndJumps() {
        double[] nodes = new double[lattice.cells() + 1];
        Arrays.setAll(nodes, i -> grain == 0 ? i * lattice.step() : Math.rint(i * lattice.step() / grain) * grain);
        return lattice.exact() ? nodes : Grids.sortedDistinct(nodes, first.jumps());
    }

    @Override
    public int count() {
        return first.count() + rows.length;
    }

    @Override
    public boolean isExact() {
        return lattice.exact();
    }

    @Override
    public double[] jumps() {
        return jumps.get();
    }

    @Override
    public void at(double x, double[] cdf, double[] weighted) {
        first.at(x, cdf, weighted);
        double position =
                lattice.exact() ? Math.floor(x * (1 + TIE) / grain) : betweenMultiples(x, grain) / lattice.step();
        Stencils.Point[] points = stencils.at(Math.min(position, lattice.cells()));
        for (int j = first.count(), i = 0; j < cdf.length; j++, i++) {
            Stencils.Point point = points[rows[i].thinning()];
            double[] nodes = rows[i].cdf();
            double chance = Stencils.dot(point.value(), 0, nodes, point.base());
            double mean = integrals[i][point.cell()] + Stencils.dot(point.integral(), 0, nodes, point.base());
            // A longer sum is never likelier to fit, which also keeps rounding out of what the first sums rule out.
            cdf[j] = chance < 0 ? 0 : chance > cdf[j - 1] ? cdf[j - 1] : chance;
            weighted[j] = mean < 0 || cdf[j] == 0 ? 0 : mean;
        }
    }
}
