package overhaul.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import overhaul.base.Caution;
import overhaul.base.Numbers;
import overhaul.base.Warning;
import overhaul.base.Words;
import overhaul.law.HazardLaw;
import overhaul.law.LawFamily;
import overhaul.schema.LawParameter;

/** Makes a {@link LifeAnalysis}: decides what to fit, and what to warn of. */
final class Analyst {
    private static final int FEW_FAILURES = 10;
    private static final double REJECTED = 0.01;
    /** Where fewer than this share have failed by the oldest age, most of the law is guessed. */
    private static final double LITTLE_SEEN = 0.2;

    private final Evidence evidence;
    private final FitOptions options;
    private final boolean isMode;
    private final Samples samples;
    private final Ranking ranking;

    private Analyst(Evidence evidence, FitOptions options, boolean isMode) {
        this.evidence = evidence;
        this.options = options;
        this.isMode = isMode;
        samples = new Samples(evidence.records());
        ranking = options.family()
                .map(only -> Fitting.rank(samples, isEmpirical() ? List.of() : List.of(only), evidence.fixedShape()))
                .orElseGet(() -> Fitting.rank(samples, evidence.fixedShape()));
    }

    static LifeAnalysis of(Evidence evidence, FitOptions options) {
        return new Analyst(evidence, options, false).analysis();
    }

    /** A named mode is one mechanism, so it is given a law of one part. */
    static LifeAnalysis ofMode(Evidence evidence, FitOptions options) {
        return new Analyst(evidence, options, true).analysis();
    }

    private LifeAnalysis analysis() {
        Optional<Weibayes> weibayes = weibayes();
        Optional<ImperfectRepairFit> imperfect =
                evidence.imperfectRepair() ? Optional.of(ImperfectRepairFit.of(evidence)) : Optional.empty();
        List<LifeAnalysis.Mode> modes = evidence.modes()
                .map(labels -> FailureModes.analyse(evidence, labels, options))
                .orElse(List.of());
        List<Fit> compounds = options.family().isEmpty() && modes.isEmpty() ? compounds(ranking) : List.of();
        Optional<Recommendation> recommendation = weibayes.map(bound ->
                        new Recommendation(bound.law(), Optional.empty(), bound.sentence(), Alternatives::none))
                .or(() -> imperfect.map(
                        repairs -> Recommendation.of(repairs.fit(), repairs.sentence(), Alternatives::none)))
                .or(() -> modes.isEmpty()
                        ? recommendation(compounds)
                        : Optional.of(FailureModes.together(modes, samples.tally())))
                .filter(chosen -> options.accepts(chosen.law()));
        List<Warning> warnings = new ArrayList<>();
        if (weibayes.isEmpty()) {
            ranking.refusalSentences().forEach(sentence -> warnings.add(Warning.of(sentence)));
        }
        ranking.warnings().forEach(sentence -> warnings.add(Warning.of(sentence)));
        recommendation.ifPresent(chosen -> warnings.addAll(doubts(chosen, modes)));
        return new LifeAnalysis(
                evidence,
                options,
                ranking,
                compounds,
                modes,
                weibayes,
                imperfect,
                recommendation,
                List.copyOf(warnings));
    }

    private boolean isEmpirical() {
        return options.family().equals(Optional.of(LawFamily.EMPIRICAL));
    }

    /** Whether the records alone must tell the law's form. */
    private boolean isOpen() {
        return evidence.records() instanceof Lifetimes && evidence.fixedShape().isEmpty();
    }

    private Optional<Weibayes> weibayes() {
        return samples.tally().failures() == 0
                        && evidence.fixedShape().isPresent()
                        && options.family().orElse(LawFamily.WEIBULL) == LawFamily.WEIBULL
                ? Optional.of(Weibayes.of(
                        evidence.records().asLifetimes(), evidence.fixedShape().getAsDouble(), options.confidence()))
                : Optional.empty();
    }

    private List<Fit> compounds(Ranking simple) {
        return simple.find(LawFamily.WEIBULL)
                .filter(weibull -> isOpen() && !isMode)
                .map(weibull -> Fitting.compounds(samples, weibull))
                .orElse(List.of());
    }

    private LawChoice choice(Ranking simple, List<Fit> compounds) {
        return new LawChoice(
                Stream.concat(simple.fits().stream(), compounds.stream()).toList(), samples, options);
    }

