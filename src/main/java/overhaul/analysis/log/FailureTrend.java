package overhaul.analysis.log;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import overhaul.fit.Histories;
import overhaul.fit.History;
import overhaul.fit.LaplaceTest;
import overhaul.plot.Axis;
import overhaul.plot.Figure;
import overhaul.plot.Ink;
import overhaul.plot.Layer;
import overhaul.plot.Plot;

/**
 * Failures counted up over the calendar, beside the count that a steady rate would give, with the Laplace test. An
 * asset is watched from its first row in the log, so a failure on that very day is counted but not tested.
 */
final class FailureTrend {
    private final ObservedAssets observed;
    private final LogFocus focus;
    private final int firstDay;
    /** By day: failures, those of them that open an asset's record, and the change in the assets watched. */
    private final double[] failures;

    private final double[] opening;
    private final double[] joining;
    private final List<History> histories = new ArrayList<>();

    FailureTrend(PlantHistory history, LogFocus focus) {
        this.focus = focus;
        observed = history.observed();
        firstDay = observed.firstDay();
        int days = observed.lastDay() - firstDay + 2;
        failures = new double[days];
        opening = new double[days];
        joining = new double[days];
        Map<Integer, DoubleStream.Builder> ages = new HashMap<>();
        for (PartEvents part : focus.parts(history)) {
            part.events().stream()
                    .filter(focus::holds)
                    .forEach(event -> count(event, ages.computeIfAbsent(event.asset(), key -> DoubleStream.builder())));
        }
        ages.forEach(this::watch);
    }

    /** Empty with nothing to test. Each failure stands in the middle of its day. */
    Optional<LaplaceTest> test() {
        return LaplaceTest.of(new Histories(histories));
    }

    Figure figure() {
        String title = "Cumulative failures of " + focus.describe();
        double[] counted = running(failures);
        double total = counted[counted.length - 1];
        if (total == 0) {
            return Figure.blank(title, "The log has no such failure");
        }
        double[] opened = running(opening);
        double[] exposure = running(running(joining));
        double rate = (total - opened[opened.length - 1]) / Math.max(1, exposure[exposure.length - 1]);
        int[] shown = IntStream.range(0, counted.length - 1)
                .filter(day -> day == 0 || day == counted.length - 2 || failures[day] > 0 || joining[day + 1] != 0)
                .toArray();
        double[] dates = Arrays.stream(shown)
                .mapToDouble(day -> DateAxis.at(firstDay + day))
                .toArray();
        return Figure.of(
                title,
                test().map(trend -> trend.sentence().replace("with age", "as time passes"))
                        .orElse("Too few failures to test for a trend."),
                new Plot(
                        "",
                        focus.dates(observed),
                        Axis.of("Failures so far").fromZero().whole(),
                        List.of(
                                Layer.Line.of(
                                                "Failures",
                                                dates,
                                                Arrays.stream(shown)
                                                        .mapToDouble(day -> counted[day])
                                                        .toArray(),
                                                Ink.BLUE)
                                        .styled(Layer.Line.Style.STEPS),
                                Layer.Line.of(
                                        "At a steady rate for each asset watched",
                                        dates,
                                        Arrays.stream(shown)
                                                .mapToDouble(day -> opened[day] + rate * exposure[day])
                                                .toArray(),
                                        Ink.ORANGE))));
    }

    private void count(PartEvent event, DoubleStream.Builder ages) {
        if (event.failure()) {
            int age = event.day() - observed.start(event.asset());
            failures[event.day() - firstDay]++;
            if (age == 0) {
                opening[event.day() - firstDay]++;
            } else {
                ages.add(age - 0.5);
            }
        }
    }

    private void watch(int asset, DoubleStream.Builder ages) {
        int start = observed.start(asset);
        int end = observed.end(asset);
        joining[start + 1 - firstDay]++;
        joining[end + 1 - firstDay]--;
        histories.add(new History(observed.name(asset), ages.build().sorted().toArray(), end - start));
    }

    private static double[] running(double[] values) {
        double[] sums = values.clone();
        for (int i = 1; i < sums.length; i++) {
            sums[i] += sums[i - 1];
        }
        return sums;
    }
}
