package overhaul.chart;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Locale;

/** File names made from users' words, safe on every system. */
public final class ChartNames {
    private static final int LONGEST_WORDS = 48;

    private ChartNames() {}

    /** Lower-case letters and digits joined by hyphens, so that no name can leave its folder or name a device. */
    public static String stem(String words) {
        String plain = Normalizer.normalize(words, Normalizer.Form.NFC)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{M}\\p{Nd}]+", "-");
        StringBuilder stem = new StringBuilder();
        plain.codePoints()
                .limit(LONGEST_WORDS)
                .forEach(letter -> stem.appendCodePoint(isAllowed(letter) ? letter : '-'));
        String name = stem.toString().replaceAll("-+", "-").replaceAll("^-|-$", "");
        return name.isEmpty() ? "chart" : name.matches("con|prn|aux|nul|(com|lpt)\\d") ? name + "-chart" : name;
    }

    /** Under a plain ASCII locale, Java cannot name a file with any other letter. */
    private static boolean isAllowed(int letter) {
        try {
            return Path.of(Character.toString(letter)).getNameCount() == 1;
        } catch (InvalidPathException unspellable) {
            return false;
        }
    }
}
