package overhaul.ui.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import overhaul.base.InputException;
import overhaul.base.Warning;
import overhaul.base.Words;
import overhaul.fit.Evidence;
import overhaul.fit.Fit;
import overhaul.fit.FitFigures;
import overhaul.fit.FitOptions;
import overhaul.fit.Fitting;
import overhaul.fit.Histories;
import overhaul.fit.LifeAnalysis;
import overhaul.fit.Records;
import overhaul.fit.UnitCounts;
import overhaul.io.records.Reading;
import overhaul.law.HazardLaw;
import overhaul.law.Law;
import overhaul.law.LawFamily;
import overhaul.plot.Figure;
import overhaul.schema.LawSlot;

/**
 * The laws that a set of records offers to one slot, the recommended one first.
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
        LifeAnalysis analysis,
        boolean needsShape) {
    private static final int ROWS_THAT_STRAIN_A_STUDY = 500_000;

    /** A law and its fit, which the empirical law lacks. */
    record Candidate(Law law, Optional<Fit> fit) {}

    static Candidates of(
            Reading reading, LawSlot slot, LawFamily shaped, OptionalDouble fixedShape, boolean imperfect) {
        Records records = reading.records();
        List<LawFamily> allowed = slot.parameter().families();
        FitOptions options = FitOptions.DEFAULT.into(slot.parameter());
        LifeAnalysis analysis = LifeAnalysis.of(
                new Evidence(reading.source(), records, fixedShape, reading.modes(), imperfect),
                fixedShape.isPresent() ? options.only(shaped) : options);
        List<String> warnings = new ArrayList<>(reading.warnings());
        warnings.addAll(Warning.sentences(analysis.warnings()));
        List<Candidate> laws = new ArrayList<>();
        analysis.offered().forEach(fit -> laws.add(new Candidate(fit.law(), Optional.of(fit))));
        UnitCounts tally = analysis.tally();
        if (allowed.contains(LawFamily.EMPIRICAL) && fixedShape.isEmpty()) {
            empirical(records).ifPresent(laws::add);
        }
        if (records instanceof Histories && allowed.contains(LawFamily.EMPIRICAL)) {
            warnings.add(
                    "These are histories of repaired systems. The law is that of a new system's time to its first failure.");
        }
        if (reading.rows() > ROWS_THAT_STRAIN_A_STUDY) {
            warnings.add("The study keeps these records, and may pass its limit of 50 MB.");
        }
        boolean needsShape = tally.failures() > 0
                && fixedShape.isEmpty()
                && analysis.ranking().refusals().stream().anyMatch(refusal -> refusal.family() == LawFamily.WEIBULL);
        return new Candidates(reading, tally, laws, warnings, analysis, needsShape);
    }

    /** "6 failures and 12 suspensions", or of exact amounts, "50 values". */
    String counted(boolean ofTime) {
        return ofTime || tally.suspensions() > 0
                ? tally.describe()
                : Words.counted(Math.round(tally.failures()), "value");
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
