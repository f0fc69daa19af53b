package overhaul.ui.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import overhaul.base.InputException;
import overhaul.fit.Evidence;
import overhaul.fit.Fit;
import overhaul.fit.FitOptions;
import overhaul.fit.Fitting;
import overhaul.fit.GroupComparison;
import overhaul.fit.Histories;
import overhaul.fit.LifeAnalysis;
import overhaul.fit.Records;
import overhaul.io.records.Reading;
import overhaul.law.Law;
import overhaul.law.LawFamily;
import overhaul.schema.LawSlot;

/**
 * The laws that a set of records offers to one slot, the recommended one first.
 *
 * @param reading in the study's unit of time, where that could be told
 * @param warnings whole sentences, beyond those of the analysis
 * @param needsShape whether the records cannot tell the shape, so that fixing it would help
 */
record Candidates(
        Reading reading,
        List<Candidate> laws,
        List<String> warnings,
        LifeAnalysis analysis,
        Optional<GroupComparison> groups,
        boolean needsShape) {
    private static final int ROWS_THAT_STRAIN_A_STUDY = 500_000;

    /** A law and its fit, which an empirical law and a Weibayes bound lack. */
    record Candidate(Law law, Optional<Fit> fit) {}

    static Candidates of(Reading reading, LawSlot slot, FitRequest request, boolean imperfect) {
        Records records = reading.records();
        List<LawFamily> allowed = slot.parameter().families();
        OptionalDouble fixedShape = request.fixedShape();
        LifeAnalysis analysis = LifeAnalysis.of(
                new Evidence(reading.source(), records, fixedShape, reading.modes(), imperfect, reading.groups()),
                new FitOptions(request.family(), Optional.of(slot.parameter()), request.confidence()));
        List<String> warnings = new ArrayList<>(reading.warnings());
        List<Candidate> laws = new ArrayList<>();
        analysis.weibayes().ifPresent(bound -> laws.add(new Candidate(bound.law(), Optional.empty())));
        analysis.offered().forEach(fit -> laws.add(new Candidate(fit.law(), Optional.of(fit))));
        if (allowed.contains(LawFamily.EMPIRICAL)
                && fixedShape.isEmpty()
                && request.family().isEmpty()) {
            empirical(records).ifPresent(laws::add);
        }
        if (records instanceof Histories && allowed.contains(LawFamily.EMPIRICAL)) {
            warnings.add(
                    "These are histories of repaired systems. The law is that of a new system's time to its first failure.");
        }
        if (reading.rows() > ROWS_THAT_STRAIN_A_STUDY) {
            warnings.add("The study keeps these records, and may pass its limit of 50 MB.");
        }
        boolean needsShape = fixedShape.isEmpty()
                && analysis.ranking().refusals().stream().anyMatch(refusal -> refusal.family() == LawFamily.WEIBULL);
        return new Candidates(reading, laws, warnings, analysis, analysis.compareGroups(), needsShape);
    }

    boolean isRecommended(Law law) {
        return analysis.recommendation().filter(best -> best.law().equals(law)).isPresent();
    }

    private static Optional<Candidate> empirical(Records records) {
        try {
            return Optional.of(new Candidate(Fitting.empirical(records), Optional.empty()));
        } catch (InputException censored) {
            return Optional.empty();
        }
    }
}
