package overhaul.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import overhaul.base.InputException;
import overhaul.base.Lazy;
import overhaul.base.Words;
import overhaul.law.EmpiricalLaw;
import overhaul.law.ExponentialLaw;
import overhaul.law.LawFamily;

/**
 * Fits laws to records by maximum likelihood. Repairable systems are fitted as minimally repaired, so that the Weibull
 * law is the power-law process. A fixed shape is sigma for the lognormal law, and means nothing to the exponential.
 */
public final class Fitting {
    /** The families that are fitted by likelihood. */
    public static final List<LawFamily> FAMILIES = List.of(
            LawFamily.EXPONENTIAL, LawFamily.WEIBULL, LawFamily.GAMMA, LawFamily.LOGNORMAL, LawFamily.LOGLOGISTIC);

    private static final int FEW_FAILURES = 10;

    private Fitting() {}

    public static Ranking rank(Records records) {
        return rank(records, OptionalDouble.empty());
    }

    /**
     * Ranks the usual families: all five for lifetimes, but the Weibull alone for repairable systems or a fixed shape,
     * with the exponential in its place if it cannot be fitted.
     */
    public static Ranking rank(Records records, OptionalDouble fixedShape) {
        if (records instanceof Lifetimes && fixedShape.isEmpty()) {
            return rank(records, FAMILIES, fixedShape);
        }
        Ranking weibull = rank(records, List.of(LawFamily.WEIBULL), fixedShape);
        return weibull.fits().isEmpty() && fixedShape.isEmpty()
                ? rank(records, List.of(LawFamily.WEIBULL, LawFamily.EXPONENTIAL), fixedShape)
                : weibull;
    }

    /** Ranks the given families by AICc, and by AIC where the records are too few for that. */
    public static Ranking rank(Records records, List<LawFamily> families, OptionalDouble fixedShape) {
        UnitCounts tally = UnitCounts.of(records);
        Lazy<LogSample> sample = new Lazy<>(() -> LogSample.of(records.asLifetimes()));
        Lazy<LogSample> condensed = new Lazy<>(() -> sample.get().condensed());
        List<Fit> fits = new ArrayList<>();
        List<Ranking.Refusal> refusals = new ArrayList<>();
        for (LawFamily family : families) {
            try {
                fits.add(new Estimator(family, fixedShape).fit(sample.get(), condensed.get(), tally.observations()));
            } catch (InputException refused) {
                refusals.add(new Ranking.Refusal(family, refused.getMessage()));
            }
        }
        fits.sort(Comparator.comparingDouble(Fit::aicc).thenComparingDouble(Fit::aic));
        Optional<LaplaceTest> trend =
                records instanceof Histories histories ? LaplaceTest.of(histories) : Optional.empty();
        return new Ranking(tally, List.copyOf(fits), List.copyOf(refusals), trend, warnings(records, tally, fits));
    }

    /** Fits one family, or refuses with the reason. */
    public static Fit fit(Records records, LawFamily family, OptionalDouble fixedShape) {
        return rank(records, List.of(family), fixedShape).best();
    }

    /** The records' own values as a law. Censored or truncated rows are refused, since leaving them out would bias it. */
    public static EmpiricalLaw empirical(Records records) {
        return EmpiricalValues.of(records);
    }

    private static List<String> warnings(Records records, UnitCounts tally, List<Fit> fits) {
        List<String> warnings = new ArrayList<>();
        if (tally.uninformative() > 0) {
            warnings.add(Words.counted(Math.round(tally.uninformative()), "suspension") + " with entry equal to exit "
                    + (tally.uninformative() == 1 ? "carries" : "carry") + " no information; the rest is fitted.");
        }
        if (fits.stream().anyMatch(fit -> Double.isInfinite(fit.aicc()))) {
            warnings.add("The records are too few for the AICc of some laws. Those are ranked last, by AIC.");
        }
        if (!fits.isEmpty() && tally.failures() < FEW_FAILURES) {
            warnings.add("With only " + Words.counted(Math.round(tally.failures()), "failure")
                    + ", the estimates are rough and say little about which law is right.");
        }
        if (fits.size() > 1 && fits.get(0).law() instanceof ExponentialLaw && tally.failures() < 3 * FEW_FAILURES) {
            warnings.add(
                    "The exponential law ranks first, but so few failures may hide wear. As a life it rules wear out, so prevention will never pay; try the Weibull too.");
        }
        if (records instanceof Lifetimes lives) {
            RepairHistorySigns.warning(lives).ifPresent(warnings::add);
        }
        return List.copyOf(warnings);
    }
}
