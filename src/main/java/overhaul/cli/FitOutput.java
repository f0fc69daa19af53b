package overhaul.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import overhaul.base.Numbers;
import overhaul.base.Words;
import overhaul.fit.Fit;
import overhaul.fit.LaplaceTest;
import overhaul.fit.ParameterEstimate;
import overhaul.fit.Ranking;
import overhaul.fit.UnitCounts;
import overhaul.io.LawJson;
import overhaul.io.json.JsonObject;
import overhaul.io.records.FitWords;
import overhaul.io.records.Reading;
import overhaul.law.Law;
import overhaul.law.WeibullLaw;

/** What {@code fit} prints. {@code best} is the first fit's law, or an empirical law where nothing was fitted. */
record FitOutput(Reading reading, Ranking ranking, Law best) {
    JsonObject json() {
        UnitCounts tally = ranking.tally();
        JsonObject json = new JsonObject()
                .put("failures", tally.failures())
                .put("suspensions", tally.suspensions())
                .put("rows", reading.rows())
                .putIf(tally.systems() > 0, "systems", tally.systems());
        reading.ageUnit().ifPresent(unit -> json.put("timeUnit", unit.name().toLowerCase(Locale.ROOT)));
        json.put(
                "fits",
                ranking.fits().isEmpty()
                        ? List.of(new JsonObject().put("law", LawJson.write(best)))
                        : ranking.fits().stream().map(FitOutput::json).toList());
        if (tally.systems() > 0) {
            json.put(
                    "trend",
                    new JsonObject()
                            .put(
                                    "laplace",
                                    ranking.trend().map(LaplaceTest::laplace).orElse(Double.NaN))
                            .put(
                                    "pValue",
                                    ranking.trend().map(LaplaceTest::pValue).orElse(Double.NaN)));
        }
        return json.put(
                        "notFitted",
                        ranking.refusals().stream()
                                .map(refusal -> new JsonObject()
                                        .put("law", refusal.family().key())
                                        .put("reason", refusal.reason()))
                                .toList())
                .put("notes", reading.notes())
                .put("warnings", warnings());
    }

    String text() {
        StringBuilder text = new StringBuilder(Words.oneLine(reading.source()) + ": "
                + ranking.tally().describe() + ", from " + Words.counted(reading.rows(), "row")
                + reading.ageUnit().map(unit -> ", in " + unit.plural()).orElse("") + ".\n");
        if (ranking.fits().isEmpty()) {
            text.append("Empirical law, with mean ")
                    .append(Numbers.brief(best.mean()))
                    .append(".\n");
        } else {
            text.append(
                            ranking.tally().systems() > 0 && best instanceof WeibullLaw
                                    ? "Power law, as "
                                    : ranking.fits().size() > 1 ? "Best by AICc: " : "Fitted: ")
                    .append(best.describe())
                    .append(".\n");
            ranking.trend().ifPresent(trend -> text.append(trend.sentence()).append('\n'));
            text.append('\n').append(table());
        }
        text.append(reading.notes().isEmpty() && warnings().isEmpty() ? "" : "\n");
        reading.notes().forEach(note -> text.append("Note: ").append(note).append('\n'));
        warnings().forEach(warning -> text.append("Warning: ").append(warning).append('\n'));
        return text.toString();
    }

    List<String> warnings() {
        return Stream.of(reading.warnings(), FitWords.refusals(ranking), ranking.warnings())
                .flatMap(List::stream)
                .toList();
    }

    private static JsonObject json(Fit fit) {
        JsonObject errors = new JsonObject();
        JsonObject intervals = new JsonObject();
        for (ParameterEstimate estimate : fit.estimates()) {
            errors.put(estimate.field().key(), estimate.standardError());
            intervals.put(estimate.field().key(), new double[] {estimate.lower(), estimate.upper()});
        }
        return new JsonObject()
                .put("law", LawJson.write(fit.law()))
                .put("logLikelihood", fit.logLikelihood())
                .put("aicc", fit.aicc())
                .put("standardErrors", errors)
                .put("intervals", intervals);
    }

    private String table() {
        List<List<String>> rows =
                new ArrayList<>(List.of(List.of("Law", "AICc", "Parameter", "Estimate", "Std error", "95 % interval")));
        for (Fit fit : ranking.fits()) {
            for (ParameterEstimate estimate : fit.estimates()) {
                boolean first = estimate.equals(fit.estimates().get(0));
                rows.add(List.of(
                        first ? fit.law().family().label() : "",
                        first ? FitWords.aicc(fit.aicc()) : "",
                        estimate.field().key(),
                        Numbers.brief(estimate.value()),
                        FitWords.standardError(estimate),
                        FitWords.interval(estimate)));
            }
        }
        String format = IntStream.range(0, rows.get(0).size())
                .mapToObj(column -> "%-"
                        + rows.stream()
                                .mapToInt(row -> row.get(column).length())
                                .max()
                                .orElse(1) + "s")
                .collect(Collectors.joining("   "));
        return rows.stream()
                .map(row -> format.formatted(row.toArray()).stripTrailing() + "\n")
                .collect(Collectors.joining());
    }
}
