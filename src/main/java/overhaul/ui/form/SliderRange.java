package overhaul.ui.form;

import java.util.stream.DoubleStream;
import overhaul.base.Bounds;

/** The stretch that a slider covers, and the round values that it stops at. */
record SliderRange(double from, double to, boolean whole) {
    /** @param typical a size to go by where the value is zero, infinite or absent */
    static SliderRange around(double value, double typical, Bounds bounds) {
        double size = Double.isFinite(value) && value > 0 ? value : typical;
        if (bounds.max() - bounds.min() <= 1) {
            return new SliderRange(bounds.min(), bounds.max(), bounds.whole()).within(bounds);
        }
        if (bounds.equals(Bounds.ANY) && value < 0) {
            double reach = roundUp(-2.5 * value, 1, 2, 5);
            return new SliderRange(-reach, reach, false);
        }
        if (bounds.min() < 0 && !bounds.equals(Bounds.ANY)) {
            double centre = Double.isFinite(value) ? Math.rint(value) : 0;
            return new SliderRange(centre - 2, centre + 2, bounds.whole()).within(bounds);
        }
        return new SliderRange(
                        0,
                        roundUp(Math.max(2.5 * size, bounds.whole() ? 10 : 0), 1, 1.5, 2, 3, 4, 5, 6, 8),
                        bounds.whole())
                .within(bounds);
    }

    /** An end that the bounds refuse moves in to the nearest round value that they allow. */
    SliderRange within(Bounds bounds) {
        double start = bounds.contains(from) ? from : Math.max(bounds.min(), whole ? 0 : from + 5 * step());
        return new SliderRange(TypedNumber.rounded(start, 12), Math.min(to, bounds.max()), whole);
    }

    boolean holds(double value) {
        return value >= from && value <= to;
    }

    /** One press of an arrow key: between a hundredth and a two-hundred-and-fiftieth of the range. */
    double step() {
        return Math.max(whole ? 1 : 0, roundUp((to - from) / 250, 1, 2, 5));
    }

    /** The multiple of the step nearest to the value, inside the range. */
    double snap(double value, double step) {
        double size = whole ? Math.max(1, Math.rint(step)) : step;
        return Math.max(from, Math.min(to, TypedNumber.rounded(Math.rint(value / size) * size, 12)));
    }

    private static double roundUp(double value, double... leads) {
        double power = Math.pow(10, Math.floor(Math.log10(value)));
        double lead = DoubleStream.of(leads)
                .filter(round -> round * power >= value * (1 - 1e-12))
                .findFirst()
                .orElse(10);
        return TypedNumber.rounded(lead * power, 12);
    }
}
