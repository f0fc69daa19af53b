package overhaul.analysis.simulation;

import overhaul.base.Bounds;
import overhaul.base.InputException;
import overhaul.base.Words;

/**
 * How much to simulate, and from which seed.
 *
 * @param cycles for each process
 * @param mayStopEarly whether to settle for fewer where cycles are long
 */
public record SimulationPlan(long cycles, long seed, boolean mayStopEarly) {
    public static final long DEFAULT_CYCLES = 200_000;
    public static final long DEFAULT_SEED = 1;
    private static final Bounds CYCLES = new Bounds(2, true, 1e12, true, false);

    /** As many cycles as a few seconds allow, up to the default. The count depends on events played, never on a clock. */
    public static SimulationPlan automatic(long seed) {
        return new SimulationPlan(DEFAULT_CYCLES, seed, true);
    }

    public static SimulationPlan of(double cycles, long seed) {
        return new SimulationPlan((long) CYCLES.check("cycles", cycles), seed, false);
    }

    public static long seedFrom(String text) {
        try {
            return Long.parseLong(text.strip());
        } catch (NumberFormatException invalid) {
            throw new InputException(
                    "seed", Words.quoted(text) + " is not allowed; it must be a whole number of up to 18 digits");
        }
    }
}
