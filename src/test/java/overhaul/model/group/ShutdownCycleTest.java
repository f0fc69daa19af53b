package overhaul.model.group;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static overhaul.model.RepairChecks.assertNear;
import static overhaul.model.RepairChecks.factor;
import static overhaul.model.RepairChecks.measure;
import static overhaul.model.group.GroupReplacement.CYCLE;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import overhaul.law.ExponentialLaw;
import overhaul.law.LocatedWeibullLaw;
import overhaul.law.WeibullLaw;
import overhaul.model.RepairChecks;
import overhaul.numeric.Grids;
import overhaul.plot.Figure;
import overhaul.policy.Inputs;
import overhaul.policy.Intervals;
import overhaul.policy.Multiples;
import overhaul.policy.Optimum;
import overhaul.policy.Overrides;
import overhaul.policy.Planning;
import overhaul.policy.Policy;
import overhaul.policy.Solution;
import overhaul.schema.Units;

/** Expected values are closed forms, or come from trying every multiple. */
class ShutdownCycleTest {
    /** With Λ = (t/scale)² and repairs at 1, the parts alone would take intervals of 1 and 3. */
    private static final Inputs PAIR =
            onCycle(Plants.of(1, Plants.part(new WeibullLaw(2, 1), 1, 1), Plants.part(new WeibullLaw(2, 1), 1, 9)));

    static IntStream seeds() {
        return IntStream.range(0, RepairChecks.SEEDS / 2);
    }

    private static Inputs onCycle(Inputs inputs) {
        return Overrides.set(inputs, "schedule", "cycle");
    }

    private static Policy multiples(Map<String, Double> byName) {
        return Policy.NONE.with(new Multiples(CYCLE, byName));
    }

    private static Map<String, Double> multiples(Optimum optimum) {
        return ((Multiples) optimum.policy().structure().orElseThrow()).byName();
    }

    /** For Weibull lives of shape 2, C = a/B + bB with a = stop + Σ own/k and b = Σ m k / scale². */
    @ParameterizedTest
    @MethodSource("seeds")
    void theCycleIsTheBestOfTheClosedForms(int seed) {
        Random random = RepairChecks.random(seed);
        Inputs inputs = onCycle(Plants.random(random, 3, 2, () -> new WeibullLaw(2, factor(random, 2))));
        ComponentSystem plant = ComponentSystem.of(inputs);
        double least = POSITIVE_INFINITY;
        double cycle = 0;
        for (int code = 0; code < 30 * 30 * 30; code++) {
            int[] k = {1 + code % 30, 1 + code / 30 % 30, 1 + code / 900};
            double a = plant.visitCost();
            double b = 0;
            for (Component part : plant.components()) {
                a += part.ownCost() / k[part.position()];
                b += part.repairs().price() * k[part.position()] * part.life().cumulativeHazard(1);
            }
            if (Math.min(k[0], Math.min(k[1], k[2])) == 1 && 2 * Math.sqrt(a * b) < least) {
                least = 2 * Math.sqrt(a * b);
                cycle = Math.sqrt(a / b);
            }
        }
        Optimum optimum = inputs.optimise();
        assertNear(optimum.costRate(), least, 1e-12);
        assertNear(optimum.policy().get(CYCLE), cycle, 1e-9);
    }

