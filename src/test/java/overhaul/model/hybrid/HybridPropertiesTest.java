package overhaul.model.hybrid;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static overhaul.model.RepairChecks.assertNear;
import static overhaul.model.RepairChecks.factor;
import static overhaul.model.RepairChecks.life;
import static overhaul.model.RepairChecks.measure;

import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import overhaul.law.CompetingLaw;
import overhaul.law.HazardLaw;
import overhaul.law.LocatedWeibullLaw;
import overhaul.law.MixtureLaw;
import overhaul.law.NormalLaw;
import overhaul.model.RandomInputs;
import overhaul.model.RepairChecks;
import overhaul.model.age.AgeReplacement;
import overhaul.model.periodic.PeriodicReplacement;
import overhaul.numeric.Grids;
import overhaul.policy.Inputs;
import overhaul.policy.Optimum;
import overhaul.policy.Overrides;
import overhaul.policy.Planning;
import overhaul.policy.Policy;
import overhaul.policy.Problem;
import overhaul.policy.Solution;
import overhaul.schema.Units;

/** What must hold on seeded random lines. */
class HybridPropertiesTest {
    static IntStream seeds() {
        return IntStream.range(0, RepairChecks.SEEDS);
    }

    static IntStream fewSeeds() {
        return IntStream.range(0, RepairChecks.SEEDS / 4);
    }

    /** Half of them are located, normal or compound. */
    private static HazardLaw anyLife(Random random, double shapeRange, double scaleRange) {
        HazardLaw life = life(random, shapeRange, scaleRange);
        double size = factor(random, scaleRange);
        return switch (random.nextInt(10)) {
            case 0, 1 ->
                new LocatedWeibullLaw(1.5 * factor(random, Math.min(50, shapeRange)), size, size * factor(random, 4));
            case 2 -> new NormalLaw(size, size * factor(random, 4) / 4);
            case 3 -> CompetingLaw.of(life, life(random, shapeRange, scaleRange));
            case 4 ->
                MixtureLaw.of(random.nextDouble(), life, new LocatedWeibullLaw(3 * factor(random, 4), size, size / 2));
            default -> life;
        };
    }

