package overhaul.io.log;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import overhaul.io.table.Cells;

/** Splits free text into words, in lower case and without accents. */
final class TextWords {
    private TextWords() {}

    /** A script that leaves no spaces gives a word for each character, so that a phrase matches inside it. */
    static List<String> of(String text) {
        String plain = isAscii(text) ? text.toLowerCase(Locale.ROOT) : Cells.folded(text);
        List<String> words = new ArrayList<>();
        int start = 0;
        for (int i = 0; i <= plain.length(); i++) {
            char c = i < plain.length() ? plain.charAt(i) : ' ';
            boolean alone = c >= '\u3040' && c <= '\u9fff';
            if (alone || !Character.isLetterOrDigit(c)) {
                if (i > start) {
                    words.add(plain.substring(start, i));
                }
                if (alone) {
                    words.add(String.valueOf(c));
                }
                start = i + 1;
            }
        }
        return words;
    }

    private static boolean isAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > '~') {
                return false;
            }
        }
        return true;
    }
}
