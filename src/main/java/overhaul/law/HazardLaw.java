package overhaul.law;

import org.apache.commons.rng.UniformRandomProvider;

/** A law whose hazard is positive and finite on (0, ∞), as minimal repair needs. */
public sealed interface HazardLaw extends ContinuousLaw
        permits ExponentialLaw, WeibullLaw, GammaLaw, LognormalLaw, LogLogisticLaw {
    /** Λ(t) = −ln S(t), accurate far beyond the point where S underflows. */
    double cumulativeHazard(double t);

    /** h(t); at 0 and ∞, its limit. */
    double hazard(double t);

    /** The t with Λ(t) = level. */
    double timeAtCumulativeHazard(double level);

    /** The age at which the hazard stops rising: 0 if it never rises, ∞ if it never stops. It never rises again. */
    double hazardPeak();

    @Override
    HazardLaw stretched(double factor);

    @Override
    default double cdf(double t) {
        return -Math.expm1(-cumulativeHazard(t));
    }

    @Override
    default double survival(double t) {
        return Math.exp(-cumulativeHazard(t));
    }

    @Override
    default double density(double t) {
        double survival = survival(t);
        return t < 0 || survival == 0 ? 0 : hazard(t) * survival;
    }

    @Override
    default double quantile(double p) {
        return timeAtCumulativeHazard(-Math.log1p(-p));
    }

    @Override
    default double sample(UniformRandomProvider random) {
        return timeAtCumulativeHazard(Draws.exponential(random));
    }
}
