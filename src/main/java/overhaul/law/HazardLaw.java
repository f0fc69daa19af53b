package overhaul.law;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import overhaul.numeric.Grids;

/** A law with no last age, so that its cumulative hazard is always finite, as minimal repair needs. */
public interface HazardLaw extends ContinuousLaw {
    /** Λ(t) = −ln S(t), accurate far beyond the point where S underflows. */
    double cumulativeHazard(double t);

    /** h(t); at 0 and ∞, its limit. At a kink it is the value just after, which may be infinite. */
    double hazard(double t);

    /** The t with Λ(t) = level; for a level of 0, the age at which failures begin. */
    double timeAtCumulativeHazard(double level);

    /**
     * Every stretch of ages in which the hazard rises, in order. It never falls inside one, and never rises outside
     * them. A jump upwards lies inside one, or at its end.
     */
    List<Rise> hazardRises();

    /** The age after which the hazard never rises again: 0 if it never rises, ∞ if it never stops. */
    default double endOfLastRise() {
        List<Rise> rises = hazardRises();
        return rises.isEmpty() ? 0 : rises.get(rises.size() - 1).to();
    }

    default boolean hazardNeverRises() {
        return hazardRises().isEmpty();
    }

    default boolean hazardNeverFalls() {
        return hazardNeverRises()
                ? hazard(0) == hazard(POSITIVE_INFINITY)
                : hazardRises().equals(Rise.ALWAYS);
    }

    /** t h(t) − Λ(t) at a finite age above 0, which rises and falls with the hazard. */
    default double ageing(double t) {
        double level = cumulativeHazard(t);
        return level == POSITIVE_INFINITY ? level : t * hazard(t) - level;
    }

    @Override
    HazardLaw stretched(double factor);

    @Override
    default double[] landmarks() {
        double[] levels = {1e-290, 1e-100, 1e-30, 1e-14, 1e-8, 1e-4, 0.01, 0.15, 0.7, 2, 5, 13, 35, 150, 700};
        return Grids.sortedDistinct(
                kinks(), Grids.map(levels, level -> Math.min(1e300, timeAtCumulativeHazard(level))));
    }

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
