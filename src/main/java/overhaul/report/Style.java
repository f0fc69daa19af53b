package overhaul.report;

import java.awt.Color;
import overhaul.chart.ChartTheme;
import overhaul.chart.Typeface;
import overhaul.plot.Ink;

/** The report's kinds of text. Sizes are in points. */
enum Style {
    TITLE(Typeface.BOLD, 23, 1.22, Ink.STRONG),
    CHAPTER(Typeface.BOLD, 17, 1.25, Ink.STRONG),
    HEADING(Typeface.BOLD, 12, 1.3, Ink.BLUE),
    SUBHEADING(Typeface.BOLD, 10, 1.4, Ink.STRONG),
    RECOMMENDATION(Typeface.BOLD, 13, 1.38, Ink.STRONG),
    FIGURE(Typeface.BOLD, 16, 1.3, Ink.STRONG),
    BODY(Typeface.REGULAR, 9.5, 1.48, Ink.STRONG),
    ASIDE(Typeface.REGULAR, 9.5, 1.48, Ink.MUTED),
    CELL(Typeface.REGULAR, 8.75, 1.36, Ink.STRONG),
    STRONG_CELL(Typeface.BOLD, 8.75, 1.36, Ink.STRONG),
    LABEL(Typeface.BOLD, 8, 1.36, Ink.MUTED),
    SMALL(Typeface.REGULAR, 8, 1.4, Ink.MUTED);

    final Typeface face;
    final double size;
    final double lineHeight;
    final Color colour;

    Style(Typeface face, double size, double leading, Ink ink) {
        this.face = face;
        this.size = size;
        lineHeight = leading * size;
        colour = ink == Ink.MUTED ? ChartTheme.LIGHT.mutedText() : ChartTheme.LIGHT.of(ink);
    }
}
