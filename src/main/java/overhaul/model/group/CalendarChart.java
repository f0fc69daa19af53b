package overhaul.model.group;

import java.util.ArrayList;
import java.util.List;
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

/** Which components are replaced at which stop: a column for each stop, and a row for each component or group. */
final class CalendarChart {
    private static final int FEWEST_STOPS = 12;
    private static final int MOST_DRAWN = 60;
    private static final int MOST_IN_TABLE = 2_000;
    private static final int MOST_ROWS = 20;
    private static final int MOST_TIMES = 20;
    private static final int MOST_IN_LEGEND = 6;

    /** {@code groups} index the plan's schedules. */
    private record Stop(double time, List<Integer> groups) {}

    private final Plan plan;
    private final Units units;
    private final List<Schedule> schedules;
    private final List<Stop> stops = new ArrayList<>();

    private CalendarChart(Plan plan, Units units) {
        this.plan = plan;
        this.units = units;
        schedules = plan.schedules();
    }

    static Figure of(Plan plan, Units units) {
        CalendarChart calendar = new CalendarChart(plan, units);
        calendar.listStops();
        return calendar.figure().withTable(calendar.table());
    }

    /** Until every group has had its turn. */
    private void listStops() {
        List<Integer> timed = IntStream.range(0, schedules.size())
                .filter(group -> interval(group) > 0 && !schedules.get(group).isNever())
                .boxed()
                .toList();
        int[] visits = new int[schedules.size()];
        while (!timed.isEmpty()
                && stops.size() < MOST_IN_TABLE
                && (stops.size() < FEWEST_STOPS || timed.stream().anyMatch(group -> visits[group] == 0))) {
            double time = plan instanceof Plan.OnCycle onCycle
                    ? onCycle.cycle() * (stops.size() + 1)
                    : timed.stream()
                            .mapToDouble(group -> (visits[group] + 1) * interval(group))
                            .min()
                            .orElseThrow();
            List<Integer> due = timed.stream()
                    .filter(group -> (visits[group] + 1) * interval(group) <= time * (1 + 1e-12))
                    .toList();
            due.forEach(group -> visits[group]++);
            stops.add(new Stop(time, due));
        }
    }

    private double interval(int group) {
        return schedules.get(group).interval();
    }

    private Figure.Table table() {
        List<List<Object>> rows = new ArrayList<>();
        for (Stop stop : stops) {
            List<String> names = stop.groups().stream()
                    .flatMap(group -> Component.names(schedules.get(group).members()).stream())
                    .toList();
            rows.add(List.of(rows.size() + 1, stop.time(), names.size(), String.join(" + ", names)));
        }
        return new Figure.Table(List.of("Stop", units.titled("Time", Unit.TIME), "Components", "Replace"), rows);
    }

    private Figure figure() {
        int drawn = Math.min(MOST_DRAWN, stops.size());
        int components =
                schedules.stream().mapToInt(each -> each.members().size()).sum();
        boolean rowEach = components <= MOST_ROWS;
        int rows = rowEach ? components : schedules.size();
        List<Axis.Tick> names = new ArrayList<>();
        List<Layer> layers = new ArrayList<>();
        int row = rows;
        for (int group = 0; group < schedules.size(); group++) {
            Schedule schedule = schedules.get(group);
            for (String label : rowEach ? Component.names(schedule.members()) : List.of(schedule.label())) {
                row--;
                if ((rows - 1 - row) % (1 + (rows - 1) / MOST_ROWS) == 0) {
                    names.add(0, new Axis.Tick(row, rowEach ? Names.brief(label) : label));
                }
                layers.addAll(cells(group, row, drawn, rows <= MOST_ROWS));
            }
        }
        int stride = 1 + (drawn - 1) / MOST_TIMES;
        List<Axis.Tick> times = IntStream.rangeClosed(1, drawn)
                .filter(stop -> stop % stride == 0)
                .mapToObj(stop ->
                        new Axis.Tick(stop, Numbers.brief(stops.get(stop - 1).time())))
                .toList();
        return Figure.of(
                "What is replaced at each stop",
                subtitle(drawn),
                new Plot(
                        "",
                        Axis.of(units.titled("Time of the stop", Unit.TIME))
                                .between(0.4, Math.max(1, drawn) + 0.6)
                                .ticked(times),
                        Axis.of("").between(-0.6, rows - 0.4).ticked(names),
                        layers));
    }

    private String subtitle(int drawn) {
        if (stops.isEmpty()) {
            return "This plan has no stops to list";
        }
        return (plan instanceof Plan.OnCycle onCycle
                        ? "A stop every " + units.duration(onCycle.cycle())
                        : "Each group stops the plant on its own")
                + "; the first " + Words.counted(drawn, "stop")
                + (drawn < stops.size() || schedules.size() > MOST_ROWS
                        ? ". Export it as a table for the full list"
                        : "");
    }

    private List<Layer> cells(int group, int row, int drawn, boolean roomForNotes) {
        Schedule schedule = schedules.get(group);
        List<Layer.Box> due = new ArrayList<>();
        List<Layer.Box> idle = new ArrayList<>();
        for (int stop = 1; stop <= drawn; stop++) {
            (stops.get(stop - 1).groups().contains(group) ? due : idle)
                    .add(new Layer.Box(stop - 0.42, stop + 0.42, row - 0.38, row + 0.38, ""));
        }
        if (due.isEmpty()) {
            String note = schedule.isNever()
                    ? "Never replaced"
                    : schedule.interval() == 0
                            ? "As often as possible"
                            : "First at " + units.duration(schedule.interval());
            return roomForNotes ? List.of(new Layer.Note(note, (Math.max(1, drawn) + 1) / 2.0, row)) : List.of();
        }
        String name = plan instanceof Plan.OnCycle onCycle
                ? Words.capitalised(PlanWording.turn(onCycle, schedule)) + " stop"
                : "Every " + units.duration(schedule.interval());
        return List.of(
                new Layer.Boxes("", idle, Ink.MUTED, 0.1),
                new Layer.Boxes(schedules.size() <= MOST_IN_LEGEND ? name : "", due, Ink.series(group), false));
    }
}
