package overhaul.fit;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.List;
import overhaul.base.Words;

/**
 * How many units the records hold, by kind.
 *
 * @param failures exact and censored ones together
 * @param censoredFailures those known only to lie before an age or between two
 * @param suspensions for repairable systems, those whose observation did not end at a failure
 * @param truncated units that came under observation after age 0
 * @param uninformative suspensions that were watched for no time at all; they are among the suspensions
 * @param systems 0 for lifetimes
 */
public record UnitCounts(
        double failures,
        double censoredFailures,
        double suspensions,
        double truncated,
        double uninformative,
        int systems) {
    public static UnitCounts of(Records records) {
        if (records instanceof Histories histories) {
            List<History> systems = histories.systems();
            return new UnitCounts(
                    systems.stream()
                            .mapToDouble(system -> system.failures().length)
                            .sum(),
                    0,
                    (double) systems.stream()
                            .filter(system -> !system.endsAtFailure())
                            .count(),
                    0,
                    0,
                    systems.size());
        }
        Lifetimes lives = (Lifetimes) records;
        double failures = 0;
        double censored = 0;
        double suspensions = 0;
        double truncated = 0;
        double uninformative = 0;
        for (int row = 0; row < lives.rows(); row++) {
            double count = lives.count()[row];
            if (lives.upper()[row] == POSITIVE_INFINITY) {
                suspensions += count;
                uninformative += lives.isInformative(row) ? 0 : count;
            } else {
                failures += count;
                censored += lives.lower()[row] < lives.upper()[row] ? count : 0;
            }
            truncated += lives.entry()[row] > 0 ? count : 0;
        }
        return new UnitCounts(failures, censored, suspensions, truncated, uninformative, 0);
    }

    /** "6 failures and 1,697 suspensions", "48 failures of 41 systems". */
    public String describe() {
        String failed = Words.counted(Math.round(failures), "failure");
        return systems > 0
                ? failed + " of " + Words.counted(systems, "system")
                : failed + " and " + Words.counted(Math.round(suspensions), "suspension");
    }

    double observations() {
        return systems > 0 ? failures : failures + suspensions - uninformative;
    }
}
