package overhaul.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import overhaul.base.Numbers;
import overhaul.base.Progress;
import overhaul.base.Warning;
import overhaul.base.Words;
import overhaul.policy.Solution;
import overhaul.report.RuledTable.Column;
import overhaul.schema.Unit;
import overhaul.study.Study;

/** A study as a PDF for a manager: a summary, a chapter for each scenario, and the method. */
public final class Report {
    /** A larger study gets only the summary, since its chapters would fill a thousand pages. */
    static final int MOST_CHAPTERS = 200;

    /** The share of the work that is analysis rather than drawing. */
    private static final double ANALYSIS = 0.6;

    private final Study study;
    private final List<Solution> solutions;
    private final List<Findings> chapters = new ArrayList<>();

    private Report(Study study, List<Solution> solutions) {
        this.study = study;
        this.solutions = solutions;
    }

    /**
     * Writes the file whole or not at all, and returns its number of pages.
     *
     * @param solutions one for each scenario, in order
     */
    public static int write(Study study, List<Solution> solutions, Path file, Progress progress) {
        Report report = new Report(study, solutions);
        if (solutions.size() <= MOST_CHAPTERS) {
            report.analyse(share -> progress.report(ANALYSIS * share));
        }
        return PdfReport.write(
                file, report.title(), report::compose, share -> progress.report(ANALYSIS + (1 - ANALYSIS) * share));
    }

    private void analyse(Progress progress) {
        for (int i = 0; i < solutions.size(); i++) {
            int done = i;
            chapters.add(Findings.of(
                    study.scenarios().get(i),
                    solutions.get(i),
                    share -> progress.report((done + share) / solutions.size())));
        }
    }

    private String title() {
        return study.title().isBlank() ? "Maintenance report" : study.title();
    }

    private void compose(Prose prose) throws IOException {
        PageFlow pages = prose.pages;
        boolean several = solutions.size() > 1;
        List<PageFlow.Anchor> anchors =
                Stream.generate(PageFlow.Anchor::new).limit(chapters.size()).toList();
        masthead(prose);
        if (several) {
            summary(prose, anchors);
        }
        for (int i = 0; i < chapters.size(); i++) {
            if (several) {
                pages.turn(chapters.get(i).scenario().name());
            }
            new ScenarioChapter(prose, chapters.get(i)).write(anchors.get(i));
        }
        pages.turn(several ? MethodChapter.TITLE : title());
        MethodChapter.write(
                prose, solutions.stream().map(Solution::model).distinct().toList());
    }

    private void masthead(Prose prose) throws IOException {
        PdfReport.masthead(prose);
        // The heading of a lone scenario that repeats the title is title enough.
        if (solutions.size() > 1
                || !(study.title().isBlank()
                        || study.title().equals(study.scenarios().get(0).name()))) {
            prose.title(title(), Style.TITLE);
            prose.pages.space(10);
        }
    }

    private void summary(Prose prose, List<PageFlow.Anchor> anchors) {
        prose.chapter("Summary", Style.HEADING, new PageFlow.Anchor());
        prose.introduction("The recommendation for each of " + Words.counted(solutions.size(), "scenario")
                + ". Each saving is measured against the policy named with it."
                + (chapters.isEmpty()
                        ? " Scenarios get chapters of their own only in a report of up to " + MOST_CHAPTERS
                                + "; report on one alone to see its details."
                        : ""));
        RuledTable table = new RuledTable(
                prose.pages,
                List.of(
                        Column.strong("Scenario"),
                        Column.text("Recommendation"),
                        new Column(study.units().titled("Cost", Unit.MONEY_PER_TIME), Style.STRONG_CELL, true),
                        Column.remark("Saving"),
                        Column.number(chapters.isEmpty() ? "" : "Page")));
        for (int i = 0; i < solutions.size(); i++) {
            Solution solution = solutions.get(i);
            String caution = chapters.isEmpty()
                    ? Warning.sentences(solution.warnings()).stream()
                            .map(warning -> " Warning: " + warning)
                            .collect(Collectors.joining())
                    : caution(chapters.get(i).warnings().size());
            List<String> cells = List.of(
                    study.scenarios().get(i).name(),
                    (solution.inputs().pins().isEmpty() ? "" : "As pinned: ")
                            + solution.explanation().sentence()
                            + caution,
                    Numbers.brief(solution.costRate()),
                    solution.savingPhrase().orElse("–"));
            if (chapters.isEmpty()) {
                table.row(cells);
            } else {
                table.row(cells, anchors.get(i));
            }
        }
        table.finish(21, 43, 13, 18, 5);
    }

    private static String caution(int warnings) {
        return warnings == 0 ? "" : " Read its " + (warnings == 1 ? "warning" : "warnings") + " first.";
    }
}
