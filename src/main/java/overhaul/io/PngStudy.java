package overhaul.io;

import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.zip.CRC32;
import overhaul.base.InputException;
import overhaul.study.Study;

/**
 * A study carried in a PNG, as an uncompressed iTXt chunk with the keyword "overhaul". A chunk is its length, its
 * type, its data and a CRC of the last two (the PNG specification, ISO/IEC 15948). ImageIO is not used, since it would
 * make every command load AWT to open a study.
 */
public final class PngStudy {
    static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1a, '\n'};
    /** The chunk's type, its keyword, two bytes for no compression, and an empty language and translation. */
    private static final byte[] HEAD = "iTXtoverhaul\0\0\0\0\0".getBytes(StandardCharsets.US_ASCII);

    private static final int TYPE_BYTES = 4;
    private static final int LAST_CHUNK_BYTES = 12;

    private PngStudy() {}

    public static boolean isNamedAsPicture(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".png");
    }

    /** Writes the picture, with the study before its last chunk. */
    public static void write(byte[] png, Study study, OutputStream out) throws IOException {
        byte[] text = StudyFiles.bytes(study);
        DataOutputStream data = new DataOutputStream(out);
        data.write(png, 0, png.length - LAST_CHUNK_BYTES);
        data.writeInt(HEAD.length - TYPE_BYTES + text.length);
        data.write(HEAD);
        data.write(text);
        data.writeInt(checksum(text));
        data.write(png, png.length - LAST_CHUNK_BYTES, LAST_CHUNK_BYTES);
        data.flush();
    }

    /** The study's text, of which at most so many bytes are read, from a stream that is past the signature. */
    static byte[] read(InputStream in, int mostBytes) throws IOException {
        while (true) {
            long length = Integer.toUnsignedLong(number(in));
            byte[] head = take(in, (int) Math.min(HEAD.length, TYPE_BYTES + length));
            long rest = TYPE_BYTES + length - head.length;
            if (Arrays.equals(head, HEAD)) {
                byte[] text = take(in, (int) Math.min(rest, mostBytes));
                if (rest <= mostBytes && number(in) != checksum(text)) {
                    throw damaged();
                }
                return text;
            }
            if (new String(head, StandardCharsets.US_ASCII).equals("IEND")) {
                throw new InputException("this picture carries no scenario. Only a PNG exported with its scenario"
                        + " (chart --embed) does, and other programs may strip it");
            }
            for (long left = rest + Integer.BYTES; left > 0; left -= 1 << 16) {
                take(in, (int) Math.min(left, 1 << 16));
            }
        }
    }

    private static int number(InputStream in) throws IOException {
        return ByteBuffer.wrap(take(in, Integer.BYTES)).getInt();
    }

    private static byte[] take(InputStream in, int count) throws IOException {
        byte[] bytes = in.readNBytes(count);
        if (bytes.length < count) {
            throw damaged();
        }
        return bytes;
    }

    private static int checksum(byte[] text) {
        CRC32 crc = new CRC32();
        crc.update(HEAD);
        crc.update(text);
        return (int) crc.getValue();
    }

    private static InputException damaged() {
        return new InputException("this picture is damaged or cut short, so no scenario can be read from it");
    }
}
