package overhaul.analysis.log;

import java.util.OptionalDouble;

/** What a failure and a planned job cost for one part; empty where neither the log nor the user says. */
public record PartCosts(OptionalDouble failure, OptionalDouble planned) {
    /** The log's own means. */
    static PartCosts booked(PartEvents part) {
        return new PartCosts(part.meanCost(true), part.meanCost(false));
    }

    /** With the user's costs in their place, and lost production added. */
    PartCosts under(LogRules rules) {
        OptionalDouble repair = rules.failureCost().isPresent() ? rules.failureCost() : failure;
        return new PartCosts(
                rules.lostProduction() > 0 ? OptionalDouble.of(repair.orElse(0) + rules.lostProduction()) : repair,
                rules.preventiveCost().isPresent() ? rules.preventiveCost() : planned);
    }

    boolean areKnown() {
        return failure.isPresent() && planned.isPresent();
    }
}
