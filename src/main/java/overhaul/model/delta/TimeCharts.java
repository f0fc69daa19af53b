package overhaul.model.delta;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import overhaul.base.Numbers;
import overhaul.law.DiscreteLaw;
import overhaul.law.renewal.RenewalGrid;
import overhaul.law.renewal.RenewalPoints;
import overhaul.numeric.Grids;
import overhaul.plot.Axis;
import overhaul.plot.Figure;
import overhaul.plot.Ink;
import overhaul.plot.Layer;
import overhaul.plot.Plot;
import overhaul.schema.Unit;
import overhaul.schema.Units;

/** The time to the first failure, and the count of failures, drawn over time. */
record TimeCharts(Shocks shocks, Optional<FailureProcess> outlook, Units units, String laws) {
    private static final int CELLS = 256;
    private static final int BARS = 60;
    /** The start of a curve is redrawn on a grid this much finer, twice over: early failures make a narrow spike. */
    private static final int ZOOM = 16;

    /** A stretch of time with readings of its own. */
    private record Stretch(FailureProcess process, double[] times) {}

    Figure survival() {
        double end = Math.max(lifeSpan(), 1.1 * outlook.map(FailureProcess::end).orElse(0.0));
        List<Stretch> stretches = stretches(end);
        List<Layer> layers = new ArrayList<>(List.of(line("", stretches, FailureProcess.Reading::survival, Ink.BLUE)));
        if (shocks.meanLife() <= end) {
            layers.add(Layer.Rule.vertical("Mean " + Numbers.brief(shocks.meanLife()), shocks.meanLife(), Ink.MUTED));
        }
        outlook.ifPresent(process -> {
            double time = process.end();
            double survival = process.at(time).survival();
            layers.add(
                    new Layer.Marker(Numbers.percent(survival) + " survive to " + Numbers.brief(time), time, survival));
        });
        return figure(
                "Chance that a new system has not yet failed",
                stretches,
                "",
                Axis.of("Survival P(W > t)").between(0, 1.05),
                layers);
    }

    Figure density() {
        String title = "When the first failure comes";
        Axis axis = Axis.of(units.titled("Probability density", Unit.PER_TIME));
        List<Stretch> stretches = stretches(lifeSpan());
        if (shocks.gaps() instanceof DiscreteLaw) {
            return figure(
                    title,
                    stretches,
                    " Failures fall on separate instants; each bar averages them.",
                    axis.fromZero(),
                    List.of(bars(stretches.get(0).process())));
        }
        DoubleStream.Builder middles = DoubleStream.builder();
        DoubleStream.Builder heights = DoubleStream.builder();
        double peak = 0;
        double body = 0;
        for (Stretch stretch : stretches) {
            for (int i = 1; i < stretch.times().length; i++) {
                double from = stretch.times()[i - 1];
                double height = meanDensity(stretch.process(), from, stretch.times()[i]);
                middles.add((from + stretch.times()[i]) / 2);
                heights.add(height);
                peak = Math.max(peak, height);
                body = from > lifeSpan() / 50 ? Math.max(body, height) : body;
            }
        }
        boolean clipped = body > 0 && peak > 4 * body;
        return figure(
                title,
                stretches,
                clipped ? " The spike of early failures runs off the top." : "",
                clipped ? axis.between(0, 2 * body) : axis.fromZero(),
                List.of(Layer.Line.of(
                        "", middles.build().toArray(), heights.build().toArray(), Ink.BLUE)));
    }

    private Layer bars(FailureProcess process) {
        // Whole numbers of mean gaps, so that evenly spaced shocks do not beat against the bars.
        double gap = shocks.gaps().mean();
        double width = shocks.gaps().quantile(0) == shocks.gaps().quantile(1)
                ? gap * Math.ceil(lifeSpan() / BARS / gap)
                : lifeSpan() / BARS;
        double offset = Math.min(width, gap) == gap ? gap / 2 : 0;
        List<Layer.Box> boxes = new ArrayList<>();
        for (int i = 0; offset + (i + 1) * width <= RenewalPoints.tied(lifeSpan()); i++) {
            double from = offset + i * width;
            double mass = (i == 0 ? 1 : process.at(from).survival())
                    - process.at(Math.min(lifeSpan(), from + width)).survival();
            boxes.add(new Layer.Box(from, from + width, 0, Math.max(0, mass) / width, ""));
        }
        return new Layer.Boxes("", boxes, Ink.BLUE, false);
    }

