package overhaul.analysis.simulation;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import overhaul.analysis.Cases;
import overhaul.base.InputException;
import overhaul.base.Progress;
import overhaul.law.Draws;
import overhaul.plot.Layer;
import overhaul.plot.Plot;
import overhaul.policy.RenewalProcess;
import overhaul.policy.Simulator;
import overhaul.policy.Solution;

class SimulationTest {
    /** T = 20, with a Poisson count of mean 4 repairs at 100: a cycle costs 800 on average, with standard deviation 200. */
    private static final Solution PERIODIC = Cases.solved(Cases.periodic(400, 100));

    private static SimulationResult run(Simulator simulator, SimulationPlan plan, int threads) {
        return new Simulation(PERIODIC, simulator, plan, threads).run(Progress.NONE, soFar -> {});
    }

    private static Simulator periodic() {
        return PERIODIC.problem().simulator(PERIODIC.policy());
    }

    private static RenewalProcess withEvents(long count) {
        return (random, recorder) -> {
            for (long i = 0; i < count; i++) {
                recorder.spend(0, 1);
            }
            return 1;
        };
    }

    @Test
    void theErrorIsThatOfAPoissonCount() {
        CostEstimate estimate =
                Simulation.run(PERIODIC, SimulationPlan.of(100_000, 3)).estimate();
        assertThat(estimate.cycles()).isEqualTo(100_000);
        assertThat(estimate.standardError()).isCloseTo(10 / Math.sqrt(100_000), withinPercentage(1.5));
        assertThat(estimate.costRate()).isCloseTo(40, within(4 * estimate.standardError()));
    }

    @Test
    void theErrorAllowsForCostThatGoesWithLength() {
        // Cost 5 + 3·L for a unit exponential L: the rate is 8, and cost − 8·L has standard deviation 5.
        RenewalProcess process = (random, recorder) -> {
            double length = Draws.exponential(random);
            recorder.spend(length, 5 + 3 * length);
            return length;
        };
        CostEstimate estimate =
                run(Simulator.of(process), SimulationPlan.of(250_000, 1), 2).estimate();
        assertThat(estimate.standardError()).isCloseTo(5 / 500.0, withinPercentage(2));
        assertThat(estimate.costRate()).isCloseTo(8, within(0.04));
    }

    @Test
    void threadsChangeNothingAndTheSeedDoes() {
        SimulationResult one = run(periodic(), SimulationPlan.of(30_011, 7), 1);
        SimulationResult many = run(periodic(), SimulationPlan.of(30_011, 7), 13);
        assertThat(many.history()).isEqualTo(one.history());
        assertThat(many.costs()).isEqualTo(one.costs());
        assertThat(run(periodic(), SimulationPlan.of(30_011, 8), 1).estimate()).isNotEqualTo(one.estimate());
    }

    @Test
    void storiesAddUpIndependently() {
        RenewalProcess process = periodic().processes().get(0);
        CostEstimate estimate = run(
                        new Simulator(Collections.nCopies(4, process), List.of(), 0, ""),
                        SimulationPlan.of(40_000, 1),
                        2)
                .estimate();
        assertThat(estimate.standardError()).isCloseTo(2 * 10 / 200.0, withinPercentage(2));
        assertThat(estimate.costRate()).isCloseTo(160, within(0.4));
    }

    @Test
    void discountingGivesAnAnnuity() {
        RenewalProcess process = (random, recorder) -> {
            recorder.spend(2, 100);
            return 2;
        };
        CostEstimate estimate = run(Simulator.of(process).discounted(0.1), SimulationPlan.of(50, 1), 2)
                .estimate();
        assertThat(estimate.costRate()).isCloseTo(0.1 * 100 / Math.expm1(0.2), within(1e-11));
        assertThat(estimate.standardError()).isZero();
    }

    @Test
    void whatIsKeptStaysBounded() {
        SimulationResult result = run(Simulator.of(withEvents(1)), SimulationPlan.of(3_000_000, 1), 2);
        assertThat(result.history()).hasSizeLessThan(300);
        assertThat(result.lengths()).hasSize(50_000);
    }

    @Test
    void endlessAndHopelessRunsAreRefused() {
        assertThatThrownBy(() -> run(Simulator.of(withEvents(Long.MAX_VALUE)), SimulationPlan.automatic(1), 1))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("had not ended");
        assertThatThrownBy(() ->
                        run(Simulator.of((random, recorder) -> POSITIVE_INFINITY), SimulationPlan.automatic(1), 1))
                .hasMessageContaining("never ends");
        assertThatThrownBy(() -> run(Simulator.of((random, recorder) -> 0), SimulationPlan.of(10, 1), 1))
                .hasMessageContaining("no time passed");
        assertThatThrownBy(() -> run(Simulator.of(withEvents(1_000_000)), SimulationPlan.of(1e6, 1), 1))
                .hasMessageContaining("ask for fewer cycles");
    }

    @Test
    void anAutomaticRunOfLongCyclesStopsAtTheSameCountOnAnyMachine() {
        long cycles = run(Simulator.of(withEvents(1_000_000)), SimulationPlan.automatic(1), 1)
                .estimate()
                .cycles();
        assertThat(cycles).isBetween(200L, 215L);
        assertThat(run(Simulator.of(withEvents(1_000_000)), SimulationPlan.automatic(1), 3)
                        .estimate()
                        .cycles())
                .isEqualTo(cycles);
    }

    @Test
    void anInterruptStopsIt() {
        try {
            assertThatThrownBy(() -> Simulation.run(
                            PERIODIC,
                            SimulationPlan.of(1e11, 1),
                            share -> Thread.currentThread().interrupt(),
                            soFar -> {}))
                    .isInstanceOf(CancellationException.class);
        } finally {
            Thread.interrupted();
        }
    }

    @ParameterizedTest
    @MethodSource("overhaul.analysis.Cases#modelIds")
    void everyModelAgreesWithItsAnalysisAndItsHistogramsHoldEveryCycle(String id) {
        Solution solution = Cases.example(id);
        SimulationResult result = Simulation.run(solution, SimulationPlan.of(5000, 1));
        assertThat(result.estimate().costRate())
                .isCloseTo(solution.costRate(), within(4 * result.estimate().standardError()));
        assertThat(Cases.line(SimulationFigures.convergence(result).panels().get(0), "Simulated")
                        .x())
                .isSorted()
                .endsWith(5000);
        for (Plot panel : SimulationFigures.spread(result).panels()) {
            assertThat(Cases.layers(panel, Layer.Boxes.class).get(0).boxes().stream()
                            .mapToDouble(Layer.Box::top)
                            .sum())
                    .isCloseTo(100, within(1e-9));
        }
    }
}
