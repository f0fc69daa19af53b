package overhaul.report;

import java.nio.file.Path;
import java.util.List;
import overhaul.analysis.GuessFigure;
import overhaul.analysis.ScenarioFigures;
import overhaul.analysis.advice.Advice;
import overhaul.base.InputException;
import overhaul.base.Progress;
import overhaul.base.Warning;
import overhaul.plot.Figure;
import overhaul.plot.Ink;
import overhaul.policy.Inputs;
import overhaul.policy.Solution;
import overhaul.policy.Variables;
import overhaul.schema.Units;
import overhaul.study.LessonStep;
import overhaul.study.Scenario;
import overhaul.study.Study;

/** A lesson as a PDF: each step with its chart, and either its answer or lines to write one on. */
public final class Handout {
    private static final double CHART_HEIGHT = 195;
    private static final double STACKED_CHART_HEIGHT = 240;
    private static final double LINE_GAP = 19;
    /** Room for a step's heading, words and answer, which stay on one page with its chart. */
    private static final double WORDS_HEIGHT = 160;

    private final Prose prose;
    private final Units units;
    private final boolean answers;

    private Handout(Prose prose, Units units, boolean answers) {
        this.prose = prose;
        this.units = units;
        this.answers = answers;
    }

    /** Writes the file whole or not at all, and returns its number of pages. */
    public static int write(Study study, boolean answers, Path file, Progress progress) {
        List<LessonStep> steps = study.lesson();
        if (steps.isEmpty()) {
            throw new InputException("the study holds no lesson, so there is no handout to write");
        }
        String title = study.title().isBlank() ? "Lesson" : study.title();
        return PdfReport.write(
                file,
                title,
                prose -> {
                    PdfReport.masthead(prose);
                    prose.title(title, Style.TITLE);
                    prose.paragraph(
                            answers
                                    ? "A lesson, with its answers"
                                    : "A lesson. Answer each question before you turn to the program.",
                            Style.ASIDE);
                    InputTables.write(prose, steps.get(0).scenario().inputs(), study.units());
                    prose.pages.space(6);
                    prose.paragraph("These are the inputs of step 1. Each step lists its own sliders.", Style.SMALL);
                    Handout handout = new Handout(prose, study.units(), answers);
                    for (int i = 0; i < steps.size(); i++) {
                        try {
                            handout.step(i + 1, steps.get(i));
                        } catch (InputException refused) {
                            throw refused.in("lesson step " + (i + 1));
                        }
                        progress.report((i + 1.0) / steps.size() / 2);
                    }
                },
                share -> progress.report(0.5 + share / 2));
    }

    private void step(int number, LessonStep step) {
        Scenario scenario = step.scenario();
        Solution solution = Advice.solve(scenario, units);
        Figure figure = step.guess() && !answers
                ? GuessFigure.of(solution)
                : ScenarioFigures.of(scenario, solution, scenario.view());
        double height = figure.stacked() && figure.panels().size() > 2 ? STACKED_CHART_HEIGHT : CHART_HEIGHT;
        prose.pages.space(12);
        prose.pages.reserve(0.8 * height + WORDS_HEIGHT + (answers && step.guess() ? 2 * LINE_GAP : 0));
        prose.chapter(number + "   " + step.title(), Style.HEADING, new PageFlow.Anchor());
        paragraphs(step.text()).forEach(line -> prose.paragraph(line, Style.BODY));
        settings(scenario.inputs(), scenario.sliders());
        if (answers) {
            answer(step, solution);
        } else if (step.hidesSomething()) {
            for (int line = 0; line < 2; line++) {
                prose.pages.add(new PageFlow.Block(
                        LINE_GAP,
                        graphics -> PageFlow.fill(graphics, PageFlow.RULE, 0, LINE_GAP, PageFlow.WIDTH, 0.6)));
            }
        }
        prose.chart(figure, height);
        if (answers || !step.hidesSomething()) {
            Warning.sentences(solution.warnings())
                    .forEach(warning -> prose.paragraph("Warning: " + warning, Style.SMALL));
        }
    }

    private void answer(LessonStep step, Solution solution) {
        if (step.hidesSomething()) {
            List<String> lines = paragraphs(step.answer()
                    + (step.guess() ? "\n" + solution.explanation().sentence() : ""));
            prose.panel("ANSWER", lines, Style.BODY, Ink.GOOD);
        }
    }

    private void settings(Inputs inputs, List<String> sliders) {
        List<String> values = Variables.of(inputs).stream()
                .filter(variable -> sliders.contains(variable.path()) && !Double.isNaN(variable.value()))
                .map(variable -> variable.caption() + " = " + units.amount(variable.value(), variable.unit()))
                .toList();
        if (!values.isEmpty()) {
            prose.paragraph(String.join("   ·   ", values), Style.SMALL);
        }
    }

    private static List<String> paragraphs(String text) {
        return Typesetter.bounded(text).lines().filter(line -> !line.isBlank()).toList();
    }
}
