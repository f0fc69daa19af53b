package overhaul.io.table;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import overhaul.base.Cancellation;
import overhaul.base.InputException;
import overhaul.base.Words;
import overhaul.io.Encodings;

/** Delimited text, with its character set and delimiter worked out. */
final class TextGrid implements Grid {
    private static final int HEAD_BYTES = 1 << 16;
    private static final String SAVE_AS = "; save the table as CSV or XLSX";

    private final TableSource source;
    private final @Nullable Charset charset;
    private final char delimiter;

    TextGrid(TableSource source, Settings settings) throws IOException {
        this.source = source;
        if (source.size() > Limits.BYTES) {
            throw Limits.tooLarge();
        }
        byte[] head = source.head(HEAD_BYTES);
        charset = settings.get(TableSetting.ENCODING)
                .map(TextGrid::charset)
                .or(() -> wideCharset(head))
                .orElse(null);
        String text = new String(head, charset == null ? StandardCharsets.UTF_8 : charset).replace("\uFEFF", "");
        requireText(head, text);
        int lastBreak = Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r'));
        String wholeLines = head.length == HEAD_BYTES && lastBreak > 0 ? text.substring(0, lastBreak) : text;
        delimiter = settings.get(TableSetting.DELIMITER)
                .map(Delimiters::named)
                .orElseGet(() -> Delimiters.detect(wholeLines));
    }

    @Override
    public char delimiter() {
        return delimiter;
    }

    @Override
    public RowStream rows(Notes notes) throws IOException {
        long size = source.size();
        InputStream in = source.stream();
        Reader reader = charset != null
                ? new InputStreamReader(in, charset)
                : new LenientUtf8(
                        in,
                        () -> notes.add(
                                "The text is not UTF-8 and was read as Windows-1252; --encoding names another character set."));
        return new TextRows(
                reader, delimiter, charset != null && charset.name().startsWith("UTF-16") ? size / 2 : size, notes);
    }

    /** A quick look at the bytes: false means that the table is certainly within the row limit. */
    boolean mayPassRowLimit() throws IOException {
        if (source.size() < 2L * Limits.ROWS) {
            return false;
        }
        long feeds = 0;
        long returns = 0;
        byte[] buffer = new byte[HEAD_BYTES];
        try (InputStream in = source.stream()) {
            for (int count = in.read(buffer);
                    count > 0 && Math.max(feeds, returns) <= Limits.ROWS;
                    count = in.read(buffer)) {
                Cancellation.check();
                for (int i = 0; i < count; i++) {
                    feeds += buffer[i] == '\n' ? 1 : 0;
                    returns += buffer[i] == '\r' ? 1 : 0;
                }
            }
        }
        return Math.max(feeds, returns) > Limits.ROWS;
    }

    private static Charset charset(String name) {
        try {
            return Charset.forName(name.strip());
        } catch (IllegalArgumentException unknown) {
            throw new InputException("--encoding: " + Words.quoted(name)
                    + " is not a known character set; try utf-8, utf-16, windows-1252 or windows-1251");
        }
    }

    private static Optional<Charset> wideCharset(byte[] head) {
        if (startsWith(head, "fffe0000") || startsWith(head, "0000feff")) {
            return Optional.of(Charset.forName("UTF-32"));
        }
        return Optional.of(Encodings.detect(head, false))
                .filter(detected -> detected.name().startsWith("UTF-16"));
    }

    private static void requireText(byte[] head, String text) {
        if (startsWith(head, "d0cf11e0")) {
            throw new InputException(
                    "it is an old XLS workbook, or one with a password" + SAVE_AS + ", without a password");
        }
        long controls = text.chars()
                .filter(c -> c > 0 && c < ' ' && !Character.isWhitespace(c) && c != 0x1B)
                .count();
        if (startsWith(head, "1f8b") || text.startsWith("%PDF-") || controls > 2 + text.length() / 50) {
            throw new InputException("it is neither text nor an XLSX workbook" + SAVE_AS);
        }
        String start = text.stripLeading().toLowerCase(Locale.ROOT);
        if (Stream.of("<?xml", "<html", "<!doctype", "<table", "{\"", "{\n", "{\r")
                .anyMatch(start::startsWith)) {
            throw new InputException(
                    "it is " + (start.startsWith("{") ? "JSON" : "a web page or XML") + ", not a table" + SAVE_AS);
        }
    }

    static boolean startsWith(byte[] head, String hex) {
        return HexFormat.of().formatHex(head, 0, Math.min(head.length, 4)).startsWith(hex);
    }
}
