package overhaul.analysis.log;

import java.util.Arrays;
import java.util.Optional;
import overhaul.base.Numbers;
import overhaul.base.Warning;
import overhaul.base.Words;
import overhaul.policy.Repair;
import overhaul.schema.Unit;

/**
 * What a failure's order is taken to do to a part.
 *
 * @param why a sentence
 */
public record RepairChoice(Repair kind, String why) {
    /** A repair that costs under this share of a planned renewal is taken for a patch. */
    private static final double PATCH = 0.25;

    /** It goes by what the jobs booked, since a cost that the user adds does not change the work that was done. */
    static RepairChoice of(PartCosts booked, LogRules rules) {
        if (rules.repair().isPresent()) {
            Repair given = rules.repair().get();
            return new RepairChoice(given, taken(given) + ", as you chose.");
        }
        if (!booked.areKnown()) {
            return new RepairChoice(
                    Repair.RENEWS,
                    taken(Repair.RENEWS) + ", since the log lacks the cost of a "
                            + (booked.planned().isEmpty() ? "planned job" : "failure") + " to compare it with.");
        }
        double failure = booked.failure().orElseThrow();
        double planned = booked.planned().orElseThrow();
        Repair kind = failure < PATCH * planned ? Repair.MINIMAL : Repair.RENEWS;
        return new RepairChoice(
                kind,
                taken(kind) + ", since it costs " + rules.units().amount(Math.rint(failure), Unit.MONEY)
                        + " on average, "
                        + (kind == Repair.MINIMAL ? "under a quarter of" : "too much for a patch beside")
                        + " a planned job's " + Numbers.brief(Math.rint(planned)) + ".");
    }

    /** One choice serves all of a part's failures, yet some may have been exchanges and others patches. */
    Optional<Warning> doubt(PartEvents part, PartCosts booked) {
        if (booked.planned().isEmpty()) {
            return Optional.empty();
        }
        double planned = booked.planned().getAsDouble();
        double[] shares = part.events().stream()
                .filter(event -> !event.renewal() && event.cost() > 0)
                .mapToDouble(event -> event.cost() / planned)
                .toArray();
        long odd = Arrays.stream(shares)
                .filter(share -> kind == Repair.RENEWS ? share < PATCH : share >= 1 - PATCH)
                .count();
        if (kind == Repair.RENEWS) {
            return odd > shares.length / 2
                    ? Optional.of(
                            Warning.of(
                                    "Most failures (" + Numbers.brief((double) odd)
                                            + ") cost under a quarter of a planned job, and may not"
                                            + " have renewed the part. Set a least cost to leave them out, or take repairs for patches."))
                    : Optional.empty();
        }
        return odd > 0
                ? Optional.of(Warning.of(Words.counted(odd, "failure") + " cost about as much as a planned job or more,"
                        + " and may have renewed the part, which the fit does not allow for."))
                : Optional.empty();
    }

    private static String taken(Repair kind) {
        return "A repair is taken to "
                + switch (kind) {
                    case RENEWS -> "renew the part";
                    case MINIMAL -> "be a patch that leaves the part as old as it was";
                    case IMPERFECT -> "take off a share of the part's age";
                };
    }
}
