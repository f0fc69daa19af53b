package overhaul.policy;

import org.apache.commons.rng.UniformRandomProvider;

/** Plays one cycle, from new to the next renewal. It keeps no state, so that threads can share it. */
@FunctionalInterface
public interface RenewalProcess {
    /** Plays a cycle that starts at time 0, and returns its length. */
    double play(UniformRandomProvider random, Recorder recorder);
}