    private static double byEveryMultiple(ComponentSystem plant, double cycle) {
        double sum = plant.visitCost() / cycle;
        double leastExtra = POSITIVE_INFINITY;
        for (Component part : plant.components()) {
            double least = part.costRate(POSITIVE_INFINITY);
            for (int k = 1; k <= 40; k++) {
                least = Math.min(least, part.costRate(k * cycle));
            }
            sum += least;
            leastExtra = Math.min(leastExtra, part.costRate(cycle) - least);
        }
        return sum + leastExtra;
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void noCycleBeatsTheAnswerWhateverTheLaws(int seed) {
        Random random = RepairChecks.random(seed);
        Inputs inputs = onCycle(Plants.random(random, 2 + seed % 4, 3, () -> Plants.uneven(random)));
        boolean stepped = seed % 2 == 1;
        inputs = stepped ? inputs.with(Planning.NONE.withStep(0.25)) : inputs;
        ComponentSystem plant = ComponentSystem.of(inputs);
        Optimum optimum = inputs.optimise();
        for (double cycle : stepped ? Grids.linear(0.25, 25, 100) : Grids.geometric(0.05, 30, 500)) {
            assertThat(byEveryMultiple(plant, cycle)).isGreaterThanOrEqualTo(optimum.costRate() * (1 - 1e-9));
        }
        double cycle = optimum.policy().get(CYCLE);
        assertThat(multiples(optimum)).containsValue(Double.isFinite(cycle) ? 1 : POSITIVE_INFINITY);
        assertThat(stepped && Double.isFinite(cycle) ? cycle % 0.25 : 0).isZero();
    }

    @Test
    void theBestCycleCanEndWhereFailuresBegin() {
        // Past the location the hazard is infinite, so the cost is least just there: (10 + 5) / 2.
        Optimum optimum = onCycle(Plants.of(10, Plants.part(new LocatedWeibullLaw(1, 0.01, 2), 100, 5)))
                .optimise();
        assertNear(optimum.costRate(), 7.5, 1e-9);
        assertNear(optimum.policy().get(CYCLE), 2, 1e-9);
    }

    @Test
    void aPinnedCycleMayLeaveStopsEmpty() {
        Optimum optimum = PAIR.pinned(CYCLE, 0.5).optimise();
        assertThat(multiples(optimum)).isEqualTo(Map.of("P1", 2.0, "P2", 6.0));
        assertNear(optimum.costRate(), 1 / 0.5 + 2 + 6, 1e-12);
    }

    @Test
    void aPinnedMultipleLeavesTheRestFree() {
        Optimum optimum = PAIR.pinned(multiples(Map.of("P2", 5.0))).optimise();
        assertThat(multiples(optimum)).isEqualTo(Map.of("P1", 1.0, "P2", 5.0));
        assertNear(optimum.policy().get(CYCLE), Math.sqrt((2 + 9 / 5.0) / 6), 1e-9);
    }

    @Test
    void aPlantWhereNothingWearsNeverStops() {
        Solution solution = Solution.of(onCycle(Plants.of(5, Plants.part(new ExponentialLaw(4), 100, 5))), Units.NONE);
        assertThat(solution.policy().get(CYCLE)).isInfinite();
        assertThat(solution.costRate()).isEqualTo(25);
        assertThat(solution.explanation().sentence()).startsWith("Never replace preventively: failures do not");
        RepairChecks.assertPresentable(solution);
    }

    @Test
    void freeStopsAndFreePartsAreFlagged() {
        Solution solution = Solution.of(onCycle(Plants.of(0, Plants.part(new WeibullLaw(2, 1), 1, 0))), Units.NONE);
        assertThat(solution.warnings()).contains(Intervals.FREE_REPLACEMENT);
        assertThat(solution.explanation().sentence()).startsWith("Stop as often as possible.");
    }

    @Test
    void eachScheduleGivesTheCostOfTheOther() {
        // Multiples 1 and 2 cost 2√(6.5·3); all together, 2√(11·2); and each alone, 2√2 + 2√10.
        Solution groups = Solution.of(Overrides.set(PAIR, "schedule", "groups"), Units.NONE);
        assertNear(measure(groups, "otherScheduleCostRate"), 2 * Math.sqrt(19.5), 1e-12);
        assertThat(groups.explanation().sentence())
                .endsWith("One shutdown cycle, in which a part may skip stops, would cost 3.5 % less.");
        Solution cycle = Solution.of(PAIR, Units.NONE);
        assertNear(measure(cycle, "otherScheduleCostRate"), 2 * Math.sqrt(2) + 2 * Math.sqrt(10), 1e-12);
        assertThat(cycle.explanation().sentence())
                .isEqualTo(
                        "Stop about every 1.5 time units. Replace P1 at every stop; P2 at every 2nd. Repair failures minimally in between.");
    }

    @Test
    void todaysPracticeMayFollowTheOtherSchedule() {
        Policy today = Policy.NONE.withGroups(List.of(Plants.group(1, "P1", "P2")));
        assertNear(
                Solution.of(PAIR.with(Planning.NONE.withCurrent(today)), Units.NONE)
                        .current()
                        .orElseThrow()
                        .costRate(),
                13,
                1e-12);
    }

    @Test
    void pinsThatDoNotFitAreRefusedByName() {
        assertThatThrownBy(() -> PAIR.pinned(multiples(Map.of("P3", 2.0))).optimise())
                .hasMessageContainingAll("fix.multiples", "P3");
        assertThatThrownBy(() -> Plants.PAPER.pinned(CYCLE, 2).optimise())
                .hasMessageContainingAll("fix.cycle", "schedule");
        Policy half = multiples(Map.of("P1", 1.0)).with(CYCLE, 2);
        assertThatThrownBy(() -> PAIR.with(Planning.NONE.withCurrent(half)).optimise())
                .hasMessageContainingAll("current.multiples", "P2");
    }

    @Test
    void simulationPaysForEachStopOnce() {
        Inputs inputs = PAIR.pinned(multiples(Map.of("P1", 2.0, "P2", 3.0)).with(CYCLE, 1));
        RepairChecks.assertSimulationGives(inputs.problem().simulator(inputs.pins()), 1 + 2.5 + 6, 3000);
        Inputs filled = PAIR.pinned(multiples(Map.of("P1", 1.0, "P2", 3.0)).with(CYCLE, 1));
        RepairChecks.assertSimulationGives(filled.problem().simulator(filled.pins()), 1 + 2 + 6, 3000);
    }

    @Test
    void theCalendarListsEachStop() {
        Solution solution = Solution.of(PAIR.pinned(CYCLE, 1), Units.NONE);
        Figure.Table table =
                solution.problem().figure("calendar", solution, null).table().orElseThrow();
        assertThat(table.rows())
                .startsWith(List.of(1, 1.0, 1, "P1"), List.of(2, 2.0, 1, "P1"), List.of(3, 3.0, 2, "P1 + P2"));
    }
}
