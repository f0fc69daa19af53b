package overhaul.ui.state;

import javafx.stage.Stage;
import overhaul.study.Study;

/**
 * The four parts of the window's state, for whoever needs them all; anything else is handed only those that it uses.
 * Use them on the JavaFX thread only. They live as long as the window, so whatever lives shorter, such as a dialog,
 * must remove its listeners.
 */
public record Workbench(Edits edits, Answers answers, Jobs jobs, Windows windows) {
    /** Starts solving the study's first scenario at once. */
    public static Workbench of(Stage owner, Dialogs dialogs, UserPreferences settings, Study study) {
        return of(new Windows(owner, dialogs, settings), study);
    }

    /** For a stage that presents a study of its own, in the main window's look. */
    public static Workbench presenting(Stage stage, Windows main, Study study) {
        return of(new Windows(stage, main), study);
    }

    private static Workbench of(Windows windows, Study study) {
        Edits edits = new Edits(study);
        Jobs jobs = new Jobs(edits.draggingProperty()::get, windows.dialogs());
        Answers answers = new Answers(jobs.lane("Solving"), edits.scenario(), study.units());
        edits.setFollower(answers::follow);
        answers.solve();
        return new Workbench(edits, answers, jobs, windows);
    }
}
