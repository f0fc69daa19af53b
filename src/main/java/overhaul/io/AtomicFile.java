package overhaul.io;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.Objects;
import java.util.concurrent.CancellationException;

/** Writes a file whole or not at all: to a sibling first, which is synced and then moved over it. */
public final class AtomicFile {
    private AtomicFile() {}

    /** Writes a file's content. Closing the stream is harmless. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /** A fault leaves any old file as it was, and is refused by name, as is a write over an input table. */
    public static void write(Path file, Content content) {
        ProtectedTables.requireOther(file);
        try {
            if (Files.isDirectory(file)) {
                throw new IOException("it is a folder");
            } else if (Files.exists(file) && !Files.isRegularFile(file)) {
                // A pipe or a device must not be replaced by a file.
                try (OutputStream out = Files.newOutputStream(file)) {
                    writeAll(content, out);
                }
            } else {
                replace(destination(file), content);
            }
        } catch (ClosedByInterruptException cancelled) {
            throw new CancellationException();
        } catch (IOException fault) {
            throw FileFaults.writing(file, fault);
        } catch (UncheckedIOException fault) {
            throw FileFaults.writing(file, Objects.requireNonNull(fault.getCause()));
        }
    }

    /** Where a write to a path lands, past any symbolic links. */
    static Path destination(Path file) throws IOException {
        if (Files.exists(file)) {
            return file.toRealPath();
        }
        Path folder = file.toAbsolutePath().getParent();
        return folder == null ? file : folder.toRealPath().resolve(file.getFileName());
    }

    private static void replace(Path target, Content content) throws IOException {
        if (Files.exists(target) && !Files.isWritable(target)) {
            throw new AccessDeniedException(target.toString());
        }
        try (TemporaryFile draft = TemporaryFile.beside(target)) {
            try (FileChannel channel = FileChannel.open(draft.path(), StandardOpenOption.WRITE)) {
                if (Files.exists(target)) {
                    copyAccess(target, draft.path());
                }
                writeAll(content, Channels.newOutputStream(channel));
                channel.force(true);
            }
            Files.move(draft.path(), target, StandardCopyOption.ATOMIC_MOVE);
        }
    }

    /** Gives the draft the old file's group, permissions and owner, as far as this user and this disk allow. */
    private static void copyAccess(Path old, Path draft) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
        if (view == null) {
            return;
        }
        PosixFileAttributes wanted = Files.readAttributes(old, PosixFileAttributes.class);
        if (!wanted.permissions().equals(view.readAttributes().permissions())) {
            view.setPermissions(wanted.permissions());
        }
        try {
            view.setGroup(wanted.group());
            view.setOwner(wanted.owner());
        } catch (FileSystemException notAllowed) {
            // Only a member may give a file to a group, and only root to another owner. The save matters more.
        }
    }

    private static void writeAll(Content content, OutputStream out) throws IOException {
        OutputStream buffered = new BufferedOutputStream(out, 1 << 16) {
            @Override
            public void close() throws IOException {
                flush();
            }
        };
        content.writeTo(buffered);
        buffered.flush();
    }
}
