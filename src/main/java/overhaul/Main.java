package overhaul;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import overhaul.cli.Cli;

/** The entry point: a command, or the window. It is no JavaFX application, so that commands never load JavaFX. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        if (Cli.opensWindow(arguments)) {
            overhaul.ui.Launcher.open(arguments);
            return;
        }
        System.setProperty("java.awt.headless", "true");
        System.exit(Cli.run(writer(FileDescriptor.out), writer(FileDescriptor.err), arguments));
    }

    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(
                new BufferedWriter(
                        new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8), 1 << 16),
                stream == FileDescriptor.err);
    }
}
