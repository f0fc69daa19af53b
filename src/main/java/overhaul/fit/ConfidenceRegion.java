package overhaul.fit;

import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import overhaul.base.Lazy;
import overhaul.fit.likelihood.Maximum;
import overhaul.fit.likelihood.NewtonMaximiser;
import overhaul.fit.likelihood.ProfileLikelihood;
import overhaul.law.HazardLaw;

/** The laws of a family that the records leave plausible. Nothing is computed until a bound is asked for. */
final class ConfidenceRegion {
    private final Lazy<Likelihood> likelihood;
    private final List<double[]> peaks;
    private final Lazy<ProfileLikelihood> profile = new Lazy<>(this::profile);

    /** The likelihood may be that of a condensed sample; the peaks, highest first, are then found again on it. */
    ConfidenceRegion(Supplier<Likelihood> likelihood, List<double[]> peaks) {
        this.likelihood = new Lazy<>(likelihood);
        this.peaks = peaks;
    }

    Likelihood likelihood() {
        return likelihood.get();
    }

    double[] top() {
        return peaks.get(0);
    }

    private ProfileLikelihood profile() {
        return new ProfileLikelihood(
                likelihood(),
                peaks.stream()
                        .flatMap(peak -> NewtonMaximiser.climb(likelihood(), peak, 1e-9, 30).stream())
                        .sorted(Comparator.comparingDouble(Maximum::value).reversed())
                        .toList());
    }

    /** The bounds of a positive quantity, around its estimate from the whole sample. */
    Bounded ofLaw(ToDoubleFunction<HazardLaw> quantity, double estimate, double level) {
        ToDoubleFunction<double[]> log =
                point -> Math.log(quantity.applyAsDouble(likelihood().law(point)));
        double shift = Math.log(estimate) - log.applyAsDouble(profile.get().top());
        Bounded logs = ofParameters(log, Math.log(estimate), level);
        double factor = Math.abs(shift) < 0.05 ? Math.exp(shift) : 1;
        return new Bounded(
                estimate,
                Math.min(estimate, Math.exp(logs.lower()) * factor),
                Math.max(estimate, Math.exp(logs.upper()) * factor));
    }

    Bounded ofParameters(ToDoubleFunction<double[]> quantity, double estimate, double level) {
        return new Bounded(
                estimate,
                -profile.get().greatest(point -> -quantity.applyAsDouble(point), level),
                profile.get().greatest(quantity, level));
    }
}
