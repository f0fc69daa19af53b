package overhaul.base;

import java.util.concurrent.CancellationException;

/** Work is cancelled by interrupting its thread; every long loop calls {@link #check()}. */
public final class Cancellation {
    private Cancellation() {}

    public static void check() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
    }
}
