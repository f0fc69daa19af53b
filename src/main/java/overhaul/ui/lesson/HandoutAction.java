package overhaul.ui.lesson;

import overhaul.base.Words;
import overhaul.chart.ChartNames;
import overhaul.io.FileFaults;
import overhaul.report.Handout;
import overhaul.study.Study;
import overhaul.ui.state.Dialogs;
import overhaul.ui.state.FileKind;
import overhaul.ui.state.Jobs;

/** Lesson ▸ Handout. */
public final class HandoutAction {
    public static final String WITHOUT = "Without answers";
    public static final String WITH = "With answers";
    private static final FileKind PDF = FileKind.of("PDF document", "pdf");

    private HandoutAction() {}

    public static void run(Study study, Jobs jobs, Dialogs dialogs) {
        dialogs.ask(
                        "Which handout?",
                        "Without answers, a guess gets bare axes, and each question gets lines to write on.",
                        WITHOUT,
                        WITH)
                .map(WITH::equals)
                .ifPresent(answers -> dialogs.chooseToSave(
                                "Write a handout",
                                ChartNames.stem(study.title()) + (answers ? "-answers.pdf" : "-handout.pdf"),
                                PDF)
                        .ifPresent(file -> jobs.run(
                                "Writing the handout",
                                job -> Handout.write(study, answers, file, job),
                                pages -> jobs.status("Wrote " + FileFaults.name(file) + " ("
                                        + Words.counted(pages, "page") + ")"))));
    }
}
