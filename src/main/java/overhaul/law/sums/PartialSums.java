package overhaul.law.sums;
/** The sums W₀ = 0, W₁, W₂, … up to a span. Immutable. */
public interface PartialSums {
    /** Sums of discrete laws that come within this share of a limit count as equal to it, since 0.1 + 0.2 exceeds 0.3. */
    double TIE = 1e-10;

    /** How many sums there are, W₀ included. */
    int count();

    /** Whether only rounding separates it from the truth, so that no finer resolution could improve it. */
    default boolean isExact() {
        return false;
    }

    /** Fills P(Wⱼ ≤ x) and E[φ(Wⱼ); Wⱼ ≤ x], φ being the {@link Weight}. Entries past the count are left alone. */
    void at(double x, double[] cdf, double[] weighted);

    /** Fills the densities at x > 0, or returns false where they have no closed form. */
    default boolean densities(double x, double[] densities) {
        return false;
    }

    /** For a discrete law, ascending points from 0 that include the jumps of each P(Wⱼ ≤ x), but for those too small and dense to resolve; otherwise empty. */
    default double[] jumps() {
        return new double[0];
    }
}
