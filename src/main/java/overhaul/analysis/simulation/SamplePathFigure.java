package overhaul.analysis.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import overhaul.analysis.Ranges;
import overhaul.analysis.simulation.EventLog.Payment;
import overhaul.base.Numbers;
import overhaul.numeric.Grids;
import overhaul.plot.Axis;
import overhaul.plot.Figure;
import overhaul.plot.Ink;
import overhaul.plot.Layer;
import overhaul.plot.Plot;
import overhaul.policy.Event;
import overhaul.policy.Solution;
import overhaul.policy.Track;
import overhaul.schema.Unit;

/** Draws a life at any moment. Its vertical axes are settled once, so that they stay still from frame to frame. */
public final class SamplePathFigure {
    /** How far across the frame the present stands once the view has started to move. */
    private static final double PRESENT = 0.8;

    private static final int CURVE_POINTS = 200;
    private static final int MOST_JUMPS = 300;

    private final SamplePath life;
    private final List<Function<FrameSpan, Plot>> panels = new ArrayList<>();
    private final Axis costAxis;
    private final Axis longRunAxis;
    private final String title;

    public SamplePathFigure(SamplePath life) {
        this.life = life;
        Marks marks = new Marks(life.happenings.all());
        List<Integer> lanes = new ArrayList<>();
        List<Track> tracks = life.simulator.tracks();
        List<ClimbPanel> climbs = new ArrayList<>();
        for (int i = 0; i < tracks.size(); i++) {
            if (tracks.get(i).isLevel()) {
                climbs.add(ClimbPanel.ofLevel(life, marks, i));
            } else {
                lanes.add(i);
            }
        }
        // A lone lane's events read best on the curve that they move, unless they come with windows.
        boolean needsLanes = lanes.size() > 1 || !life.stretches.all().isEmpty();
        boolean lanesLead = !climbs.isEmpty() && !tracks.get(0).isLevel();
        // Where an interval passes harmlessly again and again, as between inspections, the age climbs towards nothing.
        boolean inspected = life.happenings.all().stream().anyMatch(happening -> happening.kind() == Event.HARMLESS);
        if (climbs.isEmpty() && !inspected && life.accounts.size() <= ClimbPanel.PROCESS_INKS.size()) {
            climbs.add(ClimbPanel.ofAge(life, marks));
        }
        for (ClimbPanel climb : climbs) {
            boolean everyEvent = !needsLanes && panels.isEmpty();
            panels.add(shot -> climb.plot(shot, everyEvent));
        }
        if (needsLanes || climbs.isEmpty()) {
            panels.add(lanesLead ? 0 : panels.size(), new LanePanel(life, marks, lanes)::plot);
        }
        this.title = "One life, seed " + life.seed
                + (lanes.size() > LanePanel.MOST_LANES
                        ? " (the first " + LanePanel.MOST_LANES + " of " + lanes.size() + " lanes)"
                        : "");
        this.costAxis = costAxis(life, "Average cost", 1);
        this.longRunAxis =
                costAxis(life, life.solution.units().titled("Average cost so far", Unit.MONEY_PER_TIME), 0.2);
    }

    /** The opening cycles of the life with the default seed. */
    public static Figure of(Solution solution) {
        return of(solution, SimulationPlan.DEFAULT_SEED);
    }

    public static Figure of(Solution solution, long seed) {
        SamplePathFigure figure = new SamplePathFigure(SamplePath.of(solution, seed));
        return figure.closeUp(figure.firstFullFrame());
    }

    /** Wide enough for the early swings, and at least a share of the cost either way. */
    private static Axis costAxis(SamplePath life, String label, double leastShare) {
        double settled =
                Double.isFinite(life.solution.costRate()) ? life.solution.costRate() : life.averageCost(life.end());
        double[] strays = Arrays.stream(
                        Grids.linear(life.span() / 4, Math.min(life.end(), 3 * life.span()), CURVE_POINTS))
                .map(time -> Math.abs(life.averageCost(time) - settled))
                .sorted()
                .toArray();
        double reach = Math.max(leastShare * Math.abs(settled), 1.3 * Ranges.quantile(strays, 0.95));
        return Ranges.around(
                label,
                0,
                DoubleStream.of(settled >= 0 ? Math.max(0, settled - reach) : settled - reach, settled + reach));
    }

    public SamplePath life() {
        return life;
    }

    /** The moment from which the view moves with the present. */
    public double firstFullFrame() {
        return Math.min(life.end(), life.span());
    }

    /** The latest events on every track, above the average cost so far. */
    public Figure closeUp(double now) {
        double from = Math.max(0, now - life.span());
        FrameSpan shot = shot(from, now, from + life.span() / PRESENT);
        List<Plot> plots =
                new ArrayList<>(panels.stream().map(panel -> panel.apply(shot)).toList());
        plots.add(average(shot, costAxis));
        return Figure.stacked(title + life.cycleAt(now), life.caption(now), plots);
    }

    /** The average cost from the very start, settling on the analytic value. */
    public Figure longRun(double now) {

        return Figure.of(
                title + life.cycleAt(now),
                life.caption(now),
                average(shot(0, now, Math.max(now, life.span()) / PRESENT), longRunAxis));
    }

    private FrameSpan shot(double from, double now, double to) {
        return new FrameSpan(
                from,
                now,
                to,
                Axis.of(life.solution.units().titled("Time", Unit.TIME)).between(from, to));
    }

    private Plot average(FrameSpan shot, Axis vertical) {
        List<List<Payment>> payments = life.accounts.stream()
                .map(account -> account.payments.between(shot.from(), shot.now()))
                .toList();
        double[] jumps = payments.stream().mapToInt(List::size).sum() > MOST_JUMPS
                ? new double[0]
                : payments.stream()
                        .flatMap(List::stream)
                        .flatMapToDouble(
                                payment -> DoubleStream.of(Math.max(0, Math.nextDown(payment.time())), payment.time()))
                        .toArray();
        double[] times = Grids.sortedDistinct(steadyGrid(shot), jumps, new double[] {shot.from(), shot.now()});
        double analytic = life.solution.costRate();
        double latest = life.averageCost(shot.now());
        List<Layer> layers = new ArrayList<>();
        if (Double.isFinite(analytic)) {
            layers.add(Layer.Rule.horizontal("Analytic: " + Numbers.brief(analytic), analytic, Ink.STRONG));
        }
        layers.add(Layer.Line.of(
                "", times, Arrays.stream(times).map(life::averageCost).toArray(), Ink.BLUE));
        if (Double.isFinite(latest)) {
            layers.add(new Layer.Marker(
                    Numbers.brief(latest), shot.now(), Math.max(vertical.from(), Math.min(vertical.to(), latest))));
        }
        return new Plot("", shot.time(), vertical, layers);
    }

    /** Multiples of a power of two, so that the curve does not shimmer as the view moves. */
    private static double[] steadyGrid(FrameSpan shot) {
        double step = Math.scalb(1.0, Math.getExponent((shot.to() - shot.from()) / CURVE_POINTS));
        return DoubleStream.iterate(
                        Math.ceil(shot.from() / step) * step, time -> time < shot.now(), time -> time + step)
                .limit(4 * CURVE_POINTS)
                .toArray();
    }
}
