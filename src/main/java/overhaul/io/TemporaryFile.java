package overhaul.io;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ThreadLocalRandom;

/** A new empty file that is deleted when it is closed, or when the program is stopped first, as by Ctrl-C. */
public final class TemporaryFile implements Closeable {
    private static final Set<Path> OPEN = new HashSet<>();
    private static boolean watching;
    private static boolean stopping;

    private final Path path;

    private interface Creation {
        Path create() throws IOException;
    }

    private TemporaryFile(Creation creation) throws IOException {
        synchronized (OPEN) {
            watch();
            path = creation.create();
            OPEN.add(path);
        }
    }

    /** Readable only by its owner. */
    public static TemporaryFile inSystemFolder() throws IOException {
        return new TemporaryFile(() -> Files.createTempFile("overhaul", ".tmp"));
    }

    static TemporaryFile beside(Path file) throws IOException {
        String name =
                ".overhaul-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp";
        return new TemporaryFile(() -> Files.createFile(file.resolveSibling(name)));
    }

    /** Open it without creating it, so that it cannot come back once it has been deleted. */
    public Path path() {
        return path;
    }

    @Override
    public void close() throws IOException {
        synchronized (OPEN) {
            OPEN.remove(path);
            Files.deleteIfExists(path);
        }
    }

    private static void watch() {
        try {
            if (!watching) {
                Runtime.getRuntime().addShutdownHook(new Thread(TemporaryFile::deleteAll, "temporary files"));
                watching = true;
            }
        } catch (IllegalStateException alreadyStopping) {
            stopping = true;
        }
        if (stopping) {
            throw new CancellationException();
        }
    }

    private static void deleteAll() {
        synchronized (OPEN) {
            stopping = true;
            OPEN.forEach(file -> file.toFile().delete());
        }
    }
}
