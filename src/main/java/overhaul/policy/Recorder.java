package overhaul.policy;

import org.apache.commons.rng.UniformRandomProvider;

/**
 * Hears what happens in a cycle. Times count from the cycle's start, and tracks by their place in the simulator's list.
 * A recorder may end an overlong process by throwing from any method, so every loop in a process calls at least one.
 */
public interface Recorder {
    /** Where false, a process may pass any time for an event that does not end its cycle. */
    default boolean needsTimes() {
        return true;
    }

    /** The random numbers behind the failures of a unit just fitted. A race gives it the same ones under each policy. */
    default UniformRandomProvider forNewUnit(int track, UniformRandomProvider shared) {
        return shared;
    }

    /** Money spent; a reward is negative. */
    void spend(double time, double amount);

    /** Money spent evenly over a stretch of time, in which nothing else is spent. */
    default void accrue(double from, double to, double amount) {
        spend(to, amount);
    }

    /** A level track jumps to this value. Each starts a cycle at 0. */
    void level(int track, double time, double value);

    /** Something happens on a track. The name, such as "Minimal repair", goes in the legend. */
    void event(int track, double time, Event kind, String name);

    /** A named stretch of time on a track, such as a δ window. */
    void window(int track, double from, double to, String name);
}
