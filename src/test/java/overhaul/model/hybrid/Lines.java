package overhaul.model.hybrid;

import static overhaul.model.RepairChecks.cost;

import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import overhaul.law.HazardLaw;
import overhaul.policy.Inputs;
import overhaul.schema.ListParameter;
import overhaul.schema.Values;

/** Scenarios for the tests. */
final class Lines {
    static final Inputs PAPER = Inputs.exampleOf(new HybridRepair());

    private Lines() {}

    static Values machine(HazardLaw life, double perfectRepair, double preventive) {
        return Values.EMPTY
                .with(HybridRepair.LIFE, life)
                .with(HybridRepair.PERFECT_REPAIR_COST, perfectRepair)
                .with(HybridRepair.PREVENTIVE_COST, preventive);
    }

    /** The prices of a minimal repair and a planned overhaul are half downtime. */
    static Inputs of(double repair, double planned, double perfectDowntime, Values... machines) {
        return PAPER.with(Values.EMPTY
                .with(
                        HybridRepair.MACHINES,
                        IntStream.range(0, machines.length)
                                .mapToObj(i -> machines[i].with(ListParameter.NAME, "M" + (i + 1)))
                                .toList())
                .with(HybridRepair.MINIMAL_REPAIR_COST, repair / 2)
                .with(HybridRepair.MINIMAL_DOWNTIME_COST, repair / 2)
                .with(HybridRepair.GROUP_PREVENTIVE_COST, planned / 2)
                .with(HybridRepair.PREVENTIVE_DOWNTIME_COST, planned / 2)
                .with(HybridRepair.PERFECT_DOWNTIME_COST, perfectDowntime));
    }

    static Inputs random(Random random, int count, double costRange, Supplier<HazardLaw> lives) {
        return of(
                cost(random, 5, costRange),
                cost(random, 5, costRange),
                cost(random, 1, costRange),
                Stream.generate(() ->
                                machine(lives.get(), cost(random, 6, costRange), cost(random, 1.0 / count, costRange)))
                        .limit(count)
                        .toArray(Values[]::new));
    }
}
