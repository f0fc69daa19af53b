package overhaul.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.AkimaSplineInterpolator;
import overhaul.base.Numbers;
import overhaul.base.Parallel;
import overhaul.law.HazardLaw;
import overhaul.numeric.Grids;
import overhaul.plot.Axis;
import overhaul.plot.Figure;
import overhaul.plot.Ink;
import overhaul.plot.Layer;
import overhaul.plot.Plot;

/** Lives on Weibull paper: ln(−ln S) against the log of age, where a Weibull law is a straight line whose slope is its shape. */
public final class ProbabilityPlot {
    private static final double[] PERCENT_TICKS = {1e-6, 1e-5, 1e-4, 0.001, 0.01, 0.1, 1, 3, 10, 30, 63.2, 90, 99.9};
    /** Each costs two searches of the likelihood. */
    private static final int BAND_POINTS = 15;

    private ProbabilityPlot() {}

    /**
     * The records of a mode are plotted with the other modes as suspensions.
     *
     * @param fit that of the law, for its band of pointwise likelihood-ratio bounds at the options' level
     */
    public static Figure of(
            Lifetimes lives,
            Optional<HazardLaw> law,
            Optional<Fit> fit,
            FitOptions options,
            List<Strand> strands,
            String ageLabel) {
        Observed observed = Observed.of(lives, law.stream().toList());
        List<Layer.Points> points = strands.isEmpty()
                ? List.of(points(
                        options.isOfAges() ? "Failures" : "Values", observed, Ink.STRONG, Layer.Points.Glyph.DOT))
                : IntStream.range(0, strands.size())
                        .mapToObj(i -> points(
                                "",
                                Observed.of(
                                        (Lifetimes) strands.get(i).records(),
                                        List.of(strands.get(i).law())),
                                Ink.series(i + 1),
                                Layer.Points.Glyph.values()[i]))
                        .toList();
        DoubleSummaryStatistics heights =
                points.stream().flatMapToDouble(some -> Arrays.stream(some.y())).summaryStatistics();
        boolean none = heights.getCount() == 0;
        double left = points.stream()
                        .flatMapToDouble(some -> Arrays.stream(some.x()))
                        .min()
                        .orElse(observed.end() / 10)
                / 1.3;
        double right = observed.end() * 1.3;
        double reached = law.map(life -> Math.min(1.5, height(life, right)))
                .filter(Double::isFinite)
                .orElse(none ? 1 : heights.getMax());
        double bottom = (none ? Math.min(-4, reached - 3) : heights.getMin()) - 0.6;
        double top = Math.max(heights.getMax(), reached) + 0.5;
        double[] ages = Grids.geometric(left, right, FitFigures.CURVE_POINTS);
        List<Layer> layers = new ArrayList<>();
        fit.ifPresent(found -> layers.add(
                band(found, options.confidence(), Grids.geometric(left, right, BAND_POINTS), ages, bottom, top)));
        law.ifPresent(life -> {
            layers.add(Strand.line(Strand.nameOfWhole(life, strands), life, ages, ProbabilityPlot::height, 0));
            layers.addAll(strands.isEmpty() ? Strand.unnamedModes(life, ages, ProbabilityPlot::height) : List.of());
        });
        for (int i = 0; i < strands.size(); i++) {
            layers.add(Strand.line(strands.get(i).name(), strands.get(i).law(), ages, ProbabilityPlot::height, i + 1));
        }
        layers.addAll(none ? List.of() : points);
        Axis failed = Axis.of(options.isOfAges() ? "Share failed" : "Share below")
                .between(bottom, top)
                .ticked(percentTicks(bottom, top));
        return Figure.of(
                "Weibull probability plot",
                observed.subtitle(),
                new Plot("", Axis.of(ageLabel).log().between(left, right), failed, layers));
    }

    private static double height(HazardLaw law, double age) {
        return Math.log(law.cumulativeHazard(age));
    }

    private static Layer.Points points(String name, Observed observed, Ink ink, Layer.Points.Glyph glyph) {
        int[] shown = Arrays.stream(FitFigures.thinned(observed.ages().length))
                .filter(i -> observed.ages()[i] > 0 && observed.plotted(i) > 1e-9 && observed.plotted(i) < 1 - 1e-9)
                .toArray();
        double[] y = Arrays.stream(shown)
                .mapToDouble(i -> Math.log(-Math.log(observed.plotted(i))))
                .toArray();
        return new Layer.Points(name, FitFigures.picked(observed.ages(), shown), y, ink, glyph);
    }

    /** Between the ages at which the bounds are found, their distances from the law's line are interpolated. */
    private static Layer band(Fit fit, double level, double[] found, double[] ages, double bottom, double top) {
        double far = 2 * (top - bottom);
        List<Bounded> hazards = Parallel.map(
                found.length,
                i -> fit.law().cumulativeHazard(found[i]) > 0
                        ? fit.bounds(law -> law.cumulativeHazard(found[i]), level)
                        : new Bounded(1, 1, 1));
        Function<ToDoubleFunction<Bounded>, double[]> edge = end -> {
            UnivariateFunction distance = new AkimaSplineInterpolator()
                    .interpolate(
                            Grids.map(found, Math::log),
                            hazards.stream()
                                    .mapToDouble(hazard -> Math.log(end.applyAsDouble(hazard) / hazard.estimate()))
                                    .map(away -> Double.isNaN(away) ? 0 : Math.max(-far, Math.min(far, away)))
                                    .toArray());
            return Grids.map(
                    ages,
                    age -> height(fit.law(), age)
                            + distance.value(Math.log(Math.max(found[0], Math.min(found[found.length - 1], age)))));
        };
        return new Layer.Band(
                Numbers.significant(100 * level, 6) + " % bounds",
                ages,
                edge.apply(Bounded::lower),
                edge.apply(Bounded::upper),
                Ink.series(0));
    }

    private static List<Axis.Tick> percentTicks(double bottom, double top) {
        List<Axis.Tick> ticks = new ArrayList<>();
        double[] percents = top - bottom < 6
                ? Grids.sortedDistinct(PERCENT_TICKS, new double[] {0.003, 0.03, 0.3, 5, 20, 50, 99})
                : PERCENT_TICKS;
        for (double percent : percents) {
            double at = Math.log(-Math.log1p(-percent / 100));
            if (at >= bottom
                    && at <= top
                    && (ticks.isEmpty() || at - ticks.get(ticks.size() - 1).at() > (top - bottom) / 16)) {
                ticks.add(new Axis.Tick(at, Numbers.brief(percent) + " %"));
            }
        }
        return ticks;
    }
}
