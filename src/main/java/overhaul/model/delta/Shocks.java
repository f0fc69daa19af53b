package overhaul.model.delta;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import overhaul.base.InputException;
import overhaul.base.Lazy;
import overhaul.law.DiscreteLaw;
import overhaul.law.Law;
import overhaul.law.UniformLaw;
import overhaul.numeric.Grids;
import overhaul.numeric.Roots;

/** Gaps Z against a recovery time D: the chance that a shock is lethal, and the moments of the time to failure W. */
final class Shocks {
    /** Below exp of this, a stretched recovery time nears underflow, and q follows its power law. */
    private static final double LEAST_LOG_STRETCH = -300;

    private final Law gaps;
    private final Law recovery;
    private final double meanGap;
    private final Lazy<LethalChance> chance;
    private final Lazy<GapIntegral> integral;

    Shocks(Law gaps, Law recovery) {
        if (gaps.survival(0) == 0) {
            throw new InputException(
                    DeltaShock.ARRIVALS.key(),
                    "every gap between shocks is 0, so no time ever passes; at least one must be above 0");
        }
        this.gaps = gaps;
        this.recovery = recovery;
        meanGap = gaps.mean();
        integral = new Lazy<>(() -> new GapIntegral(gaps, recovery));
        chance = new Lazy<>(() -> new LethalChance(gaps, recovery));
    }

    Law gaps() {
        return gaps;
    }

    Law recovery() {
        return recovery;
    }

    /** P(D ≥ gap). */
    double lethalShare(double gap) {
        return LethalChance.ofGap(recovery, gap);
    }

    /** P(D < gap). */
    double harmlessShare(double gap) {
        return gap == 0 ? 0 : recovery.cdf(LethalChance.below(recovery, gap));
    }

    /** q = P(Z ≤ D). */
    double lethalProbability() {
        return lethalProbability(0);
    }

    /** P(Z ≤ sD) for ln s, which may be infinite. */
    double lethalProbability(double logStretch) {
        double atOnce = gaps.cdf(0);
        if (logStretch < LEAST_LOG_STRETCH) {
            return atOnce > 0
                    ? atOnce
                    : lethalProbability(LEAST_LOG_STRETCH) * Math.exp(power() * (logStretch - LEAST_LOG_STRETCH));
        }
        if (logStretch > 600) {
            return atOnce + (1 - atOnce) * recovery.survival(0);
        }
        return Math.max(0, Math.min(1, chance.get().at(Math.exp(logStretch))));
    }

    /** The κ with q ∝ s^κ as the stretch s falls to 0: short gaps or a heavy tail of D, whichever vanishes slower. */
    double power() {
        return Math.min(gaps.powerAtZero(), recovery.tailIndex());
    }

    /** The limit of q / s^κ. Where both causes have the same power, a logarithm carries it to infinity. */
    double powerCoefficient() {
        if (gaps.powerAtZero() == recovery.tailIndex()) {
            return POSITIVE_INFINITY;
        }
        double logStretch = Math.max(LEAST_LOG_STRETCH, -500 / power());
        return lethalProbability(logStretch) * Math.exp(-power() * logStretch);
    }

    double meanLife() {
        return meanLife(0);
    }

    /** E[W] with the recovery time stretched. */
    double meanLife(double logStretch) {
        return meanGap / lethalProbability(logStretch);
    }

    /** Var W, arranged so that nothing cancels when nearly every shock is lethal. */
    double lifeVariance() {
        double q = lethalProbability();
        if (q == 0 || Double.isInfinite(gaps.secondMoment())) {
            return POSITIVE_INFINITY;
        }
        double harmless = q < 0.5 ? 1 - q : overHarmless(gap -> 1);
        double harmlessTime =
                q < 0.5 ? meanGap - integral.get().of(gap -> gap * lethalShare(gap), 1) : overHarmless(gap -> gap);
        return Math.max(0, (gapVariance() + meanGap * (2 * harmlessTime - meanGap * harmless) / q) / q);
    }

    private double gapVariance() {
        if (gaps instanceof DiscreteLaw discrete) {
            double[] offsets = Grids.map(discrete.atoms(), gap -> gap - discrete.atoms()[0]);
            double centre = Arrays.stream(offsets).average().orElseThrow();
            return Arrays.stream(offsets)
                    .map(offset -> (offset - centre) * (offset - centre))
                    .average()
                    .orElseThrow();
        }
        return gaps instanceof UniformLaw uniform
                ? Math.pow(uniform.max() - uniform.min(), 2) / 12
                : gaps.secondMoment() - meanGap * meanGap;
    }

    /** The γ of the exponential tail of W: the root of E[exp(γZ); Z > D] = 1, with gaps capped at {@code longest}. */
    double tailRate(double longest) {
        double q = lethalProbability();
        return Roots.ofRising(
                rate -> overHarmless(gap -> Math.expm1(Math.min(300, rate * Math.min(gap, longest)))) / q - 1,
                q / meanGap);
    }

    private double overHarmless(DoubleUnaryOperator function) {
        return integral.get().of(gap -> function.applyAsDouble(gap) * harmlessShare(gap), 1);
    }
}
