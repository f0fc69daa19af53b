package overhaul.analysis.log;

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
                        + " on average, " + (kind == Repair.MINIMAL ? "under" : "at least")
                        + " a quarter of a planned job's " + Numbers.brief(Math.rint(planned)) + ".");
    }

    /** A dear failure among patches may have been an exchange, which the fit cannot see. */
    Optional<Warning> doubt(PartEvents part, PartCosts booked) {
        double planned = booked.planned().orElse(Double.POSITIVE_INFINITY);
        long dear = part.events().stream()
                .filter(event -> !event.renewal() && event.cost() >= 0.75 * planned)
                .count();
        return kind == Repair.RENEWS || dear == 0
                ? Optional.empty()
                : Optional.of(
                        Warning.of(Words.counted(dear, "failure") + " cost about as much as a planned job or more,"
                                + " and may have renewed the part; the fit does not take " + (dear == 1 ? "it" : "them")
                                + " so."));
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
