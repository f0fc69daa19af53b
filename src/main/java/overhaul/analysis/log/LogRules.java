package overhaul.analysis.log;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import overhaul.law.LawFamily;
import overhaul.policy.Repair;
import overhaul.schema.Units;

/**
 * How orders become a plan. Whatever is empty is worked out from the log.
 *
 * @param mergeDays orders up to this many days after an event's first belong to it
 * @param asOf the day on which observation ends
 * @param untilLastOrder whether each asset is watched only until its own last row
 * @param lostProduction added to the cost of every failure
 * @param pricesDowntime whether the orders' costs hold their downtime already
 */
public record LogRules(
        int mergeDays,
        OptionalInt asOf,
        boolean untilLastOrder,
        OptionalDouble failureCost,
        OptionalDouble preventiveCost,
        double lostProduction,
        boolean pricesDowntime,
        Optional<Repair> repair,
        Optional<LawFamily> law,
        String currency) {

    public Units units() {
        return new Units("day", currency);
    }

    /** Whether a failure costs only what its orders booked. */
    public boolean omitsLostProduction() {
        return !pricesDowntime && lostProduction == 0 && failureCost.isEmpty();
    }
}
