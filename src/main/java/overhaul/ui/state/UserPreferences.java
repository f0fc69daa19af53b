package overhaul.ui.state;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ForkJoinPool;
import overhaul.base.InputException;
import overhaul.base.Numbers;
import overhaul.io.AtomicFile;

/** What is remembered between runs, in the user's own folder. A fault in reading or writing it is only logged. */
public final class UserPreferences {
    private static final System.Logger LOG = System.getLogger(UserPreferences.class.getName());
    private final Path home;
    private final Properties values;
    private final Map<String, String> unsaved = new ConcurrentHashMap<>();

    public UserPreferences(Path home) {
        this.home = home;
        values = read();
    }

    /** The property {@code overhaul.home}, else the platform's usual place. */
    public static Path usualHome() {
        String given = System.getProperty("overhaul.home", "");
        if (!given.isBlank()) {
            return Path.of(given);
        }
        String system = System.getProperty("os.name", "").toLowerCase(Locale.ROOT);
        Path user = Path.of(System.getProperty("user.home"));
        if (system.startsWith("mac")) {
            return user.resolve("Library/Application Support/Overhaul");
        }
        return system.startsWith("windows")
                ? folder("LOCALAPPDATA", user.resolve("AppData/Local")).resolve("Overhaul")
                : folder("XDG_STATE_HOME", user.resolve(".local/state")).resolve("overhaul");
    }

    private static Path folder(String variable, Path fallback) {
        String value = System.getenv(variable);
        return value != null && Path.of(value).isAbsolute() ? Path.of(value) : fallback;
    }

    public Path home() {
        return home;
    }

    public String text(String key, String fallback) {
        return values.getProperty(key, fallback);
    }

    public double number(String key, double fallback) {
        try {
            return Numbers.parse(text(key, ""));
        } catch (InputException absent) {
            return fallback;
        }
    }

    /** An absolute path, if one was remembered and this system can spell it. */
    public Optional<Path> path(String key) {
        try {
            return Optional.of(Path.of(text(key, ""))).filter(Path::isAbsolute);
        } catch (InvalidPathException mangled) {
            return Optional.empty();
        }
    }

    /** Remembers a value, and writes it in the background. */
    public void put(String key, Object value) {
        if (!value.toString().equals(values.setProperty(key, value.toString()))) {
            unsaved.put(key, value.toString());
            ForkJoinPool.commonPool().execute(this::save);
        }
    }

    /** Writes only what changed here, so that two windows do not undo each other's settings. Any thread may call it. */
    public synchronized void save() {
        Map<String, String> changes = Map.copyOf(unsaved);
        if (changes.isEmpty()) {
            return;
        }
        Properties merged = read();
        merged.putAll(changes);
        try {
            Files.createDirectories(home);
            AtomicFile.write(file(), out -> merged.store(out, null));
            changes.forEach(unsaved::remove);
        } catch (IOException | InputException fault) {
            LOG.log(System.Logger.Level.WARNING, "The settings were not saved", fault);
        }
    }

    private Path file() {
        return home.resolve("settings.properties");
    }

    private Properties read() {
        Properties found = new Properties();
        if (Files.isRegularFile(file())) {
            try (InputStream in = Files.newInputStream(file())) {
                found.load(in);
            } catch (IOException | IllegalArgumentException fault) {
                LOG.log(System.Logger.Level.WARNING, "The settings were not read", fault);
            }
        }
        return found;
    }
}
