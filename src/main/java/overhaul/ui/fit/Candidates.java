package overhaul.ui.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import overhaul.base.InputException;
import overhaul.base.Words;
import overhaul.fit.Evidence;
import overhaul.fit.Fit;
import overhaul.fit.FitFigures;
import overhaul.fit.Fitting;
import overhaul.fit.Histories;
import overhaul.fit.Lifetimes;
import overhaul.fit.Ranking;
import overhaul.fit.Records;
import overhaul.fit.UnitCounts;
import overhaul.io.records.FitWords;
import overhaul.io.records.Reading;
import overhaul.law.HazardLaw;
import overhaul.law.Law;
import overhaul.law.LawFamily;
import overhaul.plot.Figure;
import overhaul.schema.LawSlot;
import overhaul.ui.state.Controls;

/**
 * The laws that a set of records offers to one slot, best first.
 *
 * @param reading in the study's unit of time, where that could be told
 * @param warnings whole sentences
 * @param needsShape whether the records cannot tell the shape, so that fixing it would help
 */
record Candidates(
        Reading reading,
        UnitCounts tally,
        List<Candidate> laws,
        List<String> warnings,
        OptionalDouble fixedShape,
        boolean needsShape) {
    private static final int ROWS_THAT_STRAIN_A_STUDY = 500_000;

    /** A law and its fit, which the empirical law lacks. */
    record Candidate(Law law, Optional<Fit> fit) {}

    static Candidates of(Reading reading, LawSlot slot, LawFamily shaped, OptionalDouble fixedShape) {
        Records records = reading.records();
        List<LawFamily> allowed = slot.parameter().families();
        List<LawFamily> tried = fixedShape.isPresent()
                ? List.of(shaped)
                : Fitting.FAMILIES.stream()
                        .filter(family -> records instanceof Lifetimes
                                || family == LawFamily.WEIBULL
                                || family == LawFamily.EXPONENTIAL
                                || family == slot.law().family())
                        .toList();
        Ranking ranking =
                Fitting.rank(records, tried.stream().filter(allowed::contains).toList(), fixedShape);
        List<String> warnings = new ArrayList<>(reading.warnings());
        warnings.addAll(FitWords.refusals(ranking));
        List<Candidate> laws = new ArrayList<>();
        for (Fit fit : ranking.fits()) {
            try {
                laws.add(new Candidate(slot.parameter().checked(fit.law()), Optional.of(fit)));
            } catch (InputException unsuited) {
                warnings.add(Controls.sentence(unsuited.reason()));
            }
        }
        UnitCounts tally = ranking.tally();
        if (allowed.contains(LawFamily.EMPIRICAL) && fixedShape.isEmpty()) {
            empirical(records).ifPresent(laws::add);
        }
        warnings.addAll(ranking.warnings());
        if (records instanceof Histories && allowed.contains(LawFamily.EMPIRICAL)) {
            warnings.add(
                    "These are histories of repaired systems. The law is that of a new system's time to its first failure.");
        }
        if (reading.rows() > ROWS_THAT_STRAIN_A_STUDY) {
            warnings.add("The study keeps these records, and may pass its limit of 50 MB.");
        }
        boolean needsShape = tally.failures() > 0
                && fixedShape.isEmpty()
                && ranking.refusals().stream().anyMatch(refusal -> refusal.family() == LawFamily.WEIBULL);
        return new Candidates(reading, tally, laws, warnings, fixedShape, needsShape);
    }

    /** "6 failures and 12 suspensions", or of exact amounts, "50 values". */
    String counted(boolean ofTime) {
        return ofTime || tally.suspensions() > 0
                ? tally.describe()
                : Words.counted(Math.round(tally.failures()), "value");
    }

    Evidence evidence() {
        return new Evidence(reading.source(), reading.records(), fixedShape);
    }

    /** The charts, with the chosen law drawn first. */
    List<Figure> figures(@Nullable Candidate chosen, String axis, boolean ofTime) {
        List<HazardLaw> drawn = laws.stream()
                .sorted(Comparator.comparing(candidate -> !candidate.equals(chosen)))
                .flatMap(candidate -> candidate.fit().stream())
                .map(Fit::law)
                .toList();
        return FitFigures.all(reading.records(), chosen != null && chosen.fit().isEmpty() ? List.of() : drawn, axis)
                .stream()
                .map(figure ->
                        ofTime ? figure : new Figure(figure.title(), counted(false), figure.panels(), figure.stacked()))
                .toList();
    }

    private static Optional<Candidate> empirical(Records records) {
        try {
            return Optional.of(new Candidate(Fitting.empirical(records), Optional.empty()));
        } catch (InputException censored) {
            return Optional.empty();
        }
    }
}
