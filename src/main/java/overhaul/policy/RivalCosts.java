package overhaul.policy;

/** The cost rates of a model's two {@link RivalPolicies}, each at its own best. */
public record RivalCosts(double first, double second) {
    /** Costs closer than this share are equal but for rounding. */
    public static final double TIE = 1e-12;

    /** Which policy costs less. */
    public enum Cheaper {
        FIRST,
        SECOND,
        NEITHER
    }

    /** (first − second) over the greater of the two: from −1 to 1, and above 0 where the second is cheaper. */
    public double advantage() {
        return first == second ? 0 : (first - second) / Math.max(first, second);
    }

    /** The same, and exactly 0 where the two cannot be told apart. */
    public double clearAdvantage() {
        return Math.abs(advantage()) > TIE ? advantage() : 0;
    }
}
