package overhaul.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import overhaul.base.Numbers;
import overhaul.law.HazardLaw;
import overhaul.law.WeibullLaw;
import overhaul.numeric.Grids;
import overhaul.plot.Axis;
import overhaul.plot.Figure;
import overhaul.plot.Ink;
import overhaul.plot.Layer;
import overhaul.plot.Plot;

/** Charts of fitted laws against their records. The laws may be none; the first is drawn as the chosen one. */
public final class FitFigures {
    private static final int MOST_POINTS = 600;
    private static final int CURVE_POINTS = 160;
    private static final double[] PERCENT_TICKS = {1e-6, 1e-5, 1e-4, 0.001, 0.01, 0.1, 1, 3, 10, 30, 63.2, 90, 99.9};

    private FitFigures() {}

    /**
     * Every chart that suits the records: the probability plot and survival, or the mean cumulative failures.
     *
     * @param ageLabel the title of the horizontal axis, such as "Age (hours)"
     */
    public static List<Figure> all(Records records, List<HazardLaw> laws, String ageLabel) {
        if (records instanceof Histories histories) {
            return List.of(meanCumulativeFailures(histories, laws, ageLabel));
        }
        Observed observed = Observed.of((Lifetimes) records, laws);
        return List.of(probabilityPlot(observed, laws, ageLabel), survival(observed, laws, ageLabel));
    }

    public static Figure probabilityPlot(Lifetimes lives, List<HazardLaw> laws, String ageLabel) {
        return probabilityPlot(Observed.of(lives, laws), laws, ageLabel);
    }

    public static Figure survival(Lifetimes lives, List<HazardLaw> laws, String ageLabel) {
        return survival(Observed.of(lives, laws), laws, ageLabel);
    }

    public static Figure meanCumulativeFailures(Histories histories, List<HazardLaw> laws, String ageLabel) {
        double[] ages = Grids.sortedDistinct(
                histories.systems().stream().map(History::failures).toArray(double[][]::new));
        double[] ends =
                histories.systems().stream().mapToDouble(History::end).sorted().toArray();
        double[] mean = new double[ages.length];
        for (History system : histories.systems()) {
            for (double age : system.failures()) {
                mean[Arrays.binarySearch(ages, age)]++;
            }
        }
        double[] starts = histories.systems().stream()
                .mapToDouble(History::start)
                .sorted()
                .toArray();
        int started = 0;
        int ended = 0;
        for (int i = 0; i < ages.length; i++) {
            while (started < starts.length && starts[started] < ages[i]) {
                started++;
            }
            while (ends[ended] < ages[i]) {
                ended++;
            }
            mean[i] = (i == 0 ? 0 : mean[i - 1]) + mean[i] / Math.max(1, started - ended);
        }
        double end = ends.length == 0 || ends[ends.length - 1] == 0 ? 1 : ends[ends.length - 1];
        List<Layer> layers = new ArrayList<>(List.of(steps("Observed", 0, 0, ages, mean, end)));
        layers.addAll(curves(
                laws,
                Grids.linear(0, end, CURVE_POINTS),
                HazardLaw::cumulativeHazard,
                law -> law instanceof WeibullLaw ? "Power law" : law.family().label()));
        String trend =
                LaplaceTest.of(histories).map(found -> ". " + found.sentence()).orElse("");
        return Figure.of(
                "Mean cumulative failures",
                UnitCounts.of(histories).describe() + trend,
                new Plot(
                        "",
                        Axis.of(ageLabel).between(0, end),
                        Axis.of("Failures per system").fromZero(),
                        layers));
    }

    /** The non-parametric survival curve. Where all units entered late, the first law supplies the share alive at the start. */
    private record Observed(
            UnitCounts tally, double[] ages, double[] survival, double start, double atStart, double end) {
        static Observed of(Lifetimes lives, List<HazardLaw> laws) {
            KaplanMeier estimate = KaplanMeier.of(lives);
            double start = IntStream.range(0, lives.rows())
                    .filter(lives::isInformative)
                    .mapToDouble(row -> lives.entry()[row])
                    .min()
                    .orElse(0);
            double atStart = laws.isEmpty() ? 1 : laws.get(0).survival(start);
            double end = DoubleStream.concat(Arrays.stream(lives.lower()), Arrays.stream(estimate.ages()))
                    .filter(age -> age > 0)
                    .max()
                    .orElse(1);
            return new Observed(
                    UnitCounts.of(lives),
                    estimate.ages(),
                    Grids.map(estimate.survival(), share -> share * atStart),
                    start,
                    atStart,
                    end);
        }

        boolean isExact() {
            return tally.censoredFailures() == 0;
        }

        String subtitle() {
            return tally.describe() + (start > 0 ? ", none watched before " + Numbers.brief(start) : "");
        }

        /** An exact failure is plotted halfway down its step, a censored one at the inspection that found it. */
        double plotted(int index) {
            return isExact() ? (survival[index] + (index == 0 ? atStart : survival[index - 1])) / 2 : survival[index];
        }
    }

