package overhaul.plot;

import java.util.List;

/**
 * Something drawn on a plot. A layer with an empty name stays out of the legend, and a repeated name appears once.
 * A value that is not finite leaves a gap. Nobody changes a layer's arrays.
 */
public sealed interface Layer {
    record Line(String name, double[] x, double[] y, Ink ink, Style style) implements Layer {
        /** STEPS holds each value until the next x; DOTTED marks each point; FAINT is thin, for context. */
        public enum Style {
            CURVE,
            STEPS,
            DOTTED,
            FAINT
        }

        public static Line of(String name, double[] x, double[] y, Ink ink) {
            return new Line(name, x, y, ink, Style.CURVE);
        }

        public Line styled(Style other) {
            return new Line(name, x, y, ink, other);
        }
    }

    record Points(String name, double[] x, double[] y, Ink ink, Glyph glyph) implements Layer {
        public enum Glyph {
            DOT,
            RING,
            CROSS,
            DIAMOND,
            SQUARE,
            TICK
        }
    }

    /** The area between two curves. */
    record Band(String name, double[] x, double[] low, double[] high, Ink ink) implements Layer {}

    /** A tinted stretch of x, over the full height. */
    record Span(String name, double from, double to, Ink ink) implements Layer {}

    /** A labelled point of note, such as the optimum or a breakeven. */
    record Marker(String label, double x, double y) implements Layer {}

    /** A line across the whole plot, labelled in place. */
    record Rule(String label, boolean isVertical, double at, Ink ink) implements Layer {
        public static Rule horizontal(String label, double y, Ink ink) {
            return new Rule(label, false, y, ink);
        }

        public static Rule vertical(String label, double x, Ink ink) {
            return new Rule(label, true, x, ink);
        }
    }

    /**
     * Rectangles, for bars, histograms and timelines.
     *
     * @param strength the ink's opacity; below 1, the boxes are a tint that lies behind other marks
     */
    record Boxes(String name, List<Box> boxes, Ink ink, double strength) implements Layer {
        private static final double USUAL_TINT = 0.22;

        public Boxes(String name, List<Box> boxes, Ink ink, boolean tinted) {
            this(name, boxes, ink, tinted ? USUAL_TINT : 1);
        }

        public boolean tinted() {
            return strength < 1;
        }
    }

    /** One rectangle; its label may be empty. */
    record Box(double left, double right, double bottom, double top, String label) {}

    /**
     * A map with a colour bar titled by its name. Cells are centred on x and y, which ascend.
     *
     * @param values row by row: the cell (x[i], y[j]) is at j · x.length + i
     * @param valley whether to spend the colours on values near the least one
     */
    record Heat(String name, double[] x, double[] y, double[] values, boolean valley) implements Layer {}

    /** A map of named regions, laid out like {@link Heat}; a cell holds an index into the names, or −1 for none. */
    record Regions(List<String> names, double[] x, double[] y, int[] cells) implements Layer {}

    /** Text centred near a point; with NaN for both, in the middle of the plot. */
    record Note(String text, double x, double y) implements Layer {}
}
