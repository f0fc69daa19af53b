package overhaul.io.table;

import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import overhaul.base.InputException;
import overhaul.base.Words;

/** How a user names a column, and how a message names it back. Columns are counted from 0 here, and from 1 in text. */
public final class ColumnNames {
    private static final int LONGEST = 80;
    private static final Pattern CAMEL = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu}(\\p{Ll}|D\\b))");
    private static final Pattern BRACKETED = Pattern.compile("\\([^)]*\\)|\\[[^\\]]*\\]");
    private static final Pattern BREAKS = Pattern.compile("[^\\p{L}\\p{N}]+");

    private ColumnNames() {}

    /** The value that picks a column whatever its name. */
    public static String position(int column) {
        return "#" + (column + 1);
    }

    /** The columns that a name or a number may mean, by the closest kind of match that finds any. */
    public static List<Integer> matching(List<String> header, String given) {
        return Stream.<IntPredicate>of(
                        column -> given.equals(position(column)),
                        column -> header.get(column).equals(given),
                        column -> Cells.folded(header.get(column)).equals(Cells.folded(given)),
                        column -> given.equals(Integer.toString(column + 1)),
                        column -> !plain(given).isEmpty()
                                && plain(header.get(column)).equals(plain(given)))
                .map(test ->
                        IntStream.range(0, header.size()).filter(test).boxed().toList())
                .filter(columns -> !columns.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    /** The one column that an option names. */
    public static int find(List<String> header, Setting option, String given) {
        List<Integer> found = matching(header, given);
        if (found.size() > 1) {
            throw new InputException(option.flag() + ": several columns are named " + Words.quoted(given)
                    + "; give the number of one, such as " + (found.get(0) + 1));
        }
        return found.stream().findFirst().orElseThrow(() -> unknown(header, option, given));
    }

    public static InputException unknown(List<String> header, Setting option, String given) {
        List<String> names = IntStream.range(0, header.size())
                .mapToObj(column -> header.get(column).isEmpty() ? Integer.toString(column + 1) : header.get(column))
                .map(name -> name.substring(0, Math.min(LONGEST, name.length())))
                .toList();
        return new InputException(option.flag() + ": " + Words.unknown("column", given, names));
    }

    /** A column's name, or "column 3" where it has none. */
    public static String name(List<String> header, int column) {
        return header.get(column).isEmpty() ? "column " + (column + 1) : Words.oneLine(header.get(column));
    }

    /** A column inside a message. */
    public static String mention(List<String> header, int column) {
        return "column "
                + (header.get(column).isEmpty() ? Integer.toString(column + 1) : Words.quoted(header.get(column)));
    }

    /** A column as the value of an option. */
    public static String argument(List<String> header, int column) {
        String name = header.get(column);
        return name.isEmpty() || Collections.frequency(header, name) > 1 || !name.matches("[^\"$`\\\\!\\p{Cc}]{1,80}")
                ? Integer.toString(column + 1)
                : name.matches("\\w+") ? name : Words.quoted(name);
    }

    /** A name's words, folded: "timeToFailure (h)" has time, to, failure and h. A text too long for a name has none. */
    public static List<String> words(String name) {
        return name.length() > LONGEST
                ? List.of()
                : BREAKS.splitAsStream(Cells.folded(CAMEL.matcher(name).replaceAll(" ")))
                        .filter(word -> !word.isEmpty())
                        .toList();
    }

    /** A name's words, without those in brackets. */
    public static String plain(String name) {
        return name.length() > LONGEST
                ? ""
                : String.join(" ", words(BRACKETED.matcher(name).replaceAll(" ")));
    }
}