    private static double meanDensity(FailureProcess process, double from, double to) {
        return Math.max(0, process.at(from).survival() - process.at(to).survival()) / (to - from);
    }

    Figure failureCount() {
        List<Stretch> stretches = stretches(outlook.map(FailureProcess::end)
                .filter(time -> time > 0)
                .map(time -> 1.25 * time)
                .orElseGet(this::lifeSpan));
        List<Layer> layers = new ArrayList<>(List.of(
                line("Mean M(t)", stretches, FailureProcess.Reading::mean, Ink.BLUE),
                line("Variance", stretches, FailureProcess.Reading::variance, Ink.ORANGE)));
        outlook.ifPresent(process -> {
            double time = process.end();
            double mean = process.at(time).mean();
            layers.add(new Layer.Marker(Numbers.brief(mean) + " expected by " + Numbers.brief(time), time, mean));
        });
        return figure(
                "Number of failures, with instant repair and no wear",
                stretches,
                "",
                Axis.of("Failures: mean and variance").fromZero(),
                layers);
    }

    /** Long enough for nearly every system to fail. */
    private double lifeSpan() {
        double mean = shocks.meanLife();
        return mean < 1e290 ? 4 * mean : 20 * shocks.gaps().mean();
    }

    /** From the earliest. Discrete gaps are exact at every scale, so one stretch serves. */
    private List<Stretch> stretches(double end) {
        int zooms = shocks.gaps() instanceof DiscreteLaw ? 0 : 2;
        List<Stretch> stretches = new ArrayList<>();
        for (int zoom = zooms; zoom >= 0; zoom--) {
            double to = end / Math.pow(ZOOM, zoom);
            double[] times = zoom == zooms
                    ? Grids.linear(0, to, (zooms == 0 ? 4 : 1) * CELLS + 1)
                    : Grids.linear(to / ZOOM, to, CELLS - CELLS / ZOOM + 1);
            stretches.add(new Stretch(new FailureProcess(shocks, to, RenewalGrid.Effort.SKETCH), times));
        }
        return stretches;
    }

    private Layer line(String name, List<Stretch> stretches, ToDoubleFunction<FailureProcess.Reading> value, Ink ink) {
        double[] times = stretches.stream()
                .flatMapToDouble(stretch -> Arrays.stream(stretch.times()))
                .toArray();
        double[] values = stretches.stream()
                .flatMapToDouble(stretch -> Arrays.stream(stretch.times())
                        .map(t -> value.applyAsDouble(stretch.process().at(t))))
                .toArray();
        return Layer.Line.of(name, times, values, ink)
                .styled(shocks.gaps() instanceof DiscreteLaw ? Layer.Line.Style.STEPS : Layer.Line.Style.CURVE);
    }

    private Figure figure(String title, List<Stretch> stretches, String remark, Axis vertical, List<Layer> layers) {
        Stretch last = stretches.get(stretches.size() - 1);
        Axis time = Axis.of(units.titled("Time", Unit.TIME)).between(0, last.times()[last.times().length - 1]);
        if (shocks.lethalProbability() == 0) {
            Plot plot = new Plot("", time, vertical.between(0, 1.05), layers);
            return Figure.of(
                    title, laws, plot.plus(List.of(new Layer.Note("The system never fails", Double.NaN, Double.NaN))));
        }
        String doubt = last.process().error() < 0.02 ? "" : " The curves are approximate.";
        return Figure.of(title, laws + remark + doubt, new Plot("", time, vertical, layers));
    }
}
