package overhaul.io.records;

import static java.lang.Double.POSITIVE_INFINITY;

import overhaul.base.Numbers;
import overhaul.base.Words;
import overhaul.fit.Lifetimes;

/**
 * What one row says, in the terms of {@link Lifetimes}.
 *
 * @param origin the date or reading from which the age was counted, or 0
 */
public record Observation(double lower, double upper, double entry, double count, double origin) {
    Observation times(double factor) {
        return factor == 1
                ? this
                : new Observation(lower * factor, upper * factor, entry * factor, count, origin * factor);
    }

    /** The last age at which anything is known of the unit. */
    double exit() {
        return failed() ? upper : lower;
    }

    public boolean failed() {
        return upper < POSITIVE_INFINITY;
    }

    /** As an age, "Failed at 230" or "288 × running at 50"; as an amount, "230" or "Above 50". */
    public String describe(boolean asAge) {
        String low = Numbers.significant(lower, 6);
        String high = Numbers.significant(upper, 6);
        if (!failed() && entry == lower) {
            return "Watched from " + low;
        }
        String what;
        if (!failed()) {
            what = (asAge ? "running at " : "above ") + low;
        } else if (lower == upper) {
            what = (asAge ? "failed at " : "") + high;
        } else if (lower == 0) {
            what = (asAge ? "failed by " : "at most ") + high;
        } else {
            what = (asAge ? "failed between " : "between ") + low + " and " + high;
        }
        return Words.capitalised((count == 1 ? "" : Numbers.brief(count) + " × ")
                + what
                + (entry > 0 ? ", from " + Numbers.brief(entry) : ""));
    }
}
