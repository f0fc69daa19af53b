package overhaul.fit;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import overhaul.base.InputException;
import overhaul.base.Warning;
import overhaul.law.CompetingLaw;
import overhaul.law.DiscreteLaw;
import overhaul.law.Law;
import overhaul.law.LawFamily;
import overhaul.schema.LawSlot;

/**
 * All that a set of records says: the one service behind the window and the commands. Bounds are left to
 * {@link Fit#life}, and rivals to {@link Recommendation#rivals}, so that they cost nothing until they are wanted.
 *
 * @param ranking the fits of the usual families, or of the one asked for, best first by AICc
 * @param compoundFits the two-part laws that improve on one Weibull law, where no family or mode was named
 * @param recommendation empty where no law that suits the slot can be fitted
 * @param warnings with the cautions that rest on the records alone
 */
public record LifeAnalysis(
        Evidence evidence,
        FitOptions options,
        Ranking ranking,
        List<Fit> compoundFits,
        List<Mode> modes,
        Optional<Weibayes> weibayes,
        Optional<ImperfectRepairFit> imperfectRepair,
        Optional<Recommendation> recommendation,
        List<Warning> warnings) {
    /** A law typed in from four printed digits still counts as the fitted one. */
    private static final double SAME_LAW = 5e-3;

    /** One way of failing, with the others counted as suspensions. */
    public record Mode(String name, LifeAnalysis analysis) {}

    /** Refuses records that cannot be taken as the evidence says, such as lives under imperfect repair. */
    public static LifeAnalysis of(Evidence evidence, FitOptions options) {
        return Analyst.of(evidence, options);
    }

    /** The analyses that may have put a slot's present law there: the free choice, and the fit of that law's family. */
    public static List<LifeAnalysis> origins(LawSlot slot, Evidence evidence) {
        FitOptions free = FitOptions.DEFAULT.into(slot.parameter());
        Optional<LifeAnalysis> chosen = attempt(evidence, free);
        boolean sameFit = evidence.modes().isEmpty()
                && chosen.filter(analysis -> analysis.recommended().law().family()
                                == slot.law().family())
                        .isPresent();
        Optional<LifeAnalysis> named =
                sameFit ? Optional.empty() : attempt(evidence, free.only(familyOf(slot.law(), evidence)));
        return Stream.concat(chosen.stream(), named.stream()).toList();
    }

    /** The family to ask for to get a law like this from the records; under modes, that of its first mode. */
    public static LawFamily familyOf(Law law, Evidence evidence) {
        return evidence.modes().isPresent() && law instanceof CompetingLaw modes
                ? modes.lives().get(0).family()
                : law.family();
    }

    private static Optional<LifeAnalysis> attempt(Evidence evidence, FitOptions options) {
        try {
            return Optional.of(of(evidence, options)).filter(analysis -> analysis.recommendation.isPresent());
        } catch (InputException refused) {
            return Optional.empty();
        }
    }

    /** Whether a scenario's law is a fitted one, but for rounding. */
    public static boolean isSame(Law given, Law fitted) {
        if (given.equals(fitted) || given instanceof DiscreteLaw || fitted instanceof DiscreteLaw) {
            return given.equals(fitted);
        }
        return given.family() == fitted.family()
                && DoubleStream.of(0.1, 0.5, 0.9)
                        .allMatch(
                                p -> Math.abs(given.quantile(p) - fitted.quantile(p)) <= SAME_LAW * fitted.quantile(p));
    }

    public UnitCounts tally() {
        return ranking.tally();
    }

    /** The recommendation, or a refusal that says why there is none. */
    public Recommendation recommended() {
        return recommendation.orElseThrow(() -> {
            Law best = ranking.best().law();
            options.slot().ifPresent(slot -> slot.checked(best));
            return new InputException("No law that can be fitted suits this place.");
        });
    }

    /** The evidence to keep with one of these laws. Only the recommended law tells the modes apart. */
    public Evidence evidenceFor(Law law) {
        boolean isRecommended =
                recommendation.filter(best -> best.law().equals(law)).isPresent();
        return evidence.with(evidence.records(), evidence.modes().filter(named -> isRecommended))
                .grouped(evidence.groups());
    }

    /** Analyses each group, where the records have groups. */
    public Optional<GroupComparison> compareGroups() {
        return evidence.groups().map(labels -> GroupComparison.of(evidence, labels, options));
    }

    /** Whether a fit also explains which mode struck. Its likelihood cannot then be set against those of the other fits. */
    public boolean tellsModesApart(Fit fit) {
        return modes.size() > 1
                && recommendation.filter(best -> best.law().equals(fit.law())).isPresent();
    }

    /** The fit that gave a law, if one did. */
    public Optional<Fit> fitOf(Law law) {
        return offered().stream().filter(fit -> fit.law().equals(law)).findFirst();
    }

    /** Every fit that the slot takes, the recommended one first. */
    public List<Fit> offered() {
        Stream<Fit> others = imperfectRepair.isPresent()
                ? Stream.empty()
                : Stream.concat(ranking.fits().stream(), compoundFits.stream());
        return Stream.concat(recommendation.flatMap(Recommendation::fit).stream(), others)
                .distinct()
                .filter(fit -> options.accepts(fit.law()))
                .toList();
    }
}
