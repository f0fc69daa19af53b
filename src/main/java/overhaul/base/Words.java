package overhaul.base;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Pieces of messages. */
public final class Words {
    private static final int LONGEST_QUOTE = 80;

    private Words() {}

    /** A user's text inside a message: quoted, on one line, and of bounded length. */
    public static String quoted(String text) {
        return '"' + oneLine(text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "…" : text) + '"';
    }

    /** "Age (hours)", or the label alone where there is no unit. */
    public static String titled(String label, String unit) {
        return unit.isEmpty() ? label : label + " (" + unit + ")";
    }

    /** A user's text with its control characters blanked, so that it cannot steer a terminal. */
    public static String oneLine(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }

    /** "a, b and c", with the given last word. */
    public static String joined(Collection<String> items, String conjunction) {
        List<String> list = List.copyOf(items);
        int last = list.size() - 1;
        return last < 1
                ? String.join("", list)
                : String.join(", ", list.subList(0, last)) + " " + conjunction + " " + list.get(last);
    }

    /** "1 failure", "3 failures". */
    public static String counted(long count, String noun) {
        return Numbers.brief((double) count) + " " + noun + (count == 1 ? "" : "s");
    }

    public static String capitalised(String text) {
        return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    public static String uncapitalised(String text) {
        return text.isEmpty() ? text : Character.toLowerCase(text.charAt(0)) + text.substring(1);
    }

    /** Refuses a name, suggesting the nearest known one. */
    public static String unknown(String kind, String given, Collection<String> known) {
        String message = "unknown " + kind + " " + quoted(given);
        if (known.isEmpty()) {
            return message;
        }
        String sought = given.substring(0, Math.min(given.length(), LONGEST_QUOTE));
        String nearest = Collections.min(known, Comparator.comparingInt(name -> distance(sought, name)));
        message += "; did you mean " + quoted(nearest) + "?";
        return known.size() > 1 && known.size() <= 15
                ? message + " Allowed: " + oneLine(String.join(", ", known))
                : message;
    }

    /** Edit distance, blind to letter case. */
    private static int distance(String first, String second) {
        int[] row = IntStream.rangeClosed(0, second.length()).toArray();
        for (int i = 0; i < first.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 1; j < row.length; j++) {
                boolean same = Character.toLowerCase(first.charAt(i)) == Character.toLowerCase(second.charAt(j - 1));
                int best = Math.min(diagonal + (same ? 0 : 1), Math.min(row[j], row[j - 1]) + 1);
                diagonal = row[j];
                row[j] = best;
            }
        }
        return row[second.length()];
    }
}
