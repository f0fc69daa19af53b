package overhaul.analysis.log;

import java.util.Optional;
import java.util.OptionalDouble;
import overhaul.base.Warning;

/** What a failure and a planned job cost for one part; empty where neither the log nor the user says. */
public record PartCosts(OptionalDouble failure, OptionalDouble planned) {
    private static final double SERVICING = 0.05;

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

    /** Rounds of greasing or checking are often booked as planned orders, and would pass for cheap renewals. */
    Optional<Warning> doubtOfServicing(Spend spend) {
        boolean cheap = areKnown() && planned.getAsDouble() < SERVICING * failure.getAsDouble();
        return cheap && spend.planned() > spend.failures()
                ? Optional.of(
                        Warning.of(
                                "The planned jobs are many, and cost under a twentieth of a failure. If they are inspections or"
                                        + " servicing, they renew nothing and this advice is wrong: sort their type as other, or set a least cost."))
                : Optional.empty();
    }

    boolean areKnown() {
        return failure.isPresent() && planned.isPresent();
    }
}
