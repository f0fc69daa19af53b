package overhaul.ui;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.logging.FileHandler;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogManager;
import java.util.logging.Logger;
import java.util.logging.SimpleFormatter;
import javafx.application.Platform;
import overhaul.io.FileFaults;
import overhaul.task.Failure;
import overhaul.ui.state.Dialogs;

/** Sends faults to a log file, and tells the user of those that nobody expected. */
final class FaultLog implements Thread.UncaughtExceptionHandler {
    private static final int MOST_BYTES = 1 << 20;

    private final Dialogs dialogs;
    private final Path home;
    private final Set<String> told = ConcurrentHashMap.newKeySet();
    private final AtomicBoolean telling = new AtomicBoolean();

    FaultLog(Dialogs dialogs, Path home) {
        this.dialogs = dialogs;
        this.home = home;
    }

    /** From here on, what any library logs goes to the file rather than to the terminal. */
    static void start(Path home) {
        LogManager.getLogManager().reset();
        try {
            Files.createDirectories(home);
            Handler file =
                    new FileHandler(home.toString().replace("%", "%%") + "/overhaul-%g.log", MOST_BYTES, 2, true);
            file.setEncoding("UTF-8");
            file.setFormatter(new SimpleFormatter());
            // JavaFX says this whenever it runs from one jar, where it works all the same.
            file.setFilter(
                    record -> !String.valueOf(record.getMessage()).startsWith("Unsupported JavaFX configuration"));
            Logger.getLogger("").addHandler(file);
        } catch (IOException unwritable) {
            System.err.println("overhaul: no log can be kept in " + FileFaults.name(home));
        }
    }

    /** A fault that repeats, as one in drawing would, is told once. */
    @Override
    public void uncaughtException(Thread thread, Throwable fault) {
        Logger.getLogger("overhaul").log(Level.SEVERE, "Unexpected fault on " + thread.getName(), fault);
        Failure failure = Failure.of(fault);
        String place = fault.getClass()
                + Arrays.stream(fault.getStackTrace()).limit(1).toList().toString();
        if ((failure.isRefusal() || told.add(place)) && telling.compareAndSet(false, true)) {
            Platform.runLater(() -> {
                try {
                    dialogs.error(
                            failure.isRefusal() ? "That cannot be done" : "Something went wrong",
                            failure.message()
                                    + (failure.isRefusal() ? "" : "\n\nThe log is in " + FileFaults.name(home) + "."));
                } finally {
                    telling.set(false);
                }
            });
        }
    }
}
