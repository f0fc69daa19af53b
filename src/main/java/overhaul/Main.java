package overhaul;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import overhaul.base.Words;
import overhaul.cli.Cli;
import overhaul.cli.StandardOutput;
import overhaul.io.Example;
import overhaul.ui.Launcher;

/** The entry point: a command, or the window. It is no JavaFX application, so that commands never load JavaFX. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        PrintWriter out = writer(new StandardOutput(new FileOutputStream(FileDescriptor.out)), false);
        PrintWriter err = writer(new FileOutputStream(FileDescriptor.err), true);
        // The window draws charts with Java 2D but opens no AWT window, so neither front end needs AWT's display.
        System.setProperty("java.awt.headless", "true");
        System.exit(Cli.opensWindow(arguments) ? window(out, err, arguments) : Cli.run(out, err, arguments));
    }

    private static int window(PrintWriter out, PrintWriter err, String[] arguments) {
        return switch (Launcher.open(arguments)) {
            case CLOSED -> Cli.DONE;
            case FAILED -> Cli.OUR_FAULT;
            case NO_DISPLAY -> solveInstead(out, err, arguments);
            case NO_GTK -> {
                err.println(
                        "overhaul: the window needs GTK 3, which is not installed. Install libgtk-3-0 (Debian, Ubuntu) or gtk3 (Fedora, Arch)."
                                + " The commands work without it: see overhaul --help");
                yield Cli.OUR_FAULT;
            }
        };
    }

    /** Prints the answers that the window would have shown. */
    static int solveInstead(PrintWriter out, PrintWriter err, String... arguments) {
        err.println("overhaul: there is no display, so the window cannot open. Here are the answers as text.");
        List<String> studies = arguments.length > 0
                ? List.of(arguments)
                : Example.all().stream().map(Example::id).toList();
        for (String study : studies) {
            if (arguments.length == 0) {
                out.printf("%n== %s ==%n", study);
            }
            int status = Cli.run(out, err, "solve", study);
            if (status != Cli.DONE) {
                return status;
            }
        }
        String first = Words.oneLine(studies.get(0));
        out.printf(
                "%nTo write a chart, of this or any other study:%n  overhaul chart %s --chart cost --out cost.png%n",
                first.matches("[\\w./-]+") ? first : "'" + first.replace("'", "'\\''") + "'");
        out.flush();
        return Cli.DONE;
    }

    private static PrintWriter writer(OutputStream stream, boolean eachLine) {
        return new PrintWriter(
                new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8), 1 << 16), eachLine);
    }
}