    private Optional<Recommendation> recommendation(List<Fit> compounds) {
        if (isEmpirical()) {
            return Optional.of(new Recommendation(
                    Fitting.empirical(evidence.records()),
                    Optional.empty(),
                    "The values are taken as they are, as you asked.",
                    Alternatives::none));
        }
        if (options.family().isEmpty() && isOpen()) {
            return choice(ranking, compounds).best();
        }
        return ranking.fits().stream()
                .findFirst()
                .map(fit -> Recommendation.of(fit, whyGiven(fit), () -> alternatives(fit)));
    }

    private String whyGiven(Fit fit) {
        if (evidence.fixedShape().isPresent()) {
            return "It is the fit with the shape that you gave.";
        }
        if (options.family().isPresent()) {
            return "It is the law that you asked for.";
        }
        return fit.family() == LawFamily.WEIBULL
                ? "The systems are repaired and run on, so their failures are fitted by the power law."
                : "The failures are too few to show a trend, so they are taken to come at a constant rate.";
    }

    private Alternatives alternatives(Fit named) {
        if (!isOpen()) {
            return Alternatives.none();
        }
        Ranking simple = Fitting.rank(samples, OptionalDouble.empty());
        return choice(simple, compounds(simple)).alternativesTo(named);
    }

    private List<Warning> doubts(Recommendation chosen, List<LifeAnalysis.Mode> modes) {
        List<Warning> doubts = new ArrayList<>();
        long failures = Math.round(samples.tally().failures());
        String noun = options.isOfAges() ? "failure" : "value";
        if (failures < FEW_FAILURES) {
            doubts.add(Caution.FEW_FAILURES.saying(
                    failures == 0
                            ? "With no failure, the law rests on the shape that was given, and the true life may be much longer."
                            : "With only " + Words.counted(failures, noun)
                                    + ", the estimates are rough and say little about which law is right."));
        }
        for (LifeAnalysis.Mode mode : modes) {
            // A rare mode matters to the advice only if it wears.
            boolean wears = mode.analysis().recommended().law() instanceof HazardLaw life && !life.hazardNeverRises();
            for (Warning warning : mode.analysis().warnings()) {
                Caution caution = warning.caution();
                if (caution == Caution.POOR_FIT || (caution != null && wears && failures >= FEW_FAILURES)) {
                    doubts.add(caution.saying("Mode " + Words.quoted(mode.name()) + ": " + warning.sentence()));
                }
            }
        }
        chosen.fit().ifPresent(fit -> {
            if (modes.isEmpty() && !evidence.imperfectRepair()) {
                poorFit(fit).ifPresent(doubts::add);
            }
            if (!isMode && options.isOfAges() && evidence.records() instanceof Lifetimes lives) {
                extrapolation(fit.law(), lives.oldestAge()).ifPresent(doubts::add);
                unseenWear(fit.law(), lives.oldestAge()).ifPresent(doubts::add);
            }
        });
        return doubts;
    }

    private Optional<Warning> poorFit(Fit fit) {
        double p = GoodnessOfFit.pValue(samples.condensed(), fit);
        return p < REJECTED
                ? Optional.of(
                        Caution.POOR_FIT.saying("The records depart from this law by more than chance explains (p "
                                + (p < 0.001 ? "< 0.001" : "= " + Numbers.significant(p, 1))
                                + (evidence.records() instanceof Histories
                                        ? "). Repairs may be better than minimal, or the systems may differ."
                                        : "). Look at the probability plot: failure modes or groups may be mixed.")))
                : Optional.empty();
    }

    /** A law with no wear advises never replacing, which speaks of ages that short records have not reached. */
    private Optional<Warning> unseenWear(HazardLaw law, double oldest) {
        return options.slot().filter(LawParameter::wears).isPresent()
                        && law.hazardNeverRises()
                        && law.survival(oldest) > 0.5
                ? Optional.of(Caution.BEYOND_RECORDS.saying("This law has no wear, but the records end at age "
                        + Numbers.brief(oldest)
                        + ", which most units outlive. Wear may begin later, so fit again when units are older."))
                : Optional.empty();
    }

    private static Optional<Warning> extrapolation(HazardLaw law, double oldest) {
        return law.cdf(oldest) < LITTLE_SEEN
                ? Optional.of(
                        Warning.of(
                                "The records end at age " + Numbers.brief(oldest) + ", by which only "
                                        + Numbers.percent(law.cdf(oldest))
                                        + " of units fail. The scale, the median and the mean life are an extrapolation far past that age, and may be wildly off."))
                : Optional.empty();
    }
}
