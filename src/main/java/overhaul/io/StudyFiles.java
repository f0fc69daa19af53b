package overhaul.io;

import java.io.IOException;
import java.io.PushbackInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import overhaul.base.InputException;
import overhaul.io.json.JsonValue;
import overhaul.study.Study;

/** Opens and saves study files. Every refusal names the file. */
public final class StudyFiles {
    private static final int MOST_BYTES = 50 * 1024 * 1024;
    private static final String LIMIT = "the limit of 50 MB for a study file";

    private StudyFiles() {}

    /** Opens a study file, or a picture that carries one. */
    public static Study read(Path file) {
        try {
            return StudyJson.read(text(file));
        } catch (InputException refused) {
            throw refused.in(FileFaults.name(file));
        } catch (IOException fault) {
            throw FileFaults.reading(file, fault);
        }
    }

    /** Saves atomically. It never writes a file that could not be opened again, nor over a study of a later format. */
    public static void write(Path file, Study study) {
        ProtectedTables.requireOther(file);
        ProtectedTables.requireStudyName(file);
        byte[] bytes;
        try {
            bytes = bytes(study);
            if (PngStudy.isNamedAsPicture(file)) {
                throw new InputException("a study is not saved over a picture; choose a name that ends in .json");
            }
            if (holdsLaterFormat(file)) {
                throw new InputException(
                        "it is a study from a later version of Overhaul, and is never overwritten; choose another name");
            }
        } catch (InputException refused) {
            throw refused.in(FileFaults.name(file));
        }
        AtomicFile.write(file, out -> out.write(bytes));
    }

    static byte[] bytes(Study study) {
        byte[] bytes = StudyJson.write(study).getBytes(StandardCharsets.UTF_8);
        if (bytes.length > MOST_BYTES) {
            throw new InputException("the study would pass " + LIMIT + "; remove some records or scenarios");
        }
        return bytes;
    }

    private static boolean holdsLaterFormat(Path file) {
        try {
            return Files.isRegularFile(file) && StudyJson.isLater(JsonValue.parse(text(file)));
        } catch (InputException | IOException notAStudy) {
            return false;
        }
    }

    /** A JSON file's text, within the limit for a study. */
    public static String text(Path file) throws IOException {
        try (PushbackInputStream in = new PushbackInputStream(Files.newInputStream(file), PngStudy.SIGNATURE.length)) {
            byte[] start = in.readNBytes(PngStudy.SIGNATURE.length);
            byte[] bytes;
            if (Arrays.equals(start, PngStudy.SIGNATURE)) {
                bytes = PngStudy.read(in, MOST_BYTES + 1);
            } else {
                in.unread(start);
                bytes = Files.size(file) > MOST_BYTES ? null : in.readNBytes(MOST_BYTES + 1);
            }
            if (bytes == null || bytes.length > MOST_BYTES) {
                throw new InputException("it is larger than " + LIMIT);
            }
            return Encodings.decode(bytes);
        }
    }
}
