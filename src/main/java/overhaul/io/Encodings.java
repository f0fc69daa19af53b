package overhaul.io;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;

/** Tells the character set of text as editors and spreadsheets save it. */
public final class Encodings {
    private Encodings() {}

    /**
     * UTF-16 by its byte-order mark or its zero bytes, else UTF-8 where that is valid, else Windows-1252. A byte-order mark
     * decodes to U+FEFF, which the caller drops.
     *
     * @param whole whether the bytes are the whole text, rather than its start
     */
    public static Charset detect(byte[] bytes, boolean whole) {
        if (bytes.length >= 2) {
            if ((bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE) || (bytes[0] != 0 && bytes[1] == 0)) {
                return StandardCharsets.UTF_16LE;
            }
            if ((bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF) || (bytes[0] == 0 && bytes[1] != 0)) {
                return StandardCharsets.UTF_16BE;
            }
        }
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer input = ByteBuffer.wrap(bytes);
        CharBuffer scratch = CharBuffer.allocate(8192);
        CoderResult result;
        do {
            result = decoder.decode(input, scratch.clear(), whole);
        } while (result.isOverflow());
        return result.isError() ? Charset.forName("windows-1252") : StandardCharsets.UTF_8;
    }

    public static String decode(byte[] bytes) {
        String text = new String(bytes, detect(bytes, true));
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }
}
