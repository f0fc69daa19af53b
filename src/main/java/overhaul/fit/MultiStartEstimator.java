package overhaul.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import overhaul.base.InputException;
import overhaul.fit.likelihood.Box;
import overhaul.fit.likelihood.Derivatives;
import overhaul.fit.likelihood.Maximum;
import overhaul.fit.likelihood.NewtonMaximiser;
import overhaul.law.HazardLaw;
import overhaul.law.LawFamily;
import overhaul.law.LawPaths;
import overhaul.law.LocatedWeibullLaw;
import overhaul.law.NormalLaw;
import overhaul.law.WeibullLaw;

/** Maximum likelihood for the laws whose search needs several starts. They are taken from the records' Weibull fit. */
final class MultiStartEstimator {
    private static final double LEAST_GAIN = 1e-7;
    private static final int MOST_STEPS = 80;
    /** Peaks whose log-likelihoods differ by less are one. */
    private static final double SAME_HEIGHT = 1e-3;
    /** The location is first failure × (1 − e⁻ˢ), and beyond this s it has run into that failure. */
    private static final double AT_FIRST_FAILURE = 12;

    private final Samples samples;
    private final WeibullLaw weibull;

    MultiStartEstimator(Samples samples, WeibullLaw weibull) {
        this.samples = samples;
        this.weibull = weibull;
    }

    Fit fit(LawFamily family) {
        return switch (family) {
            case NORMAL -> normal();
            case WEIBULL3 -> located();
            case COMPETING -> twoWeibulls(false);
            case MIXTURE -> twoWeibulls(true);
            default -> throw new InputException("the " + family.key() + " law has no likelihood to maximise");
        };
    }

    /** In mu/sigma and ln sigma. Far below 0 the ratio has no finite estimate, since the law tends to the exponential. */
    private Fit normal() {
        double median = weibull.quantile(0.5);
        double ratio = Math.min(1e3, 1.1 * weibull.shape());
        Function<double[], HazardLaw> laws = point -> {
            double sigma = median * Math.exp(point[1] / Math.max(1, ratio / 4)) / ratio;
            return new NormalLaw(point[0] * sigma, sigma);
        };
        Box box = Box.open(2).with(0, -19, 1e6);
        return best(
                        sample -> new NumericLikelihood(sample, laws, box),
                        samples.coarse(),
                        List.of(new double[] {ratio, 0}, new double[] {0, Math.log(ratio)}),
                        top -> top.ending() != Maximum.Ending.UNSETTLED && top.point()[0] > -10)
                .orElseThrow(() -> new InputException(
                        "the ages are spread too widely for a bell curve, and its centre would lie far below 0"));
    }

    /** The likelihood is infinite where the location meets the first failure, so the estimate is its highest other peak. */
    private Fit located() {
        LogSample whole = samples.whole();
        double first = Math.exp(Math.min(whole.failures.least(), whole.upperEnds.least()));
        double scale = weibull.scale();
        Function<double[], HazardLaw> laws = point -> {
            double location = -first * Math.expm1(-point[2]);
            return new LocatedWeibullLaw(Math.exp(point[0]), scale * Math.exp(point[1]), location);
        };
        List<double[]> starts = new ArrayList<>();
        for (double s : new double[] {0, 0.7, 2.5}) {
            double left = Math.log(Math.max(0.05, 1 + first * Math.expm1(-s) / scale));
            starts.add(new double[] {Math.log(weibull.shape()) + left, left, s});
        }
        Box box = Box.open(3).with(2, 0, AT_FIRST_FAILURE);
        return best(
                        sample -> new NumericLikelihood(sample, laws, box),
                        samples.condensed(),
                        starts,
                        top -> top.ending() != Maximum.Ending.UNSETTLED && top.point()[2] < AT_FIRST_FAILURE)
                .orElseThrow(
                        () -> new InputException(
                                "the likelihood keeps rising as the location nears the first failure; use the plain Weibull law"));
    }

    private Fit twoWeibulls(boolean mixed) {
        Frame frame = Frame.around(LawFamily.WEIBULL, samples.condensed());
        TwoWeibullStarts starts = new TwoWeibullStarts(samples.coarse(), frame, weibull);
        return best(
                        sample -> new TwoWeibullLikelihood(sample, frame, mixed),
                        samples.coarse(),
                        mixed ? starts.mixture() : starts.competing(),
                        top -> top.ending() != Maximum.Ending.UNSETTLED)
                .orElseThrow(Estimator::diverged);
    }

    /** Searches a small sample from every start, and finishes the highest peak on the condensed one. */
    private Optional<Fit> best(
            Function<LogSample, Likelihood> family, LogSample small, List<double[]> starts, Predicate<Maximum> valid) {
        Likelihood rough = family.apply(small);
        List<Maximum> peaks = new ArrayList<>();
        for (double[] start : starts) {
            NewtonMaximiser.climb(rough, start, LEAST_GAIN, MOST_STEPS)
                    .filter(valid)
                    .filter(top -> peaks.stream().allMatch(peak -> Math.abs(peak.value() - top.value()) > SAME_HEIGHT))
                    .ifPresent(peaks::add);
        }
        peaks.sort(Comparator.comparingDouble(Maximum::value).reversed());
        Likelihood fine = family.apply(samples.condensed());
        return peaks.stream()
                .findFirst()
                .flatMap(top -> NewtonMaximiser.climb(fine, inOrder(fine, top.point()), 1e-11, 12))
                .map(top -> {
                    List<double[]> points = new ArrayList<>(List.of(top.point()));
                    peaks.stream().skip(1).forEach(peak -> points.add(peak.point()));
                    HazardLaw law = fine.law(top.point());
                    return new Fit(
                            law,
                            estimates(fine, top),
                            samples.whole().logLikelihood(law),
                            samples.tally().observations(),
                            new ConfidenceRegion(() -> rough, points));
                });
    }

    /** The mode with the lesser shape comes first, as does the part with the lesser scale. */
    private static double[] inOrder(Likelihood likelihood, double[] p) {
        if (!(likelihood instanceof TwoWeibullLikelihood two)) {
            return p;
        }
        if (two.mixed()) {
            return p[0] / p[1] <= p[2] / p[3] ? p : new double[] {p[2], p[3], p[0], p[1], -p[4]};
        }
        return p[1] <= p[3] ? p : new double[] {p[2], p[3], p[0], p[1]};
    }

    private static List<ParameterEstimate> estimates(Likelihood likelihood, Maximum top) {
        List<LawPaths.Entry> entries = LawPaths.stored(likelihood.law(top.point()));
        List<ParameterEstimate> estimates = new ArrayList<>();
        for (LawPaths.Entry entry : entries) {
            int index = estimates.size();
            double value = Estimator.allowed(entry.field(), entry.value());
            double[] gradient = Derivatives.numerically(
                            point -> LawPaths.stored(likelihood.law(point))
                                    .get(index)
                                    .value(),
                            top.point(),
                            likelihood.box())
                    .gradient;
            double error = top.standardError(gradient);
            boolean meaningful = error > 1e-9 * Math.abs(value)
                    && (entry.field().bounds().min() < 0 ? Double.isFinite(error) : error < 20 * value);
            String path = entry.path();
            estimates.add(new ParameterEstimate(entry.field(), value, meaningful ? error : Double.NaN, false)
                    .under(path.substring(0, path.lastIndexOf('.') + 1), entry.owner()));
        }
        return estimates;
    }
}
