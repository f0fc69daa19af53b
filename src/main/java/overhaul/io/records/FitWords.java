package overhaul.io.records;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import overhaul.base.Numbers;
import overhaul.base.Words;
import overhaul.fit.ParameterEstimate;
import overhaul.fit.Ranking;
import overhaul.law.LawFamily;

/** A fit's numbers and refusals in the words that the window and the command line share. */
public final class FitWords {
    private FitWords() {}

    /** To one decimal, since only differences matter. */
    public static String aicc(double aicc) {
        return Double.isFinite(aicc) ? String.format(Locale.ROOT, "%,.1f", aicc).replace('-', '−') : "–";
    }

    public static String standardError(ParameterEstimate estimate) {
        return estimate.fixed() ? "fixed" : Numbers.significant(estimate.standardError(), 3);
    }

    public static String interval(ParameterEstimate estimate) {
        return estimate.fixed() ? "" : Numbers.brief(estimate.lower()) + " to " + Numbers.brief(estimate.upper());
    }

    /** One sentence for each reason, naming the laws that it stopped. */
    public static List<String> refusals(Ranking ranking) {
        Map<String, List<String>> laws = new LinkedHashMap<>();
        for (Ranking.Refusal refusal : ranking.refusals()) {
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
}
