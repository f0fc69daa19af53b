package overhaul.policy;

/**
 * The words in which a model with one interval gives its advice.
 *
 * @param verb "Replace"
 * @param lead what stands between the verb and the interval: "every", or "at an age of"
 * @param rest what follows the interval, without a full stop: ", and repair any failure in between"
 * @param action one planned action, with its article: "a planned replacement"
 * @param never the advice where the best interval is infinite, before its reason: "Never replace preventively"
 * @param neverPinned the whole sentence where the user has chosen that
 * @param baseline that policy, after "against": "running to failure"
 */
public record Wording(
        String verb, String lead, String rest, String action, String never, String neverPinned, String baseline) {
    /** For a policy that replaces a unit. */
    public static Wording replacing(String lead, String rest, String neverPinned, String baseline) {
        return new Wording(
                "Replace", lead, rest, "a planned replacement", "Never replace preventively", neverPinned, baseline);
    }
}
