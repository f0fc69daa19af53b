package overhaul.analysis.simulation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import org.apache.commons.rng.UniformRandomProvider;
import overhaul.law.Draws;
import overhaul.policy.Event;
import overhaul.policy.Recorder;
import overhaul.policy.RenewalProcess;

/** Writes down one process's cycles, end to end, on a clock that runs on from one to the next. */
final class EventLog implements Recorder {
    /** An event; {@code age} counts from its cycle's start. */
    record Happening(int track, double time, double age, Event kind, String name) {}

    /** A level's new value; the drop to 0 at a renewal is one too. */
    record Reading(int track, double time, double value) {}

    record Stretch(int track, double from, double to, String name) {}

    /** Money spent between two times, usually the same, and discounted to its cycle's start. */
    record Payment(double since, double time, double amount) {
        /** The part spent by a time before its own. */
        double accruedBy(double earlier) {
            return earlier > since ? amount * (earlier - since) / (time - since) : 0;
        }
    }

    /** A cycle, with the discounted length of all those before it. */
    record Cycle(double start, double length, double presentTimeBefore) {
        double end() {
            return start + length;
        }
    }

    final List<Happening> happenings = new ArrayList<>();
    final List<Reading> readings = new ArrayList<>();
    final List<Stretch> stretches = new ArrayList<>();
    final List<Payment> payments = new ArrayList<>();
    final List<Cycle> cycles = new ArrayList<>();

    private final RenewalProcess process;
    private final double discountRate;
    private final IntFunction<UniformRandomProvider> cycleStreams;
    private final BiFunction<Integer, UniformRandomProvider, UniformRandomProvider> unitStreams;
    private final Runnable onEntry;
    private final BitSet raisedLevels = new BitSet();
    private double clock;
    private double presentTime;

    EventLog(RenewalProcess process, double discountRate, SplittableRandom stream, Runnable onEntry) {
        this(process, discountRate, cycle -> Draws.from(stream), (track, shared) -> shared, onEntry);
    }

    /** With a stream for each cycle by its number, and for each new unit by its track. */
    EventLog(
            RenewalProcess process,
            double discountRate,
            IntFunction<UniformRandomProvider> cycleStreams,
            BiFunction<Integer, UniformRandomProvider, UniformRandomProvider> unitStreams,
            Runnable onEntry) {
        this.process = process;
        this.discountRate = discountRate;
        this.cycleStreams = cycleStreams;
        this.unitStreams = unitStreams;
        this.onEntry = onEntry;
    }

    double clock() {
        return clock;
    }

    void playCycle() {
        onEntry.run();
        double length = process.play(cycleStreams.apply(cycles.size()), this);
        if (!Double.isFinite(clock + length)) {
            throw Ledger.endless();
        }
        cycles.add(new Cycle(clock, length, presentTime));
        clock += length;
        presentTime += Ledger.presentTime(length, discountRate);
        raisedLevels.stream().forEach(track -> readings.add(new Reading(track, clock, 0)));
        raisedLevels.clear();
    }

    @Override
    public UniformRandomProvider forNewUnit(int track, UniformRandomProvider shared) {
        return unitStreams.apply(track, shared);
    }

    @Override
    public void spend(double time, double amount) {
        accrue(time, time, amount);
    }

    @Override
    public void accrue(double from, double to, double amount) {
        onEntry.run();
        payments.add(new Payment(clock + from, clock + to, Ledger.presentValue(amount, to, discountRate)));
    }

    @Override
    public void level(int track, double time, double value) {
        onEntry.run();
        raisedLevels.set(track);
        readings.add(new Reading(track, clock + time, value));
    }

    @Override
    public void event(int track, double time, Event kind, String name) {
        onEntry.run();
        happenings.add(new Happening(track, clock + time, time, kind, name));
    }

    @Override
    public void window(int track, double from, double to, String name) {
        onEntry.run();
        stretches.add(new Stretch(track, clock + from, clock + to, name));
    }
}
