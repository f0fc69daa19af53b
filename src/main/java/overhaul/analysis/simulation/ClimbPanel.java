package overhaul.analysis.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import overhaul.analysis.Ranges;
import overhaul.analysis.simulation.EventLog.Cycle;
import overhaul.analysis.simulation.EventLog.Happening;
import overhaul.analysis.simulation.EventLog.Reading;
import overhaul.base.Numbers;
import overhaul.plot.Axis;
import overhaul.plot.Ink;
import overhaul.plot.Layer;
import overhaul.plot.Plot;
import overhaul.policy.Event;
import overhaul.policy.Policy;
import overhaul.policy.Track;
import overhaul.schema.Unit;

/** Something that climbs towards its limits and falls at each renewal: a level of the process, or else the age. */
final class ClimbPanel {
    /** Unlike the inks of events; more ages than these would be a tangle. */
    static final List<Ink> PROCESS_INKS = List.of(Ink.BLUE, Ink.PURPLE, Ink.SKY);

    private static final double HEADROOM = 1.4;

    private final SamplePath life;
    private final Marks marks;
    private final Axis vertical;
    private final List<Layer> limits;
    private final Function<FrameSpan, List<Layer>> curves;
    private final ToDoubleFunction<Happening> height;

    private ClimbPanel(
            SamplePath life,
            Marks marks,
            Track track,
            DoubleStream peaks,
            Function<FrameSpan, List<Layer>> curves,
            ToDoubleFunction<Happening> height) {
        this.life = life;
        this.marks = marks;
        this.curves = curves;
        this.height = height;
        double[] sorted = peaks.sorted().toArray();
        double usual = sorted.length == 0 ? 0 : Ranges.quantile(sorted, 0.995);
        // A limit far out of reach would flatten the climb.
        List<Track.Limit> near = track.limits().stream()
                .filter(limit -> limit.value() > 0 && (usual == 0 || limit.value() < 5 * usual))
                .sorted(Comparator.comparingDouble(Track.Limit::value))
                .toList();
        double top =
                Math.max(usual, near.isEmpty() ? 0 : near.get(near.size() - 1).value());
        Axis axis = Axis.of(life.solution.units().titled(track.label(), track.unit()))
                .between(0, top > 0 ? HEADROOM * top : 1);
        this.vertical = Arrays.stream(sorted).allMatch(value -> value == Math.rint(value)) && top >= 1 && top < 10
                ? axis.whole()
                : axis;
        this.limits = IntStream.range(0, near.size())
                .<Layer>mapToObj(i -> Layer.Rule.horizontal(
                        near.get(i).label() + " = " + Numbers.brief(near.get(i).value()),
                        near.get(i).value(),
                        i > 0 && i == near.size() - 1 && track.unit() != Unit.TIME ? Ink.BAD : Ink.GOOD))
                .toList();
    }

    static ClimbPanel ofLevel(SamplePath life, Marks marks, int track) {
        Timeline<Reading> readings = life.readings.get(track);
        Track level = life.simulator.tracks().get(track);
        DoubleUnaryOperator valueAt = time -> readings.lastBy(time)
                .map(last -> last.value() + level.slope() * (time - last.time()))
                .orElse(0.0);
        return new ClimbPanel(
                life,
                marks,
                level,
                readings.all().stream()
                        .mapToDouble(reading -> level.slope() == 0
                                ? reading.value()
                                : valueAt.applyAsDouble(Math.nextDown(reading.time()))),
                shot -> steps(readings, valueAt, shot),
                happening -> Math.max(
                        valueAt.applyAsDouble(Math.nextDown(happening.time())),
                        readings.between(Math.nextDown(happening.time()), happening.time()).stream()
                                .mapToDouble(Reading::value)
                                .max()
                                .orElse(0)));
    }

