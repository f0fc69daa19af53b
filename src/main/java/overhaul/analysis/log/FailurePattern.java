package overhaul.analysis.log;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import overhaul.fit.Fit;
import overhaul.fit.Fitting;
import overhaul.fit.ImperfectRepairFit;
import overhaul.fit.LifeAnalysis;
import overhaul.fit.ParameterEstimate;
import overhaul.law.CompoundLaw;
import overhaul.law.LawFamily;

/** How a part's failures go with its age, in plain words. */
public enum FailurePattern {
    WEAR("Wear", "Its failures come faster with age."),
    EARLY_THEN_WEAR("Early failures, then wear", "Some fail soon after a job, and the rest wear out."),
    POSSIBLE_WEAR("Perhaps wear", "Its failures may come faster with age, but chance could explain that."),
    RANDOM(
            "Random",
            "Its failures do not come faster with age, so a new part is no safer than an old one. Inspect it or watch"
                    + " its condition, or remove the cause."),
    EARLY(
            "Early failures",
            "It fails most often soon after a job. Look at workmanship, the quality of spares, and repairs that do not"
                    + " hold."),
    UNCLEAR("Too few to tell", "It has failed too seldom to show a pattern.");

    private static final int FEWEST = 5;
    private static final int FEW = 10;

    private final String words;
    private final String meaning;

    FailurePattern(String words, String meaning) {
        this.words = words;
        this.meaning = meaning;
    }

    /**
     * By the 95 % bounds of the Weibull shape, and by the recommended law where one Weibull law misses later wear.
     *
     * @param pays whether replacing on plan pays under the recommended law
     */
    static FailurePattern of(LifeAnalysis analysis, boolean pays) {
        double failures = analysis.tally().failures();
        Optional<ParameterEstimate> shape = failures < FEWEST
                ? Optional.empty()
                : weibull(analysis).map(fit -> fit.estimates().get(0));
        boolean rises = shape.filter(estimate -> estimate.hasInterval() && estimate.lower() > 1)
                .isPresent();
        boolean falls = shape.filter(estimate -> estimate.hasInterval() && estimate.upper() < 1)
                .isPresent();
        if (shape.isEmpty() || failures < FEW) {
            return rises ? POSSIBLE_WEAR : UNCLEAR;
        }
        if (rises) {
            return WEAR;
        }
        if (pays) {
            return analysis.recommended().law() instanceof CompoundLaw ? EARLY_THEN_WEAR : POSSIBLE_WEAR;
        }
        return falls ? EARLY : RANDOM;
    }

    private static Optional<Fit> weibull(LifeAnalysis analysis) {
        return analysis.imperfectRepair()
                .map(ImperfectRepairFit::fit)
                .or(() -> analysis.ranking().find(LawFamily.WEIBULL))
                .or(() -> Fitting.rank(
                                analysis.evidence().records(), List.of(LawFamily.WEIBULL), OptionalDouble.empty())
                        .find(LawFamily.WEIBULL));
    }

    /** What to do in place of replacing by age. */
    String remedy() {
        return switch (this) {
            case EARLY -> "look at workmanship";
            case RANDOM -> "inspect instead";
            default -> "planning costs too much";
        };
    }

    public String words() {
        return words;
    }

    /** Whole sentences. */
    public String meaning() {
        return meaning;
    }

    public boolean wears() {
        return this == WEAR || this == EARLY_THEN_WEAR;
    }

    public boolean isClear() {
        return this != UNCLEAR && this != POSSIBLE_WEAR;
    }
}
