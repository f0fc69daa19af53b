package overhaul.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import overhaul.base.InputException;
import overhaul.base.Words;
import overhaul.law.EmpiricalLaw;
import overhaul.law.LawFamily;
import overhaul.law.WeibullLaw;

/**
 * Fits laws to records by maximum likelihood; {@link LifeAnalysis} chooses among them. Repairable systems are fitted as
 * minimally repaired, so that the Weibull law is the power-law process. A fixed shape is sigma for the lognormal law,
 * and means nothing to the exponential.
 */
public final class Fitting {
    /** The families that are always fitted to lifetimes. */
    public static final List<LawFamily> FAMILIES = List.of(
            LawFamily.EXPONENTIAL, LawFamily.WEIBULL, LawFamily.GAMMA, LawFamily.LOGNORMAL, LawFamily.LOGLOGISTIC);
    /** Those that are fitted when asked for. The compound ones are of two Weibull laws. */
    public static final List<LawFamily> FURTHER_FAMILIES =
            List.of(LawFamily.NORMAL, LawFamily.WEIBULL3, LawFamily.COMPETING, LawFamily.MIXTURE);

    private static final Comparator<Fit> BEST_FIRST =
            Comparator.<Fit>comparingDouble(Fit::aicc).thenComparingDouble(Fit::aic);

    private Fitting() {}

    /** Whether a family has a shape that can be held fixed. */
    public static boolean takesShape(LawFamily family) {
        return family != LawFamily.EXPONENTIAL && FAMILIES.contains(family);
    }

    public static Ranking rank(Records records) {
        return rank(records, OptionalDouble.empty());
    }

    /**
     * Ranks the usual families: all five for lifetimes, but the Weibull alone for repairable systems or a fixed shape,
     * with the exponential in its place if it cannot be fitted.
     */
    public static Ranking rank(Records records, OptionalDouble fixedShape) {
        return rank(new Samples(records), fixedShape);
    }

    static Ranking rank(Samples samples, OptionalDouble fixedShape) {
        if (samples.records() instanceof Lifetimes && fixedShape.isEmpty()) {
            return rank(samples, FAMILIES, fixedShape);
        }
        Ranking weibull = rank(samples, List.of(LawFamily.WEIBULL), fixedShape);
        return weibull.fits().isEmpty() && fixedShape.isEmpty()
                ? rank(samples, List.of(LawFamily.WEIBULL, LawFamily.EXPONENTIAL), fixedShape)
                : weibull;
    }

    /** Ranks the given families by AICc, and by AIC where the records are too few for that. */
    public static Ranking rank(Records records, List<LawFamily> families, OptionalDouble fixedShape) {
        return rank(new Samples(records), families, fixedShape);
    }

    static Ranking rank(Samples samples, List<LawFamily> families, OptionalDouble fixedShape) {
        List<Fit> fits = new ArrayList<>();
        List<Ranking.Refusal> refusals = new ArrayList<>();
        for (LawFamily family : families) {
            try {
                fits.add(fit(samples, family, fixedShape));
            } catch (InputException refused) {
                refusals.add(new Ranking.Refusal(family, refused.getMessage()));
            }
        }
        fits.sort(BEST_FIRST);
        Optional<LaplaceTest> trend =
                samples.records() instanceof Histories histories ? LaplaceTest.of(histories) : Optional.empty();
        return new Ranking(samples.tally(), List.copyOf(fits), List.copyOf(refusals), trend, warnings(samples, fits));
    }

    /** Fits one family, or refuses with the reason. */
    public static Fit fit(Records records, LawFamily family, OptionalDouble fixedShape) {
        return rank(records, List.of(family), fixedShape).best();
    }

    private static Fit fit(Samples samples, LawFamily family, OptionalDouble fixedShape) {
        if (!FURTHER_FAMILIES.contains(family)) {
            return new Estimator(family, fixedShape).fit(samples);
        }
        if (fixedShape.isPresent()) {
            throw new InputException("its shape cannot be fixed");
        }
        Fit weibull = fit(samples, LawFamily.WEIBULL, fixedShape);
        return new MultiStartEstimator(samples, (WeibullLaw) weibull.law()).fit(family);
    }

    /** The two-part laws that have more failures than parameters behind them, and improve on one Weibull law; best first. */
    static List<Fit> compounds(Samples samples, Fit weibull) {
        MultiStartEstimator estimator = new MultiStartEstimator(samples, (WeibullLaw) weibull.law());
        List<Fit> fits = new ArrayList<>();
        for (LawFamily family : List.of(LawFamily.COMPETING, LawFamily.MIXTURE)) {
            if (samples.tally().failures() > (family == LawFamily.MIXTURE ? 5 : 4)) {
                attempt(estimator, family)
                        .filter(fit -> fit.logLikelihood() > weibull.logLikelihood() + 1e-3)
                        .ifPresent(fits::add);
            }
        }
        fits.sort(BEST_FIRST);
        return List.copyOf(fits);
    }

    private static Optional<Fit> attempt(MultiStartEstimator estimator, LawFamily family) {
        try {
            return Optional.of(estimator.fit(family));
        } catch (InputException noEstimate) {
            return Optional.empty();
        }
    }

    /** The records' own values as a law. Censored or truncated rows are refused, since leaving them out would bias it. */
    public static EmpiricalLaw empirical(Records records) {
        return EmpiricalValues.of(records);
    }

    private static List<String> warnings(Samples samples, List<Fit> fits) {
        UnitCounts tally = samples.tally();
        List<String> warnings = new ArrayList<>();
        if (tally.uninformative() > 0) {
            warnings.add(Words.counted(Math.round(tally.uninformative()), "suspension") + " with entry equal to exit "
                    + (tally.uninformative() == 1 ? "carries" : "carry") + " no information; the rest is fitted.");
        }
        if (fits.stream().anyMatch(fit -> Double.isInfinite(fit.aicc()))) {
            warnings.add("The records are too few for the AICc of some laws. Those are ranked last, by AIC.");
        }
        if (samples.records() instanceof Lifetimes lives) {
            RepairHistorySigns.warning(lives).ifPresent(warnings::add);
        }
        return List.copyOf(warnings);
    }
}
