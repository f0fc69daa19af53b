package overhaul.fit;

import java.util.List;
import overhaul.law.HazardLaw;

/**
 * What else the records could mean, beside one law.
 *
 * @param rivals the other laws that fit about as well, or better
 * @param shares the fits that uncertainty is spread over, that law's among them; empty where its family is taken as right
 */
record Alternatives(List<HazardLaw> rivals, List<Share> shares) {
    /** The weights of all the shares add to 1. */
    record Share(Fit fit, double weight) {}

    static Alternatives none() {
        return new Alternatives(List.of(), List.of());
    }
}
