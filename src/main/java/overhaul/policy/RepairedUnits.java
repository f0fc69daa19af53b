package overhaul.policy;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import org.apache.commons.rng.UniformRandomProvider;
import overhaul.base.InputException;
import overhaul.base.Numbers;
import overhaul.law.Draws;
import overhaul.law.HazardLaw;

/** Plays out the failures of units that are minimally repaired, in order of time, from new up to a last age. */
public final class RepairedUnits {
    private static final double MOST_REPAIRS = 1e6;
    private static final double LIVES_IN_HORIZON = 10;

    /** A unit with its lane and the price of one repair. */
    public record Member(HazardLaw life, int track, double price) {}

    /** The next failure of the unit at a position in the list, where its cumulative hazard reaches the level. */
    public record Failure(int unit, double time, double level) {}

    private final List<Member> members;
    private final double repairUntil;
    private final double[] lastLevels;

    /** Failures up to {@code repairUntil} are repaired; none is looked for after {@code lastAge}, which may be ∞. */
    public RepairedUnits(List<Member> members, double repairUntil, double lastAge) {
        double repairs = members.stream()
                .mapToDouble(member -> member.life().cumulativeHazard(repairUntil))
                .sum();
        if (repairs > MOST_REPAIRS) {
            throw new InputException("one cycle of this policy holds about " + Numbers.significant(repairs, 2)
                    + " minimal repairs, too many to simulate; the limit is " + Numbers.brief(MOST_REPAIRS));
        }
        this.members = members;
        this.repairUntil = repairUntil;
        lastLevels = members.stream()
                .mapToDouble(member -> member.life().cumulativeHazard(lastAge))
                .toArray();
    }

    /** Records the repairs, and returns the first failure that comes too late for one. */
    public Optional<Failure> play(UniformRandomProvider random, Recorder recorder) {
        PriorityQueue<Failure> due = new PriorityQueue<>((a, b) -> Double.compare(a.time(), b.time()));
        UniformRandomProvider[] streams = new UniformRandomProvider[members.size()];
        for (int unit = 0; unit < members.size(); unit++) {
            streams[unit] = recorder.forNewUnit(members.get(unit).track(), random);
            schedule(due, unit, Draws.exponential(streams[unit]));
        }
        while (!due.isEmpty()) {
            Failure failure = due.remove();
            if (failure.time() > repairUntil || repairUntil == 0) {
                return Optional.of(failure);
            }
            Member member = members.get(failure.unit());
            recorder.event(member.track(), failure.time(), Event.REPAIR, "Minimal repair");
            recorder.spend(failure.time(), member.price());
            schedule(due, failure.unit(), failure.level() + Draws.exponential(streams[failure.unit()]));
        }
        return Optional.empty();
    }

    private void schedule(PriorityQueue<Failure> due, int unit, double level) {
        if (level < lastLevels[unit]) {
            due.add(new Failure(unit, members.get(unit).life().timeAtCumulativeHazard(level), level));
        }
    }

    /** Units that are never renewed, played over a horizon. */
    public record Endless(RenewalProcess process, String note) {}

    /** Stands a horizon in for a cycle that never ends; {@code who} names the units, after "For". */
    public static Endless endless(List<Member> members, String who) {
        List<Member> costly =
                members.stream().filter(member -> member.price() > 0).toList();
        if (costly.stream().anyMatch(member -> Double.isInfinite(member.life().hazard(POSITIVE_INFINITY)))) {
            throw new InputException("this policy cannot be simulated: with no renewal of " + who
                    + " the cycle never ends, and the cost rate grows without limit");
        }
        double horizon = members.stream()
                .mapToDouble(member -> Math.min(
                        LIVES_IN_HORIZON * member.life().timeAtCumulativeHazard(1),
                        member.life().timeAtCumulativeHazard(10 * LIVES_IN_HORIZON)))
                .min()
                .orElseThrow();
        RepairedUnits units = new RepairedUnits(members, horizon, horizon);
        boolean exact = costly.stream().allMatch(member -> MinimalRepairCost.hasConstantHazard(member.life()));
        return new Endless(
                (random, recorder) -> {
                    units.play(random, recorder);
                    return horizon;
                },
                "For " + who + " the cycle never ends, so each run starts from new and stops at a horizon of "
                        + Numbers.brief(horizon) + ". "
                        + (exact
                                ? "The repair costs do not change with age, so the horizon does not affect the cost rate."
                                : "The estimate is the mean cost rate up to that horizon, and will differ from the long-run limit."));
    }
}
