package overhaul.chart;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.util.ArrayList;
import java.util.List;

/** Measures, fits and draws text of one weight and size. */
record Lettering(Graphics2D graphics, Typeface face, double size) {
    private static final int MOST_LETTERS = 600;

    /** From one line to the next. */
    double height() {
        return Math.ceil(1.3 * size);
    }

    Font font(String text) {
        return face.fontFor(text, size);
    }

    double width(String text) {
        return font(text).getStringBounds(text, graphics.getFontRenderContext()).getWidth();
    }

    double widest(List<String> lines) {
        return lines.stream().mapToDouble(this::width).max().orElse(0);
    }

    /** The text, made printable, with an ellipsis for what does not fit. */
    String shortened(String text, double room) {
        String clean = clean(text);
        return width(clean) <= room
                ? clean
                : clean.substring(0, fitting(clean, room - width("…"))).stripTrailing() + "…";
    }

    /** As {@link #shortened}, but keeping the end too, which often tells one name from the next. */
    String abridged(String text, double room) {
        String clean = clean(text);
        if (width(clean) <= room) {
            return clean;
        }
        int kept = clean.codePointCount(0, fitting(clean, room / 3));
        String end =
                clean.substring(clean.offsetByCodePoints(clean.length(), -kept)).stripLeading();
        return shortened(clean, room - width(end)) + end;
    }

    /** Lines broken at spaces where possible; the last is shortened. There are none for blank text. */
    List<String> wrapped(String text, double room, int mostLines) {
        List<String> lines = new ArrayList<>();
        String rest = clean(text);
        while (lines.size() < mostLines - 1 && width(rest) > room) {
            int end = fitting(rest, room);
            if (end == 0) {
                break;
            }
            int space = rest.lastIndexOf(' ', end);
            end = space > 0 ? space : end;
            lines.add(rest.substring(0, end).strip());
            rest = rest.substring(end).strip();
        }
        if (!rest.isEmpty()) {
            lines.add(shortened(rest, room));
        }
        return lines;
    }

    /** Draws one fitted line, with its capitals centred on {@code middle}. */
    void draw(String line, double left, double middle, Color colour) {
        if (!line.isEmpty()) {
            graphics.setFont(font(line));
            graphics.setPaint(colour);
            graphics.drawString(line, (float) left, (float) (middle + 0.36 * size));
        }
    }

    /** Draws lines downwards from {@code top}; an alignment of 0 puts their starts at x, and 0.5 their middles. */
    void draw(List<String> lines, double x, double alignment, double top, Color colour) {
        for (int i = 0; i < lines.size(); i++) {
            draw(lines.get(i), x - alignment * width(lines.get(i)), top + (i + 0.5) * height(), colour);
        }
    }

    /** Draws lines that read upwards, centred on {@code middle}. */
    void drawUpright(List<String> lines, double left, double middle, Color colour) {
        AffineTransform level = graphics.getTransform();
        graphics.translate(left, middle);
        graphics.transform(AffineTransform.getQuadrantRotateInstance(-1));
        draw(lines, 0, 0.5, 0, colour);
        graphics.setTransform(level);
    }

    /** The length of the longest start of the text that fits. */
    private int fitting(String text, double room) {
        int low = 0;
        int high = text.codePointCount(0, text.length());
        while (low < high) {
            int count = (low + high + 1) / 2;
            if (width(text.substring(0, text.offsetByCodePoints(0, count))) <= room) {
                low = count;
            } else {
                high = count - 1;
            }
        }
        return text.offsetByCodePoints(0, low);
    }

    private static String clean(String text) {
        return Typeface.printable(text.length() > MOST_LETTERS ? text.substring(0, MOST_LETTERS) : text)
                .strip();
    }
}
