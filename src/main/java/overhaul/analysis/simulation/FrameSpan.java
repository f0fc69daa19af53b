package overhaul.analysis.simulation;

import overhaul.plot.Axis;
import overhaul.plot.Ink;
import overhaul.plot.Layer;

/** The stretch of time that a frame shows, and the moment that the life has reached. */
record FrameSpan(double from, double now, double to, Axis time) {
    /** A dot at the head of a curve. */
    Layer head(double value, Ink ink) {
        return new Layer.Points("", new double[] {now}, new double[] {value}, ink, Layer.Points.Glyph.DOT);
    }
}
