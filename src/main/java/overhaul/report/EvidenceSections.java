package overhaul.report;

import java.util.List;
import java.util.stream.Collectors;
import overhaul.analysis.uncertainty.Uncertainty;
import overhaul.analysis.uncertainty.UncertaintyFigures;
import overhaul.analysis.uncertainty.UncertaintySummary;
import overhaul.base.Numbers;
import overhaul.fit.Fit;
import overhaul.fit.FitFigures;
import overhaul.fit.ParameterEstimate;
import overhaul.fit.Ranking;
import overhaul.law.HazardLaw;
import overhaul.report.RuledTable.Column;
import overhaul.schema.LawSlot;
import overhaul.schema.Unit;
import overhaul.schema.Units;

/** For a scenario with records: how its laws fit them, and how sure that makes the decision. */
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
        findings.uncertainty().ifPresent(this::uncertainty);
        if (!findings.fits().isEmpty()) {
            prose.heading("Records and fit");
            for (int i = 0; i < findings.fits().size(); i++) {
                fit(findings.fits().get(i));
                if (i < MOST_CHARTED) {
                    charts(findings.fits().get(i));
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

    private void fit(Findings.Fitted fitted) {
        LawSlot slot = fitted.slot();
        Ranking ranking = fitted.ranking();
        String source = fitted.evidence().source();
        prose.subheading(slot.caption());
        prose.paragraph(
                "The records hold " + ranking.tally().describe() + (source.isBlank() ? "" : ", from " + source)
                        + ". The scenario uses: " + slot.law().describe() + "."
                        + ranking.trend().map(trend -> " " + trend.sentence()).orElse(""),
                Style.BODY);
        if (!ranking.fits().isEmpty()) {
            ranking(ranking);
        }
        ranking.refusals().forEach(refusal -> prose.paragraph(refusal.sentence(), Style.SMALL));
    }

    private void charts(Findings.Fitted fitted) {
        LawSlot slot = fitted.slot();
        List<HazardLaw> drawn = slot.law() instanceof HazardLaw law ? List.of(law) : List.of();
        Unit unit = slot.parameter().unit();
        FitFigures.all(fitted.evidence().records(), drawn, units.titled(unit == Unit.TIME ? "Age" : "Amount", unit))
                .forEach(figure -> prose.chart(figure, ScenarioChapter.CHART_HEIGHT));
    }

    private void ranking(Ranking ranking) {
        RuledTable table = new RuledTable(
                prose.pages,
                List.of(
                        Column.strong("Law"),
                        Column.text("Estimates, with 95 % intervals"),
                        Column.number("Log-likelihood"),
                        Column.number("AICc")));
        for (Fit fit : ranking.fits()) {
            table.row(
                    fit.law().family().label(),
                    fit.estimates().stream().map(EvidenceSections::estimate).collect(Collectors.joining("; ")),
                    Numbers.significant(fit.logLikelihood(), 6),
                    Double.isFinite(fit.aicc()) ? Numbers.significant(fit.aicc(), 6) : "too few");
        }
        table.finish();
        if (ranking.fits().size() > 1) {
            prose.paragraph(
                    "The best fit is first. Laws whose AICc differ by less than about 2 fit the records equally well.",
                    Style.SMALL);
        }
    }

    private static String estimate(ParameterEstimate estimate) {
        return estimate.field().key() + " " + Numbers.brief(estimate.value())
                + (estimate.fixed()
                        ? " (held fixed)"
                        : " (" + Numbers.significant(estimate.lower(), 3) + " to "
                                + Numbers.significant(estimate.upper(), 3) + ")");
    }
}
