package overhaul.model.group;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import overhaul.base.Numbers;
import overhaul.numeric.Grids;
import overhaul.plot.Axis;
import overhaul.plot.Figure;
import overhaul.plot.Ink;
import overhaul.plot.Layer;
import overhaul.plot.Plot;
import overhaul.policy.NearOptimal;
import overhaul.policy.Solution;
import overhaul.schema.Unit;

/** The whole plan's cost as each group's interval moves and the others stay. */
final class IntervalsChart {
    private static final int POINTS = 80;
    private static final int MOST_DOTS = 25;
    private static final int MOST_IN_LEGEND = 6;
    /** The plot reaches this share above the plan's cost. */
    private static final double HEIGHT = 0.08;

    private IntervalsChart() {}

    static Figure of(ComponentSystem plant, Plan whole, Solution solution) {
        List<Schedule> plan = whole.schedules();
        double total = solution.costRate();
        Axis intervals = Axis.of(solution.units().titled("Interval of one group", Unit.TIME));
        Axis costs = Axis.of(solution.units().titled("Cost rate of the whole plan", Unit.MONEY_PER_TIME));
        List<Layer> spans = new ArrayList<>();
        List<Layer> curves = new ArrayList<>();
        DoubleSummaryStatistics times = new DoubleSummaryStatistics();
        double lowest = total;
        for (int group = 0; group < plan.size() && Double.isFinite(total); group++) {
            Schedule schedule = plan.get(group);
            if (schedule.isNever() || schedule.interval() == 0) {
                continue;
            }
            Ink ink = Ink.series(group);
            double[] grid = grid(whole, schedule);
            double[] totals =
                    Grids.map(grid, interval -> total - schedule.costRate() + whole.costRate(schedule, interval));
            String key = PlanExplainer.intervalKey(plan, group);
            solution.explanation().nearOptimal().stream()
                    .filter(near -> near.key().equals(key))
                    .forEach(near -> spans.add(new Layer.Span(
                            "", Math.max(near.from(), grid[0]), Math.min(near.to(), grid[grid.length - 1]), ink)));
            curves.add(Layer.Line.of(plan.size() <= MOST_IN_LEGEND ? schedule.label() : "", grid, totals, ink)
                    .styled(
                            whole instanceof Plan.OnCycle && grid.length <= MOST_DOTS
                                    ? Layer.Line.Style.DOTTED
                                    : Layer.Line.Style.CURVE));
            curves.add(new Layer.Marker(
                    plan.size() <= MOST_IN_LEGEND ? Numbers.brief(schedule.interval()) : "",
                    schedule.interval(),
                    total));
            times.accept(schedule.interval());
            lowest = Math.min(lowest, DoubleStream.of(totals).min().orElseThrow());
        }
        String title = "How much each interval matters";
        if (curves.isEmpty()) {
            return Figure.of(
                    title,
                    plant.describe(),
                    new Plot(
                            "",
                            intervals,
                            costs,
                            List.of(new Layer.Note(
                                    Double.isFinite(total)
                                            ? "This plan has no interval to vary"
                                            : "The cost of this plan grows without limit",
                                    Double.NaN,
                                    Double.NaN))));
        }
        spans.add(Layer.Rule.horizontal("1 % more", NearOptimal.ceiling(total), Ink.MUTED));
        double top = total > 0 ? total * (1 + HEIGHT) : 1;
        return Figure.of(
                title,
                "Each curve moves one group's interval and holds the others"
                        + (spans.size() > 1 ? "; shading shows its 1 % range" : ""),
                new Plot(
                                "",
                                intervals
                                        .between(times.getMin() / 3, 3 * times.getMax())
                                        .log(),
                                costs.between(Math.max(0, lowest - 0.15 * (top - lowest)), top),
                                spans)
                        .plus(curves));
    }

    /** On a cycle, an interval can only be another multiple of it. */
    private static double[] grid(Plan plan, Schedule schedule) {
        if (plan instanceof Plan.OnCycle onCycle) {
            double multiple = onCycle.multiple(schedule);
            return Grids.map(
                    Grids.whole(Math.ceil(multiple / 3), 3 * multiple, POINTS), each -> each * onCycle.cycle());
        }
        return Grids.geometric(schedule.interval() / 3, 3 * schedule.interval(), POINTS);
    }
}
