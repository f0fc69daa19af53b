package overhaul.analysis.simulation;

/** A recording that can be played from time 0, or stepped through. */
public interface Playable {
    /** When the recording ends. */
    double end();

    /** A length of time over which the events can still be told apart. */
    double span();

    /** The time of the first event after a time, or else the end. */
    double nextEvent(double time);

    /** The time of the last event before a time, or else 0. */
    double previousEvent(double time);
}
