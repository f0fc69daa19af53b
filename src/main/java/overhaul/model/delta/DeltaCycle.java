package overhaul.model.delta;

import static java.lang.Double.POSITIVE_INFINITY;

import org.apache.commons.rng.UniformRandomProvider;
import overhaul.law.Draws;
import overhaul.law.Law;
import overhaul.law.renewal.RenewalPoints;
import overhaul.policy.Event;
import overhaul.policy.Intervals;
import overhaul.policy.Recorder;
import overhaul.policy.RenewalProcess;
import overhaul.policy.Simulator;
import overhaul.policy.Track;
import overhaul.schema.Unit;

/** The δ-shock policy played shock by shock. */
record DeltaCycle(Law gaps, Law recovery, Upkeep upkeep) {
    private static final int SHOCKS = 0;
    private static final int COUNT = 1;
    private static final int WORKSHOP = 2;
    private static final Track SHOCK_LANE = Track.lane("Shocks");

    /** From new to the replacement at the given failure. */
    Simulator replacingAt(long failures) {
        return simulator((double) failures, (random, recorder) -> {
            double time = 0;
            double stretch = 1;
            double meanRepair = upkeep.meanRepairTime();
            for (long failure = 1; failure < failures; failure++) {
                time = run(time, stretch, random, recorder);
                recorder.level(COUNT, time, (double) failure);
                time = repair(time, meanRepair, random, recorder);
                stretch *= upkeep.thresholdGrowth();
                meanRepair /= upkeep.repairRatio();
            }
            time = run(time, stretch, random, recorder);
            recorder.level(COUNT, time, (double) failures);
            recorder.event(WORKSHOP, time, Event.PREVENTIVE, "Replacement");
            recorder.window(WORKSHOP, time, time + upkeep.replacementTime(), "Being replaced");
            recorder.spend(time, upkeep.replacementCost());
            return time + upkeep.replacementTime();
        });
    }

    /** Without wear a repair is as good as a new system, so each one ends a cycle. */
    Simulator repairingForEver() {
        return simulator(POSITIVE_INFINITY, (random, recorder) -> {
                    double failure = run(0, 1, random, recorder);
                    recorder.level(COUNT, failure, 1);
                    return repair(failure, upkeep.meanRepairTime(), random, recorder);
                })
                .noted("Repairs leave the system as good as new, so a cycle is one running spell and its repair.");
    }

    /** Where no shock can be lethal, each one ends a cycle. */
    Simulator neverFailing() {
        RenewalProcess oneGap = (random, recorder) -> {
            double gap = gaps.sample(random);
            strike(0, gap, recovery.sample(random), recorder);
            return gap;
        };
        return Simulator.of(oneGap, SHOCK_LANE).noted("The system never fails, so a cycle is one gap between shocks.");
    }

    private static Simulator simulator(double failures, RenewalProcess process) {
        return Simulator.of(
                process,
                SHOCK_LANE,
                Track.level("Failures", Unit.NONE, new Track.Limit("N", failures)),
                Track.lane("Repairs"));
    }

    /** Runs until a lethal shock, and returns its time. */
    private double run(double start, double stretch, UniformRandomProvider random, Recorder recorder) {
        double time = start;
        boolean failed = false;
        while (!failed) {
            double gap = gaps.sample(random);
            failed = strike(time, gap, Intervals.priced(recovery.sample(random), stretch), recorder);
            time += gap;
        }
        return time;
    }

    private boolean strike(double from, double gap, double recoveryTime, Recorder recorder) {
        boolean lethal = gap <= RenewalPoints.tied(recoveryTime);
        // A failure ends the recovery; the window runs on a little, to show the shock inside it.
        recorder.window(SHOCKS, from, from + Math.min(recoveryTime, gap + upkeep.meanRepairTime()), "Recovery time δ");
        recorder.event(
                SHOCKS,
                from + gap,
                lethal ? Event.FAILURE : Event.HARMLESS,
                lethal ? "Lethal shock" : "Harmless shock");
        recorder.accrue(from, from + gap, -upkeep.rewardRate() * gap);
        return lethal;
    }

    /** Only the mean of a repair time matters to the cost; it is drawn as exponential. */
    private double repair(double start, double mean, UniformRandomProvider random, Recorder recorder) {
        double length = mean * Draws.exponential(random);
        recorder.event(WORKSHOP, start, Event.REPAIR, "Repair");
        recorder.window(WORKSHOP, start, start + length, "Under repair");
        recorder.accrue(start, start + length, upkeep.repairCostRate() * length);
        return start + length;
    }
}
