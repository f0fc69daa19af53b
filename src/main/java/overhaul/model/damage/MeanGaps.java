package overhaul.model.damage;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.numbers.gamma.LogGamma;
import overhaul.base.Cancellation;
import overhaul.base.InputException;
import overhaul.law.ExponentialLaw;
import overhaul.law.HazardLaw;
import overhaul.law.WeibullLaw;
import overhaul.numeric.Grids;
import overhaul.numeric.Quadrature;

/** gⱼ = ∫ Λ(t)ʲ e^(−Λ(t)) / j! dt, the mean time from failure j to the next under minimal repair. */
final class MeanGaps {
    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(10);
    private static final double NEGLIGIBLE = 1e-18;
    private static final double LONGEST = 1e280;
    /** In ln t. Narrower panels beside a pole of the hazard would have nodes that round onto it. */
    private static final double NARROWEST = 1e-10;

    private final HazardLaw life;
    private final boolean published;
    private volatile double[] known = new double[0];

    /** The published gaps are 1 after the first, as in the paper's tables. */
    MeanGaps(HazardLaw life, boolean published) {
        this.life = life;
        this.published = published;
    }

    HazardLaw life() {
        return life;
    }

    boolean published() {
        return published;
    }

    /** At least this many gaps. */
    double[] first(int count) {
        double[] gaps = known;
        if (gaps.length < count) {
            gaps = computed(Math.max(count + count / 4, life instanceof WeibullLaw ? 0 : 64));
            known = gaps;
        }
        if (!(gaps[count - 1] < LONGEST)) {
            throw new InputException(
                    ShockDamage.UNIT_1.key(),
                    "its failures thin out so fast that a cycle would last more than 1e280 time units; use a law whose hazard does not fall so steeply");
        }
        return gaps;
    }

    /** How many times longer than the first gap this one is, or 1. */
    double growth(int j) {
        if (!published && life.hazardNeverFalls()) {
            return 1;
        }
        double[] gaps = first(j + 1);
        return Math.max(1, gaps[j] / gaps[0]);
    }

    private double[] computed(int count) {
        double[] gaps = new double[count];
        gaps[0] = life.mean();
        if (published || life instanceof ExponentialLaw) {
            Arrays.fill(gaps, 1, count, published ? 1 : gaps[0]);
        } else if (life instanceof WeibullLaw weibull) {
            for (int j = 1; j < count; j++) {
                gaps[j] = gaps[j - 1] * ((j - 1 + 1 / weibull.shape()) / j);
            }
        } else {
            integrate(gaps);
        }
        return gaps;
    }

    /** One pass over ln t serves every j, in panels narrow against both e^s and the Poisson peak. */
    private void integrate(double[] gaps) {
        int last = gaps.length - 1;
        double level = 1e-12;
        double from =
                Math.max(Math.log(life.timeAtCumulativeHazard(level)), Math.log(life.timeAtCumulativeHazard(1)) - 40);
        for (boolean done = last == 0; !done; ) {
            Cancellation.check();
            level += Math.min(3 * level, 1.5 * Math.sqrt(level));
            double to = Math.min(Math.log(life.timeAtCumulativeHazard(level)), Math.log(LONGEST));
            double[] before = to == Math.log(LONGEST) ? gaps.clone() : null;
            double lastBefore = gaps[last];
            if (to > from) {
                double[] edges = Grids.linear(from, to, 2 + (int) ((to - from) / 1.5));
                for (int i = 1; i < edges.length; i++) {
                    addSmoothPanels(edges[i - 1], edges[i], gaps);
                }
                from = to;
            }
            for (int j = 1; before != null && j <= last; j++) {
                // Time ran out of range while these were still growing.
                gaps[j] = j > level || gaps[j] - before[j] > 1e-12 * gaps[j] ? POSITIVE_INFINITY : gaps[j];
            }
            done = before != null || (level > last && gaps[last] - lastBefore < 1e-15 * gaps[last]);
        }
    }

    /** Halves a panel until the rule gets ∫ h = ΔΛ right, as it cannot across a kink or a sudden turn of the hazard. */
    private void addSmoothPanels(double from, double to, double[] gaps) {
        double level = life.cumulativeHazard(Math.exp(to));
        double missed = level
                - life.cumulativeHazard(Math.exp(from))
                - Quadrature.panel(logTime -> Math.exp(logTime) * life.hazard(Math.exp(logTime)), from, to);
        if (to - from > NARROWEST && Math.abs(missed) * (to - from) > 1e-10 * Math.max(1, level)) {
            addSmoothPanels(from, (from + to) / 2, gaps);
            addSmoothPanels((from + to) / 2, to, gaps);
        } else {
            addPanel(from, to, gaps);
        }
    }

    private void addPanel(double from, double to, double[] gaps) {
        double half = (to - from) / 2;
        for (int i = 0; i < RULE.getNumberOfPoints(); i++) {
            double logTime = from + half * (1 + RULE.getPoint(i));
            double mean = life.cumulativeHazard(Math.exp(logTime));
            int mode = (int) Math.max(1, Math.min(gaps.length - 1, mean));
            double peak = RULE.getWeight(i)
                    * half
                    * Math.exp(mode * Math.log(mean) - mean - LogGamma.value(mode + 1) + logTime);
            double term = peak;
            for (int j = mode; j < gaps.length && term > NEGLIGIBLE * peak; j++) {
                gaps[j] += term;
                term *= mean / (j + 1);
            }
            term = peak * mode / mean;
            for (int j = mode - 1; j > 0 && term > NEGLIGIBLE * gaps[j]; j--) {
                gaps[j] += term;
                term *= j / mean;
            }
        }
    }
}
