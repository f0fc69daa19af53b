package overhaul.analysis;
/** Says when a long job should show what it has so far: never at first, so that a quick job shows only its result. */
public final class Pace {
    private static final long GAP_NANOS = 200_000_000;
    private long last = System.nanoTime();

    public boolean isDue() {
        long now = System.nanoTime();
        if (now - last < GAP_NANOS) {
            return false;
        }
        last = now;
        return true;
    }
}
