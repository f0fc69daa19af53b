package overhaul.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Locale;
import overhaul.analysis.advice.Advice;
import overhaul.base.InputException;
import overhaul.base.Progress;
import overhaul.base.Words;
import overhaul.report.Handout;
import overhaul.report.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code overhaul report}. */
@Command(description = "Write a PDF report: recommendation, inputs, charts, sensitivity, uncertainty and method.")
final class ReportCommand implements Subcommand {
    @Parameters(paramLabel = "STUDY", description = OpenStudy.HELP)
    String file = "";

    @Option(names = "--out", required = true, paramLabel = "FILE.pdf", description = "The file to write.")
    String target = "";

    @Option(
            names = "--handout",
            description = "Write the study's lesson for a class instead, with its answers left out.")
    boolean handout;

    @Option(names = "--answers", description = "Write the handout with its answers.")
    boolean answers;

    @Mixin
    ScenarioOptions scenarios = new ScenarioOptions();

    @Override
    public int run(PrintWriter out, PrintWriter err) {
        if (!target.toLowerCase(Locale.ROOT).endsWith(".pdf")) {
            throw new InputException(
                    "--out " + Words.quoted(target) + " is not allowed; a report's name must end in .pdf");
        }
        Path pdf = OpenStudy.path(target);
        OpenStudy study = scenarios.all(file);
        boolean ofLesson = handout || answers;
        if (ofLesson && (scenarios.name != null || !scenarios.settings.isEmpty())) {
            throw new InputException(
                    "--scenario and --set do not apply to a handout, since each step has its own scenario");
        }
        int pages = ofLesson
                ? Handout.write(study.study(), answers, pdf, Progress.NONE)
                : Report.write(
                        study.study(),
                        study.each(scenario -> Advice.solve(scenario, study.units())),
                        pdf,
                        Progress.NONE);
        err.println("Wrote " + Words.oneLine(target) + " (" + Words.counted(pages, "page") + ")");
        return Cli.DONE;
    }
}
