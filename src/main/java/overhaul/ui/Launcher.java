package overhaul.ui;

import java.nio.file.Path;
import javafx.application.Platform;
import javafx.stage.Stage;
import overhaul.io.Example;
import overhaul.io.StudyFiles;
import overhaul.study.Study;
import overhaul.ui.shell.MainWindow;
import overhaul.ui.shell.SystemDialogs;
import overhaul.ui.state.Settings;

/** Starts the window. */
public final class Launcher {
    private Launcher() {}

    /** The arguments are none, or one study: a file or the name of a bundled example. */
    public static void open(String... arguments) {
        Study study = arguments.length == 0
                ? Example.first().study()
                : Example.find(arguments[0])
                        .map(Example::study)
                        .orElseGet(() -> StudyFiles.read(Path.of(arguments[0])));
        Platform.startup(() -> {
            Stage stage = new Stage();
            Settings settings = new Settings(Settings.usualHome());
            new MainWindow(stage, new SystemDialogs(stage, settings), settings, study)
                    .workbench()
                    .owner()
                    .show();
        });
    }
}
