package overhaul.chart;

import java.awt.Color;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.stream.IntStream;
import overhaul.plot.Layer;

/** Maps the values of a heat map to colours, from light for the least to dark for the greatest. */
final class ColourScale {
    /** Viridis, which is even in lightness, reversed so that the optimum glows. */
    private static final int[] STOPS = {
        0xfde725, 0xb5de2b, 0x6ece58, 0x35b779, 0x1f9e89, 0x26828e, 0x31688e, 0x3e4989, 0x482878, 0x440154
    };

    private static final int[] SHADES =
            IntStream.range(0, 256).map(ColourScale::shade).toArray();
    private static final int SAMPLE = 4001;

    private final double least;
    private final double top;
    private final boolean capped;
    private final boolean empty;

    /** A value's share is log(1 + k·u) / log(1 + k) for this k, where u runs evenly from 0 to 1. */
    private final double stretch;

    ColourScale(Layer.Heat heat) {
        double[] values = heat.values();
        DoubleSummaryStatistics all =
                Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
        empty = all.getCount() == 0;
        least = empty ? 0 : all.getMin();
        double most = empty ? 0 : all.getMax();
        int count = heat.valley() ? Math.min(SAMPLE, values.length) : 0;
        double[] above = IntStream.range(0, count)
                .mapToDouble(i -> values[(int) ((long) i * values.length / count)])
                .filter(value -> Double.isFinite(value) && value > least)
                .sorted()
                .toArray();
        top = above.length < 50 ? most : above[(int) (0.97 * above.length)];
        capped = top < most;
        stretch = above.length == 0 ? 0 : stretchFor((above[above.length / 4] - least) / (top - least));
    }

    /** Whether no cell has a finite value yet. */
    boolean isEmpty() {
        return empty;
    }

    /** Whether the darkest colour also stands for greater values. */
    boolean isCapped() {
        return capped;
    }

    boolean isEven() {
        return stretch == 0;
    }

    /** The values that the colours span, or empty if they are all alike. */
    Optional<Scale> range() {
        return Optional.of(new Scale(least, top, false)).filter(Scale::isDrawable);
    }

    double share(double value) {
        double even = top - least > Scale.NARROWEST * Math.abs(top)
                ? Math.max(0, Math.min(1, (value - least) / (top - least)))
                : 0.5;
        return stretch == 0 ? even : Math.log1p(stretch * even) / Math.log1p(stretch);
    }

    double value(double share) {
        return least + (top - least) * (stretch == 0 ? share : Math.expm1(share * Math.log1p(stretch)) / stretch);
    }

    static int rgb(double share) {
        return SHADES[(int) Math.round(255 * share)];
    }

    /** The least stretch that gives the lowest quarter of the cells nearly half of the colours. */
    private static double stretchFor(double quartile) {
        double stretch = 1;
        while (stretch < 1e9 && Math.log1p(stretch * quartile) < 0.45 * Math.log1p(stretch)) {
            stretch *= 1.2;
        }
        return stretch == 1 ? 0 : stretch;
    }

    private static int shade(int index) {
        double at = index / 255.0 * (STOPS.length - 1);
        int below = Math.min((int) at, STOPS.length - 2);
        return ChartTheme.mix(new Color(STOPS[below]), new Color(STOPS[below + 1]), at - below)
                .getRGB();
    }
}
