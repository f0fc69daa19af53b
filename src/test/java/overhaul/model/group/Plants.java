package overhaul.model.group;

import static overhaul.model.RepairChecks.cost;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import overhaul.law.CompetingLaw;
import overhaul.law.ExponentialLaw;
import overhaul.law.GammaLaw;
import overhaul.law.HazardLaw;
import overhaul.law.LocatedWeibullLaw;
import overhaul.law.MixtureLaw;
import overhaul.law.NormalLaw;
import overhaul.law.WeibullLaw;
import overhaul.model.RepairChecks;
import overhaul.policy.Group;
import overhaul.policy.Inputs;
import overhaul.policy.Overrides;
import overhaul.policy.Policy;
import overhaul.schema.ListParameter;
import overhaul.schema.Values;

/** Scenarios for the tests. */
final class Plants {
    static final Inputs PAPER = Inputs.exampleOf(new GroupReplacement());

    private Plants() {}

    static Values part(HazardLaw life, double repair, double replacement) {
        return PAPER.values()
                .get(GroupReplacement.COMPONENTS)
                .get(0)
                .with(GroupReplacement.LIFE, life)
                .with(GroupReplacement.REPAIR_COST, repair)
                .with(GroupReplacement.REPLACEMENT_COST, replacement)
                .with(GroupReplacement.REPAIR_DOWNTIME_COST, 0)
                .with(GroupReplacement.REPLACEMENT_DOWNTIME_COST, 0);
    }

    /** Names the parts P1, P2 and so on. */
    static Inputs of(double setupCost, Values... parts) {
        return PAPER.with(PAPER.values()
                .with(GroupReplacement.SETUP_COST, setupCost)
                .with(
                        GroupReplacement.COMPONENTS,
                        IntStream.range(0, parts.length)
                                .mapToObj(i -> parts[i].with(ListParameter.NAME, "P" + (i + 1)))
                                .toList()));
    }

    static Inputs random(Random random, int count, double costRange, Supplier<HazardLaw> lives) {
        Inputs inputs = of(
                cost(random, 30, costRange),
                Stream.generate(() -> part(lives.get(), cost(random, 100, costRange), cost(random, 100, costRange))
                                .with(GroupReplacement.REPAIR_DOWNTIME_COST, cost(random, 10, costRange))
                                .with(GroupReplacement.REPLACEMENT_DOWNTIME_COST, cost(random, 2, costRange)))
                        .limit(count)
                        .toArray(Values[]::new));
        return Overrides.set(inputs, "structure", random.nextBoolean() ? "series" : "parallel");
    }

    /** A Weibull or gamma life with a rising hazard. */
    static HazardLaw wearing(Random random) {
        double shape = 1 + 1.5 * RepairChecks.factor(random, 5);
        double scale = RepairChecks.factor(random, 8);
        return random.nextInt(4) == 0 ? new GammaLaw(3 * shape, scale / shape) : new WeibullLaw(shape, scale);
    }

    /** A life whose hazard jumps, or turns more than once. */
    static HazardLaw uneven(Random random) {
        double scale = RepairChecks.factor(random, 3);
        HazardLaw wear = new WeibullLaw(2 + 3 * random.nextDouble(), 2 * scale);
        return switch (random.nextInt(5)) {
            case 0 -> new LocatedWeibullLaw(RepairChecks.factor(random, 2), scale / 4, scale);
            case 1 -> CompetingLaw.of(new WeibullLaw(0.6, 5 * scale), wear);
            case 2 -> MixtureLaw.of(0.3 + 0.65 * random.nextDouble(), new NormalLaw(scale / 2, scale / 25), wear);
            case 3 -> MixtureLaw.of(0.999, new WeibullLaw(6, scale), new ExponentialLaw(scale / 2));
            default -> new NormalLaw(scale, scale / 4);
        };
    }

    static Inputs pinned(Inputs inputs, Group... groups) {
        return inputs.pinned(Policy.NONE.withGroups(List.of(groups)));
    }

    static Group group(double interval, String... members) {
        return new Group(List.of(members), interval);
    }
}