    private static Figure probabilityPlot(Observed observed, List<HazardLaw> laws, String ageLabel) {
        int[] shown = Arrays.stream(thinned(observed.ages().length))
                .filter(i -> observed.ages()[i] > 0 && observed.plotted(i) > 1e-9 && observed.plotted(i) < 1 - 1e-9)
                .toArray();
        double[] x = picked(observed.ages(), shown);
        double[] y = Arrays.stream(shown)
                .mapToDouble(i -> Math.log(-Math.log(observed.plotted(i))))
                .toArray();
        double left = (x.length == 0 ? observed.end() / 10 : x[0]) / 1.3;
        double right = observed.end() * 1.3;
        double bottom = (y.length == 0 ? -4 : y[0]) - 0.6;
        double top = Math.max(
                        y.length == 0 ? 1 : y[y.length - 1],
                        laws.isEmpty()
                                ? bottom
                                : Math.min(1.5, Math.log(laws.get(0).cumulativeHazard(right))))
                + 0.5;
        List<Layer> layers = new ArrayList<>(curves(
                laws,
                Grids.geometric(left, right, CURVE_POINTS),
                (law, age) -> Math.log(law.cumulativeHazard(age)),
                law -> law.family().label()));
        layers.add(new Layer.Points("Failures", x, y, Ink.STRONG, Layer.Points.Glyph.DOT));
        Axis failed = Axis.of("Share failed").between(bottom, top).ticked(percentTicks(bottom, top));
        return Figure.of(
                "Weibull probability plot",
                observed.subtitle(),
                new Plot("", Axis.of(ageLabel).log().between(left, right), failed, layers));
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

    private static Figure survival(Observed observed, List<HazardLaw> laws, String ageLabel) {
        String method = observed.isExact() ? "Kaplan–Meier" : "Turnbull";
        double end = observed.end() * 1.05;
        List<Layer> layers = new ArrayList<>(curves(
                laws,
                Grids.linear(0, end, CURVE_POINTS),
                HazardLaw::survival,
                law -> law.family().label()));
        // Between inspections the records say nothing, so Turnbull's estimate is not drawn as steps.
        layers.add(
                observed.isExact()
                        ? steps(
                                method,
                                observed.start(),
                                observed.atStart(),
                                observed.ages(),
                                observed.survival(),
                                observed.end())
                        : new Layer.Points(
                                method, observed.ages(), observed.survival(), Ink.STRONG, Layer.Points.Glyph.DOT));
        double lowest = Arrays.stream(observed.survival()).min().orElse(0);
        double floor = Math.max(
                0,
                1 - 1.3 * (1 - Math.min(lowest, laws.isEmpty() ? 1 : laws.get(0).survival(end))));
        return Figure.of(
                "Survival against " + method,
                observed.subtitle(),
                new Plot(
                        "",
                        Axis.of(ageLabel).between(0, end),
                        Axis.of("Share surviving").between(floor, 1 + (1 - floor) / 50),
                        layers));
    }

    private static List<Layer> curves(
            List<HazardLaw> laws,
            double[] x,
            ToDoubleBiFunction<HazardLaw, Double> height,
            Function<HazardLaw, String> name) {
        return IntStream.range(0, laws.size())
                .<Layer>mapToObj(i -> Layer.Line.of(
                                name.apply(laws.get(i)),
                                x,
                                Grids.map(x, age -> height.applyAsDouble(laws.get(i), age)),
                                Ink.series(i))
                        .styled(i == 0 ? Layer.Line.Style.CURVE : Layer.Line.Style.FAINT))
                .toList();
    }

    private static Layer steps(String name, double start, double atStart, double[] ages, double[] values, double end) {
        int[] shown = thinned(ages.length);
        double[] x = new double[shown.length + 2];
        double[] y = new double[x.length];
        x[0] = start;
        y[0] = atStart;
        System.arraycopy(picked(ages, shown), 0, x, 1, shown.length);
        System.arraycopy(picked(values, shown), 0, y, 1, shown.length);
        x[x.length - 1] = end;
        y[y.length - 1] = y[y.length - 2];
        return new Layer.Line(name, x, y, Ink.STRONG, Layer.Line.Style.STEPS);
    }

    /** Indices spread evenly, and more densely at both ends, where the tails show. */
    private static int[] thinned(int count) {
        if (count <= MOST_POINTS) {
            return IntStream.range(0, count).toArray();
        }
        double[] tail = Grids.map(Grids.geometric(1, count, MOST_POINTS / 6), rank -> Math.rint(rank) - 1);
        return Arrays.stream(Grids.sortedDistinct(
                        Grids.whole(0, count - 1, MOST_POINTS * 2 / 3),
                        tail,
                        Grids.map(tail, index -> count - 1 - index)))
                .mapToInt(index -> (int) index)
                .toArray();
    }

    private static double[] picked(double[] values, int[] indices) {
        return Arrays.stream(indices).mapToDouble(i -> values[i]).toArray();
    }
}
