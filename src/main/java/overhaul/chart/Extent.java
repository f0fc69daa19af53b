package overhaul.chart;

import static java.lang.Double.POSITIVE_INFINITY;

import overhaul.plot.Axis;

/** Gathers the values along one axis, and chooses the stretch that shows them. */
final class Extent {
    private final Axis axis;
    private final boolean log;
    private double least = POSITIVE_INFINITY;
    private double most = -POSITIVE_INFINITY;
    private double margin;

    Extent(Axis axis) {
        this.axis = axis;
        log = axis.scale() == Axis.Scale.LOG;
    }

    boolean isLog() {
        return log;
    }

    void add(double value) {
        if (usable(value)) {
            least = Math.min(least, value);
            most = Math.max(most, value);
        }
    }

    /** Asks for at least this share of the range to be left free at each fitted end. */
    void leave(double share) {
        margin = Math.max(margin, share);
    }

    Scale scale() {
        boolean lowGiven = usable(axis.from());
        boolean highGiven = usable(axis.to());
        add(axis.from());
        add(axis.to());
        if (least > most) {
            return new Scale(log ? 1 : 0, log ? 10 : 1, log);
        }
        double low = lowGiven ? axis.from() : least;
        double high = highGiven ? axis.to() : most;
        Scale tight = new Scale(Math.min(low, high), Math.max(low, high), log);
        if (!tight.isDrawable()) {
            return around(low, lowGiven && !highGiven);
        }
        Scale wide = tight.part(lowGiven ? 0 : -margin, highGiven ? 1 : 1 + margin);
        // A margin never crosses zero, so that bars stand on the axis and no cost looks negative.
        return new Scale(
                tight.from() >= 0 ? Math.max(0, wide.from()) : wide.from(),
                tight.to() <= 0 ? Math.min(0, wide.to()) : wide.to(),
                log);
    }

    private Scale around(double value, boolean startsThere) {
        if (log) {
            return new Scale(startsThere ? value : value / 2, 2 * value, true);
        }
        double half = Math.abs(value) < 1e-290 ? 1 : 0.1 * Math.abs(value);
        half = axis.scale() == Axis.Scale.WHOLE ? Math.max(half, 1) : half;
        return new Scale(startsThere || value == 0 ? value : value - half, value + half, false);
    }

    private boolean usable(double value) {
        return Math.abs(value) <= Scale.LARGEST && (!log || value >= 1 / Scale.LARGEST);
    }
}
