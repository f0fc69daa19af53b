package overhaul.ui.files;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** A study's file, with a digest of what it held when it was last opened or saved here. */
record Origin(Path file, String digest) {
    private static final long MOST_BYTES = 64L << 20;

    /** The digest is empty where there is no file to read. */
    static Origin of(Path given) {
        Path file = given.toAbsolutePath().normalize();
        if (!Files.isRegularFile(file)) {
            return new Origin(file, "");
        }
        try (DigestInputStream in =
                new DigestInputStream(Files.newInputStream(file), MessageDigest.getInstance("SHA-256"))) {
            if (Files.size(file) <= MOST_BYTES) {
                in.transferTo(OutputStream.nullOutputStream());
            }
            return new Origin(
                    file, HexFormat.of().formatHex(in.getMessageDigest().digest()));
        } catch (IOException unreadable) {
            return new Origin(file, "");
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    /** Whether saving would overwrite something that this window has not seen. */
    boolean wasChangedElsewhere() {
        String now = of(file).digest();
        return !now.isEmpty() && !now.equals(digest);
    }
}
