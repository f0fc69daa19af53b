package overhaul.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import overhaul.analysis.simulation.CostEstimate;
import overhaul.analysis.simulation.Simulation;
import overhaul.analysis.simulation.SimulationPlan;
import overhaul.policy.Inputs;
import overhaul.policy.Solution;
import overhaul.schema.Units;

/** Checks an analytic cost rate against the model's own process. */
public final class Played {
    private Played() {}

    public static void assertAgrees(Inputs inputs, int cycles) {
        Solution solution = Solution.of(inputs, Units.NONE);
        CostEstimate estimate =
                Simulation.run(solution, SimulationPlan.of(cycles, 7)).estimate();
        assertThat(estimate.costRate())
                .as("%s at %s", solution.policy(), inputs.values())
                .isCloseTo(
                        solution.costRate(),
                        within(4.5 * estimate.standardError() + 1e-9 * Math.abs(solution.costRate())));
    }
}
