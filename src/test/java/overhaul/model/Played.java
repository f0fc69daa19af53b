package overhaul.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import overhaul.analysis.simulation.Estimate;
import overhaul.analysis.simulation.Simulation;
import overhaul.analysis.simulation.SimulationPlan;

/** Checks an analytic cost rate against the model's own story. */
public final class Played {
    private Played() {}

    public static void assertAgrees(Inputs inputs, int cycles) {
        Solution solution = Solution.of(inputs, Units.NONE);
        Estimate estimate =
                Simulation.run(solution, SimulationPlan.of(cycles, 7)).estimate();
        assertThat(estimate.costRate())
                .as("%s at %s", solution.policy(), inputs.values())
                .isCloseTo(
                        solution.costRate(),
                        within(4.5 * estimate.standardError() + 1e-9 * Math.abs(solution.costRate())));
    }
}
