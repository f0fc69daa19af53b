package overhaul.fit;

import java.util.stream.DoubleStream;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import overhaul.law.HazardLaw;
import overhaul.numeric.Grids;

/**
 * A chi-squared test of a fitted law that allows for suspensions and late entries (after Akritas 1988 and Hjort 1990).
 * Age is cut into cells with about as many failures in each. A cell's failures O are set against E, the hazard that the
 * units ran up in it, by G = 2 Σ (O ln(O/E) − O + E). A failure between inspections is shared among the cells as the law
 * expects.
 */
final class GoodnessOfFit {
    private static final int FEWEST_IN_A_CELL = 4;
    private static final int MOST_CELLS = 10;

    private final HazardLaw law;
    /** The cumulative hazard at which each cell begins, and ∞. */
    private final double[] edges;

    private final double[] observed;
    private final double[] expected;

    private GoodnessOfFit(HazardLaw law, double[] logAges) {
        this.law = law;
        edges = Grids.map(logAges, this::level);
        observed = new double[edges.length - 1];
        expected = new double[edges.length - 1];
    }

    /** The chance of so poor a fit if the law's family were right; 1 where the failures are too few to tell. */
    static double pValue(LogSample sample, Fit fit) {
        GoodnessOfFit test = new GoodnessOfFit(fit.law(), cuts(sample));
        // Estimates from the ungrouped ages use up less than a degree of freedom each (Chernoff and Lehmann 1954).
        double freedom = test.observed.length - 1 - 0.8 * (fit.freeParameters() - 1);
        return freedom < 1 ? 1 : RegularizedGamma.Q.value(freedom / 2, Math.max(0, test.deviance(sample)) / 2);
    }

    /** Halfway between two exact failures, so that rounded ages fall on their proper side; or else at an inspection. */
    private static double[] cuts(LogSample sample) {
        boolean inspected = sample.upperEnds.total() > sample.failures.total();
        Weighted ages = inspected ? sample.upperEnds.sorted() : sample.failures.sorted();
        double total = ages.total();
        double cells = Math.min(MOST_CELLS, Math.floor(Math.min(total / FEWEST_IN_A_CELL, 1.4 * Math.pow(total, 0.4))));
        DoubleStream.Builder cuts = DoubleStream.builder().add(Double.NEGATIVE_INFINITY);
        double passed = 0;
        double next = 1;
        for (int i = 0; i < ages.size - (inspected ? 0 : 1); i++) {
            passed += ages.weight[i];
            if (passed * cells >= next * total && total - passed >= FEWEST_IN_A_CELL / 2.0) {
                cuts.add(inspected ? ages.x[i] : (ages.x[i] + ages.x[i + 1]) / 2);
                next = Math.floor(passed * cells / total) + 1;
            }
        }
        return cuts.add(Double.POSITIVE_INFINITY).build().toArray();
    }

    private double level(double logAge) {
        return law.cumulativeHazard(Math.exp(logAge));
    }

    private double deviance(LogSample sample) {
        for (int i = 0; i < sample.failures.size; i++) {
            double level = level(sample.failures.x[i]);
            observed[Math.min(observed.length, Grids.countUpTo(edges, level)) - 1] += sample.failures.weight[i];
            expose(level, sample.failures.weight[i]);
        }
        for (int i = 0; i < sample.survivors.size; i++) {
            expose(level(sample.survivors.x[i]), sample.survivors.weight[i]);
        }
        for (int i = 0; i < sample.entries.size; i++) {
            expose(level(sample.entries.x[i]), -sample.entries.weight[i]);
        }
        for (int i = 0; i < sample.upperEnds.size; i++) {
            share(level(sample.lowerEnds.x[i]), level(sample.upperEnds.x[i]), sample.upperEnds.weight[i]);
        }
        double deviance = 0;
        for (int cell = 0; cell < observed.length; cell++) {
            double failed = observed[cell];
            double due = Math.max(expected[cell], 1e-12);
            deviance += 2 * ((failed > 0 ? failed * Math.log(failed / due) : 0) - failed + due);
        }
        return deviance;
    }

    /** Units that lived from new until the cumulative hazard reached a level. */
    private void expose(double level, double units) {
        for (int cell = 0; cell < expected.length && edges[cell] < level; cell++) {
            expected[cell] += units * (Math.min(level, edges[cell + 1]) - edges[cell]);
        }
    }

    /** Units that failed between two levels, on which scale a life is exponential. */
    private void share(double from, double to, double units) {
        expose(from, units);
        double perChance = units / -Math.expm1(from - to);
        for (int cell = 0; cell < expected.length; cell++) {
            double start = Math.max(from, edges[cell]);
            double end = Math.min(to, edges[cell + 1]);
            if (end > start) {
                double chance = -Math.exp(from - start) * Math.expm1(start - end);
                observed[cell] += perChance * chance;
                expected[cell] += perChance * (chance - (end - start) * Math.exp(from - to));
            }
        }
    }
}
