package overhaul.law.sums;
/** The sums W₀ = 0, W₁, W₂, … up to a span. Immutable. */
public interface PartialSums {
    /** Sums of discrete laws that come within this share of a limit count as equal to it, since 0.1 + 0.2 exceeds 0.3. */
    double TIE = 1e-10;

    /** How many sums there are, W₀ included. */
    int count();

    /** The multiplications that it took to build, where their number grows with the square of the resolution. */
    default double work() {
        return 0;
    }

    /** Fills P(Wⱼ ≤ x) and E[φ(Wⱼ); Wⱼ ≤ x], φ being the {@link Weight}. The arrays are no longer than the count. */
    void at(double x, double[] cdf, double[] weighted);

    /** Fills the densities at x > 0, or returns false where they have no closed form. */
    default boolean densities(double x, double[] densities) {
        return false;
    }

    /** For a discrete law, the ascending points where some P(Wⱼ ≤ x) jumps; otherwise empty. */
    default double[] jumps() {
        return new double[0];
    }
}
