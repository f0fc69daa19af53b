package overhaul.model.group;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import overhaul.base.Numbers;
import overhaul.base.Words;
import overhaul.plot.Axis;
import overhaul.plot.Figure;
import overhaul.plot.Ink;
import overhaul.plot.Layer;
import overhaul.plot.Plot;
import overhaul.schema.Names;
import overhaul.schema.Unit;
import overhaul.schema.Units;

/** When each component is replaced, with the members of a group side by side. */
final class TimelineChart {
    /** More rows than this cannot be labelled. */
    private static final int MOST_LABELS = 20;

    private static final int MOST_IN_LEGEND = 6;
    private static final int MOST_VISITS = 150;

    private TimelineChart() {}

    static Figure of(List<Schedule> plan, Units units) {
        List<Component> all =
                plan.stream().flatMap(schedule -> schedule.members().stream()).toList();
        DoubleSummaryStatistics intervals = plan.stream()
                .mapToDouble(Schedule::interval)
                .filter(t -> t > 0 && t < POSITIVE_INFINITY)
                .summaryStatistics();
        double horizon = intervals.getCount() == 0
                ? 3 * ComponentSystem.typicalLife(all)
                : Math.max(1.1 * intervals.getMax(), Math.min(3.3 * intervals.getMax(), 30.5 * intervals.getMin()));
        boolean rowEach = all.size() <= MOST_LABELS;
        int rows = rowEach ? all.size() : plan.size();
        List<Layer> layers = new ArrayList<>();
        List<Axis.Tick> ticks = new ArrayList<>();
        int top = rows - 1;
        for (int group = 0; group < plan.size(); group++) {
            Schedule schedule = plan.get(group);
            List<String> labels = rowEach
                    ? schedule.members().stream()
                            .map(member -> Names.brief(member.name()))
                            .toList()
                    : List.of(schedule.label());
            for (int i = 0; i < labels.size(); i++) {
                if ((top - i) % (1 + (rows - 1) / MOST_LABELS) == 0) {
                    boolean timed = plan.size() > MOST_IN_LEGEND && !schedule.isNever();
                    ticks.add(
                            0,
                            new Axis.Tick(
                                    top - i,
                                    labels.get(i) + (timed ? ", every " + Numbers.brief(schedule.interval()) : "")));
                }
            }
            String name = plan.size() <= MOST_IN_LEGEND ? "Every " + units.duration(schedule.interval()) : "";
            layers.addAll(visits(schedule, name, Ink.series(group), top - labels.size() + 1, top, horizon));
            top -= labels.size();
        }
        return Figure.of(
                "Which components are replaced together",
                Words.counted(all.size(), "component") + " in " + Words.counted(plan.size(), "group"),
                new Plot(
                        "",
                        Axis.of(units.titled("Time", Unit.TIME)).between(0, horizon),
                        Axis.of("").between(-0.6, rows - 0.4).ticked(ticks),
                        layers));
    }

    /** A group's marks on the rows from bottom to top. */
    private static List<Layer> visits(Schedule schedule, String name, Ink ink, int bottom, int top, double horizon) {
        double count = Math.floor(horizon / schedule.interval());
        if (schedule.isNever()) {
            return List.of(new Layer.Note("Never replaced", horizon / 2, (bottom + top) / 2.0));
        }
        if (count > MOST_VISITS) {
            // Marks this close would run together anyway.
            return List.of(new Layer.Boxes(
                    name, List.of(new Layer.Box(0, horizon, bottom - 0.15, top + 0.15, "")), ink, false));
        }
        int members = top - bottom + 1;
        double[] times = IntStream.rangeClosed(1, (int) count)
                .mapToDouble(visit -> visit * schedule.interval())
                .toArray();
        double half = Math.min(0.012 * horizon, 0.3 * schedule.interval());
        return List.of(
                new Layer.Boxes(
                        "",
                        DoubleStream.of(times)
                                .mapToObj(
                                        time -> new Layer.Box(time - half, time + half, bottom - 0.35, top + 0.35, ""))
                                .toList(),
                        ink,
                        true),
                new Layer.Points(
                        name,
                        IntStream.range(0, times.length * members)
                                .mapToDouble(i -> times[i / members])
                                .toArray(),
                        IntStream.range(0, times.length * members)
                                .mapToDouble(i -> bottom + i % members)
                                .toArray(),
                        ink,
                        Layer.Points.Glyph.DIAMOND));
    }
}
