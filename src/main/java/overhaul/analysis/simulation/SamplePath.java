package overhaul.analysis.simulation;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import overhaul.analysis.simulation.EventLog.Happening;
import overhaul.analysis.simulation.EventLog.Reading;
import overhaul.analysis.simulation.EventLog.Stretch;
import overhaul.base.Cancellation;
import overhaul.base.InputException;
import overhaul.base.Numbers;
import overhaul.base.Words;
import overhaul.policy.Simulator;
import overhaul.policy.Solution;

/** One sample path of a policy, cycle after cycle, recorded so that it can be watched. It never changes. */
public final class SamplePath implements Playable {
    private static final int CYCLES = 2000;
    private static final int ENOUGH_ENTRIES = 200_000;
    private static final int MOST_ENTRIES = 1_000_000;
    private static final int CYCLES_IN_VIEW = 6;
    private static final int EVENTS_IN_VIEW = 40;

    final Solution solution;
    final Simulator simulator;
    final long seed;
    final List<Account> accounts;
    final Timeline<Happening> happenings;
    final List<Timeline<Reading>> readings;
    final Timeline<Stretch> stretches;
    /** The tracks that each process draws on. */
    final List<List<Integer>> casts;
    /** Names of events that come on more than one track. */
    private final Set<String> sharedNames = new HashSet<>();

    private final double end;
    private final double span;

    private SamplePath(Solution solution, Simulator simulator, long seed, List<EventLog> logs) {
        this.solution = solution;
        this.simulator = simulator;
        this.seed = seed;
        this.end = logs.stream().mapToDouble(EventLog::clock).min().orElseThrow();
        if (!(end > 0)) {
            throw new InputException("no time passes in this policy's cycles, so there is nothing to watch");
        }
        this.accounts = logs.stream()
                .map(diary -> new Account(diary, simulator.discountRate()))
                .toList();
        this.happenings = new Timeline<>(logs.stream().flatMap(diary -> diary.happenings.stream()), Happening::time);
        this.stretches = new Timeline<>(logs.stream().flatMap(diary -> diary.stretches.stream()), Stretch::from);
        Map<Integer, List<Reading>> byTrack =
                logs.stream().flatMap(diary -> diary.readings.stream()).collect(Collectors.groupingBy(Reading::track));
        this.readings = IntStream.range(0, simulator.tracks().size())
                .mapToObj(track -> new Timeline<>(byTrack.getOrDefault(track, List.of()).stream(), Reading::time))
                .toList();

        this.casts = logs.stream()
                .map(diary -> diary.happenings.stream()
                        .map(Happening::track)
                        .distinct()
                        .sorted()
                        .toList())
                .toList();
        Map<String, Integer> firstTracks = new HashMap<>();
        for (Happening happening : happenings.all()) {
            if (firstTracks.computeIfAbsent(happening.name(), name -> happening.track()) != happening.track()) {
                sharedNames.add(happening.name());
            }
        }

        double longestCycle = logs.stream()
                .mapToDouble(diary -> diary.clock() / diary.cycles.size())
                .max()
                .orElseThrow();
        long busiest = happenings.between(-1, end).stream()
                .collect(Collectors.groupingBy(Happening::track, Collectors.counting()))
                .values()
                .stream()
                .max(Long::compare)
                .orElse(1L);
        // Where each event has its window, the windows need room to be seen.
        double events = stretches.countBy(end) > 0.8 * busiest ? EVENTS_IN_VIEW / 3.0 : EVENTS_IN_VIEW;
        this.span = Math.min(end, Math.min(CYCLES_IN_VIEW * longestCycle, events * end / busiest));
    }

    /** Records some thousands of cycles, or fewer where they are long. One seed gives one life. */
    public static SamplePath of(Solution solution, long seed) {
        return of(solution, solution.problem().simulator(solution.policy()), seed);
    }

    static SamplePath of(Solution solution, Simulator simulator, long seed) {
        AtomicInteger entries = new AtomicInteger();
        Runnable onEntry = () -> {
            Cancellation.check();
            if (entries.incrementAndGet() > MOST_ENTRIES) {
                throw new InputException(
                        "a cycle of this policy holds too many events to watch; pin a decision that ends it sooner");
            }
        };
        SplittableRandom streams = new SplittableRandom(seed);
        List<EventLog> logs = simulator.processes().stream()
                .map(process -> new EventLog(process, simulator.discountRate(), streams.split(), onEntry))
                .toList();
        Queue<EventLog> byClock = new PriorityQueue<>(Comparator.comparingDouble(EventLog::clock));
        byClock.addAll(logs);
        for (EventLog behind = byClock.remove();
                behind.cycles.size() < CYCLES && (entries.get() < ENOUGH_ENTRIES || behind.cycles.isEmpty());
                behind = byClock.remove()) {
            behind.playCycle();
            byClock.add(behind);
        }
        return new SamplePath(solution, simulator, seed, logs);
    }

    /** What a watcher must know, or empty. */
    public String note() {
        return simulator.note();
    }

    @Override
    public double end() {
        return end;
    }

    @Override
    public double span() {
        return span;
    }

    @Override
    public double nextEvent(double time) {
        return Math.min(end, happenings.firstAfter(time).map(Happening::time).orElse(end));
    }

    @Override
    public double previousEvent(double time) {
        return happenings.lastBy(Math.nextDown(time)).map(Happening::time).orElse(0.0);
    }

    /** The average cost rate up to a time; NaN at the very start. */
    public double averageCost(double time) {
        return time > 0
                ? accounts.stream()
                        .mapToDouble(account -> account.average(time))
                        .sum()
                : Double.NaN;
    }

    /** ": cycle 3", or nothing where processes keep cycles of their own. */
    String cycleAt(double time) {
        return accounts.size() == 1
                ? ": cycle " + Numbers.brief(accounts.get(0).cycles.countBy(Math.max(0, Math.nextDown(time))))
                : "";
    }

    /** The latest event: "Minimal repair at 12.4 years". */
    String caption(double time) {
        return happenings
                .lastBy(time)
                .map(last -> news(last.time()) + " at " + solution.units().duration(last.time()))
                .orElse("All is new");
    }

    /** The gravest of the events at one instant, with the parts that it befell where it could have been others. */
    private String news(double instant) {
        List<Happening> together = happenings.between(Math.nextDown(instant), instant);
        String name =
                Collections.max(together, Comparator.comparing(Happening::kind)).name();
        List<String> parts = together.stream()
                .filter(happening -> happening.name().equals(name))
                .map(happening -> simulator.tracks().get(happening.track()).label())
                .distinct()
                .toList();
        return name + (sharedNames.contains(name) ? " (" + listed(parts) + ")" : "");
    }

    static String listed(List<String> parts) {
        return parts.size() > 2 ? parts.get(0) + " and " + (parts.size() - 1) + " more" : Words.joined(parts, "and");
    }
}
