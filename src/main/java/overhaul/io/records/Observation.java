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
    static Observation at(double age, boolean failed, double entry, double count, double origin) {
        return new Observation(age, failed ? age : POSITIVE_INFINITY, entry, count, origin);
    }

    public boolean failed() {
        return upper < POSITIVE_INFINITY;
    }

    /** "Failed at 230", "288 × running at 50". */
    public String describe() {
        String what = !failed()
                ? "running at " + Numbers.brief(lower)
                : lower == upper
                        ? "failed at " + Numbers.brief(upper)
                        : lower == 0
                                ? "failed by " + Numbers.brief(upper)
                                : "failed between " + Numbers.brief(lower) + " and " + Numbers.brief(upper);
        return Words.capitalised((count == 1 ? "" : Numbers.brief(count) + " × ")
                + what
                + (entry > 0 ? ", watched from " + Numbers.brief(entry) : ""));
    }
}
