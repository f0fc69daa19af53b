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
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;
import overhaul.base.Cancellation;
import overhaul.base.InputException;
import overhaul.base.Words;
import overhaul.io.Encodings;

/** Delimited text or a web page, with its character set and delimiter worked out. */
final class TextGrid implements Grid {
    private static final int HEAD_BYTES = 1 << 16;
    private static final Pattern PAGE = Pattern.compile(
            "\\s*+(<[?!][^>]*+>\\s*+){0,9}<(html|head|meta|body|style|div|table|title|link|h\\d|p|center)[\\s>]",
            Pattern.CASE_INSENSITIVE);
    private static final Pattern PAGE_CHARSET =
            Pattern.compile("<meta[^>]{0,200}charset=[\"']?(\\w[\\w-]*)", Pattern.CASE_INSENSITIVE);
    private static final Pattern PADDED_QUOTE = Pattern.compile("(?m)(^|[,;|])[ \\t]+\"");
    private static final String SAVE_AS = "; save the table as CSV or XLSX";

    private final TableSource source;
    private final @Nullable Charset charset;
    private final boolean isPage;
    private final char delimiter;
    private final boolean padsQuotes;

    TextGrid(TableSource source, Settings settings) throws IOException {
        this.source = source;
        byte[] head = source.head(HEAD_BYTES);
        charset = settings.get(TableSetting.ENCODING)
                .map(TextGrid::charset)
                .or(() -> wideCharset(head))
                .or(() -> declaredCharset(head))
                .orElse(null);
        String text = new String(head, charset == null ? StandardCharsets.UTF_8 : charset).replace("\uFEFF", "");
        isPage = PAGE.matcher(text).lookingAt();
        requireText(head, isPage ? "" : text);
        int lastBreak = Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r'));
        String wholeLines = head.length == HEAD_BYTES && lastBreak > 0 ? text.substring(0, lastBreak) : text;
        padsQuotes = PADDED_QUOTE.matcher(text).find();
        delimiter = isPage
                ? Delimiters.NONE
                : settings.get(TableSetting.DELIMITER)
                        .map(Delimiters::named)
                        .orElseGet(() -> Delimiters.detect(wholeLines));
    }

    @Override
    public char delimiter() {
        return delimiter;
    }

    @Override
    public RowStream rows(Notes notes) throws IOException {
        long size = source.size() / (charset != null && charset.name().startsWith("UTF-16") ? 2 : 1);
        InputStream in = source.stream();
        Reader reader = charset != null
                ? new InputStreamReader(in, charset)
                : new LenientUtf8(
                        in,
                        () -> notes.add(
                                "The text is not UTF-8 and was read as Windows-1252; --encoding names another character set."));
        if (isPage) {
            return HtmlRows.open(reader, size, notes);
        }
        // Spaces around a cell are kept for passing it on, unless they would hide its quotation marks.
        CSVFormat.Builder format = Delimiters.format(delimiter);
        return new TextRows(
                reader, (padsQuotes ? format : format.setIgnoreSurroundingSpaces(false)).get(), size, notes);
    }

    /** Whether a delimiter inside a cell could shift the cells after it. */
    boolean isDelimited() {
        return !isPage;
    }

    /** A quick look at the bytes: false means that the table is certainly within the row limit. */
    boolean mayPassRowLimit() throws IOException {
        if (isPage || source.size() < 2L * Limits.ROWS) {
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

    /** A web page's own word, unless it names a set that the usual reading covers. */
    private static Optional<Charset> declaredCharset(byte[] head) {
        String text = new String(head, 0, Math.min(head.length, 1 << 12), StandardCharsets.ISO_8859_1);
        Matcher declared = PAGE_CHARSET.matcher(text);
        return PAGE.matcher(text).lookingAt() && declared.find()
                ? Optional.of(declared.group(1))
                        .filter(name ->
                                !name.matches("(?i)utf.*|unicode|.*ascii|iso-8859-1") && Charset.isSupported(name))
                        .map(Charset::forName)
                : Optional.empty();
    }

    private static void requireText(byte[] head, String text) {
        long controls = text.chars()
                .filter(c -> c > 0 && c < ' ' && !Character.isWhitespace(c) && c != 0x1B)
                .count();
        if (startsWith(head, "1f8b") || text.startsWith("%PDF-") || controls > 2 + text.length() / 50) {
            throw new InputException("it is neither text nor a workbook of Excel 97 or later" + SAVE_AS);
        }
        String start = text.stripLeading().toLowerCase(Locale.ROOT);
        if (Stream.of("<?xml", "<!doctype", "mime-version:", "{\"", "{\n", "{\r")
                .anyMatch(start::startsWith)) {
            throw new InputException(
                    "it is " + (start.startsWith("{") ? "JSON" : "XML or a web archive") + ", not a table" + SAVE_AS);
        }
    }

    static boolean startsWith(byte[] head, String hex) {
        return HexFormat.of().formatHex(head, 0, Math.min(head.length, 4)).startsWith(hex);
    }
}
