package overhaul.fit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import overhaul.base.InputException;
import overhaul.base.Words;
import overhaul.law.LawFamily;

/**
 * What came of fitting several families to one set of records.
 *
 * @param fits best first; empty where no family could be fitted
 * @param trend the Laplace test, for repairable systems with enough failures
 * @param warnings whole sentences
 */
public record Ranking(
        UnitCounts tally, List<Fit> fits, List<Refusal> refusals, Optional<LaplaceTest> trend, List<String> warnings) {
    /** A family that could not be fitted. The reason is a clause, in lower case and with no full stop. */
    public record Refusal(LawFamily family, String reason) {
        public String sentence() {
            return family.label() + " cannot be fitted: " + reason + ".";
        }
    }

    /** One sentence for each reason, naming the laws that it stopped. */
    public List<String> refusalSentences() {
        Map<String, List<String>> laws = new LinkedHashMap<>();
        for (Refusal refusal : refusals) {
            List<String> named = laws.computeIfAbsent(refusal.reason(), reason -> new ArrayList<>());
            String label = refusal.family().label();
            named.add(
                    named.isEmpty() || refusal.family() == LawFamily.WEIBULL ? label : label.toLowerCase(Locale.ROOT));
        }
        return laws.entrySet().stream()
                .map(stopped ->
                        Words.joined(stopped.getValue(), "and") + " cannot be fitted: " + stopped.getKey() + ".")
                .toList();
    }

    public Optional<Fit> find(LawFamily family) {
        return fits.stream().filter(fit -> fit.family() == family).findFirst();
    }

    /** The best fit, or a refusal that says why there is none. */
    public Fit best() {
        if (fits.isEmpty()) {
            throw new InputException(
                    refusals.size() == 1
                            ? refusals.get(0).sentence()
                            : "No law can be fitted: " + refusals.get(0).reason() + ".");
        }
        return fits.get(0);
    }
}
