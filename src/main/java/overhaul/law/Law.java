package overhaul.law;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import overhaul.base.Numbers;

/** An immutable probability law on [0, ∞). Every function accepts 0 and ∞, and tails are computed directly. */
public sealed interface Law permits ContinuousLaw, DiscreteLaw {
    LawFamily family();

    /** The numbers that define the law, in the order of {@link LawFamily#fields()}. */
    double[] fieldValues();

    /** P(X ≤ t). */
    double cdf(double t);

    /** P(X > t). */
    double survival(double t);

    /** The least t with P(X ≤ t) ≥ p. */
    double quantile(double p);

    /** E[X], which may be infinite. */
    double mean();

    /** E[X²], which may be infinite. */
    double secondMoment();

    /** E[X; X ≤ t]. */
    double partialMean(double t);

    /** E[min(X, t)], the integral of the survival function up to t. */
    default double limitedMean(double t) {
        return t == POSITIVE_INFINITY ? mean() : partialMean(t) + t * survival(t);
    }

    /** The ages above 0, ascending, at which the law is not smooth. No rule of quadrature may step over one. */
    default double[] kinks() {
        return new double[0];
    }

    /** Ascending ages, the kinks among them, between which no peak hides and outside which is no mass to speak of. */
    double[] landmarks();

    /** The κ with P(X ≤ t) ∝ t^κ as t falls to 0; infinite where it vanishes faster than any power. */
    double powerAtZero();

    /** The α with P(X > t) ∝ t^−α far out, so that only moments below α exist; infinite for a lighter tail. */
    default double tailIndex() {
        return POSITIVE_INFINITY;
    }

    /** The law itself, or for a compound one all the simple laws inside it. The narrowest sets how fine a grid must be. */
    default List<Law> simpleLaws() {
        return List.of(this);
    }

    /** The law of factor · X. */
    Law stretched(double factor);

    double sample(UniformRandomProvider random);

    /** "Weibull, shape 2, scale 1.291". */
    default String describe() {
        StringBuilder text = new StringBuilder(family().label());
        double[] values = fieldValues();
        for (int i = 0; i < family().fields().size(); i++) {
            text.append(", ").append(family().fields().get(i).key()).append(' ').append(Numbers.brief(values[i]));
        }
        return text.toString();
    }
}
