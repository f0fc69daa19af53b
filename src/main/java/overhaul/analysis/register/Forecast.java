package overhaul.analysis.register;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import overhaul.base.Bounds;
import overhaul.base.Parallel;
import overhaul.base.Words;
import overhaul.plot.Axis;
import overhaul.plot.Figure;
import overhaul.plot.Ink;
import overhaul.plot.Layer;
import overhaul.plot.Plot;
import overhaul.policy.AgePolicy;
import overhaul.policy.Intervals;
import overhaul.schema.Unit;
import overhaul.schema.Units;

/**
 * What a fleet is expected to need in each coming period, renewals included. Overdue assets are replaced at the start of the
 * first. Spend is not discounted.
 *
 * @param assets how many it covers
 */
public record Forecast(List<Period> periods, long assets) {
    public static final int DEFAULT_PERIODS = 12;
    public static final Bounds PERIODS = new Bounds(1, true, 500, true, false);
    public static final List<String> HEADER =
            List.of("period", "from", "to", "plannedReplacements", "failures", "plannedSpend", "failureSpend", "spend");

    private static final int ASSETS_A_TASK = 256;
    private static final int TASKS_AT_ONCE = 1_024;
    private static final int ASSETS_FOR_A_PERIOD = 200;

    /** Expected values between two times from now. */
    public record Period(
            int number,
            double from,
            double to,
            double planned,
            double failures,
            double plannedSpend,
            double failureSpend) {
        public double spend() {
            return plannedSpend + failureSpend;
        }

        /** In the order of {@link Forecast#HEADER}. */
        public List<Number> cells() {
            return List.of(number, from, to, planned, failures, plannedSpend, failureSpend, spend());
        }

        private Period plus(double morePlanned, double moreFailures, AgePolicy plan) {
            return new Period(
                    number,
                    from,
                    to,
                    planned + morePlanned,
                    failures + moreFailures,
                    plannedSpend + morePlanned * plan.preventiveCost(),
                    failureSpend + moreFailures * plan.failureCost());
        }
    }

    private record Task(AgePolicy plan, double[] ages) {}

    public static Forecast empty(double period, int count) {
        return new Forecast(
                IntStream.range(0, count)
                        .mapToObj(i -> new Period(i + 1, i * period, (i + 1) * period, 0, 0, 0, 0))
                        .toList(),
                0);
    }

    /** A round length, such that the default number of periods covers two or so cycles of a typical asset. */
    public static double suitablePeriod(List<UnitInService> fleet) {
        double[] cycles = fleet.stream()
                .limit(ASSETS_FOR_A_PERIOD)
                .map(UnitInService::plan)
                .mapToDouble(plan -> Math.min(plan.replacementAge(), Intervals.typical(plan.life())))
                .filter(cycle -> cycle > 0)
                .sorted()
                .toArray();
        double wanted = cycles.length == 0 ? 1 : cycles[cycles.length / 2] / 4;
        double decade = Math.pow(10, Math.floor(Math.log10(wanted)));
        return decade * (wanted >= 5 * decade ? 5 : wanted >= 2 * decade ? 2 : 1);
    }

    /** With more assets. One whose replacement age is 0 would be replaced without end, and is left out. */
    public Forecast plus(List<UnitInService> fleet) {
        Map<AgePolicy, List<UnitInService>> alike = fleet.stream()
                .filter(asset -> asset.plan().replacementAge() > 0)
                .collect(Collectors.groupingBy(UnitInService::plan, LinkedHashMap::new, Collectors.toList()));
        List<Task> tasks = new ArrayList<>();
        alike.forEach((plan, members) -> pieces(members, ASSETS_A_TASK)
                .forEach(piece -> tasks.add(new Task(
                        plan, piece.stream().mapToDouble(UnitInService::age).toArray()))));
        List<Period> sums = new ArrayList<>(periods);
        for (List<Task> batch : pieces(tasks, TASKS_AT_ONCE)) {
            List<Renewals> found = Parallel.map(
                    batch.size(),
                    i -> new Renewals(
                            batch.get(i).plan(),
                            batch.get(i).ages(),
                            periods.get(0).to(),
                            periods.size()));
            for (int i = 0; i < batch.size(); i++) {
                add(found.get(i), batch.get(i).plan(), sums);
            }
        }
        return new Forecast(
                List.copyOf(sums),
                assets + alike.values().stream().mapToLong(List::size).sum());
    }

    private static void add(Renewals totals, AgePolicy plan, List<Period> sums) {
        sums.replaceAll(period ->
                period.plus(rise(totals.planned, period.number()), rise(totals.failures, period.number()), plan));
    }

    private static double rise(double[] totals, int end) {
        return Math.max(0, totals[end] - totals[end - 1]);
    }

    private static <T> List<List<T>> pieces(List<T> items, int size) {
        return IntStream.iterate(0, from -> from < items.size(), from -> from + size)
                .mapToObj(from -> items.subList(from, Math.min(items.size(), from + size)))
                .toList();
    }

    /** Replacements above, and spend below, each split into planned and failures. */
    public Figure figure(Units units) {
        Period last = periods.get(periods.size() - 1);
        Axis time = Axis.of(units.titled("Time from now", Unit.TIME)).between(0, last.to());
        String subtitle = Words.counted(assets, "asset") + "; "
                + units.amount(periods.stream().mapToDouble(Period::spend).sum(), Unit.MONEY) + " expected over "
                + units.duration(last.to());
        return Figure.stacked(
                "Expected replacements and spend in each period",
                subtitle,
                List.of(
                        new Plot("", time, Axis.of("Replacements").fromZero(), bars(Period::planned, Period::failures)),
                        new Plot(
                                "",
                                time,
                                Axis.of(units.titled("Spend", Unit.MONEY)).fromZero(),
                                bars(Period::plannedSpend, Period::failureSpend))));
    }

    private List<Layer> bars(ToDoubleFunction<Period> planned, ToDoubleFunction<Period> failed) {
        return List.of(
                new Layer.Boxes(
                        "Planned",
                        periods.stream()
                                .map(period -> bar(period, 0, planned.applyAsDouble(period)))
                                .toList(),
                        Ink.BLUE,
                        false),
                new Layer.Boxes(
                        "After a failure",
                        periods.stream()
                                .map(period -> bar(period, planned.applyAsDouble(period), failed.applyAsDouble(period)))
                                .toList(),
                        Ink.ORANGE,
                        false));
    }

    private static Layer.Box bar(Period period, double bottom, double height) {
        double gap = 0.08 * (period.to() - period.from());
        return new Layer.Box(period.from() + gap, period.to() - gap, bottom, bottom + height, "");
    }
}
