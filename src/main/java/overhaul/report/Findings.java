package overhaul.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import overhaul.analysis.Figures;
import overhaul.analysis.sensitivity.Tornado;
import overhaul.analysis.uncertainty.Bootstrap;
import overhaul.analysis.uncertainty.Uncertainty;
import overhaul.base.Cancellation;
import overhaul.base.InputException;
import overhaul.base.Progress;
import overhaul.base.Warning;
import overhaul.base.Words;
import overhaul.fit.Evidence;
import overhaul.fit.FitOptions;
import overhaul.fit.GroupComparison;
import overhaul.fit.LifeAnalysis;
import overhaul.fit.Recommendation;
import overhaul.plot.Figure;
import overhaul.policy.ChartKind;
import overhaul.policy.Policy;
import overhaul.policy.Solution;
import overhaul.policy.Variables;
import overhaul.schema.LawSlot;
import overhaul.study.Scenario;

/**
 * All that is worked out for one scenario's chapter.
 *
 * @param unpinned the answer with every decision free, where some are pinned
 * @param charts the one that the scenario opens on first, or else the cost chart
 * @param omissions a sentence for each part that could not be worked out
 */
record Findings(
        Scenario scenario,
        Solution solution,
        Optional<Solution> unpinned,
        List<Figure> charts,
        Optional<Tornado> tornado,
        List<Fitted> fits,
        Optional<Uncertainty> uncertainty,
        List<String> omissions) {

    /** A law of the scenario, and the analysis of its records that led to it. */
    record Fitted(
            String path,
            LawSlot slot,
            LifeAnalysis analysis,
            Optional<Recommendation> recommended,
            Optional<GroupComparison> groups) {}

    static Findings of(Scenario scenario, Solution solution, Progress progress) {
        List<String> omissions = new ArrayList<>();
        List<Figure> charts = new ArrayList<>();
        List<ChartKind> kinds = Figures.kinds(scenario.model()).stream()
                .sorted(Comparator.comparing(
                        kind -> !kind.id().equals(scenario.view().chart())))
                .toList();
        for (ChartKind kind : kinds) {
            Cancellation.check();
            attempt("The chart " + Words.quoted(kind.title()), omissions, () -> Figures.of(solution, kind.id(), null))
                    .ifPresent(charts::add);
        }
        Optional<Solution> unpinned = scenario.inputs().pins().isEmpty()
                ? Optional.empty()
                : attempt(
                        "The answer with nothing pinned",
                        omissions,
                        () -> Solution.of(scenario.inputs().pinned(Policy.NONE), solution.units()));
        progress.report(0.2);
        Optional<Tornado> tornado = attempt(
                "The sensitivity",
                omissions,
                () -> Tornado.of(solution, Tornado.DEFAULT_SHARE, share -> progress.report(0.2 + 0.3 * share)));
        List<Fitted> fits = new ArrayList<>();
        Variables.laws(scenario.inputs()).forEach((path, slot) -> {
            Evidence evidence = scenario.evidence().get(path);
            if (evidence != null) {
                attempt("The fit of " + Words.quoted(slot.caption()), omissions, () -> fitted(path, slot, evidence))
                        .ifPresent(fits::add);
            }
        });
        Optional<Uncertainty> uncertainty = Bootstrap.appliesTo(scenario)
                ? attempt(
                        "The uncertainty",
                        omissions,
                        () -> Bootstrap.run(scenario, solution.units(), share -> progress.report(0.5 + 0.5 * share)))
                : Optional.empty();
        return new Findings(scenario, solution, unpinned, charts, tornado, fits, uncertainty, omissions);
    }

    /** The free choice shows every fit. The law's own analysis serves only where that lacks the law, as it lacks a normal one. */
    private static Fitted fitted(String path, LawSlot slot, Evidence evidence) {
        List<LifeAnalysis> origins = LifeAnalysis.origins(slot, evidence);
        LifeAnalysis analysis = origins.stream()
                .filter(origin -> origin.offered().stream().anyMatch(fit -> LifeAnalysis.isSame(slot.law(), fit.law())))
                .findFirst()
                .or(() -> origins.stream().findFirst())
                .orElseGet(() -> LifeAnalysis.of(evidence, FitOptions.DEFAULT.into(slot.parameter())));
        return new Fitted(
                path,
                slot,
                analysis,
                origins.stream().findFirst().map(LifeAnalysis::recommended),
                analysis.compareGroups());
    }

    /** A part that is refused leaves a sentence in its place, since the recommendation stands without it. */
    private static <T> Optional<T> attempt(String part, List<String> omissions, Supplier<T> work) {
        try {
            return Optional.of(work.get());
        } catch (InputException refused) {
            omissions.add(part + " is left out: " + refused.getMessage()
                    + (refused.getMessage().endsWith(".") ? "" : "."));
            return Optional.empty();
        }
    }

    /** Everything that should make a reader careful. */
    List<String> warnings() {
        Stream<String> ofFits = fits.stream()
                .flatMap(fitted -> fitted.analysis().ranking().warnings().stream()
                        .map(warning -> fitted.slot().caption() + ": " + warning));
        Stream<String> ofUncertainty = uncertainty.stream().flatMap(found -> found.warnings().stream());
        return Stream.of(Warning.sentences(solution.warnings()).stream(), ofFits, ofUncertainty, omissions.stream())
                .flatMap(Function.identity())
                .distinct()
                .toList();
    }
}
