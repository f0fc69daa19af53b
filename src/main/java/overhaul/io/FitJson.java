package overhaul.io;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import overhaul.base.Parallel;
import overhaul.base.Warning;
import overhaul.fit.Bounded;
import overhaul.fit.Fit;
import overhaul.fit.ImperfectRepairFit;
import overhaul.fit.LaplaceTest;
import overhaul.fit.LifeAnalysis;
import overhaul.fit.LifeFigures;
import overhaul.fit.ParameterEstimate;
import overhaul.fit.Ranking;
import overhaul.fit.Recommendation;
import overhaul.fit.UnitCounts;
import overhaul.io.json.JsonObject;
import overhaul.law.Law;
import overhaul.law.LawFamily;

/** A life analysis as results spell it. Writing one finds the bounds of every fit. */
public final class FitJson {
    private final LifeAnalysis analysis;
    private final OptionalDouble age;
    private final double level;

    private FitJson(LifeAnalysis analysis, OptionalDouble age) {
        this.analysis = analysis;
        this.age = age;
        level = analysis.options().confidence();
    }

    /**
     * Adds the keys of a fit result to an object.
     *
     * @param age where to give the reliability
     * @param further warnings to give beside the analysis's own, such as those of the table and the advice
     */
    public static JsonObject addTo(JsonObject json, LifeAnalysis analysis, OptionalDouble age, List<Warning> further) {
        List<Warning> warnings =
                Stream.concat(analysis.warnings().stream(), further.stream()).toList();
        return new FitJson(analysis, age)
                .addTo(json)
                .put("warnings", Warning.sentences(warnings))
                .put("cautions", Warning.codes(warnings));
    }

    private JsonObject addTo(JsonObject json) {
        UnitCounts tally = analysis.tally();
        Ranking ranking = analysis.ranking();
        json.put("failures", tally.failures())
                .put("suspensions", tally.suspensions())
                .putIf(tally.systems() > 0, "systems", tally.systems());
        List<Fit> fits = Stream.of(
                        ranking.fits().stream(),
                        analysis.compoundFits().stream(),
                        analysis.recommendation().flatMap(Recommendation::fit).stream())
                .flatMap(some -> some)
                .distinct()
                .toList();
        List<JsonObject> lives = Parallel.map(fits.size(), i -> life(fits.get(i).life(level, age)));
        List<JsonObject> written =
                fits.stream().map(fit -> fit(fit, lives.get(fits.indexOf(fit)))).toList();
        analysis.recommendation()
                .ifPresent(chosen -> json.put("recommended", LawJson.write(chosen.law()))
                        .put("why", chosen.why())
                        .put("confidence", level)
                        .put(
                                "life",
                                chosen.fit()
                                        .map(fit -> lives.get(fits.indexOf(fit)))
                                        .orElseGet(() -> unfitted(chosen.law()))));
        analysis.weibayes()
                .ifPresent(bound -> json.put("scaleAtLeast", bound.law().scale()));
        int simple = ranking.fits().size();
        json.put(
                        "fits",
                        analysis.recommendation()
                                .map(Recommendation::law)
                                .filter(law -> law.family() == LawFamily.EMPIRICAL)
                                .map(law -> List.of(new JsonObject()
                                        .put("law", LawJson.write(law))
                                        .put("life", unfitted(law))))
                                .orElse(written.subList(0, simple)))
                .put(
                        "compoundFits",
                        written.subList(simple, simple + analysis.compoundFits().size()))
                .putIf(
                        !analysis.modes().isEmpty(),
                        "modes",
                        analysis.modes().stream()
                                .map(mode -> addTo(
                                        new JsonObject().put("name", mode.name()), mode.analysis(), age, List.of()))
                                .toList());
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
        analysis.imperfectRepair().ifPresent(repairs -> json.put("imperfectRepair", repairs(repairs)));
        return json.put(
                "notFitted",
                ranking.refusals().stream()
                        .map(refusal -> new JsonObject()
                                .put("law", refusal.family().key())
                                .put("reason", refusal.reason()))
                        .toList());
    }

    private static JsonObject fit(Fit fit, JsonObject life) {
        JsonObject errors = new JsonObject();
        JsonObject intervals = new JsonObject();
        for (ParameterEstimate estimate : fit.estimates()) {
            if (estimate.fixed() || estimate.hasInterval()) {
                errors.put(estimate.field().key(), estimate.standardError());
                intervals.put(estimate.field().key(), new double[] {estimate.lower(), estimate.upper()});
            }
        }
        return new JsonObject()
                .put("law", LawJson.write(fit.law()))
                .put("logLikelihood", fit.logLikelihood())
                .put("aicc", fit.aicc())
                .put("standardErrors", errors)
                .put("intervals", intervals)
                .put("life", life);
    }

    private static JsonObject life(LifeFigures figures) {
        JsonObject json = new JsonObject();
        figures.lives().forEach((key, life) -> json.put(key, bounded(new JsonObject(), life)));
        figures.reliability()
                .ifPresent(at -> json.put("reliability", bounded(new JsonObject().put("age", at.age()), at.share())));
        return json;
    }

    private static JsonObject bounded(JsonObject json, Bounded value) {
        return json.put("estimate", value.estimate())
                .put("lower", value.lower())
                .put("upper", value.upper());
    }

    /** With no failure there are only lower bounds, and an empirical law has only estimates. */
    private JsonObject unfitted(Law law) {
        JsonObject json = new JsonObject();
        LifeFigures.livesOf(law)
                .forEach((key, life) -> json.put(key, figure(new JsonObject(), life, POSITIVE_INFINITY)));
        age.ifPresent(at -> json.put("reliability", figure(new JsonObject().put("age", at), law.survival(at), 1)));
        return json;
    }

    private JsonObject figure(JsonObject json, double value, double most) {
        return analysis.weibayes().isPresent()
                ? json.put("lower", value).put("upper", most)
                : json.put("estimate", value);
    }

    private JsonObject repairs(ImperfectRepairFit repairs) {
        JsonObject intervals = new JsonObject();
        repairs.bounds(level)
                .forEach((key, bounds) -> intervals.put(key, new double[] {bounds.lower(), bounds.upper()}));
        return new JsonObject()
                .put("law", LawJson.write(repairs.fit().law()))
                .put(ImperfectRepairFit.AGE_RETAINED, repairs.ageRetained())
                .put("logLikelihood", repairs.fit().logLikelihood())
                .put("intervals", intervals);
    }
}
