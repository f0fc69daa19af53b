package overhaul.chart;

import static java.lang.Double.POSITIVE_INFINITY;

import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import overhaul.plot.Layer;

/**
 * What shows of a series, as shares of the panel, with NaN at each gap. Lines are cut at the panel's edge, since
 * dashing a line of a billion pixels takes minutes, and points that would fall on one another are left out.
 */
final class Trace {
    private static final double OVERHANG = 0.02;
    private static final double FAR = 1e12;
    private static final double FINEST = 0.4;

    private final Panel panel;
    private final DoubleStream.Builder across = DoubleStream.builder();
    private final DoubleStream.Builder up = DoubleStream.builder();
    private double lastX = Double.NaN;
    private double lastY = Double.NaN;

    private Trace(Panel panel) {
        this.panel = panel;
    }

    /** Two rows, x and y, as JFreeChart takes them. */
    static double[][] ofLine(Layer.Line line, Panel panel) {
        Trace trace = new Trace(panel);
        double x0 = Double.NaN;
        double y0 = Double.NaN;
        for (int i = 0; i < line.x().length; i++) {
            double x1 = share(panel.view().x(), line.x()[i]);
            double y1 = share(panel.view().y(), line.y()[i]);
            if (line.style() == Layer.Line.Style.STEPS) {
                trace.segment(x0, y0, x1, y0);
                trace.segment(x1, y0, x1, y1);
            } else {
                trace.segment(x0, y0, x1, y1);
            }
            x0 = x1;
            y0 = y1;
        }
        return trace.rows();
    }

    static double[][] ofPoints(double[] x, double[] y, Panel panel) {
        Trace trace = new Trace(panel);
        Rectangle2D area = panel.area();
        BitSet taken = new BitSet();
        for (int i = 0; i < x.length; i++) {
            if (panel.shows(x[i], y[i])) {
                double right = Math.max(0, Math.min(1, panel.view().x().share(x[i])));
                double high = Math.max(0, Math.min(1, panel.view().y().share(y[i])));
                int pixel = ((int) (high * area.getHeight())) * ((int) area.getWidth() + 1)
                        + (int) (right * area.getWidth());
                if (!taken.get(pixel)) {
                    taken.set(pixel);
                    trace.add(right, high);
                }
            }
        }
        return trace.rows();
    }

    /** The points of a line that have a gap on both sides, and would not show without a dot. */
    static double[][] ofLonePoints(Layer.Line line, Panel panel) {
        double[] y = line.y();
        int[] lone = IntStream.range(0, y.length)
                .filter(i -> Double.isFinite(y[i])
                        && (i == 0 || !Double.isFinite(y[i - 1]))
                        && (i == y.length - 1 || !Double.isFinite(y[i + 1])))
                .toArray();
        return ofPoints(
                Arrays.stream(lone).mapToDouble(i -> line.x()[i]).toArray(),
                Arrays.stream(lone).mapToDouble(i -> y[i]).toArray(),
                panel);
    }

    private static double share(Scale scale, double value) {
        return Double.isFinite(value) && (value > 0 || !scale.log())
                ? Math.max(-FAR, Math.min(FAR, scale.share(value)))
                : Double.NaN;
    }

    /** Liang–Barsky clipping: the segment is kept between the parameters at which it enters and leaves. */
    private void segment(double x0, double y0, double x1, double y1) {
        double enter = Math.max(0, Math.max(entry(x0, x1), entry(y0, y1)));
        double leave = 1 - Math.max(0, Math.max(entry(x1, x0), entry(y1, y0)));
        if (Double.isNaN(x0 + y0 + x1 + y1) || enter > leave) {
            lift();
            return;
        }
        if (Double.isNaN(lastX)) {
            add(x0 + enter * (x1 - x0), y0 + enter * (y1 - y0));
        }
        double x = x0 + leave * (x1 - x0);
        double y = y0 + leave * (y1 - y0);
        if (Math.abs(x - lastX) * panel.area().getWidth()
                        + Math.abs(y - lastY) * panel.area().getHeight()
                > FINEST) {
            add(x, y);
        }
        if (leave < 1) {
            lift();
        }
    }

    private static double entry(double from, double to) {
        double edge = Math.max(-OVERHANG, Math.min(1 + OVERHANG, from));
        if (edge == from) {
            return 0;
        }
        return (edge - from) * (to - from) > 0 ? (edge - from) / (to - from) : POSITIVE_INFINITY;
    }

    private void lift() {
        if (!Double.isNaN(lastX)) {
            add(Double.NaN, Double.NaN);
        }
    }

    private void add(double x, double y) {
        across.add(x);
        up.add(y);
        lastX = x;
        lastY = y;
    }

    private double[][] rows() {
        return new double[][] {across.build().toArray(), up.build().toArray()};
    }
}
