package overhaul.ui.files;

import java.io.IOException;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import overhaul.base.InputException;
import overhaul.io.FileFaults;
import overhaul.study.Study;

/** Keeps a draft of unsaved work, at most half a second old, and finds the drafts of windows that died. */
final class Recovery {
    private static final System.Logger LOG = System.getLogger(Recovery.class.getName());
    private static final long DELAY_MILLIS = 500;
    private static final DateTimeFormatter WHEN = DateTimeFormatter.ofPattern("d MMMM 'at' HH:mm", Locale.UK);

    /** Abandoned work, locked by this window until it is adopted, discarded or put back. */
    record Found(Draft draft, Study study, @Nullable Origin origin, String when) {}

    /** Work to keep, or none where everything is saved. */
    private record Unsaved(@Nullable Study study, @Nullable Origin origin) {}

    private interface Chore {
        void run() throws IOException;
    }

    private final Path folder;
    private final Consumer<String> warn;
    private final AtomicReference<@Nullable Unsaved> due = new AtomicReference<>();
    private final ScheduledThreadPoolExecutor writer = new ScheduledThreadPoolExecutor(
            1,
            task -> {
                Thread thread = new Thread(task, "overhaul-recovery");
                thread.setDaemon(true);
                return thread;
            },
            new ThreadPoolExecutor.DiscardPolicy());
    private @Nullable Draft own;
    private boolean warned;

    /** @param warn hears, once and on another thread, that drafts cannot be written */
    Recovery(Path home, Consumer<String> warn) {
        folder = home.resolve("recovery");
        this.warn = warn;
        writer.setExecuteExistingDelayedTasksAfterShutdownPolicy(false);
    }

    /** @param study null where nothing is unsaved */
    @SuppressWarnings("FutureReturnValueIgnored") // a chore reports its own faults
    void keep(@Nullable Study study, @Nullable Origin origin) {
        if (due.getAndSet(new Unsaved(study, origin)) == null) {
            writer.schedule(() -> attempt(this::flush), DELAY_MILLIS, TimeUnit.MILLISECONDS);
        }
    }

    /** The newest abandoned work that can be read. It reads files, so it belongs in the background. */
    Optional<Found> find() {
        for (String name : Draft.names(folder)) {
            try {
                Draft draft = Draft.claim(folder, name).orElse(null);
                if (draft != null) {
                    return Optional.of(read(draft));
                }
            } catch (IOException | InputException unreadable) {
                LOG.log(System.Logger.Level.WARNING, "A recovery file was passed over", unreadable);
            }
        }
        return Optional.empty();
    }

    /** Deletes found work, but only once this window's own draft is safely written. */
    void adopt(Found found) {
        later(() -> {
            flush();
            found.draft().delete();
        });
    }

    void discard(Found found) {
        later(found.draft()::delete);
    }

    void putBack(Found found) {
        later(found.draft()::close);
    }

    /** Writes what is due, frees the draft, and waits for both. */
    void stop() {
        later(() -> {
            try {
                flush();
            } finally {
                if (own != null) {
                    own.close();
                }
            }
        });
        writer.shutdown();
        try {
            writer.awaitTermination(10, TimeUnit.SECONDS);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private static Found read(Draft draft) throws IOException {
        try {
            return new Found(
                    draft,
                    draft.study(),
                    draft.origin(),
                    WHEN.format(draft.written().toInstant().atZone(ZoneId.systemDefault())));
        } catch (IOException | RuntimeException unreadable) {
            draft.close();
            throw unreadable;
        }
    }

    private void flush() throws IOException {
        Unsaved work = due.getAndSet(null);
        if (work == null) {
            return;
        }
        if (work.study() != null) {
            own = own == null ? Draft.create(folder) : own;
            own.write(work.study(), work.origin());
        } else if (own != null) {
            own.delete();
            own = null;
        }
    }

    private void later(Chore chore) {
        writer.execute(() -> attempt(chore));
    }

    private void attempt(Chore chore) {
        try {
            chore.run();
        } catch (IOException | RuntimeException fault) {
            if (!warned) {
                warned = true;
                LOG.log(System.Logger.Level.WARNING, "No recovery copy could be written", fault);
                warn.accept("No recovery copy can be written in " + FileFaults.name(folder) + ", so save often.");
            }
        }
    }
}
