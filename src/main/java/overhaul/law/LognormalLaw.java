package overhaul.law;

import static java.lang.Double.POSITIVE_INFINITY;

import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.Erfcx;
import org.apache.commons.numbers.gamma.InverseErfc;
import org.apache.commons.rng.UniformRandomProvider;
import overhaul.numeric.Roots;

/** ln X is normal with mean mu and standard deviation sigma. */
public record LognormalLaw(double mu, double sigma) implements HazardLaw {
    private static final double ROOT_TWO = Math.sqrt(2);

    @Override
    public LawFamily family() {
        return LawFamily.LOGNORMAL;
    }

    @Override
    public double[] fieldValues() {
        return new double[] {mu, sigma};
    }

    private double score(double t) {
        return (Math.log(Math.max(t, 0)) - mu) / sigma;
    }

    private static double normalTail(double z) {
        return Erfc.value(z / ROOT_TWO) / 2;
    }

    /** The hazard of the standard normal law. */
    private static double normalHazard(double z) {
        return Math.sqrt(2 / Math.PI) / Erfcx.value(z / ROOT_TWO);
    }

    private static double normalCumulativeHazard(double z) {
        return z < 0 ? -Math.log1p(-normalTail(-z)) : z * z / 2 - Math.log(Erfcx.value(z / ROOT_TWO) / 2);
    }

    @Override
    public double cdf(double t) {
        return normalTail(-score(t));
    }

    @Override
    public double survival(double t) {
        return normalTail(score(t));
    }

    @Override
    public double cumulativeHazard(double t) {
        return normalCumulativeHazard(score(t));
    }

    @Override
    public double hazard(double t) {
        return t <= 0 || t == POSITIVE_INFINITY ? 0 : normalHazard(score(t)) / (sigma * t);
    }

    @Override
    public double timeAtCumulativeHazard(double level) {
        if (level == POSITIVE_INFINITY) {
            return level;
        }
        double z;
        if (level < Math.log(2)) {
            z = -ROOT_TWO * InverseErfc.value(-2 * Math.expm1(-level));
        } else if (level < 600) {
            z = ROOT_TWO * InverseErfc.value(2 * Math.exp(-level));
        } else {
            z = Roots.ofRising(x -> normalCumulativeHazard(x) - level, Math.sqrt(2 * level));
        }
        return Math.exp(mu + sigma * z);
    }

    /** h′ = 0 where the normal hazard equals z + sigma. */
    @Override
    public double hazardPeak() {
        return Math.exp(mu + sigma * Roots.between(z -> normalHazard(z) - z - sigma, -sigma - 1, 2 / sigma, 1e-9));
    }

    @Override
    public double mean() {
        return Math.exp(mu + sigma * sigma / 2);
    }

    @Override
    public double secondMoment() {
        return Math.exp(2 * mu + 2 * sigma * sigma);
    }

    @Override
    public double partialMean(double t) {
        return mean() * normalTail(sigma - score(t));
    }

    @Override
    public LognormalLaw stretched(double factor) {
        return new LognormalLaw(mu + Math.log(factor), sigma);
    }

    @Override
    public double sample(UniformRandomProvider random) {
        return Math.exp(mu + sigma * Draws.normal(random));
    }
}
