package overhaul.model.damage;

import java.math.BigDecimal;
import java.math.MathContext;

/**
 * The cheapest policy whose k is one of many candidates, whatever the shape of the cost. A stretch of candidates is halved
 * until {@link CostSurface.Probe#mayBeat a bound} shows that none of them beats the best policy found so far.
 */
final class BranchAndBound {
    private static final int FIRST_SAMPLES = 16;

    private final CostSurface surface;
    private final double[] candidates;
    private final CostSurface.Counts counts;
    private final double tolerance;
    private PricedPolicy best;

    private BranchAndBound(
            CostSurface surface, double[] candidates, CostSurface.Counts counts, PricedPolicy known, double tolerance) {
        this.surface = surface;
        this.candidates = candidates;
        this.counts = counts;
        this.tolerance = tolerance;
        best = known;
    }

    /** The known policy, unless a candidate beats it by the relative tolerance. The candidates ascend. */
    static PricedPolicy improve(
            CostSurface surface, double[] candidates, CostSurface.Counts counts, PricedPolicy known, double tolerance) {
        return new BranchAndBound(surface, candidates, counts, known, tolerance).run();
    }

    private PricedPolicy run() {
        int last = candidates.length - 1;
        int stretches = Math.max(1, Math.min(FIRST_SAMPLES, last));
        CostSurface.Probe[] samples = new CostSurface.Probe[stretches + 1];
        for (int i = 0; i <= stretches; i++) {
            samples[i] = tried((int) ((long) last * i / stretches));
        }
        for (int i = 0; i < stretches; i++) {
            search(
                    (int) ((long) last * i / stretches),
                    samples[i],
                    (int) (last * (i + 1L) / stretches),
                    samples[i + 1]);
        }
        // Twelve digits shed the rounding of the sums, so that a limit reads 640 and not 640.0000000001.
        double top = surface.plant().failureLevel();
        return surface.jumps().length == 0 || best.k() == top
                ? best
                : new PricedPolicy(
                        best.n(),
                        Math.min(top, new BigDecimal(best.k(), new MathContext(12)).doubleValue()),
                        best.cost());
    }

    private CostSurface.Probe tried(int index) {
        CostSurface.Probe probe = surface.probe();
        PricedPolicy found = probe.bestAmong(
                counts, Math.min(candidates[index], surface.plant().failureLevel()));
        if (found.cost() < best.cost() * (1 - tolerance)) {
            best = found;
        }
        return probe;
    }

    private void search(int low, CostSurface.Probe atLow, int high, CostSurface.Probe atHigh) {
        if (high - low > 1 && atLow.mayBeat(atHigh, counts, best.cost() * (1 - tolerance))) {
            int middle = (low + high) >>> 1;
            CostSurface.Probe atMiddle = tried(middle);
            search(low, atLow, middle, atMiddle);
            search(middle, atMiddle, high, atHigh);
        }
    }
}
