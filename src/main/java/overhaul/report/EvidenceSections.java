package overhaul.report;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import overhaul.analysis.advice.Advice;
import overhaul.analysis.advice.FitCharts;
import overhaul.analysis.advice.LifeTable;
import overhaul.analysis.uncertainty.Uncertainty;
import overhaul.analysis.uncertainty.UncertaintyFigures;
import overhaul.analysis.uncertainty.UncertaintySummary;
import overhaul.base.Numbers;
import overhaul.base.Warning;
import overhaul.fit.Fit;
import overhaul.fit.LifeAnalysis;
import overhaul.fit.ParameterEstimate;
import overhaul.fit.Ranking;
import overhaul.io.records.FitWords;
import overhaul.law.Law;
import overhaul.policy.PartModel;
import overhaul.policy.Solution;
import overhaul.report.RuledTable.Column;
import overhaul.schema.LawSlot;
import overhaul.schema.Units;

/** What stands behind a scenario's laws: the worth of their modes, their records, and how sure those make the decision. */
final class EvidenceSections {
    /** Further laws get their tables only. */
    private static final int MOST_CHARTED = 12;

    private final Prose prose;
    private final Units units;

    EvidenceSections(Prose prose, Units units) {
        this.prose = prose;
        this.units = units;
    }

    void write(Findings findings) {
        List<List<String>> worth = LifeTable.worth(findings.solution());
        if (!worth.isEmpty()) {
            prose.heading("What each failure mode is worth");
            prose.introduction(
                    "Each mode was taken away in turn, and the best policy was found again. The first is the fault most worth designing out. Without a mode, units may live past any age in the records, so these figures are rough.");
            table(worth);
        }
        findings.uncertainty().ifPresent(this::uncertainty);
        if (!findings.fits().isEmpty()) {
            prose.heading("Records and fit");
            for (int i = 0; i < findings.fits().size(); i++) {
                fit(findings.fits().get(i), findings);
                if (i < MOST_CHARTED) {
                    charts(findings.fits().get(i), findings.solution());
                }
            }
        }
    }

    private void uncertainty(Uncertainty uncertainty) {
        prose.heading("Uncertainty");
        prose.introduction(
                "Other records from the same plant would have given other laws. To see how much that matters, the records were resampled, and the policy was found again each time.");
        RuledTable table = new RuledTable(prose.pages, List.of(Column.text(""), Column.strong(""), Column.remark("")));
        UncertaintySummary.findings(uncertainty)
                .forEach(finding -> table.row(finding.label(), finding.value(), finding.detail()));
        table.finish(28, 34, 38);
        UncertaintySummary.method(uncertainty).forEach(line -> prose.paragraph(line, Style.SMALL));
        prose.chart(UncertaintyFigures.costBand(uncertainty), ScenarioChapter.CHART_HEIGHT);
        prose.chart(UncertaintyFigures.spread(uncertainty), ScenarioChapter.CHART_HEIGHT);
    }

    private void fit(Findings.Fitted fitted, Findings findings) {
        LawSlot slot = fitted.slot();
        LifeAnalysis analysis = fitted.analysis();
        Ranking ranking = analysis.ranking();
        String source = analysis.evidence().source();
        prose.subheading(slot.caption());
        prose.paragraph(
                "The records hold " + ranking.tally().describe() + (source.isBlank() ? "" : ", from " + source) + "."
                        + ranking.trend().map(trend -> " " + trend.sentence()).orElse(""),
                Style.BODY);
        fitted.recommended()
                .ifPresent(best ->
                        prose.paragraph("Recommended law: " + best.law().describe() + ". " + best.why(), Style.BODY));
        boolean followed = fitted.recommended()
                .filter(best -> LifeAnalysis.isSame(slot.law(), best.law()))
                .isPresent();
        prose.paragraph(
                followed
                        ? "The scenario uses that law."
                        : "The scenario uses: " + slot.law().describe() + ".",
                Style.BODY);
        if (followed) {
            prose.warnings(Warning.sentences(analysis.warnings()));
        }
        table(LifeTable.repairs(analysis));
        table(LifeTable.lives(analysis, drawn(fitted), advisedAge(fitted, findings.solution()), unit(fitted)));
        table(LifeTable.modes(analysis));
        fitted.groups().ifPresent(groups -> {
            prose.paragraph(
                    groups.sameLaw().map(test -> test.sentence() + " ").orElse("")
                            + "The figures above are for all groups together.",
                    Style.BODY);
            table(LifeTable.groups(groups));
            table(LifeTable.groupAdvice(groups, own -> Advice.of(findings.scenario(), fitted.path(), own, units)));
        });
        if (!analysis.offered().isEmpty()) {
            ranking(analysis);
        }
    }

