package overhaul.task;

import overhaul.base.Progress;

/** What running work can tell whoever asked for it. Both methods may be called from any thread. */
public interface Job extends Progress {
    /** Hands over a partial result: runs the action where results arrive, unless the work was cancelled first. */
    void publish(Runnable action);
}
