package overhaul.ui;
/** Starts the window. */
public final class Launcher {
    private Launcher() {}

    /** The arguments are none, or one study: a file or the name of a bundled example. Returns when the window closes. */
    public static void open(String... arguments) {
        System.err.println("overhaul: no window for " + String.join(" ", arguments));
    }
}
