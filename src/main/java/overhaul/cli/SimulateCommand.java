package overhaul.cli;

import java.io.PrintWriter;
import picocli.CommandLine.Command;

/** {@code overhaul simulate}. */
@Command
final class SimulateCommand implements Subcommand {
    @Override
    public int run(PrintWriter out, PrintWriter err) {
        throw new UnsupportedOperationException("simulate");
    }
}
