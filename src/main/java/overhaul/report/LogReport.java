package overhaul.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import overhaul.analysis.Figures;
import overhaul.analysis.log.LogChart;
import overhaul.analysis.log.LogFocus;
import overhaul.analysis.log.MaintenancePlan;
import overhaul.analysis.log.PartPlan;
import overhaul.analysis.log.PlanFindings;
import overhaul.analysis.log.PlantHistory;
import overhaul.base.Numbers;
import overhaul.base.Progress;
import overhaul.base.Warning;
import overhaul.base.Words;
import overhaul.io.log.LogReading;
import overhaul.io.log.PlanColumn;
import overhaul.plot.Figure;
import overhaul.plot.Ink;
import overhaul.policy.ChartKind;
import overhaul.report.RuledTable.Column;

/** The plan from a work-order log as a PDF for a manager: what to change, where the money goes, and on what grounds. */
public final class LogReport {
    private static final String TITLE = "Maintenance plan";
    private static final int MOST_ROWS = 60;
    private static final int MOST_DETAILED = 8;
    private static final double CURVE_HEIGHT = 190;
    private static final int MOST_MARKS = 10_000;

    private static final List<PlanColumn> COLUMNS = PlanColumn.CHIEF.stream()
            .filter(column -> column != PlanColumn.MEAN_LIFE && column != PlanColumn.B10)
            .toList();

    private final LogReading reading;
    private final MaintenancePlan plan;
    private final Prose prose;

    private LogReport(LogReading reading, MaintenancePlan plan, Prose prose) {
        this.reading = reading;
        this.plan = plan;
        this.prose = prose;
    }

    /** Writes the file whole or not at all, and returns its number of pages. */
    public static int write(LogReading reading, MaintenancePlan plan, Path file, Progress progress) {
        return PdfReport.write(
                file,
                TITLE + " from " + plan.source(),
                prose -> new LogReport(reading, plan, prose).compose(),
                progress);
    }

    private void compose() throws IOException {
        PdfReport.masthead(prose);
        findings();

        table();
        chapter("The plant");
        Stream.of(LogChart.values())
                .filter(chart -> chart != LogChart.PARETO_ASSETS
                        || plan.history().assets().size() > 1)
                .forEach(chart -> chart(chart.figure(plan.history(), focus(chart), plan.units())));
        parts();
        grounds();
    }

    private void findings() {
        PlanFindings findings = new PlanFindings(plan);
        prose.chapter(TITLE, Style.TITLE, new PageFlow.Anchor());
        prose.paragraph(
                "From " + Words.counted(reading.rows(), "work order") + " on "
                        + Words.counted(plan.history().assets().size(), "asset") + " in " + plan.source() + ", "
                        + plan.history().period() + ". "
                        + Numbers.brief(reading.orders().count()) + " of them are used.",
                Style.ASIDE);
        prose.pages.space(10);
        prose.panel("IN SHORT", List.of(findings.headline()), Style.RECOMMENDATION, Ink.BLUE);
        findings.points().forEach(prose::bullet);
        prose.pages.space(10);
        prose.warnings(Warning.sentences(reading.warnings(plan)));
    }

    private void table() {
        List<PartPlan> parts = plan.ranked().stream()
                .filter(PartPlan::isJudged)
                .limit(MOST_ROWS)
                .toList();
        if (parts.isEmpty()) {
            return;
        }
        int left = plan.parts().size() - parts.size();
        prose.heading("The plan");
        prose.introduction("Each saving is for all the part's assets, against past practice in the log."
                + (left == 0
                        ? ""
                        : " Left out here: " + Words.counted(left, "part")
                                + (parts.size() < MOST_ROWS ? " with too few records." : " that matter less.")));
        RuledTable table = new RuledTable(
                prose.pages,
                COLUMNS.stream()
                        .map(column -> new Column(column.heading(plan.units()), style(column), column.isNumeric()))
                        .toList());
        parts.forEach(part ->
                table.row(COLUMNS.stream().map(column -> column.text(part)).toList()));
        table.finish(80, 54, 35, 46, 95, 49, 68);
    }

    private static Style style(PlanColumn column) {
        return column == PlanColumn.PART ? Style.STRONG_CELL : column == PlanColumn.CAUTIONS ? Style.SMALL : Style.CELL;
    }

    private void parts() {
        List<PartPlan> parts = plan.ranked().stream().limit(MOST_DETAILED).toList();
        chapter(
                parts.size() < plan.parts().size()
                        ? "The " + parts.size() + " parts that matter most"
                        : "Part by part");
        for (PartPlan part : parts) {
            Optional<Figure> curve = part.advice()
                    .filter(advice -> advice.replaces() && part.isFirm())
                    .map(advice -> Figures.of(advice.solution(), ChartKind.COST, null));
            // A curve stays on the page of its words.
            prose.pages.reserve(curve.isPresent() ? CURVE_HEIGHT + 110 : 0);
            prose.heading(part.shortName() + ": " + part.action());
            prose.paragraph(String.join(" ", part.explanation()), Style.BODY);
            Warning.sentences(part.warnings()).forEach(warning -> prose.paragraph("Caution: " + warning, Style.ASIDE));
            curve.ifPresent(figure -> prose.chart(figure, CURVE_HEIGHT));
        }
    }

    private void grounds() {
        prose.heading("How the log was read");
        List<String> account = new ArrayList<>(List.of(reading.account().tally()));
        account.addAll(reading.account().understood());
        account.addAll(reading.account().notes());
        account.forEach(prose::bullet);
        prose.heading("Method");
        int merge = plan.rules().mergeDays();
        Stream.of(
                        "Orders on one part of one asset are one job if they fall "
                                + (merge == 0
                                        ? "on the same day"
                                        : "within " + Words.counted(merge, "day") + " of the first")
                                + ". A job is a failure if any of its orders is. Ages are calendar days, and each asset is watched until "
                                + (plan.rules().untilLastOrder() ? "its own last order." : "the end of the period."),
                        "A planned job is taken to renew the part. Where a repair does so too, the days between jobs are lives, and the advice is"
                                + " an age at which to replace. Where it does not, each planned job starts a history of repairs, and the advice is an"
                                + " interval. The time before a part's first renewal is not used.",
                        "A life law is fitted by maximum likelihood, allowing for the parts that had not failed. The advice has the least cost"
                                + " in the long run under that law, and the ages at which the log shows parts replaced are priced under the same law.")
                .forEach(prose::bullet);
    }

    /** A timeline of very many jobs is a smear, so it then shows only the dearest asset. */
    private LogFocus focus(LogChart chart) {
        PlantHistory history = plan.history();
        return chart == LogChart.TIMELINE && history.spend().events() > MOST_MARKS
                ? new LogFocus(null, history.assets().get(0))
                : LogFocus.ALL;
    }

    private void chapter(String title) {
        prose.pages.space(24);
        prose.chapter(title, Style.CHAPTER, new PageFlow.Anchor());
    }

    private void chart(Figure figure) {
        int rows = figure.panels().get(0).y().ticks().size();
        prose.chart(figure, rows > 0 ? Math.max(165, 95 + 13.0 * rows) : 250);
    }
}
