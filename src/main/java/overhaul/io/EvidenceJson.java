package overhaul.io;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import overhaul.base.Bounds;
import overhaul.base.Numbers;
import overhaul.fit.Evidence;
import overhaul.fit.Histories;
import overhaul.fit.History;
import overhaul.fit.Labels;
import overhaul.fit.Lifetimes;
import overhaul.fit.Records;
import overhaul.io.json.JsonObject;
import overhaul.io.json.JsonValue;
import overhaul.numeric.Grids;

/** The records behind a fitted law, as a study file keeps them: column by column. */
final class EvidenceJson {
    private EvidenceJson() {}

    static JsonObject write(Evidence evidence) {
        JsonObject json = new JsonObject().put("source", evidence.source());
        evidence.fixedShape().ifPresent(shape -> json.put("fixedShape", shape));
        json.putIf(evidence.imperfectRepair(), "imperfectRepair", true);
        evidence.groups().ifPresent(groups -> put(json, "group", groups));
        if (evidence.records() instanceof Lifetimes lives) {
            evidence.modes().ifPresent(modes -> put(json, "mode", modes));
            return json.put("lower", lives.lower())
                    .put("upper", lives.upper())
                    .putIf(Arrays.stream(lives.entry()).anyMatch(entry -> entry != 0), "entry", lives.entry())
                    .putIf(Arrays.stream(lives.count()).anyMatch(count -> count != 1), "count", lives.count());
        }
        return json.put(
                "systems",
                ((Histories) evidence.records())
                        .systems().stream()
                                .map(system -> new JsonObject()
                                        .put("name", system.name())
                                        .putIf(system.start() > 0, "start", system.start())
                                        .put("failures", system.failures())
                                        .put("end", system.end()))
                                .toList());
    }

    private static void put(JsonObject json, String key, Labels labels) {
        json.put(key + "Names", labels.names())
                .put(
                        key,
                        Arrays.stream(labels.codes())
                                .mapToDouble(code -> code + 1)
                                .toArray());
    }

    static Evidence read(JsonValue json) {
        Records records = json.find("systems").isPresent() ? histories(json) : lifetimes(json);
        OptionalDouble shape = json.find("fixedShape")
                .map(fixed -> OptionalDouble.of(fixed.number(Bounds.POSITIVE)))
                .orElse(OptionalDouble.empty());
        return new Evidence(
                json.textOr("source", ""),
                records,
                shape,
                json.find("mode").map(column -> modes(column, json.get("modeNames"), records.asLifetimes())),
                json.find("imperfectRepair").map(JsonValue::flag).orElse(false),
                json.find("group")
                        .map(column -> records instanceof Histories histories
                                ? labels(
                                        column,
                                        json.get("groupNames"),
                                        histories.systems().size(),
                                        "systems")
                                : labels(
                                        column,
                                        json.get("groupNames"),
                                        records.asLifetimes().rows(),
                                        "lower")));
    }

    /** A row's label is its place among the names, counted from 1; a row without one has 0. */
    private static Labels labels(JsonValue column, JsonValue names, int rows, String asLongAs) {
        List<String> named = names.items().stream().map(JsonValue::text).toList();
        double[] places = column(column, new Bounds(0, true, named.size(), true, false));
        if (places.length != rows) {
            throw column.refusal("it must have the same length as " + asLongAs);
        }
        return new Labels(
                named, Arrays.stream(places).mapToInt(place -> (int) place - 1).toArray());
    }

    private static Labels modes(JsonValue column, JsonValue names, Lifetimes lives) {
        Labels modes = labels(column, names, lives.rows(), "lower");
        for (int row = 0; row < lives.rows(); row++) {
            if (modes.codes()[row] == Labels.NONE && Double.isFinite(lives.upper()[row]) && lives.count()[row] > 0) {
                throw column.refusal("row " + (row + 1) + " is a failure, so it needs a mode");
            }
        }
        return modes;
    }

    private static Lifetimes lifetimes(JsonValue json) {
        json.only(List.of(
                "source",
                "fixedShape",
                "lower",
                "upper",
                "entry",
                "count",
                "mode",
                "modeNames",
                "group",
                "groupNames"));
        double[] lower = column(json.get("lower"), Bounds.NON_NEGATIVE);
        double[] upper = column(json.get("upper"), Bounds.NON_NEGATIVE.orInfinite());
        double[] entry = json.find("entry")
                .map(given -> column(given, Bounds.NON_NEGATIVE))
                .orElseGet(() -> new double[lower.length]);
        double[] count = json.find("count")
                .map(given -> column(given, Bounds.NON_NEGATIVE))
                .orElseGet(() -> Grids.map(lower, row -> 1));
        if (upper.length != lower.length || entry.length != lower.length || count.length != lower.length) {
            throw json.refusal("lower, upper, entry and count must have the same length");
        }
        for (int row = 0; row < lower.length; row++) {
            if (lower[row] > upper[row] || entry[row] > upper[row]) {
                throw json.refusal(
                        "row " + (row + 1) + " ends before it starts; lower and entry must be at most upper");
            }
        }
        return new Lifetimes(lower, upper, entry, count);
    }

    private static Histories histories(JsonValue json) {
        json.only(List.of("source", "fixedShape", "imperfectRepair", "systems", "group", "groupNames"));
        return new Histories(
                json.get("systems").items().stream().map(EvidenceJson::history).toList());
    }

    private static History history(JsonValue json) {
        json.only(List.of("name", "start", "failures", "end"));
        double[] failures = column(json.get("failures"), Bounds.POSITIVE);
        double end = json.get("end").number(Bounds.NON_NEGATIVE);
        Arrays.sort(failures);
        if (failures.length > 0 && failures[failures.length - 1] > end) {
            throw json.refusal("a failure lies after the end of observation, which is " + Numbers.exact(end));
        }
        double start = json.find("start")
                .map(given -> given.number(Bounds.NON_NEGATIVE))
                .orElse(0.0);
        if (start > (failures.length > 0 ? failures[0] : end)) {
            throw json.refusal(
                    "a failure or the end lies before the start of observation, which is " + Numbers.exact(start));
        }
        return new History(json.textOr("name", ""), start, failures, end);
    }

    private static double[] column(JsonValue json, Bounds bounds) {
        double[] numbers = json.numbers();
        for (int i = 0; i < numbers.length; i++) {
            if (!bounds.contains(numbers[i])) {
                json.items().get(i).number(bounds);
            }
        }
        return numbers;
    }
}
