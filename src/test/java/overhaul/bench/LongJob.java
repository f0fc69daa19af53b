package overhaul.bench;

import overhaul.analysis.simulation.Simulation;
import overhaul.analysis.simulation.SimulationPlan;
import overhaul.policy.Solution;
import overhaul.schema.Units;

/** One long simulation from cold, to set the window's Java options against the commands'. It prints its seconds. */
public final class LongJob {
    private LongJob() {}

    static double seconds() {
        Solution solved = Solution.of(Workloads.example("lai", 0), Units.NONE);
        long start = System.nanoTime();
        Simulation.run(solved, SimulationPlan.of(10_000_000, 1));
        return (System.nanoTime() - start) / 1e9;
    }

    public static void main(String[] arguments) {
        System.out.println(seconds());
    }
}
