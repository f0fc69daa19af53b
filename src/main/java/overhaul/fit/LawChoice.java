package overhaul.fit;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.moment.Mean;
import overhaul.law.CompoundLaw;
import overhaul.law.HazardLaw;
import overhaul.law.LawFamily;
import overhaul.law.MixtureLaw;
import overhaul.law.WeibullLaw;

/**
 * Chooses the law whose advice is likely to cost least. Each fit is scored by its AIC, with a handicap for what tends
 * to mislead, and is given the weight exp(−score/4). The best-scored law stands unless another's advice costs 1 % less
 * on the weighted average over all the laws. The constants were set on generated plants: see docs/fitting.md.
 */
final class LawChoice {
    private static final double TEMPERATURE = 4;
    private static final double WORTH_CHANGING = 0.01;
    private static final double IMPLAUSIBLE = 7;
    private static final double ABOUT_AS_GOOD = 2;

    private final List<Fit> all;
    /** Those that suit the slot, the best-scored first. */
    private final List<Fit> suited;

    private final double failures;
    /** The share of lives that end past the oldest age in the records. */
    private final double unseen;

    private final FitOptions options;

    LawChoice(List<Fit> fits, Samples samples, FitOptions options) {
        all = fits;
        failures = samples.tally().failures();
        double oldest = samples.records().asLifetimes().oldestAge();
        unseen = fits.stream()
                .filter(fit -> fit.family() == LawFamily.WEIBULL)
                .mapToDouble(weibull -> weibull.law().survival(oldest))
                .sum();
        this.options = options;
        suited = fits.stream()
                .filter(fit -> options.suits(fit.law()))
                .sorted(Comparator.comparingDouble(this::score)
                        .thenComparing(fit -> fit.family() == LawFamily.EXPONENTIAL)
                        .thenComparingDouble(Fit::aic))
                .toList();
    }

    Optional<Recommendation> best() {
        return suited.stream().findFirst().map(first -> {
            Fit chosen = options.isOfAges() && !options.isRepairedMinimally() ? safest(first) : first;
            String why = !options.isOfAges()
                    ? "It fits the values best, allowing for its number of parameters."
                    : chosen.equals(first) ? why(first) : ChoiceReasons.safer(first);
            return Recommendation.of(chosen, why, () -> alternativesTo(chosen));
        });
    }

    private Fit safest(Fit first) {
        List<Fit> plausible = suited.stream()
                .filter(fit -> score(fit) < score(first) + 7 * TEMPERATURE)
                .toList();
        if (plausible.size() < 2) {
            return first;
        }
        double[] weights = plausible.stream()
                .mapToDouble(fit -> Math.exp((score(first) - score(fit)) / TEMPERATURE))
                .toArray();
        double[][] regrets = Regrets.among(plausible.stream().map(Fit::law).toList());
        Fit safest = first;
        double least = new Mean().evaluate(regrets[0], weights) - WORTH_CHANGING;
        for (int i = 1; i < regrets.length; i++) {
            double expected = new Mean().evaluate(regrets[i], weights);
            if (expected < least) {
                safest = plausible.get(i);
                least = expected;
            }
        }
        return safest;
    }

    private String why(Fit chosen) {
        return all.stream()
                .filter(fit -> score(fit) < score(chosen))
                .min(Comparator.comparingDouble(this::score))
                .map(better -> ChoiceReasons.unsuited(better, options.accepts(better.law())))
                .or(() -> suited.stream()
                        .filter(fit -> fit.aicc() < chosen.aicc() - 2 * ABOUT_AS_GOOD && Double.isFinite(chosen.aicc()))
                        .min(Comparator.comparingDouble(Fit::aicc))
                        .filter(closer -> closer.family() != LawFamily.EXPONENTIAL)
                        .map(ChoiceReasons::despite))
                .orElseGet(() -> ChoiceReasons.best(chosen));
    }

    Alternatives alternativesTo(Fit chosen) {
        return new Alternatives(rivalsOf(chosen), options.isOfAges() ? sharesWith(chosen) : List.of());
    }

