package overhaul.analysis.simulation;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import overhaul.analysis.simulation.EventLog.Happening;
import overhaul.base.Cancellation;
import overhaul.base.InputException;
import overhaul.policy.Event;
import overhaul.policy.Policy;
import overhaul.policy.Simulator;
import overhaul.policy.Solution;

/** The scenario's policy and a rival, run on the same random failures. It never changes. */
public final class Race implements Playable {
    /** The finish comes after this many cycles of the slowest process, unless they hold too many events. */
    private static final int CYCLES = 20;

    private static final int FEWEST_CYCLES = 3;
    /** As many failures and replacements as the two lanes can show. */
    private static final int EVENTS_IN_VIEW = 200;

    private static final int ENOUGH_ENTRIES = 20_000;
    private static final int MOST_ENTRIES = 1_000_000;
    private static final int MOST_RERUNS = 200;
    /** All the reruns together make about this many entries at most. */
    private static final int RERUN_ENTRIES = 400_000;

    private static final int CHECKPOINTS = 100;

    final Solution solution;
    final long seed;
    /** The scenario's policy, then the rival. */
    final List<Rival> entrants;

    final List<Runner> runners;
    /** Which of them is cheaper in the long run. */
    final int favourite;

    final int reruns;
    private final List<Simulator> simulators;
    private final Timeline<Happening> happenings;
    private final double end;
    /** At each checkpoint, the number of reruns in which the favourite has spent more. */
    private final int[] upsets = new int[CHECKPOINTS + 1];

    private int entries;

    private Race(Solution solution, Rival rival, long seed) {
        this.solution = solution;
        this.seed = seed;
        entrants = List.of(Rival.own(solution), rival);
        favourite = rival.costRate() < solution.costRate() ? 1 : 0;
        simulators = entrants.stream()
                .map(entrant -> solution.problem().simulator(entrant.policy()))
                .toList();
        end = finishingTime();
        runners = run(seed);
        happenings =
                new Timeline<>(runners.stream().flatMap(runner -> runner.happenings.all().stream()), Happening::time);
        reruns = Math.max(10, Math.min(MOST_RERUNS, RERUN_ENTRIES / Math.max(1, entries)));
        for (int rerun = 1; rerun <= reruns; rerun++) {
            List<Runner> pair = run(-rerun);
            for (int i = 1; i <= CHECKPOINTS; i++) {
                upsets[i] += lead(pair, end * i / CHECKPOINTS) < 0 ? 1 : 0;
            }
        }
    }

    /** @param against the rival's pins, or none for the usual rival */
    public static Race of(Solution solution, Policy against, long seed) {
        return new Race(solution, Rival.of(solution, against), seed);
    }

    /** From a trial run that no seed changes, so that every race of a pair has one finish. */
    private double finishingTime() {
        double longest = 0;
        double entryRate = 0;
        double eventRate = 0;
        for (Simulator simulator : simulators) {
            for (var process : simulator.processes()) {
                entries = 0;
                EventLog log = new EventLog(process, 0, new SplittableRandom(0), this::count);
                while (log.cycles.size() < 5 * CYCLES && entries < ENOUGH_ENTRIES) {
                    log.playCycle();
                }
                if (!(log.clock() > 0)) {
                    throw new InputException("no time passes in this policy's cycles, so it cannot be raced");
                }
                longest = Math.max(longest, log.clock() / log.cycles.size());
                entryRate += entries / log.clock();
                eventRate += log.happenings.stream()
                                .filter(event -> event.kind() == Event.FAILURE || event.kind() == Event.PREVENTIVE)
                                .count()
                        / log.clock();
            }
        }
        double legible = Math.min(CYCLES * longest, Math.max(FEWEST_CYCLES * longest, EVENTS_IN_VIEW / eventRate));
        return Math.min(legible, Math.max(longest, ENOUGH_ENTRIES / entryRate));
    }

    private List<Runner> run(long runSeed) {
        entries = 0;
        return simulators.stream()
                .map(simulator -> new Runner(simulator, runSeed, end, this::count))
                .toList();
    }

    private void count() {
        Cancellation.check();
        if (++entries > MOST_ENTRIES) {
            throw new InputException(
                    "these policies hold too many events to race; pin a decision that ends a cycle sooner");
        }
    }

    private double lead(List<Runner> pair, double time) {
        double own = pair.get(favourite).spent(time);
        double other = pair.get(1 - favourite).spent(time);
        // The same bills, added up in another order, are a tie.
        return Math.abs(other - own) <= 1e-12 * Math.abs(own) ? 0 : other - own;
    }

    /** How much less the favourite has spent by a time; negative while it is losing. */
    double lead(double time) {
        return lead(runners, time);
    }

    /** The share of the reruns in which the favourite is losing at about this time. */
    double upsetShare(double time) {
        return upsets[(int) Math.round(CHECKPOINTS * time / end)] / (double) reruns;
    }

    public Rival rival() {
        return entrants.get(1);
    }

    /** What a watcher must know, or empty. */
    public String note() {
        return Stream.concat(
                        simulators.stream().map(Simulator::note),
                        Stream.of(
                                simulators.get(0).discountRate() > 0
                                        ? "The race counts money as it is spent, without discounting."
                                        : ""))
                .distinct()
                .collect(Collectors.joining(" "))
                .strip();
    }

    @Override
    public double end() {
        return end;
    }

    @Override
    public double span() {
        return end / 3;
    }

    @Override
    public double nextEvent(double time) {
        return happenings.firstAfter(time).map(Happening::time).orElse(end);
    }

    @Override
    public double previousEvent(double time) {
        return happenings.lastBy(Math.nextDown(time)).map(Happening::time).orElse(0.0);
    }
}
