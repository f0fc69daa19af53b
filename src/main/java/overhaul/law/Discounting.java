package overhaul.law;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.gamma.LogGamma;
import overhaul.base.Lazy;
import overhaul.numeric.Grids;
import overhaul.numeric.RunningIntegral;

/** Integrals of a law against exp(−ρt), for present values. */
public final class Discounting {
    /** Beyond this many times 1/ρ, the discount factor underflows. */
    private static final double REACH = 745;

    private final Law law;
    private final double rate;
    private final Lazy<RunningIntegral> ofSurvival;
    private final Lazy<RunningIntegral> ofCdf;
    private final Lazy<RunningIntegral> ofCumulativeHazard;
    private final double[] presentValueOfFirstAtoms;
    private final double[] annuityOfFirstAtoms;

    public Discounting(Law law, double rate) {
        this.law = law;
        this.rate = rate;
        double[] atoms = rate > 0 && law instanceof DiscreteLaw discrete ? discrete.atoms() : new double[0];
        presentValueOfFirstAtoms = new double[atoms.length + 1];
        annuityOfFirstAtoms = new double[atoms.length + 1];
        for (int i = 0; i < atoms.length; i++) {
            presentValueOfFirstAtoms[i + 1] = presentValueOfFirstAtoms[i] + factor(atoms[i]) / atoms.length;
            annuityOfFirstAtoms[i + 1] = annuityOfFirstAtoms[i] + annuity(atoms[i]) / atoms.length;
        }
        ofSurvival = new Lazy<>(() -> table(law::survival));
        ofCdf = new Lazy<>(() -> table(law::cdf));
        ofCumulativeHazard = new Lazy<>(() -> table(((HazardLaw) law)::cumulativeHazard));
    }

    /** exp(−ρt). */
    public double factor(double t) {
        return rate == 0 ? 1 : Math.exp(-rate * t);
    }

    /** ∫₀ᵗ exp(−ρu) du. */
    public double annuity(double t) {
        return rate == 0 ? t : -Math.expm1(-rate * t) / rate;
    }

    /** ∫₀ᵗ exp(−ρu) S(u) du. */
    public double uptime(double t) {
        if (rate == 0) {
            return law.limitedMean(t);
        }
        return law instanceof DiscreteLaw
                ? annuityOfFirstAtoms[atomsUpTo(t)] + law.survival(t) * annuity(t)
                : ofSurvival.get().upTo(t);
    }

    /** ∫₀ᵗ exp(−ρu) dF(u). */
    public double failure(double t) {
        return rate > 0 && law instanceof DiscreteLaw
                ? presentValueOfFirstAtoms[atomsUpTo(t)]
                : byParts(law::cdf, ofCdf, t);
    }

    /** ∫₀ᵗ exp(−ρu) h(u) du, for a law with a hazard. */
    public double repairs(double t) {
        if (rate > 0 && t == POSITIVE_INFINITY && law instanceof WeibullLaw weibull) {
            return Math.exp(LogGamma.value(1 + weibull.shape()) - weibull.shape() * Math.log(rate * weibull.scale()));
        }
        HazardLaw life = (HazardLaw) law;
        return rate > 0 && life.cumulativeHazard(Math.min(t, REACH / rate)) > 1e300
                ? POSITIVE_INFINITY
                : byParts(life::cumulativeHazard, ofCumulativeHazard, t);
    }

    private int atomsUpTo(double t) {
        return (int) Math.round(law.cdf(t) * (annuityOfFirstAtoms.length - 1));
    }

    /** Integrating by parts keeps a pole of the density at 0 out of the quadrature. */
    private double byParts(DoubleUnaryOperator cumulative, Lazy<RunningIntegral> integral, double t) {
        if (rate == 0) {
            return cumulative.applyAsDouble(t);
        }
        double end = Math.min(t, REACH / rate);
        return factor(end) * cumulative.applyAsDouble(end)
                + rate * integral.get().upTo(end);
    }

    private RunningIntegral table(DoubleUnaryOperator function) {
        double end = REACH / rate;
        return new RunningIntegral(
                u -> factor(u) * function.applyAsDouble(u),
                Grids.sortedDistinct(
                        new double[] {0},
                        Grids.map(law.landmarks(), at -> Math.min(at, end)),
                        Grids.geometric(1e-3 / rate, end, 12)));
    }
}
