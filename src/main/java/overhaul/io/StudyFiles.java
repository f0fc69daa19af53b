package overhaul.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import overhaul.base.InputException;
import overhaul.io.json.JsonValue;
import overhaul.study.Study;

/** Opens and saves study files. Every refusal names the file. */
public final class StudyFiles {
    private static final int MOST_BYTES = 50 * 1024 * 1024;
    private static final String LIMIT = "the limit of 50 MB for a study file";

    private StudyFiles() {}

    public static Study read(Path file) {
        String text = text(file);
        try {
            return StudyJson.read(text);
        } catch (InputException refused) {
            throw refused.in(FileFaults.name(file));
        }
    }

    /** Saves atomically. It never writes a file that could not be opened again, nor over a study of a later format. */
    public static void write(Path file, Study study) {
        byte[] bytes = StudyJson.write(study).getBytes(StandardCharsets.UTF_8);
        if (bytes.length > MOST_BYTES) {
            throw new InputException(
                    FileFaults.name(file) + ": the study would pass " + LIMIT + "; remove some records or scenarios");
        }
        if (holdsLaterFormat(file)) {
            throw new InputException(
                    FileFaults.name(file)
                            + ": it is a study from a later version of Overhaul, and is never overwritten; choose another name");
        }
        AtomicFile.write(file, out -> out.write(bytes));
    }

    private static boolean holdsLaterFormat(Path file) {
        try {
            return Files.isRegularFile(file) && StudyJson.isLater(JsonValue.parse(text(file)));
        } catch (InputException notAStudy) {
            return false;
        }
    }

    private static String text(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = Files.size(file) > MOST_BYTES ? null : in.readNBytes(MOST_BYTES + 1);
            if (bytes == null || bytes.length > MOST_BYTES) {
                throw new InputException(FileFaults.name(file) + ": it is larger than " + LIMIT);
            }
            return Encodings.decode(bytes);
        } catch (IOException fault) {
            throw FileFaults.reading(file, fault);
        }
    }
}
