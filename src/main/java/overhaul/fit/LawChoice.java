package overhaul.fit;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import overhaul.law.HazardLaw;
import overhaul.law.LawFamily;

/** Chooses the law whose advice is likely to cost least. */
final class LawChoice {
    private static final double ABOUT_AS_GOOD = 2;

    private final List<Fit> fits;
    private final double failures;
    private final FitOptions options;

    LawChoice(List<Fit> fits, UnitCounts tally, FitOptions options) {
        this.fits = fits.stream().filter(fit -> options.suits(fit.law())).toList();
        failures = tally.failures();
        this.options = options;
    }

    Optional<Recommendation> best() {
        return fits.stream()
                .min(Comparator.comparingDouble(this::score).thenComparing(fit -> fit.family() != LawFamily.WEIBULL))
                .map(fit -> Recommendation.of(fit, "It describes the records best.", () -> rivalsOf(fit)));
    }

    List<HazardLaw> rivalsOf(Fit chosen) {
        return fits.stream()
                .filter(fit -> fit.family() != chosen.family() && score(fit) < score(chosen) + ABOUT_AS_GOOD)
                .map(Fit::law)
                .toList();
    }

    private double score(Fit fit) {
        if (!options.isOfAges()) {
            return fit.aicc() + (fit.family().isCompound() ? 10 : 0);
        }
        return fit.aicc(failures)
                + switch (fit.family()) {
                    case EXPONENTIAL, LOGLOGISTIC -> Double.POSITIVE_INFINITY;
                    case GAMMA, LOGNORMAL -> 2;
                    default -> 0;
                };
    }
}