    /** Nothing, Z, or U. */
    private static Inputs withSomePin(Inputs inputs, Random random, double range) {
        int which = random.nextInt(4);
        return which > 1
                ? inputs
                : inputs.pinned(
                        inputs.model().decisions().get(which),
                        random.nextInt(5) == 0 ? (which == 0 ? 0 : POSITIVE_INFINITY) : factor(random, range));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void noProbedDecisionBeatsTheOptimum(int seed) {
        Random random = RepairChecks.random(seed);
        Inputs inputs = withSomePin(
                Lines.random(
                        random,
                        1 + seed % 4,
                        seed % 3 == 0 ? 100 : 4,
                        () -> anyLife(random, seed % 5 == 0 ? 30 : 4, 4)),
                random,
                5);
        Problem problem = inputs.problem();
        Plan best = Plan.of(problem.optimise(inputs.pins()));
        assertNear(problem.cost(Plan.policy(best.z(), best.u())), best.costRate(), best.u() == 0 ? 1 : 1e-9);
        double[] ages = Grids.sortedDistinct(
                Grids.geometric(0.01 * factor(random, 2), 100, 22),
                new Hazards(Line.of(inputs.values())).kinks,
                new double[] {0, POSITIVE_INFINITY},
                DoubleStream.of(best.z(), best.u())
                        .flatMap(age -> DoubleStream.of(0.999 * age, age, 1.001 * age))
                        .toArray());
        for (double z : inputs.pins().has(HybridRepair.REPAIR_AGE) ? new double[] {best.z()} : ages) {
            for (double u : inputs.pins().has(HybridRepair.OVERHAUL_AGE) ? new double[] {best.u()} : ages) {
                if (z <= u && u > 0) {
                    assertThat(problem.cost(Plan.policy(z, u)))
                            .as("Z = %s, U = %s against %s at %s", z, u, best, inputs)
                            .isGreaterThanOrEqualTo(best.costRate() * (1 - 2e-9));
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aChangeOfUnitsKeepsTheDecisions(int seed) {
        Random random = RepairChecks.random(seed);
        Inputs inputs = Lines.random(random, 1 + seed % 4, 3, () -> anyLife(random, 2.5, 3));
        double time = seed % 2 == 0 ? 1e9 : 1e-6;
        double money = seed % 3 == 0 ? 1e9 : 1e-6;
        Plan before = Plan.of(inputs.optimise());
        Plan after =
                Plan.of(inputs.with(RandomInputs.rescaled(inputs.model().parameters(), inputs.values(), time, money))
                        .optimise());
        assertNear(after.costRate() * time / money, before.costRate(), 1e-9);
        assertNear(after.z() / time, before.z(), 1e-6);
        assertNear(after.u() / time, before.u(), 1e-6);
    }

    @ParameterizedTest
    @MethodSource("fewSeeds")
    void theEdgesAreTheClassicalPolicies(int seed) {
        Random random = RepairChecks.random(seed);
        HazardLaw life = anyLife(random, 3, 100);
        double planned = factor(random, 3);
        double age = life.quantile(0.05 + 0.9 * random.nextDouble());
        Inputs inputs = Lines.of(2, planned, 1, Lines.machine(life, 9, 1));
        Inputs periodic = Overrides.set(
                Overrides.set(Inputs.exampleOf(new PeriodicReplacement()), "life", life),
                List.of("replacementCost", "repairCost", "T"),
                planned,
                2,
                age);
        Inputs byAge = Overrides.set(
                Overrides.set(Inputs.exampleOf(new AgeReplacement()), "life", life),
                List.of("preventiveCost", "failureCost"),
                planned,
                10);
        assertNear(
                inputs.problem().cost(Plan.policy(age, age)),
                periodic.optimise().costRate(),
                1e-12);
        Optimum edge = inputs.pinned(HybridRepair.REPAIR_AGE, 0).optimise();
        assertNear(edge.costRate(), byAge.optimise().costRate(), 1e-9);
        assertNear(Plan.of(edge).u(), byAge.optimise().policy().numbers().get("T"), 1e-7);
    }

    @ParameterizedTest
    @MethodSource("fewSeeds")
    void simulationAgreesWithAnalysis(int seed) {
        Random random = RepairChecks.random(seed);
        Problem problem =
                Lines.random(random, 3, 3, () -> anyLife(random, 2, 1.5)).problem();
        double z = seed % 4 == 0 ? 0 : random.nextDouble();
        Policy policy = Plan.policy(z, seed % 3 == 0 ? POSITIVE_INFINITY : z + 0.2 + random.nextDouble());
        RepairChecks.assertSimulationGives(problem.simulator(policy), problem.cost(policy), 5000);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void wildInputsGiveAnAnswerWhoseEndingsSumToOne(int seed) {
        Random random = RepairChecks.random(seed);
        double shapes = seed % 2 == 0 ? 5 : 4000;
        Solution solution = Solution.of(
                withSomePin(Lines.random(random, 1 + seed % 3, 1e6, () -> anyLife(random, shapes, 1e7)), random, 1e7),
                Units.NONE);
        RepairChecks.assertPresentable(solution);
        if (!Plan.of(solution.optimum()).isEndless()) {
            assertNear(measure(solution, "failureProbability") + measure(solution, "plannedProbability"), 1, 1e-12);
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void noOtherMultiplesOfTheStepAreCheaper(int seed) {
        Random random = RepairChecks.random(seed);
        Planning planning = Planning.NONE.withStep(0.2 * factor(random, 5));
        Inputs inputs = withSomePin(Lines.random(random, 1 + seed % 3, 4, () -> anyLife(random, 4, 3)), random, 3)
                .with(planning);
        Problem problem = inputs.problem();
        Plan best = Plan.of(problem.optimise(inputs.pins()));
        assertNear(problem.cost(Plan.policy(best.z(), best.u())), best.costRate(), best.u() == 0 ? 1 : 1e-9);
        double[] multiples = DoubleStream.concat(
                        DoubleStream.of(Grids.linear(0, 14, 15)),
                        DoubleStream.of(best.z(), best.u())
                                .flatMap(age -> DoubleStream.of(-1, 0, 1)
                                        .map(shift -> Math.max(0, Math.rint(age / planning.step()) + shift))))
                .map(planning::multiple)
                .toArray();
        double[] ages = Grids.sortedDistinct(multiples, new double[] {POSITIVE_INFINITY});
        double[] openings = inputs.pins().find(HybridRepair.REPAIR_AGE).stream().toArray();
        double[] closings =
                inputs.pins().find(HybridRepair.OVERHAUL_AGE).stream().toArray();
        assertThat(openings.length > 0 ? openings : ages).contains(best.z());
        assertThat(closings.length > 0 ? closings : ages).contains(best.u());
        for (double z : openings.length > 0 ? openings : ages) {
            for (double u : closings.length > 0 ? closings : ages) {
                if (z <= u && u > 0) {
                    assertThat(problem.cost(Plan.policy(z, u)))
                            .as("Z = %s, U = %s against %s at %s", z, u, best, inputs)
                            .isGreaterThanOrEqualTo(best.costRate() * (1 - 2e-9));
                }
            }
        }
    }
}
