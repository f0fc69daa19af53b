package overhaul.model.group;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static overhaul.model.RepairChecks.assertNear;
import static overhaul.model.RepairChecks.factor;
import static overhaul.model.RepairChecks.life;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import overhaul.law.WeibullLaw;
import overhaul.model.RandomInputs;
import overhaul.model.RepairChecks;
import overhaul.numeric.Grids;
import overhaul.policy.Inputs;
import overhaul.policy.Optimum;
import overhaul.policy.Planning;
import overhaul.policy.Solution;
import overhaul.schema.Units;

/** What must hold on seeded random plants. */
class GroupPropertiesTest {
    static IntStream seeds() {
        return IntStream.range(0, RepairChecks.SEEDS);
    }

    static IntStream fewSeeds() {
        return IntStream.range(0, RepairChecks.SEEDS / 5);
    }

    /** Tries every partition, by placing each component in turn. */
    private static double bruteForce(
            ComponentSystem plant, int next, List<List<Component>> groups, Map<List<Component>, Double> known) {
        if (next == plant.components().size()) {
            return groups.stream()
                    .mapToDouble(group -> known.computeIfAbsent(
                            List.copyOf(group), members -> plant.least(members).value()))
                    .sum();
        }
        double least = POSITIVE_INFINITY;
        for (int i = 0; i <= groups.size(); i++) {
            List<List<Component>> placed = new ArrayList<>(groups);
            List<Component> grown = new ArrayList<>(i < groups.size() ? placed.remove(i) : List.of());
            grown.add(plant.components().get(next));
            placed.add(grown);
            least = Math.min(least, bruteForce(plant, next + 1, placed, known));
        }
        return least;
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theGroupingEqualsBruteForce(int seed) {
        Random random = RepairChecks.random(seed);
        double shape = 1 + factor(random, 10);
        Inputs inputs = switch (seed % 4) {
            case 0 -> Plants.random(random, 7, 10, () -> new WeibullLaw(shape, factor(random, 5)));
            case 1 -> Plants.random(random, 7, 10, () -> Plants.wearing(random));
            case 2 -> Plants.random(random, 7, 3, () -> Plants.uneven(random));
            default -> Plants.random(random, 5, 10, () -> life(random, 4, 5));
        };
        inputs = seed % 3 == 0 ? inputs.with(Planning.NONE.withStep(factor(random, 10) / 4)) : inputs;
        assertNear(
                inputs.optimise().costRate(),
                bruteForce(ComponentSystem.of(inputs), 0, List.of(), new HashMap<>()),
                1e-9);
    }

    private static double cost(ComponentSystem plant, List<List<Component>> groups) {
        return groups.stream().mapToDouble(group -> plant.least(group).value()).sum();
    }

    @ParameterizedTest
    @MethodSource("fewSeeds")
    void theHeuristicComesCloseToTheExactSearch(int seed) {
        Random random = RepairChecks.random(seed);
        ComponentSystem plant = ComponentSystem.of(Plants.random(random, 14, 5, () -> Plants.wearing(random)))
                .withSetupCost(20);
        List<Component> wearing = plant.components().stream()
                .filter(component -> component.repairs().wears())
                .toList();
        double exact = cost(plant, SubsetSearch.best(plant, wearing));
        assertThat(cost(plant, LadderSearch.best(new IntervalTable(plant, wearing))))
                .isBetween(exact * (1 - 1e-12), exact * (1 + 1e-4));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void noCommonIntervalBeatsTheBestOne(int seed) {
        Random random = RepairChecks.random(seed);
        ComponentSystem plant = ComponentSystem.of(Plants.random(random, 1 + seed % 5, 30, () -> life(random, 20, 30)));
        double least = plant.least(plant.components()).value();
        for (double interval : Grids.geometric(1e-5, 1e7, 600)) {
            assertThat(plant.every(interval, plant.components()).costRate()).isGreaterThanOrEqualTo(least * (1 - 1e-9));
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aChangeOfUnitsKeepsTheGroupsAndTheirIntervals(int seed) {
        Random random = RepairChecks.random(seed);
        Inputs inputs = Plants.random(random, 1 + seed % 8, 5, () -> life(random, 4, 5));
        double time = seed % 2 == 0 ? 1e-6 : 1e9;
        double money = seed % 3 == 0 ? 1e-6 : 1e9;
        Optimum before = inputs.optimise();
        Optimum after = inputs.with(RandomInputs.rescaled(inputs.model().parameters(), inputs.values(), time, money))
                .optimise();
        assertNear(after.costRate() * time / money, before.costRate(), 1e-10);
        for (int i = 0; i < before.policy().groups().size(); i++) {
            assertThat(after.policy().groups().get(i).members())
                    .isEqualTo(before.policy().groups().get(i).members());
            assertNear(
                    after.policy().groups().get(i).interval() / time,
                    before.policy().groups().get(i).interval(),
                    1e-7);
        }
    }

    @ParameterizedTest
    @MethodSource("fewSeeds")
    void simulationAgreesWithAnalysis(int seed) {
        Random random = RepairChecks.random(seed);
        Inputs inputs = Plants.pinned(
                Plants.random(random, 3, 3, () -> life(random, 2, 1.5)),
                Plants.group(factor(random, 1.5), "P1", "P3"),
                Plants.group(1, "P2"));
        Optimum optimum = inputs.optimise();
        RepairChecks.assertSimulationGives(inputs.problem().simulator(optimum.policy()), optimum.costRate(), 3000);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void wildInputsGiveAnAnswer(int seed) {
        Random random = RepairChecks.random(seed);
        double shapes = seed % 2 == 0 ? 5 : 4000;
        RepairChecks.assertPresentable(Solution.of(
                Plants.random(random, seed % 20 == 0 ? 16 : 1 + seed % 3, 1e6, () -> life(random, shapes, 1e7)),
                Units.NONE));
    }
}
