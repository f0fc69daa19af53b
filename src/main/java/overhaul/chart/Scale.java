package overhaul.chart;
/** The stretch of an axis in view. A share runs from 0 at its low end to 1 at its high end. */
public record Scale(double from, double to, boolean log) {
    /** Below this width, relative to its ends, rounding would show. */
    static final double NARROWEST = 1e-12;

    static final double LARGEST = 1e300;

    /** On a log axis, zero and below lie infinitely far down. */
    public double share(double value) {
        return log
                ? Math.log(Math.max(value, 0) / from) / (Math.log(to) - Math.log(from))
                : (value - from) / (to - from);
    }

    public double value(double share) {
        return log ? Math.exp(Math.log(from) + share * (Math.log(to) - Math.log(from))) : from + share * (to - from);
    }

    /** Whether a value is in view, give or take rounding. */
    public boolean shows(double value) {
        return Math.abs(share(value) - 0.5) <= 0.5 + 1e-9;
    }

    /** The stretch between two shares, which may lie beyond the ends; unchanged if doubles cannot resolve it. */
    public Scale part(double low, double high) {
        Scale part = new Scale(low == 0 ? from : value(low), high == 1 ? to : value(high), log);
        return part.isDrawable() ? part : this;
    }

    /** Enlarged by a factor, with the value at one share staying in place. */
    public Scale magnified(double factor, double share) {
        return part(share - share / factor, share + (1 - share) / factor);
    }

    /** The least scale that holds both. */
    Scale spanning(Scale other) {
        return new Scale(Math.min(from, other.from), Math.max(to, other.to), log);
    }

    public boolean isAsWideAs(Scale other) {
        return other.share(to) - other.share(from) > 1 - 1e-9;
    }

    boolean isDrawable() {
        double size = Math.max(Math.abs(from), Math.abs(to));
        return size <= LARGEST && to - from > Math.max(NARROWEST * size, 1 / LARGEST) && (!log || from >= 1 / LARGEST);
    }
}
