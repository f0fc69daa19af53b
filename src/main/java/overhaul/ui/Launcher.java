package overhaul.ui;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.stage.Stage;
import overhaul.base.InputException;
import overhaul.base.Words;
import overhaul.io.Example;
import overhaul.io.FileFaults;
import overhaul.study.Study;
import overhaul.ui.files.Document;
import overhaul.ui.shell.MainWindow;
import overhaul.ui.shell.Placement;
import overhaul.ui.shell.SystemDialogs;
import overhaul.ui.state.Dialogs;
import overhaul.ui.state.UserPreferences;

/** Starts the window, or finds out why it cannot. */
public final class Launcher {
    /** How a launch ended. */
    public enum Outcome {
        CLOSED,
        NO_DISPLAY,
        NO_GTK,
        FAILED
    }

    /** The setting that tells a first launch, which opens on the start page. */
    private static final String WELCOMED = "welcomed";

    private Launcher() {}

    /** The arguments are none, or one study: a file or the name of a bundled example. Returns when the window closes. */
    public static Outcome open(String... arguments) {
        boolean needsX = !System.getProperty("os.name", "").matches("(?i)(windows|mac).*")
                && System.getProperty("glass.platform") == null;
        if (needsX && Objects.requireNonNullElse(System.getenv("DISPLAY"), "").isBlank()) {
            return Outcome.NO_DISPLAY;
        }
        Path home = UserPreferences.usualHome();
        // The study is read while the toolkit starts.
        CompletableFuture<Map.Entry<Study, Consumer<Document>>> reading =
                CompletableFuture.supplyAsync(() -> read(arguments));
        WarmUp.start();
        FaultLog.start(home);
        CompletableFuture<Outcome> end = new CompletableFuture<>();
        Stage stage;
        try {
            stage = Overhaul.begin().join();
        } catch (RuntimeException | LinkageError fault) {
            return diagnose(fault);
        }
        UserPreferences settings = new UserPreferences(home);
        Map.Entry<Study, Consumer<Document>> start = reading.join();
        Platform.runLater(() -> {
            try {
                show(stage, settings, start, arguments.length == 0, end);
            } catch (RuntimeException | LinkageError fault) {
                end.complete(diagnose(fault));
            }
        });
        return end.join();
    }

    /** A study that cannot be opened gives way to the first example, and the window then says why. */
    private static Map.Entry<Study, Consumer<Document>> read(String... arguments) {
        Optional<Example> example = arguments.length == 0
                ? Optional.of(Example.first())
                : Example.find(arguments[0]).filter(named -> !new File(arguments[0]).exists());
        if (example.isPresent()) {
            return Map.entry(example.get().study(), document -> {});
        }
        try {
            return Document.readAhead(Path.of(arguments[0]));
        } catch (InputException | InvalidPathException refused) {
            String reason = Words.oneLine(String.valueOf(refused.getMessage()));
            System.err.println("overhaul: " + reason);
            return Map.entry(
                    Example.first().study(), document -> Platform.runLater(() -> document.refuseOpening(reason)));
        }
    }

    private static void show(
            Stage stage,
            UserPreferences settings,
            Map.Entry<Study, Consumer<Document>> start,
            boolean unasked,
            CompletableFuture<Outcome> end) {
        Dialogs dialogs = new SystemDialogs(stage, settings);
        Thread.setDefaultUncaughtExceptionHandler(new FaultLog(dialogs, settings.home()));
        MainWindow window = new MainWindow(stage, dialogs, settings, start.getKey());
        start.getValue().accept(window.document());
        if (unasked && settings.text(WELCOMED, "").isEmpty()) {
            window.showStartPage();
            settings.put(WELCOMED, true);
        }
        Placement.restore(stage, settings);
        stage.setOnHidden(event -> end.complete(Outcome.CLOSED));
        window.show();
        window.document().offerRecovery(() -> {});
    }

    private static Outcome diagnose(Throwable fault) {
        System.getLogger("overhaul").log(System.Logger.Level.ERROR, "The window did not open", fault);
        String causes = Stream.iterate(fault, Objects::nonNull, Throwable::getCause)
                .limit(10)
                .map(Throwable::toString)
                .collect(Collectors.joining(" "));
        if (causes.contains("Unable to open DISPLAY")) {
            return Outcome.NO_DISPLAY;
        }
        if (causes.toLowerCase(Locale.ROOT).contains("gtk")) {
            return Outcome.NO_GTK;
        }
        System.err.println("overhaul: the window could not be opened: " + Words.oneLine(fault.toString())
                + ". The log is in " + FileFaults.name(UserPreferences.usualHome()));
        return Outcome.FAILED;
    }
}
