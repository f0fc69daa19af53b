package overhaul.io.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.ClosedByInterruptException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import overhaul.base.InputException;
import overhaul.io.FileFaults;
import overhaul.io.ProtectedTables;

/** Where a table's bytes are: a file, or memory. It can be read again and again. */
public final class TableSource {
    public static final String PASTED = "Pasted table";
    /** The usual endings of the files that can be read. The format itself is told from the content. */
    public static final List<String> ENDINGS = ProtectedTables.ENDINGS;

    private static final long LARGEST_PIPE = Runtime.getRuntime().maxMemory() / 6;

    private final String name;
    private final @Nullable Path file;
    private final byte[] bytes;

    private TableSource(String name, @Nullable Path file, byte[] bytes) {
        this.name = name;
        this.file = file;
        this.bytes = bytes;
    }

    /** A pipe, which cannot be read twice, is read into memory here. A file is guarded from every later write. */
    public static TableSource of(Path file) {
        if (Files.isRegularFile(file)) {
            ProtectedTables.protect(file);
            return new TableSource(FileFaults.name(file), file, new byte[0]);
        }
        try (InputStream in = Files.newInputStream(file)) {
            int most = (int) Math.min(LARGEST_PIPE, Limits.BYTES);
            byte[] bytes = in.readNBytes(most);
            if (bytes.length == most) {
                throw new InputException(FileFaults.name(file) + ": it is past the limit of " + (most >> 20)
                        + " MB for a pipe; save it as a file");
            }
            return of(FileFaults.name(file), bytes);
        } catch (IOException fault) {
            throw FileFaults.reading(file, fault);
        }
    }

    public static TableSource of(String name, byte[] bytes) {
        return new TableSource(name, null, bytes);
    }

    public static TableSource pasted(String text) {
        return of(PASTED, text.getBytes(StandardCharsets.UTF_8));
    }

    /** As messages name it. */
    public String name() {
        return name;
    }

    /** Without its folder, as a study keeps it. */
    public String shortName() {
        return file == null ? name : String.valueOf(file.getFileName());
    }

    InputStream stream() throws IOException {
        return file == null ? new ByteArrayInputStream(bytes) : Files.newInputStream(file);
    }

    long size() throws IOException {
        return file == null ? bytes.length : Files.size(file);
    }

    byte[] head(int length) throws IOException {
        try (InputStream in = stream()) {
            return in.readNBytes(length);
        }
    }

    Optional<Path> file() {
        return Optional.ofNullable(file);
    }

    RuntimeException refusal(IOException fault) {
        return fault instanceof ClosedByInterruptException
                ? new CancellationException()
                : file == null ? new InputException(name + ": it cannot be read") : FileFaults.reading(file, fault);
    }
}
