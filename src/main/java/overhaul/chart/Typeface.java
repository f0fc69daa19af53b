package overhaul.chart;

import java.awt.Font;
import java.awt.FontFormatException;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import overhaul.base.InputException;
import overhaul.base.Lazy;

/** Inter, with DejaVu Sans and then the system's fonts standing in for the letters that it lacks. */
public enum Typeface {
    REGULAR("Inter-Regular.otf", "DejaVuSans.ttf", Font.PLAIN),
    BOLD("Inter-SemiBold.otf", "DejaVuSans-Bold.ttf", Font.BOLD);

    /** Best first. A font is loaded only when a letter calls for it. */
    private final List<Lazy<Font>> fonts;

    Typeface(String inter, String dejaVu, int style) {
        fonts = List.of(
                new Lazy<>(() -> load("/com/formdev/flatlaf/fonts/inter/" + inter)),
                new Lazy<>(() -> load("/net/sf/jasperreports/fonts/dejavu/" + dejaVu)),
                new Lazy<>(() -> new Font(Font.DIALOG, style, 1)));
    }

    /** The font that shows most of a text. */
    public Font fontFor(String text, double size) {
        Font best = fonts.get(0).get();
        long fewestMissing = Long.MAX_VALUE;
        for (int i = 0; i < fonts.size() && fewestMissing > 0; i++) {
            Font font = fonts.get(i).get();
            long missing =
                    text.codePoints().filter(letter -> !font.canDisplay(letter)).count();
            if (missing < fewestMissing) {
                best = font;
                fewestMissing = missing;
            }
        }
        return best.deriveFont((float) size);
    }

    /** One line of text that any file can hold: controls become spaces, and what is no character becomes U+FFFD. */
    public static String printable(String text) {
        StringBuilder clean = new StringBuilder(text.length());
        text.codePoints().forEach(letter -> {
            switch (Character.getType(letter)) {
                case Character.CONTROL, Character.LINE_SEPARATOR, Character.PARAGRAPH_SEPARATOR -> clean.append(' ');
                case Character.SURROGATE -> clean.append('\uFFFD');
                default -> clean.appendCodePoint((letter & 0xFFFE) == 0xFFFE ? 0xFFFD : letter);
            }
        });
        return clean.toString();
    }

    static Typeface of(Font font) {
        return font.isBold() || font.getFontName(Locale.ROOT).contains("Bold") ? BOLD : REGULAR;
    }

    private static Font load(String resource) {
        try (InputStream in = Typeface.class.getResourceAsStream(resource)) {
            return Font.createFont(Font.TRUETYPE_FONT, Objects.requireNonNull(in, resource));
        } catch (IOException | FontFormatException unreadable) {
            throw new InputException("the chart fonts cannot be loaded; Java needs a writable temporary folder, "
                    + "fontconfig and at least one installed font (" + unreadable.getMessage() + ")");
        }
    }
}
