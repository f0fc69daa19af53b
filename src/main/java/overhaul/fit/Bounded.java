package overhaul.fit;

import overhaul.base.Numbers;

/** An estimate with two-sided confidence bounds. An end may be 0 or infinite. */
public record Bounded(double estimate, double lower, double upper) {
    /** "13,600 (9,371 to 17,291)". */
    public String describe() {
        return Numbers.brief(estimate) + " (" + Numbers.brief(lower) + " to " + Numbers.brief(upper) + ")";
    }
}