    /**
     * Akaike's weights, exp(−AIC/2), of the laws that could move a 95 % interval. A law whose advice is too bold to follow
     * may still be true, so only a law of two parts keeps its handicap. A gamma law is left out unless it is the chosen one:
     * it lies between the Weibull and the lognormal, and is ten times slower to refit.
     */
    private List<Alternatives.Share> sharesWith(Fit chosen) {
        List<Fit> candidates =
                suited.stream().filter(fit -> Double.isFinite(score(fit))).toList();
        double least = candidates.stream().mapToDouble(this::support).min().orElse(POSITIVE_INFINITY);
        if (Double.isInfinite(score(chosen)) || support(chosen) >= least + IMPLAUSIBLE) {
            return List.of();
        }
        List<Fit> plausible = Stream.concat(
                        Stream.of(chosen),
                        candidates.stream()
                                .filter(fit -> fit.family() != chosen.family() && fit.family() != LawFamily.GAMMA)
                                .filter(fit -> support(fit) < least + IMPLAUSIBLE))
                .toList();
        ToDoubleFunction<Fit> weight = fit -> Math.exp((least - support(fit)) / 2);
        double total = plausible.stream().mapToDouble(weight).sum();
        return plausible.stream()
                .map(fit -> new Alternatives.Share(fit, weight.applyAsDouble(fit) / total))
                .toList();
    }

    /** The laws that fit about as well as one, or better. Only a law of two parts keeps its handicap here. */
    private List<HazardLaw> rivalsOf(Fit chosen) {
        return suited.stream()
                .filter(fit -> fit.family() != chosen.family() && support(fit) < support(chosen) + ABOUT_AS_GOOD)
                .map(Fit::law)
                .toList();
    }

    private double support(Fit fit) {
        return fit.family().isCompound() ? score(fit) : fit.aic();
    }

    private double score(Fit fit) {
        if (!options.isOfAges()) {
            return fit.aicc() + (fit.family().isCompound() ? 10 : 0);
        }
        return fit.aic() + handicap(fit);
    }

    private double handicap(Fit fit) {
        if (fit.family() == LawFamily.WEIBULL) {
            return 0;
        }
        // A hazard that rises and then fades gives bold advice, which few failures or short records cannot bear out.
        double fading = 30 / failures + 5 * unseen;
        // The more failures there are, the plainer a true second part would be.
        double parts = Math.log(Math.max(1, failures / 30));
        return failures <= Math.max(3, fit.freeParameters())
                        || Double.isInfinite(fit.law().mean())
                ? POSITIVE_INFINITY
                : switch (fit.family()) {
                    case LOGNORMAL -> 1 + fading;
                    case GAMMA -> 3;
                    case LOGLOGISTIC -> 6 + fading;
                    case COMPETING -> 2 + parts + spikes(fit);
                    case MIXTURE -> 6 + parts + spikes(fit) + (isNoWeakBatch((MixtureLaw) fit.law()) ? 8 : 0);
                    case NORMAL, WEIBULL3 -> 0; // fitted only when asked for
                    default -> POSITIVE_INFINITY; // the exponential law rules wear out
                };
    }

    /** A part whose shape is at its limit is often just a chance cluster of failures. */
    private static double spikes(Fit fit) {
        return 2.0
                * ((CompoundLaw) fit.law())
                        .lives().stream().filter(LawChoice::isSpike).count();
    }

    private static boolean isSpike(HazardLaw life) {
        return ((WeibullLaw) life).shape() > 0.99 * TwoWeibullLikelihood.GREATEST_SHAPE;
    }

    /**
     * Where the longer-lived part is the smaller, a few old units decide the tail. And a spike inside a broad life is
     * mostly failures that were found, or written down, together.
     */
    private static boolean isNoWeakBatch(MixtureLaw law) {
        return law.parts().get(0).share() > 0.5
                || (isSpike(law.lives().get(0)) && ((WeibullLaw) law.lives().get(1)).shape() < 2);
    }
}
