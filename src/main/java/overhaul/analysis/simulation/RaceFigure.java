package overhaul.analysis.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import overhaul.analysis.Ranges;
import overhaul.analysis.simulation.EventLog.Happening;
import overhaul.numeric.Grids;
import overhaul.plot.Axis;
import overhaul.plot.Figure;
import overhaul.plot.Ink;
import overhaul.plot.Layer;
import overhaul.plot.Plot;
import overhaul.policy.Event;
import overhaul.schema.Unit;
import overhaul.schema.Units;

/** Draws a race at any moment: each policy's events, its spending, and the gap between them. */
public final class RaceFigure {
    private static final List<String> LETTERS = List.of("A", "B");
    private static final int CURVE_POINTS = 300;
    private static final int MOST_JUMPS = 1500;
    /** More minimal repairs than this would bury the replacements on a lane. */
    private static final int MOST_REPAIRS = 120;

    /** The view widens twice, so that the start, where luck counts most, is seen large. */
    private static final List<Double> LAPS = List.of(0.15, 0.4, 1.0);

    private final Race race;
    private final Units units;
    private final Marks marks;
    private final boolean showsRepairs;
    private final double[] times;
    private final List<Lap> laps;

    /** The axes that hold the race up to a time. */
    private record Lap(double end, Axis time, Axis spent, Axis lead) {}

    public RaceFigure(Race race) {
        this.race = race;
        units = race.solution.units();
        List<Happening> all = race.runners.stream()
                .flatMap(runner -> runner.happenings.all().stream())
                .toList();
        showsRepairs =
                all.stream().filter(event -> event.kind() == Event.REPAIR).count() <= 2 * MOST_REPAIRS;
        marks = new Marks(shown(all));
        double[] jumps = race.runners.stream()
                .flatMapToDouble(runner -> Arrays.stream(runner.paymentTimes(race.end())))
                .flatMap(paid -> DoubleStream.of(Math.max(0, Math.nextDown(paid)), paid))
                .toArray();
        times = Grids.sortedDistinct(
                Grids.linear(0, race.end(), CURVE_POINTS), jumps.length > 2 * MOST_JUMPS ? new double[0] : jumps);
        laps = LAPS.stream().map(share -> lap(share * race.end())).toList();
    }

    private Lap lap(double end) {
        double[] within = DoubleStream.concat(Arrays.stream(times).filter(at -> at < end), DoubleStream.of(end))
                .toArray();
        return new Lap(
                end,
                Axis.of(units.titled("Time", Unit.TIME)).between(0, 1.02 * end),
                Ranges.around(
                        units.titled("Spent", Unit.MONEY),
                        0.06,
                        race.runners.stream()
                                .flatMapToDouble(runner -> Arrays.stream(within).map(runner::spent))),
                Ranges.around(
                        LETTERS.get(race.favourite) + "’s lead",
                        0.12,
                        Arrays.stream(within).map(race::lead)));
    }

    public Race race() {
        return race;
    }

    public Figure finish() {
        return at(race.end());
    }

    public Figure at(double now) {
        double[] past = DoubleStream.concat(Arrays.stream(times).filter(at -> at < now), DoubleStream.of(now))
                .toArray();
        Lap lap = laps.stream().filter(each -> now <= each.end).findFirst().orElseThrow();
        FrameSpan shot = new FrameSpan(0, now, lap.end, lap.time);
        return Figure.stacked(
                "A race on the same failures, seed " + race.seed,
                caption(now),
                List.of(lanes(now, lap.time), spending(shot, past, lap.spent), gap(shot, past, lap.lead)));
    }

    private String caption(double now) {
        double ahead = race.lead(now);
        String favourite = LETTERS.get(race.favourite);
        return "After " + units.duration(now) + ", " + favourite
                + (ahead == 0
                        ? " is level"
                        : (ahead > 0 ? " leads by " : " trails by ") + units.amount(Math.abs(ahead), Unit.MONEY))
                + ". By then it trails in " + Math.round(100 * race.upsetShare(now)) + " % of " + race.reruns
                + " other races.";
    }

    private List<Happening> shown(List<Happening> events) {
        return events.stream()
                .filter(event -> event.kind() != Event.HARMLESS && (showsRepairs || event.kind() != Event.REPAIR))
                .toList();
    }

    private Plot lanes(double now, Axis time) {
        List<Layer> layers = new ArrayList<>();
        for (int i = 0; i < 2; i++) {
            double row = 1 - i;
            layers.add(new Layer.Line(
                    "", new double[] {0, now}, new double[] {row, row}, Ink.series(i), Layer.Line.Style.FAINT));
            layers.addAll(marks.of(shown(race.runners.get(i).happenings.between(-1, now)), event -> row, true));
        }
        return new Plot("", time, Axis.categories("", List.of(LETTERS.get(1), LETTERS.get(0))), layers);
    }

    private Plot spending(FrameSpan shot, double[] past, Axis spent) {
        List<Layer> layers = new ArrayList<>();
        for (int i = 0; i < 2; i++) {
            Rival entrant = race.entrants.get(i);
            double[] totals = Grids.map(past, race.runners.get(i)::spent);
            String name = LETTERS.get(i) + ": " + entrant.name() + " ("
                    + (Double.isFinite(entrant.costRate())
                            ? units.amount(entrant.costRate(), Unit.MONEY_PER_TIME) + " in the long run)"
                            : "its cost grows without limit)");
            layers.add(Layer.Line.of(name, past, totals, Ink.series(i)));
            layers.add(shot.head(totals[totals.length - 1], Ink.series(i)));
        }
        return new Plot("", shot.time(), spent, layers);
    }

    private Plot gap(FrameSpan shot, double[] past, Axis lead) {
        double[] gaps = Grids.map(past, race::lead);
        double[] zero = new double[past.length];
        return new Plot(
                "",
                shot.time(),
                lead,
                List.of(
                        new Layer.Band("", past, zero, Grids.map(gaps, gap -> Math.max(0, gap)), Ink.GOOD),
                        new Layer.Band("", past, Grids.map(gaps, gap -> Math.min(0, gap)), zero, Ink.BAD),
                        Layer.Rule.horizontal("", 0, Ink.MUTED),
                        Layer.Line.of("", past, gaps, Ink.STRONG),
                        shot.head(gaps[gaps.length - 1], Ink.STRONG)));
    }
}
