package overhaul.io.table;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import overhaul.base.InputException;
import overhaul.base.Words;

/** Tells what separates the cells of a text, from its first lines. */
final class Delimiters {
    /** For a single column: a character that no text holds. */
    static final char NONE = '\uFFFF';

    static final Pattern DECLARATION = Pattern.compile("\"?sep=([^\"])\"?[,;\\t]*", Pattern.CASE_INSENSITIVE);

    private static final String CANDIDATES = "\t;,|";
    private static final Map<String, Character> NAMES =
            Map.of("comma", ',', "semicolon", ';', "tab", '\t', "\\t", '\t', "space", ' ', "none", NONE);
    private static final int LINES = 120;

    private Delimiters() {}

    static char named(String name) {
        Character known = NAMES.get(name.toLowerCase(Locale.ROOT));
        if (known == null && (name.length() != 1 || "\"\r\n".contains(name))) {
            throw new InputException("--delimiter: " + Words.quoted(name)
                    + " is not allowed; use comma, semicolon, tab, space, none or one character");
        }
        return known == null ? name.charAt(0) : known;
    }

    static char detect(String head) {
        List<String> lines =
                head.lines().filter(line -> !line.isBlank()).limit(LINES).toList();
        Matcher declared = DECLARATION.matcher(lines.isEmpty() ? "" : lines.get(0));
        if (declared.matches()) {
            return declared.group(1).charAt(0);
        }
        if (isOneColumnOfNumbers(lines)) {
            return NONE;
        }
        String text = String.join("\n", lines);
        char best = NONE;
        double bestScore = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < CANDIDATES.length(); i++) {
            char candidate = CANDIDATES.charAt(i);
            double score = text.indexOf(candidate) < 0 ? Double.NEGATIVE_INFINITY : score(text, candidate);
            if (score > bestScore) {
                best = candidate;
                bestScore = score;
            }
        }
        return best == NONE && isSpaced(lines) ? ' ' : best;
    }

    static CSVFormat.Builder format(char delimiter) {
        return CSVFormat.DEFAULT
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(delimiter != '\t' && delimiter != ' ');
    }

    /** The right delimiter leaves many numbers and dates, and few cells with another delimiter in them. */
    private static double score(String text, char delimiter) {
        double score = 0;
        try (CSVParser parser = format(delimiter)
                .setTrailingData(true)
                .setLenientEof(true)
                .get()
                .parse(new StringReader(text))) {
            for (CSVRecord line : parser) {
                score += line.size() > 1 ? 0.5 : 0;
                for (String cell : line.toList().subList(0, Math.min(line.size(), 40))) {
                    score += Cells.isValue(Cells.trimmed(cell))
                            ? 1
                            : cell.chars().anyMatch(c -> CANDIDATES.indexOf(c) >= 0) ? -1 : 0;
                }
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return score;
    }

    /** Lines like 12,5 under a heading without a comma; with no heading, unless what follows each comma is a status. */
    private static boolean isOneColumnOfNumbers(List<String> lines) {
        List<String> text = lines.stream()
                .takeWhile(line -> NumberText.of(Cells.trimmed(line)) == null)
                .toList();
        List<String> body = lines.subList(text.size(), lines.size());
        if (body.isEmpty() || !body.stream().allMatch(line -> NumberText.of(Cells.trimmed(line)) != null)) {
            return false;
        }
        return text.isEmpty()
                ? !body.stream().allMatch(line -> line.strip().matches(".*,[01]"))
                : text.get(text.size() - 1).chars().noneMatch(c -> CANDIDATES.indexOf(c) >= 0);
    }

    private static boolean isSpaced(List<String> lines) {
        List<String[]> rows =
                lines.stream().map(line -> line.strip().split(" +", -1)).toList();
        return !rows.isEmpty()
                && rows.stream().allMatch(row -> row.length > 1 && row.length == rows.get(0).length)
                && Stream.of(rows.get(rows.size() - 1)).anyMatch(Cells::isValue);
    }
}
