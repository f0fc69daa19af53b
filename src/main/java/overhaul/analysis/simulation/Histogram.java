package overhaul.analysis.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import overhaul.analysis.Ranges;
import overhaul.base.Numbers;
import overhaul.numeric.Grids;
import overhaul.plot.Axis;
import overhaul.plot.Ink;
import overhaul.plot.Layer;
import overhaul.plot.Plot;

/** The spread of a sample as a panel of bars. */
final class Histogram {
    private static final int BINS = 40;

    private Histogram() {}

    static Plot of(String title, String axisLabel, double[] sample, Ink ink) {
        double[] sorted =
                Arrays.stream(sample).filter(Double::isFinite).sorted().toArray();
        Axis shares = Axis.of("Share of cycles (%)");
        if (sorted.length == 0) {
            return new Plot(
                    title,
                    Axis.of(axisLabel),
                    shares,
                    List.of(new Layer.Note("No cycle ends", Double.NaN, Double.NaN)));
        }
        double low = sorted[0];
        double most = Ranges.quantile(sorted, 0.99);
        double top = sorted[sorted.length - 1];
        // A long tail would squeeze everything else into one bar, so the last bar gathers it.
        double high = most > low && top - low > 2 * (most - low) ? most : top;
        List<Layer.Box> bars =
                bars(Arrays.stream(sorted).map(value -> Math.min(value, high)).toArray(), low, high);
        double mean = Arrays.stream(sorted).average().orElseThrow();
        double tallest = bars.stream().mapToDouble(Layer.Box::top).max().orElseThrow();
        return new Plot(
                title,
                Ranges.around(
                        top > high ? axisLabel + "; last bar open-ended" : axisLabel,
                        0.06,
                        DoubleStream.of(
                                bars.get(0).left(),
                                bars.get(bars.size() - 1).right(),
                                mean,
                                high > low ? low : 0,
                                high > low ? high : 2 * high)),
                shares.between(0, 1.18 * tallest),
                List.of(
                        new Layer.Boxes("", bars, ink, false),
                        Layer.Rule.vertical("Mean " + Numbers.brief(mean), mean, Ink.STRONG)));
    }

    /** Few distinct values get a bar each, since even bins would split them unevenly. */
    private static List<Layer.Box> bars(double[] sorted, double low, double high) {
        double width = (high > low ? high - low : low == 0 ? 1 : 2 * Math.abs(low)) / BINS;
        double[] distinct = Grids.sortedDistinct(sorted);
        boolean few = distinct.length <= BINS;
        for (int i = 1; few && i < distinct.length; i++) {
            few = distinct[i] - distinct[i - 1] >= width;
        }
        Map<Double, Integer> counts = new TreeMap<>();
        for (double value : sorted) {
            counts.merge(
                    few ? value : low + width * (0.5 + Math.min(BINS - 1, Math.floor((value - low) / width))),
                    1,
                    Integer::sum);
        }
        return counts.entrySet().stream()
                .map(bin -> new Layer.Box(
                        bin.getKey() - 0.45 * width,
                        bin.getKey() + 0.45 * width,
                        0,
                        100.0 * bin.getValue() / sorted.length,
                        ""))
                .toList();
    }
}
