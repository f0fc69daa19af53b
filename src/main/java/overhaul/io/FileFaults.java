package overhaul.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import overhaul.base.InputException;
import overhaul.base.Words;

/** Turns a failed file operation into a refusal that names the file and the cause. */
public final class FileFaults {
    private FileFaults() {}

    public static InputException reading(Path file, IOException fault) {
        String cause = fault instanceof NoSuchFileException
                ? "there is no such file"
                : Files.isDirectory(file) ? "it is a folder, not a file" : "it cannot be read: " + cause(fault);
        return new InputException(name(file) + ": " + cause);
    }

    public static InputException writing(Path file, IOException fault) {
        String cause = fault instanceof NoSuchFileException ? "its folder does not exist" : cause(fault);
        return new InputException(name(file) + ": it cannot be written: " + cause);
    }

    public static String name(Path file) {
        return Words.oneLine(file.toString());
    }

    private static String cause(IOException fault) {
        if (fault instanceof AccessDeniedException) {
            return "permission is denied, or the file or its folder is read-only";
        }
        String reason = fault instanceof FileSystemException system ? system.getReason() : fault.getMessage();
        if (reason == null) {
            return "the system gave no reason";
        }
        return reason.contains("No space left") || reason.contains("not enough space")
                ? "the disk is full"
                : reason.toLowerCase(Locale.ROOT);
    }
}
