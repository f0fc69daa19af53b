package overhaul.cli;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import overhaul.base.Parallel;
import overhaul.fit.GroupComparison;
import overhaul.io.json.JsonObject;
import overhaul.io.records.Reading;

/**
 * All that {@code fit} has to say.
 *
 * @param groupResults one for each group, empty where it could not be fitted
 * @param age where to give the reliability
 * @param unit of the ages, or empty
 */
record FitOutput(
        Reading reading,
        FitResult whole,
        Optional<GroupComparison> comparison,
        List<Optional<FitResult>> groupResults,
        OptionalDouble age,
        String unit) {
    JsonObject json() {
        JsonObject json = new JsonObject().put("understood", reading.summary()).put("rows", reading.rows());
        reading.ageUnit().ifPresent(unit -> json.put("timeUnit", unit.name().toLowerCase(Locale.ROOT)));
        whole.addTo(json, age).put("notes", reading.notes());
        comparison.ifPresent(compared -> {
            json.put(
                    "groups",
                    Parallel.map(
                            groupResults.size(), i -> group(compared.groups().get(i), groupResults.get(i))));
            compared.sameLaw()
                    .ifPresent(test -> json.put(
                            "sameLaw",
                            new JsonObject()
                                    .put("statistic", test.statistic())
                                    .put("degreesOfFreedom", test.degreesOfFreedom())
                                    .put("pValue", test.pValue())));
        });
        return json;
    }

    private JsonObject group(GroupComparison.Member group, Optional<FitResult> result) {
        JsonObject json = new JsonObject().put("name", group.name());
        return result.map(found -> found.addTo(json, age))
                .orElseGet(() -> json.put("failures", group.tally().failures())
                        .put("suspensions", group.tally().suspensions())
                        .put("error", group.error()));
    }
}
