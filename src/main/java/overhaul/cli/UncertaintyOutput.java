package overhaul.cli;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import overhaul.analysis.uncertainty.Interval;
import overhaul.analysis.uncertainty.Uncertainty;
import overhaul.analysis.uncertainty.UncertaintySummary;
import overhaul.io.PolicyJson;
import overhaul.io.json.JsonObject;
import overhaul.law.LawFamily;
import overhaul.policy.Partition;
import overhaul.policy.Policy;

/** The uncertainty of a solution, for a script or for a person. */
final class UncertaintyOutput {
    private UncertaintyOutput() {}

    static JsonObject json(Uncertainty uncertainty) {
        Policy policy = uncertainty.solution().policy();
        JsonObject decisions = new JsonObject();
        uncertainty
                .freeDecisions()
                .forEach(decision -> decisions.put(decision.key(), ends(uncertainty.interval(decision))));
        decisions.putIf(
                !policy.groups().isEmpty(),
                Partition.KEY,
                policy.groups().stream()
                        .map(group -> new JsonObject()
                                .put("members", group.members())
                                .put("interval", ends(uncertainty.interval(group))))
                        .toList());
        Uncertainty.LeastRegret safest = uncertainty.leastRegret();
        return new JsonObject()
                .put("available", true)
                .put("level", Uncertainty.LEVEL)
                .put("resamples", uncertainty.resamples())
                .put("failedResamples", uncertainty.failed())
                .put("seed", uncertainty.seed())
                .put("costRate", ends(uncertainty.costRate()))
                .put("decision", decisions)
                .put("preventionPays", uncertainty.preventionPays())
                .putIf(!policy.groups().isEmpty(), "sameGrouping", uncertainty.sameGrouping())
                .put(
                        "leastRegret",
                        new JsonObject()
                                .put("decision", PolicyJson.write(safest.policy()))
                                .put("expectedRegret", safest.regret())
                                .put("expectedRegretOfFitted", safest.regretOfFitted()))
                .put(
                        "laws",
                        uncertainty.sources().stream()
                                .map(source -> new JsonObject()
                                        .put("path", source.path())
                                        .put("method", source.method().key())
                                        .put(
                                                "families",
                                                source.families().stream()
                                                        .map(LawFamily::key)
                                                        .toList())
                                        .put("failures", source.tally().failures())
                                        .put("suspensions", source.tally().suspensions())
                                        .put("matchesRecords", source.matches()))
                                .toList())
                .put("band", band(uncertainty))
                .put("warnings", uncertainty.warnings());
    }

    static JsonObject unavailable(String reason) {
        return new JsonObject().put("available", false).put("reason", reason);
    }

    static List<String> lines(Uncertainty uncertainty) {
        return Stream.concat(
                        UncertaintySummary.lines(uncertainty).stream(),
                        uncertainty.warnings().stream().map(warning -> "Warning: " + warning))
                .toList();
    }

    private static JsonObject band(Uncertainty uncertainty) {
        Uncertainty.Band band = uncertainty.band();
        int[] known = IntStream.range(0, band.at().length)
                .filter(i -> !Double.isNaN(band.wide().get(i).lower()))
                .toArray();
        return new JsonObject()
                .put("decision", uncertainty.solution().axis().decision().key())
                .put("at", Arrays.stream(known).mapToDouble(i -> band.at()[i]).toArray())
                .put(
                        "lower",
                        Arrays.stream(known)
                                .mapToDouble(i -> band.wide().get(i).lower())
                                .toArray())
                .put(
                        "upper",
                        Arrays.stream(known)
                                .mapToDouble(i -> band.wide().get(i).upper())
                                .toArray());
    }

    private static double[] ends(Interval interval) {
        return new double[] {interval.lower(), interval.upper()};
    }
}
