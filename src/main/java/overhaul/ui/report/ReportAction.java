package overhaul.ui.report;

import java.util.List;
import java.util.Optional;
import overhaul.analysis.advice.Advice;
import overhaul.base.InputException;
import overhaul.base.Parallel;
import overhaul.base.Words;
import overhaul.chart.ChartNames;
import overhaul.io.FileFaults;
import overhaul.policy.Solution;
import overhaul.report.Report;
import overhaul.study.Scenario;
import overhaul.study.Study;
import overhaul.ui.state.Edits;
import overhaul.ui.state.FileKind;
import overhaul.ui.state.Jobs;
import overhaul.ui.state.Windows;

/** File ▸ Report. */
public final class ReportAction {
    static final String ALL = "All scenarios";
    static final String SELECTED = "The selected one";

    private static final FileKind PDF = FileKind.of("PDF document", "pdf");

    private ReportAction() {}

    /** Asks what to report on and where to, then writes in the background. Later edits do not reach the report. */
    public static void run(Edits edits, Jobs jobs, Windows windows) {
        subject(edits, windows)
                .ifPresent(study -> windows.dialogs()
                        .chooseToSave("Write a report", fileName(study), PDF)
                        .ifPresent(file -> jobs.run(
                                "Writing the report",
                                job -> Report.write(study, solutions(study), file, job),
                                pages -> jobs.status("Wrote " + FileFaults.name(file) + " ("
                                        + Words.counted(pages, "page") + ")"))));
    }

    private static Optional<Study> subject(Edits edits, Windows windows) {
        Study study = edits.study();
        Scenario selected = edits.scenario();
        if (study.scenarios().size() == 1) {
            return Optional.of(study);
        }
        return windows.dialogs()
                .ask(
                        "Report on which scenarios?",
                        "The study has " + Words.counted(study.scenarios().size(), "scenario") + "; "
                                + Words.quoted(selected.name()) + " is selected.",
                        ALL,
                        SELECTED)
                .map(choice -> choice.equals(ALL) ? study : study.withScenarios(List.of(selected)));
    }

    private static List<Solution> solutions(Study study) {
        return Parallel.map(study.scenarios().size(), index -> {
            Scenario scenario = study.scenarios().get(index);
            try {
                return Advice.solve(scenario, study.units());
            } catch (InputException refused) {
                throw refused.in("scenario " + Words.quoted(scenario.name()));
            }
        });
    }

    private static String fileName(Study study) {
        return ChartNames.stem((study.scenarios().size() == 1
                                ? study.scenarios().get(0).name()
                                : study.title()) + " report")
                + ".pdf";
    }
}
