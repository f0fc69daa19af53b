package overhaul.chart.theory;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Lines of text, centred in a rectangle. */
record Caption(List<String> lines, Rectangle2D bounds) {
    static final double LINE_HEIGHT = 1.25 * Drawing.TYPE_SIZE;

    /** Breaks text into the fewest lines that fit the width, evenly, and centres it on the origin. A long word stays whole. */
    static Caption wrapped(String text, ToDoubleFunction<String> measure, double most) {
        List<String> lines = broken(text, measure, most);
        for (double width = most - 4; width > 0; width -= 4) {
            List<String> narrower = broken(text, measure, width);
            if (narrower.size() > lines.size()) {
                break;
            }
            lines = narrower;
        }
        double width = lines.stream().mapToDouble(measure).max().orElse(0);
        return new Caption(lines, new Rectangle2D.Double(0, 0, width, lines.size() * LINE_HEIGHT)).centredOn(0, 0);
    }

    private static List<String> broken(String text, ToDoubleFunction<String> measure, double width) {
        List<String> lines = new ArrayList<>();
        // An operator keeps its operands, and a symbol stays with the word before it.
        for (String word : text.split("(?<![=<>≤≥+−×]) (?![=<>≤≥+−×]|\\S{1,2}$)", -1)) {
            int last = lines.size() - 1;
            if (last >= 0 && measure.applyAsDouble(lines.get(last) + " " + word) <= width) {
                lines.set(last, lines.get(last) + " " + word);
            } else {
                lines.add(word);
            }
        }
        return lines;
    }

    double width() {
        return bounds.getWidth();
    }

    double height() {
        return bounds.getHeight();
    }

    Caption centredOn(double x, double y) {
        return new Caption(lines, new Rectangle2D.Double(x - width() / 2, y - height() / 2, width(), height()));
    }
}
