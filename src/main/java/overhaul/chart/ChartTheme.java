package overhaul.chart;

import java.awt.Color;
import overhaul.plot.Ink;

/** The colours of a chart. The series follow the Okabe–Ito palette, which colour-blind readers can tell apart. */
public enum ChartTheme {
    LIGHT,
    DARK;

    public Color background() {
        return pick(0xffffff, 0x0d1117);
    }

    public Color text() {
        return pick(0x1f2328, 0xe6edf3);
    }

    public Color mutedText() {
        return pick(0x57606a, 0x9da7b3);
    }

    Color grid() {
        return pick(0xe9ecf0, 0x21262d);
    }

    Color axis() {
        return pick(0x9aa4af, 0x565f6a);
    }

    public Color of(Ink ink) {
        return switch (ink) {
            case BLUE -> pick(0x0072b2, 0x4c9ff0);
            case ORANGE -> pick(0xe07b00, 0xf5a336);
            case GREEN, GOOD -> pick(0x009e73, 0x2fc596);
            case PURPLE -> pick(0xb85c9b, 0xdd8fc0);
            case SKY -> pick(0x4aaee6, 0xa0dcf8);
            case YELLOW -> pick(0xb39b00, 0xf0e442);
            case BAD -> pick(0xcc3d14, 0xff7452);
            case MUTED -> pick(0x7d8792, 0x8b949e);
            case STRONG -> text();
        };
    }

    /** An ink dark or light enough to read as text. */
    Color lettering(Ink ink) {
        return ink == Ink.MUTED ? mutedText() : mix(of(ink), text(), 0.25);
    }

    Color tint(Ink ink, double opacity) {
        return translucent(of(ink), opacity);
    }

    static Color translucent(Color colour, double opacity) {
        return new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), (int) Math.round(255 * opacity));
    }

    static Color mix(Color from, Color to, double share) {
        return new Color(
                (int) Math.round(from.getRed() + share * (to.getRed() - from.getRed())),
                (int) Math.round(from.getGreen() + share * (to.getGreen() - from.getGreen())),
                (int) Math.round(from.getBlue() + share * (to.getBlue() - from.getBlue())));
    }

    /** Black or white, whichever reads better on a fill. */
    static Color against(Color fill) {
        return 0.299 * fill.getRed() + 0.587 * fill.getGreen() + 0.114 * fill.getBlue() > 132
                ? DARK.background()
                : Color.WHITE;
    }

    private Color pick(int light, int dark) {
        return new Color(this == LIGHT ? light : dark);
    }
}
