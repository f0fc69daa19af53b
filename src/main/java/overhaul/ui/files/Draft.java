package overhaul.ui.files;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import overhaul.io.AtomicFile;
import overhaul.io.StudyFiles;
import overhaul.io.StudyJson;
import overhaul.study.Study;

/**
 * One window's copy of its unsaved work. The window holds a lock on it, which the system frees when the process dies: a
 * draft that can be locked is therefore abandoned, and one that cannot belongs to a window that is still open.
 */
final class Draft implements AutoCloseable {
    private static final String STUDY = ".json";
    private final Path folder;
    private final String name;
    private final FileChannel lock;

    private Draft(Path folder, String name, FileChannel lock) {
        this.folder = folder;
        this.name = name;
        this.lock = lock;
    }

    static Draft create(Path folder) throws IOException {
        Files.createDirectories(folder);
        return claim(folder, UUID.randomUUID().toString()).orElseThrow(() -> new IOException("it cannot be locked"));
    }

    /** The names of the drafts in a folder, newest first. */
    static List<String> names(Path folder) {
        File[] files = folder.toFile().listFiles((parent, file) -> file.endsWith(STUDY));
        return Stream.of(files == null ? new File[0] : files)
                .map(file -> Map.entry(
                        file.getName().substring(0, file.getName().length() - STUDY.length()), -file.lastModified()))
                .sorted(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .toList();
    }

    /** Empty while another window holds it. */
    static Optional<Draft> claim(Path folder, String name) throws IOException {
        FileChannel channel =
                FileChannel.open(folder.resolve(name + ".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        boolean held = false;
        try {
            held = channel.tryLock() != null;
        } catch (OverlappingFileLockException inThisProcess) {
            return Optional.empty();
        } finally {
            if (!held) {
                channel.close();
            }
        }
        return held ? Optional.of(new Draft(folder, name, channel)) : Optional.empty();
    }

    /** The origin goes first and comes last, so that a kill in between never pairs a study with another's file. */
    void write(Study study, @Nullable Origin origin) throws IOException {
        if (!Objects.equals(origin, origin())) {
            Files.deleteIfExists(file(".origin"));
        }
        byte[] bytes = StudyJson.write(study).getBytes(StandardCharsets.UTF_8);
        AtomicFile.write(file(STUDY), out -> out.write(bytes));
        if (origin != null && !Files.exists(file(".origin"))) {
            AtomicFile.write(
                    file(".origin"),
                    out -> out.write((origin.digest() + "\n" + origin.file()).getBytes(StandardCharsets.UTF_8)));
        }
    }

    Study study() {
        return StudyFiles.read(file(STUDY));
    }

    @Nullable
    Origin origin() {
        try {
            String[] parts = Files.readString(file(".origin")).split("\n", 2);
            return parts.length == 2 ? new Origin(Path.of(parts[1]), parts[0]) : null;
        } catch (IOException | InvalidPathException absent) {
            return null;
        }
    }

    FileTime written() throws IOException {
        return Files.getLastModifiedTime(file(STUDY));
    }

    void delete() throws IOException {
        Files.deleteIfExists(file(STUDY));
        Files.deleteIfExists(file(".origin"));
        close();
        Files.deleteIfExists(file(".lock"));
    }

    /** Frees the lock, and leaves the work for a later window to find. */
    @Override
    public void close() throws IOException {
        lock.close();
    }

    private Path file(String ending) {
        return folder.resolve(name + ending);
    }
}
