package overhaul.report;

import java.awt.Graphics2D;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import overhaul.chart.PdfCanvas;
import overhaul.chart.Typeface;

/** Measures and breaks text with the widths of the document's own fonts. */
final class Typesetter {
    /** No text is set beyond this length, so a pasted novel cannot make a report of thousands of pages. */
    private static final int MOST_LETTERS = 20_000;

    private static final String ELLIPSIS = "…";

    private final PdfCanvas canvas;
    private final Map<Typeface, Map<Integer, Double>> advances = new EnumMap<>(Typeface.class);

    Typesetter(PdfCanvas canvas) {
        this.canvas = canvas;
    }

    static String bounded(String text) {
        return text.length() > MOST_LETTERS ? text.substring(0, MOST_LETTERS) + ELLIPSIS : text;
    }

    double width(String line, Style style) {
        Map<Integer, Double> known = advances.computeIfAbsent(style.face, face -> new HashMap<>());
        return style.size
                * line.codePoints()
                        .mapToDouble(letter -> known.computeIfAbsent(letter, unused -> advance(letter, style.face)))
                        .sum();
    }

    private double advance(int letter, Typeface face) {
        try {
            return canvas.font(face).getStringWidth(Character.toString(letter)) / 1000.0;
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }

    List<String> lines(String text, Style style, double width) {
        return lines(text, style, width, Integer.MAX_VALUE);
    }

    /** Breaks at spaces, and inside a word that is too long. Whatever is left out leaves an ellipsis. */
    List<String> lines(String text, Style style, double width, int most) {
        String rest = Typeface.printable(bounded(text)).strip();
        List<String> lines = new ArrayList<>();
        while (!rest.isEmpty()) {
            int end = fitting(rest, style, width);
            if (end < rest.length() && lines.size() == most - 1) {
                lines.add(rest.substring(0, fitting(rest, style, width - width(ELLIPSIS, style)))
                                .stripTrailing()
                        + ELLIPSIS);
                break;
            }
            end = end < rest.length() ? breakBefore(rest, end) : end;
            lines.add(rest.substring(0, end).stripTrailing());
            rest = rest.substring(end).stripLeading();
        }
        return lines;
    }

    /** The last space that will do, passing over one that would part a number from its unit. */
    private static int breakBefore(String text, int end) {
        int space = text.lastIndexOf(' ', end);
        if (space > 0 && Character.isDigit(text.charAt(space - 1)) && text.indexOf(' ') < space) {
            space = text.lastIndexOf(' ', space - 1);
        }
        return space > 0 ? space : end;
    }

    /** The length of the longest start that fits, and of one letter at least. */
    private int fitting(String text, Style style, double width) {
        int end = 0;
        double used = 0;
        while (end < text.length()) {
            int next = text.offsetByCodePoints(end, 1);
            used += width(text.substring(end, next), style);
            if (used > width + 1e-6 && end > 0) {
                break;
            }
            end = next;
        }
        return end;
    }

    /** An alignment of 0 starts each line at x, and 1 ends it there. */
    void draw(Graphics2D graphics, List<String> lines, Style style, double x, double alignment, double top) {
        graphics.setPaint(style.colour);
        graphics.setFont(style.face.fontFor("", style.size));
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            graphics.drawString(line, (float) (x - alignment * width(line, style)), (float)
                    (top + (i + 0.5) * style.lineHeight + 0.36 * style.size));
        }
    }
}
