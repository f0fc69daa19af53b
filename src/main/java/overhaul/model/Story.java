package overhaul.model;

import org.apache.commons.rng.UniformRandomProvider;

/** One renewal cycle, from new to the next renewal. It keeps no state, so that threads can share it. */
@FunctionalInterface
public interface Story {
    /** Plays a cycle that starts at time 0, and returns its length. */
    double play(UniformRandomProvider random, Recorder recorder);
}
