package overhaul.report;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import overhaul.analysis.sensitivity.Tornado;
import overhaul.analysis.sensitivity.TornadoFigure;
import overhaul.analysis.uncertainty.Uncertainty;
import overhaul.base.Numbers;
import overhaul.plot.Figure;
import overhaul.plot.Ink;
import overhaul.policy.Decision;
import overhaul.policy.Explanation;
import overhaul.policy.Group;
import overhaul.policy.Model;
import overhaul.policy.Optimum;
import overhaul.policy.Solution;
import overhaul.report.RuledTable.Column;
import overhaul.schema.Unit;
import overhaul.schema.Units;

/** One scenario: what to do and what it costs, then what that rests on. */
final class ScenarioChapter {
    static final double CHART_HEIGHT = 232;
    private static final double TALLEST_CHART = 560;

    private final Prose prose;
    private final Findings findings;
    private final Solution solution;
    private final Units units;

    ScenarioChapter(Prose prose, Findings findings) {
        this.prose = prose;
        this.findings = findings;
        solution = findings.solution();
        units = solution.units();
    }

    void write(PageFlow.Anchor anchor) {
        Model model = solution.model();
        prose.chapter(findings.scenario().name(), Style.CHAPTER, anchor);
        prose.paragraph(model.title() + ". " + model.summary(), Style.ASIDE);
        prose.pages.space(10);
        prose.panel(
                solution.inputs().pins().isEmpty()
                        ? "RECOMMENDATION"
                        : "RECOMMENDATION, WITH THE PINNED DECISIONS KEPT",
                List.of(solution.explanation().sentence()),
                Style.RECOMMENDATION,
                Ink.BLUE);
        AnswerTiles.add(prose.pages, solution);
        qualifications();
        prose.warnings(findings.warnings());
        findings.charts().stream().limit(1).forEach(this::chart);
        note();
        groups();
        outcomes();
        InputTables.write(prose, solution.inputs(), units);
        if (findings.charts().size() > 1) {
            prose.heading("Charts");
            findings.charts().stream().skip(1).forEach(this::chart);
        }
        findings.tornado().ifPresent(this::sensitivity);
        new EvidenceSections(prose, units).write(findings);
    }

    /** What the key figures alone would hide: that a pin, a step or a limit costs money, or that the records leave doubt. */
    private void qualifications() {
        solution.priceOfPlanning().ifPresent(price -> prose.paragraph(price, Style.BODY));
        findings.unpinned()
                .filter(free -> Optimum.beats(free.costRate(), solution.costRate()))
                .ifPresent(free -> prose.paragraph(
                        "With nothing pinned, the cost would fall to "
                                + units.amount(free.costRate(), Unit.MONEY_PER_TIME) + ". "
                                + free.explanation().sentence(),
                        Style.BODY));
        findings.uncertainty()
                .ifPresent(uncertainty -> prose.paragraph(
                        "The records leave some doubt: the " + Numbers.percent(Uncertainty.LEVEL)
                                + " interval for the cost is "
                                + uncertainty.costRate().describe(units, Unit.MONEY_PER_TIME)
                                + ". The section on uncertainty says more.",
                        Style.BODY));
    }

    private void note() {
        String note = findings.scenario().note();
        if (!note.isBlank()) {
            prose.heading("Note");
            Typesetter.bounded(note)
                    .lines()
                    .filter(line -> !line.isBlank())
                    .forEach(line -> prose.paragraph(line, Style.BODY));
        }
    }

    private void groups() {
        List<Group> groups = solution.policy().groups();
        if (groups.isEmpty()) {
            return;
        }
        prose.heading("What is replaced together");
        RuledTable table = new RuledTable(
                prose.pages, List.of(Column.text("Group"), Column.strong("Interval"), Column.text("Members")));
        for (int i = 0; i < groups.size(); i++) {
            Group group = groups.get(i);
            List<String> members = group.members();
            // A few members to a row, so that none is cut off and a large group can run over the page.
            for (int first = 0; first < members.size(); first += 12) {
                table.row(
                        first == 0 ? Numbers.brief(i + 1) : "",
                        first == 0 ? InputText.decided(group.interval(), Unit.TIME, units) : "",
                        String.join(", ", members.subList(first, Math.min(members.size(), first + 12))));
            }
        }
        table.finish(8, 20, 72);
    }

    private void outcomes() {
        Explanation explanation = solution.explanation();
        Set<String> inTiles =
                solution.inputs().decisions().stream().map(Decision::key).collect(Collectors.toSet());
        RuledTable table =
                new RuledTable(prose.pages, List.of(Column.text(""), new Column("", Style.STRONG_CELL, true)));
        explanation
                .measures()
                .forEach(measure -> table.row(measure.label(), units.amount(measure.value(), measure.unit())));
        explanation.nearOptimal().stream()
                .filter(range -> !inTiles.contains(range.key()))
                .forEach(range -> table.row("Within 1 % of the least cost", range.describe(units)));
        if (!table.isEmpty()) {
            prose.heading("What to expect");
            table.finish();
        }
    }

    private void sensitivity(Tornado tornado) {
        prose.heading("Sensitivity");
        String change = Numbers.percent(tornado.share());
        if (tornado.bars().isEmpty() || Double.isInfinite(solution.costRate())) {
            prose.paragraph(
                    Double.isInfinite(solution.costRate())
                            ? "The cost of this policy grows without limit, so there is no change to measure."
                            : "No single input changes the cost when it is " + change + " lower or higher.",
                    Style.BODY);
            return;
        }
        double regret = tornado.riskiest().stream()
                .flatMap(bar -> Stream.concat(bar.lower().stream(), bar.higher().stream()))
                .mapToDouble(Tornado.Outcome::regret)
                .max()
                .orElse(0);
        prose.introduction("Each input was made " + change + " lower and higher in turn. The cost depends most on “"
                + tornado.bars().get(0).caption() + "”. If any one of those shown is that far out, "
                + (regret == 0
                        ? "no other choice of the free decisions would cost less."
                        : Double.isFinite(regret)
                                ? "keeping the recommendation costs at most "
                                        + units.amount(regret, Unit.MONEY_PER_TIME)
                                        + " more than the policy that would then be best."
                                : "the cost of keeping the recommendation can grow without limit."));
        chart(TornadoFigure.of(tornado));
        if (regret > 0) {
            chart(TornadoFigure.regret(tornado));
        }
    }

    /** Panels that are stacked, and rows that have names, each need their own height. */
    private void chart(Figure figure) {
        int rows = figure.panels().stream()
                .mapToInt(panel -> panel.y().ticks().size())
                .max()
                .orElse(0);
        double height = rows > 0 ? Math.max(165, 100 + 20 * rows) : CHART_HEIGHT;
        prose.chart(
                figure,
                Math.min(
                        TALLEST_CHART,
                        figure.stacked() ? height + 110 * (figure.panels().size() - 1) : height));
    }
}
