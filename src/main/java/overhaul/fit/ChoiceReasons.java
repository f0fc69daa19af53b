package overhaul.fit;

import java.util.Locale;
import overhaul.base.Numbers;
import overhaul.law.CompetingLaw;
import overhaul.law.LawFamily;
import overhaul.law.MixtureLaw;
import overhaul.law.WeibullLaw;

/** The sentence that says why a law is recommended. */
final class ChoiceReasons {
    private ChoiceReasons() {}

    static String best(Fit fit) {
        if (fit.law() instanceof WeibullLaw) {
            return "No other law fits clearly better, and "
                    + pattern(fit.estimates().get(0)) + ".";
        }
        if (fit.law() instanceof CompetingLaw law) {
            boolean early = ((WeibullLaw) law.lives().get(0)).shape() < 0.9;
            return "Two failure modes fit better than any one law"
                    + (law.hazardNeverRises()
                            ? ", and neither is wear."
                            : early ? ": early failures, and then wear." : ": a steadier one, and then steep wear.");
        }
        if (fit.law() instanceof MixtureLaw law) {
            return "Two populations fit better than any one law: about "
                    + Numbers.significant(100 * law.parts().get(0).share(), 2)
                    + " % of the units fail sooner than the rest.";
        }
        return fit.family() == LawFamily.EXPONENTIAL
                ? "The records cannot tell a shape, so failures are taken to come at random, which rules wear out."
                : "It fits the records better than a Weibull law does.";
    }

    private static String pattern(ParameterEstimate shape) {
        if (shape.lower() > 1) {
            return "its shape above 1 shows wear: the risk of failure rises with age";
        }
        if (shape.upper() < 1) {
            return "its shape below 1 shows early failures: the risk of failure falls with age";
        }
        return shape.value() > 1
                ? "its shape suggests wear, though the failures could also be random"
                : "its shape shows no wear, so the failures may well be random";
    }

    /** In place of a law with a clearly lower AICc, which its handicap ruled out. */
    static String despite(Fit closer) {
        return "It is the safer guide: " + named(closer)
                + " follows the records more closely, but from records like these its advice often misleads.";
    }

    /** In place of a better-scored law whose advice is riskier. */
    static String safer(Fit better) {
        return "The records do not settle between it and " + named(better)
                + ", and its advice costs less on average over the laws that they leave plausible.";
    }

    /** In place of a better-scored law that the slot does not take, or takes only with a hazard that fades. */
    static String unsuited(Fit better, boolean fades) {
        return "It is the best of the laws that suit this place: " + named(better)
                + (fades
                        ? " would be preferred, but its hazard fades to 0, which under minimal repair would make an old unit cost nothing."
                        : " would be preferred, but the model cannot take it.");
    }

    private static String named(Fit fit) {
        return switch (fit.family()) {
            case WEIBULL -> "the Weibull law";
            case COMPETING -> "a law of two failure modes";
            case MIXTURE -> "a mixture of two populations";
            default -> "the " + fit.family().label().toLowerCase(Locale.ROOT) + " law";
        };
    }
}
