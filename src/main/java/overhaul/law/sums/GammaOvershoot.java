package overhaul.law.sums;

import java.util.Arrays;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import overhaul.base.Cancellation;
import overhaul.law.GammaLaw;
import overhaul.numeric.Grids;

/** Aⱼ(x) = ∫₀ˣ S(K − w) dP(Wⱼ ≤ w) for a gamma law, tabulated at panel edges and completed within a panel. */
final class GammaOvershoot {
    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(10);
    /** Further than this cumulative hazard below K, one more draw does not pass it. */
    private static final double REACH = 60;

    private final GammaLaw law;
    private final Weight.Overshoot weight;
    private final double[] edges;
    private final int first;
    private final double[][] atEdges;

    GammaOvershoot(GammaLaw law, Weight.Overshoot weight, int count) {
        this.law = law;
        this.weight = weight;
        edges = edges(law, weight.level());
        first = Math.min(count, lowestSum(edges[0]));
        atEdges = new double[edges.length][];
        atEdges[0] = new double[Math.min(count, highestSum(weight.level())) - first];
        addHead(edges[0], atEdges[0], first);
        for (int i = 1; i < edges.length; i++) {
            Cancellation.check();
            atEdges[i] = atEdges[i - 1].clone();
            addPanel(edges[i - 1], edges[i], atEdges[i], first);
        }
    }

    /** Panels about two standard deviations wide, graded towards the singular points 0 and K. */
    private static double[] edges(GammaLaw law, double level) {
        double width = Math.min(level / 2, 2 * law.scale() * Math.sqrt(Math.max(1, law.shape())));
        double start = Math.max(0, level - law.timeAtCumulativeHazard(REACH));
        double[] graded = Grids.geometric(1e-9 * width, width, 17);
        double[] all = Grids.sortedDistinct(
                Grids.linear(start, level, 2 + (int) ((level - start) / width)),
                graded,
                Grids.map(graded, gap -> level - gap));
        return Arrays.stream(all)
                .filter(edge -> edge >= Math.max(start, graded[0]))
                .toArray();
    }

    /** Sums outside these two have no density at w worth counting. */
    private int lowestSum(double w) {
        double load = w / law.scale();
        return (int) Math.max(1, Math.min(1e9, (load - 12 * Math.sqrt(load)) / law.shape()));
    }

    private int highestSum(double w) {
        double load = w / law.scale();
        return (int) Math.min(1e9, (load + 12 * Math.sqrt(load) + 40) / law.shape() + 2);
    }

    /** Below the first edge, S(K − w) is constant or negligible. */
    private void addHead(double x, double[] sums, int offset) {
        double chance = weight.at(0);
        for (int j = first; chance > 0 && j < Math.min(offset + sums.length, highestSum(x)); j++) {
            sums[j - offset] += chance * RegularizedGamma.P.value(j * law.shape(), x / law.scale());
        }
    }

    private void addPanel(double from, double to, double[] sums, int offset) {
        double half = (to - from) / 2;
        double centre = from + half;
        int points = RULE.getNumberOfPoints();
        double[] logRatios = new double[points];
        double[] shifts = new double[points];
        double[] weights = new double[points];
        for (int i = 0; i < points; i++) {
            double shift = half * RULE.getPoint(i);
            logRatios[i] = Math.log1p(shift / centre);
            shifts[i] = shift / law.scale();
            weights[i] = RULE.getWeight(i) * half / law.scale() * weight.at(centre + shift);
        }
        int end = Math.min(offset + sums.length, highestSum(to));
        for (int j = Math.max(first, lowestSum(from)); j < end; j++) {
            double shape = j * law.shape();
            double atCentre = RegularizedGamma.P.derivative(shape, centre / law.scale());
            for (int i = 0; i < points && atCentre > 1e-200; i++) {
                sums[j - offset] += weights[i] * atCentre * Math.exp((shape - 1) * logRatios[i] - shifts[i]);
            }
        }
    }

    void upTo(double x, double[] chances) {
        Arrays.fill(chances, 0);
        chances[0] = weight.at(0);
        int found = Arrays.binarySearch(edges, x);
        int edge = found >= 0 ? found : -found - 2;
        if (edge < 0) {
            addHead(x, chances, 0);
        } else if (first < chances.length) {
            System.arraycopy(atEdges[edge], 0, chances, first, Math.min(atEdges[edge].length, chances.length - first));
            if (x > edges[edge]) {
                addPanel(edges[edge], x, chances, 0);
            }
        }
    }
}
