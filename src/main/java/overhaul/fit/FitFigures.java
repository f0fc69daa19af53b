package overhaul.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import overhaul.base.Cancellation;
import overhaul.base.Numbers;
import overhaul.law.HazardLaw;
import overhaul.law.WeibullLaw;
import overhaul.numeric.Grids;
import overhaul.plot.Axis;
import overhaul.plot.Figure;
import overhaul.plot.Ink;
import overhaul.plot.Layer;
import overhaul.plot.Plot;

/** Fitted laws against the survival or the failure counts of their records. The laws may be none; the first is drawn as the chosen one. */
public final class FitFigures {
    private static final int MOST_POINTS = 600;
    static final int CURVE_POINTS = 160;

    private FitFigures() {}

    /** The mean cumulative failures of histories, or the survival of lives. */
    public static Figure against(Records records, List<HazardLaw> laws, String ageLabel) {
        return records instanceof Histories histories
                ? meanCumulativeFailures(histories, laws, ageLabel)
                : survival(Observed.of((Lifetimes) records, laws), laws, ageLabel);
    }

    /**
     * The mean cumulative failures, with what a law and its q expect of the same systems: each runs up Λ(qt + g) − Λ(qt) in a
     * stretch g after its repair at t, which is averaged over those watched as the failures are.
     */
    public static Figure underImperfectRepair(Histories histories, HazardLaw law, double q, String ageLabel) {
        Figure observed = meanCumulativeFailures(histories, List.of(), ageLabel);
        Plot plot = observed.panels().get(0);
        double[] ages = Grids.linear(0, plot.x().to(), CURVE_POINTS);
        double[] expected = new double[ages.length];
        int stride = 1 + histories.systems().size() / MOST_POINTS;
        for (int i = 1; i < ages.length; i++) {
            Cancellation.check();
            double hazard = 0;
            double watched = 0;
            for (int index = 0; index < histories.systems().size(); index += stride) {
                History system = histories.systems().get(index);
                double from = Math.max(ages[i - 1], system.start());
                double to = Math.min(ages[i], system.end());
                if (to > from) {
                    hazard += hazardRunUp(law, q, system.failures(), from, to);
                    watched += to - from;
                }
            }
            expected[i] = expected[i - 1] + (watched > 0 ? hazard / watched * (ages[i] - ages[i - 1]) : 0);
        }
        String name = "Expected, with q = " + Numbers.significant(q, 2);
        return Figure.of(
                observed.title(),
                observed.subtitle(),
                plot.plus(List.of(Layer.Line.of(name, ages, expected, Ink.series(0)))));
    }

    /** Between two running times of a system, given its repairs. */
    private static double hazardRunUp(HazardLaw law, double q, double[] repairs, double from, double to) {
        double sum = 0;
        double at = from;
        for (int next = Grids.countUpTo(repairs, from); at < to; next++) {
            double shed = next == 0 ? 0 : (1 - q) * repairs[next - 1];
            double until = next < repairs.length ? Math.min(to, repairs[next]) : to;
            sum += law.cumulativeHazard(until - shed) - law.cumulativeHazard(at - shed);
            at = until;
        }
        return sum;
    }

    private static Figure meanCumulativeFailures(Histories histories, List<HazardLaw> laws, String ageLabel) {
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

    static List<Layer> curves(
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
    static int[] thinned(int count) {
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

    static double[] picked(double[] values, int[] indices) {
        return Arrays.stream(indices).mapToDouble(i -> values[i]).toArray();
    }
}
