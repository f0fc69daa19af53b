package overhaul.fit;

import static overhaul.fit.ImperfectRepairLikelihood.LEAST_Q;
import static overhaul.fit.ImperfectRepairLikelihood.Q;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import overhaul.base.InputException;
import overhaul.base.Numbers;
import overhaul.fit.likelihood.Maximum;
import overhaul.fit.likelihood.NewtonMaximiser;
import overhaul.law.HazardLaw;
import overhaul.law.LawField;
import overhaul.law.WeibullLaw;

/**
 * How good the repairs of some systems are.
 *
 * @param fit the Weibull life of a new system
 * @param ageRetained q: 0 if a repair makes a system as good as new, and 1 if it leaves it as bad as old
 */
public record ImperfectRepairFit(Fit fit, double ageRetained) {
    /** The name of q in results and scenarios. */
    public static final String AGE_RETAINED = "ageRetained";

    /** Refuses with the reason where the histories give no estimate. */
    public static ImperfectRepairFit of(Evidence evidence) {
        if (!(evidence.records() instanceof Histories histories)) {
            throw new InputException("imperfect repair needs the histories of repaired systems, and these are lives");
        }
        if (histories.systems().stream()
                .noneMatch(system -> system.failures().length > 0 && system.failures()[0] < system.end())) {
            throw new InputException(
                    "no system ran on after a repair, so the records cannot tell how good repairs are");
        }
        double failures = UnitCounts.of(histories).failures();
        double watched = histories.systems().stream()
                .mapToDouble(system -> system.end() - system.start())
                .sum();
        double shape = evidence.fixedShape().orElse(1.2);
        Likelihood likelihood = new ImperfectRepairLikelihood(histories, watched / failures, evidence.fixedShape());
        List<Maximum> peaks = new ArrayList<>();
        for (double q : new double[] {0.02, 0.4, 1}) {
            double u =
                    (shape - 1) * Math.log1p(q * failures / histories.systems().size() / 2);
            NewtonMaximiser.climb(likelihood, new double[] {u, shape, q}, 1e-11, 150)
                    .filter(top -> top.ending() != Maximum.Ending.UNSETTLED)
                    .filter(top -> peaks.stream().allMatch(peak -> Math.abs(peak.value() - top.value()) > 1e-5))
                    .ifPresent(peaks::add);
        }
        peaks.sort(Comparator.comparingDouble(Maximum::value).reversed());
        Maximum top = peaks.stream()
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "imperfect repair cannot be fitted: the likelihood has no maximum with so few failures"));
        HazardLaw law = likelihood.law(top.point());
        double[] point = top.point();
        double scale = law.fieldValues()[1];
        double[][] gradients = {{0, 1, 0}, {scale / point[1], -scale * point[0] / (point[1] * point[1]), 0}};
        List<ParameterEstimate> estimates = IntStream.range(0, 2)
                .mapToObj(i -> {
                    LawField field = law.family().fields().get(i);
                    double error = top.standardError(gradients[i]);
                    return new ParameterEstimate(
                            field,
                            Estimator.allowed(field, law.fieldValues()[i]),
                            Double.isFinite(error) ? error : Double.NaN,
                            i == 0 && evidence.fixedShape().isPresent());
                })
                .toList();
        ConfidenceRegion region = new ConfidenceRegion(
                () -> likelihood, peaks.stream().map(Maximum::point).toList());
        return new ImperfectRepairFit(new Fit(law, estimates, top.value(), failures, region), share(point[Q]));
    }

    static double share(double q) {
        return q < 10 * LEAST_Q ? 0 : Math.min(1, q);
    }

    /** Likelihood-ratio bounds of {@code shape}, {@code scale} and {@link #AGE_RETAINED}. */
    public Map<String, Bounded> bounds(double level) {
        Bounded q = fit.region().ofParameters(point -> point[Q], ageRetained, level);
        Map<String, Bounded> bounds = new LinkedHashMap<>();
        bounds.put("shape", fit.bounds(law -> ((WeibullLaw) law).shape(), level));
        bounds.put("scale", fit.bounds(law -> ((WeibullLaw) law).scale(), level));
        bounds.put(AGE_RETAINED, new Bounded(ageRetained, share(q.lower()), share(q.upper())));
        return bounds;
    }

    String sentence() {
        String repair = ageRetained == 0
                ? "makes a system as good as new"
                : ageRetained == 1
                        ? "leaves a system as bad as old"
                        : "leaves a system with " + Numbers.percent(ageRetained) + " of its running time as its age";
        return "It is the life of a new system, fitted together with the repairs: each " + repair + ".";
    }
}
