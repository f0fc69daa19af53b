package overhaul.cli;

import java.io.PrintWriter;
import picocli.CommandLine.Command;

/** {@code overhaul sweep}. */
@Command
final class SweepCommand implements Subcommand {
    @Override
    public int run(PrintWriter out, PrintWriter err) {
        throw new UnsupportedOperationException("sweep");
    }
}