    /** The time since each process's last renewal, against the decisions that are times. */
    static ClimbPanel ofAge(SamplePath life, Marks marks) {
        Policy policy = life.solution.policy();
        Map<Double, String> symbols = new TreeMap<>();
        life.solution.inputs().decisions().stream()
                .filter(decision -> decision.unit() == Unit.TIME)
                .forEach(decision -> symbols.merge(
                        policy.get(decision), decision.term().symbol(), (first, second) -> first + " = " + second));
        // Where a failure brings a new unit in mid-cycle, the time since the renewal is not that unit's age.
        boolean isAge = life.happenings.between(0, life.end()).stream()
                .filter(happening -> happening.kind() == Event.FAILURE)
                .allMatch(failure -> life.accounts.stream()
                        .anyMatch(account -> account.cycles
                                .lastBy(Math.nextDown(failure.time()))
                                .filter(cycle -> cycle.end() == failure.time())
                                .isPresent()));
        Track age = Track.level(
                isAge ? "Age" : "Cycle time",
                Unit.TIME,
                symbols.entrySet().stream()
                        .map(limit -> new Track.Limit(limit.getValue(), limit.getKey()))
                        .toArray(Track.Limit[]::new));
        return new ClimbPanel(
                life,
                marks,
                age,
                life.accounts.stream()
                        .flatMap(account -> account.cycles.all().stream())
                        .mapToDouble(Cycle::length),
                shot -> IntStream.range(0, life.accounts.size())
                        .mapToObj(i -> sawtooth(
                                life.accounts.size() == 1
                                        ? ""
                                        : SamplePath.listed(life.casts.get(i).stream()
                                                .map(track -> life.simulator
                                                        .tracks()
                                                        .get(track)
                                                        .label())
                                                .toList()),
                                life.accounts.get(i).cycles,
                                shot,
                                PROCESS_INKS.get(i)))
                        .flatMap(List::stream)
                        .toList(),
                Happening::age);
    }

    /** @param everyEvent whether this panel stands in for a lane; otherwise it marks only failures and renewals */
    Plot plot(FrameSpan shot, boolean everyEvent) {
        List<Layer> layers = new ArrayList<>(limits);
        layers.addAll(curves.apply(shot));
        layers.addAll(marks.of(
                life.happenings.between(shot.from(), shot.now()).stream()
                        .filter(happening ->
                                everyEvent || happening.kind() == Event.FAILURE || happening.kind() == Event.PREVENTIVE)
                        .filter(happening ->
                                everyEvent || happening.kind() == Event.FAILURE || !comesWithFailure(happening))
                        .toList(),
                happening -> Math.min(0.97 * vertical.to(), height.applyAsDouble(happening)),
                everyEvent));
        return new Plot("", shot.time(), vertical, layers);
    }

    private boolean comesWithFailure(Happening happening) {
        return life.happenings.between(Math.nextDown(happening.time()), happening.time()).stream()
                .anyMatch(other -> other.kind() == Event.FAILURE);
    }

    private static List<Layer> steps(Timeline<Reading> readings, DoubleUnaryOperator valueAt, FrameSpan shot) {
        DoubleStream.Builder x = DoubleStream.builder().add(shot.from());
        DoubleStream.Builder y = DoubleStream.builder().add(valueAt.applyAsDouble(shot.from()));
        double last = shot.from();
        for (Reading reading : readings.between(shot.from(), shot.now())) {
            if (reading.time() > last) {
                last = reading.time();
                x.add(last);
                y.add(valueAt.applyAsDouble(Math.nextDown(last)));
            }
            x.add(reading.time());
            y.add(reading.value());
        }
        return filled(
                "",
                x.add(shot.now()).build().toArray(),
                y.add(valueAt.applyAsDouble(shot.now())).build().toArray(),
                shot,
                Ink.BLUE);
    }

    private static List<Layer> sawtooth(String name, Timeline<Cycle> cycles, FrameSpan shot, Ink ink) {
        DoubleStream.Builder x = DoubleStream.builder();
        DoubleStream.Builder y = DoubleStream.builder();
        for (Cycle cycle : cycles.all().subList(cycles.countBy(shot.from()) - 1, cycles.countBy(shot.now()))) {
            for (double time : new double[] {Math.max(shot.from(), cycle.start()), Math.min(shot.now(), cycle.end())}) {
                x.add(time);
                y.add(time - cycle.start());
            }
        }
        return filled(name, x.build().toArray(), y.build().toArray(), shot, ink);
    }

    private static List<Layer> filled(String name, double[] x, double[] y, FrameSpan shot, Ink ink) {
        return List.of(
                new Layer.Band("", x, new double[x.length], y, ink),
                Layer.Line.of(name, x, y, ink),
                shot.head(y[y.length - 1], ink));
    }
}