    /** The age at which to give the reliability: the policy's, where that is one age and the law is the only one. */
    private static OptionalDouble advisedAge(Findings.Fitted fitted, Solution solution) {
        return solution.model() instanceof PartModel
                        && fitted.analysis().tally().systems() == 0
                ? solution.policy().find(solution.axis().decision()).stream()
                        .filter(age -> age > 0 && Double.isFinite(age))
                        .findFirst()
                : OptionalDouble.empty();
    }

    private String unit(Findings.Fitted fitted) {
        return units.symbol(fitted.slot().parameter().unit());
    }

    /** The scenario's law, as it was fitted if it still is that but for rounding. */
    private static Law drawn(Findings.Fitted fitted) {
        return fitted.analysis().offered().stream()
                .<Law>map(Fit::law)
                .filter(law -> LifeAnalysis.isSame(fitted.slot().law(), law))
                .findFirst()
                .orElse(fitted.slot().law());
    }

    private void charts(Findings.Fitted fitted, Solution solution) {
        FitCharts charts = new FitCharts(fitted.analysis(), Optional.of(drawn(fitted)), fitted.groups(), unit(fitted));
        charts.kinds().forEach(kind -> prose.chart(charts.figure(kind), ScenarioChapter.CHART_HEIGHT));
        if (fitted.analysis()
                .recommendation()
                .filter(best -> !best.rivals().isEmpty())
                .isPresent()) {
            prose.chart(charts.costs(solution, fitted.path()), ScenarioChapter.CHART_HEIGHT);
        }
    }

    /** The first row holds the headings. */
    private void table(List<List<String>> rows) {
        if (!rows.isEmpty()) {
            List<String> headings = rows.get(0);
            RuledTable table = new RuledTable(
                    prose.pages,
                    IntStream.range(0, headings.size())
                            .mapToObj(i -> i == 0 ? Column.strong(headings.get(i)) : Column.text(headings.get(i)))
                            .toList());
            rows.stream().skip(1).forEach(table::row);
            table.finish();
        }
    }

    private void ranking(LifeAnalysis analysis) {
        List<Fit> fits = analysis.offered();
        RuledTable table = new RuledTable(
                prose.pages,
                List.of(
                        Column.strong("Law"),
                        Column.text("Estimates, with 95 % intervals"),
                        Column.number("Log-likelihood"),
                        Column.number("AICc")));
        for (Fit fit : fits) {
            table.row(
                    fit.law().family().label(),
                    fit.estimates().stream().map(EvidenceSections::estimate).collect(Collectors.joining("; ")),
                    analysis.tellsModesApart(fit) ? "–" : Numbers.significant(fit.logLikelihood(), 6),
                    analysis.tellsModesApart(fit)
                            ? "–"
                            : Double.isFinite(fit.aicc()) ? Numbers.significant(fit.aicc(), 6) : "too few");
        }
        table.finish();
        if (fits.size() > 1) {
            prose.paragraph(
                    (analysis.tellsModesApart(fits.get(0)) ? FitWords.MODES_APART + " " : "")
                            + "Laws whose AICc differ by less than about 2 fit the records equally well.",
                    Style.SMALL);
        }
    }

    private static String estimate(ParameterEstimate estimate) {
        return FitWords.name(estimate) + " " + Numbers.brief(estimate.value())
                + (estimate.fixed()
                        ? " (held fixed)"
                        : !estimate.hasInterval()
                                ? ""
                                : " (" + Numbers.significant(estimate.lower(), 3) + " to "
                                        + Numbers.significant(estimate.upper(), 3) + ")");
    }
}
