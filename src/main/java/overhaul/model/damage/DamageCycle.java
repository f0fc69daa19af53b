package overhaul.model.damage;

import static java.lang.Double.POSITIVE_INFINITY;

import org.apache.commons.rng.UniformRandomProvider;
import overhaul.base.InputException;
import overhaul.law.Draws;
import overhaul.law.sums.PartialSums;
import overhaul.policy.Event;
import overhaul.policy.Recorder;
import overhaul.policy.RenewalProcess;
import overhaul.policy.Simulator;
import overhaul.policy.Track;
import overhaul.schema.Unit;

/** One cycle of the shock-damage policy, failure by failure. */
record DamageCycle(DamageSystem plant, double count, double damageLimit) implements RenewalProcess {
    private static final int DAMAGE = 0;
    private static final int BILLS = 1;
    private static final int FAILURES = 2;
    private static final double SLACK = 1 + PartialSums.TIE;

    static Simulator simulator(DamageSystem plant, double count, double damageLimit) {
        if (plant.gaps().published()) {
            throw new InputException(
                    ShockDamage.PUBLISHED_GAPS.key(),
                    "the paper's gaps describe no real process, so they cannot be simulated; turn them off");
        }
        Track.Limit failureLevel = new Track.Limit("Failure level K", plant.failureLevel());
        return Simulator.of(
                new DamageCycle(plant, count, damageLimit),
                Track.level(
                        "Damage",
                        Unit.NONE,
                        failureLevel,
                        new Track.Limit(
                                "Limit k", damageLimit < plant.failureLevel() ? damageLimit : POSITIVE_INFINITY)),
                Track.level("Bills", Unit.MONEY, new Track.Limit("Budget L", plant.costLimit())),
                Track.lane("System"));
    }

    @Override
    public double play(UniformRandomProvider random, Recorder recorder) {
        double cumulativeHazard = 0;
        double damage = 0;
        double bills = 0;
        for (long failure = 1; ; failure++) {
            cumulativeHazard += Draws.exponential(random);

            double bill = plant.bill().sample(random);
            damage += plant.damage().sample(random);
            bills += bill;
            boolean broken = damage > plant.failureLevel() * SLACK;
            boolean due = damage > damageLimit * SLACK || bills > plant.costLimit() * SLACK || failure >= count;
            double time = broken || due || recorder.needsTimes()
                    ? plant.gaps().life().timeAtCumulativeHazard(cumulativeHazard)
                    : 0;
            recorder.level(DAMAGE, time, damage);
            recorder.level(BILLS, time, bills);
            if (broken) {
                recorder.event(FAILURES, time, Event.FAILURE, "Breakdown");
                recorder.spend(time, plant.failureCost());
                return time;
            }
            if (due) {
                recorder.event(FAILURES, time, Event.PREVENTIVE, "Planned replacement");
                recorder.spend(time, plant.preventiveCost());
                return time;
            }
            recorder.event(FAILURES, time, Event.REPAIR, "Minimal repair");
            recorder.spend(time, plant.actualSpend() ? bill : plant.bill().mean());
        }
    }
}
