package overhaul.io.records;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * An age that is more than a bare number, taken apart: "1800 h", "1800:30", "2 d 6 h", "6000+", "&lt;500" or "100–200".
 *
 * @param parts they add up to the age, or to the upper end of a range
 * @param from the lower end of a range, or empty
 * @param mark one of + * &gt; &lt;, or a space for none
 */
record AgeText(List<Part> parts, String from, char mark) {
    /** The word of the minutes and the seconds in 1800:30:15. */
    static final String SIXTIETHS = ":";

    private static final int LONGEST = 60;
    private static final Set<String> NOTHING =
            Set.of("", "-", "--", "–", "—", "*", ".", "na", "n/a", "n.a.", "#n/a", "nan", "nat", "null", "none", "nil");
    private static final String NUMBER = "\\d(?:[\\d.,'’]|\\h(?=\\d{3}))*+";
    private static final Pattern WHOLE = Pattern.compile(
            "(?:([<>≤≥])=?\\h*)?(?:(" + NUMBER + ")\\h*(?:[-–]|to|bis)\\h*)?(\\d[^+*]*?)\\h*(?:([+*])\\h*(\\p{L}*))?");
    private static final Pattern CLOCK =
            Pattern.compile("(" + NUMBER + "):([0-5]\\d)(?::([0-5]\\d(?:[.,]\\d+)?))?\\h*(\\p{L}*)");
    private static final Pattern PART =
            Pattern.compile("\\G(" + NUMBER + ")\\h*\\(?(\\p{L}[\\p{L} ]*+|)\\.?\\)?,?\\h*");

    /** A number and the word after it, which may be empty. */
    record Part(String number, String word) {}

    /** Whether a cell is empty, or says that it is. */
    static boolean isNothing(String cell) {
        return cell.isEmpty()
                || (cell.length() <= 4
                        && !Character.isDigit(cell.charAt(0))
                        && NOTHING.contains(cell.toLowerCase(Locale.ROOT)));
    }

    /** Null if the cell has none of these forms. The words are not looked at. */
    static @Nullable AgeText of(String cell) {
        Matcher whole = WHOLE.matcher(cell);
        if (cell.length() > LONGEST || !whole.matches()) {
            return null;
        }
        List<Part> parts = parts(whole.group(3) + (whole.group(5) == null ? "" : whole.group(5)));
        String sign = whole.group(1) != null ? whole.group(1) : whole.group(4) != null ? whole.group(4) : " ";
        return parts.isEmpty()
                ? null
                : new AgeText(
                        parts,
                        whole.group(2) == null ? "" : whole.group(2),
                        sign.replace('≤', '<').replace('≥', '>').charAt(0));
    }

    boolean isClock() {
        return parts.size() > 1 && parts.get(1).word().equals(SIXTIETHS);
    }

    private static List<Part> parts(String text) {
        List<Part> parts = new ArrayList<>();
        Matcher clock = CLOCK.matcher(text);
        if (text.indexOf(':') > 0 && clock.matches()) {
            parts.add(new Part(clock.group(1), clock.group(4)));
            for (int group = 2; group <= 3 && clock.group(group) != null; group++) {
                parts.add(new Part(clock.group(group), SIXTIETHS));
            }
            return parts;
        }
        int end = 0;
        for (Matcher part = PART.matcher(text); part.find(); end = part.end()) {
            parts.add(new Part(part.group(1), part.group(2).strip()));
        }
        boolean eachNamed = parts.size() == 1
                || parts.stream().noneMatch(part -> part.word().isEmpty());
        return end == text.length() && eachNamed ? parts : List.of();
    }
}
