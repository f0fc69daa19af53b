package overhaul.cli;

import java.io.PrintWriter;
import picocli.CommandLine.Command;

/** {@code overhaul breakeven}. */
@Command
final class BreakevenCommand implements Subcommand {
    @Override
    public int run(PrintWriter out, PrintWriter err) {
        throw new UnsupportedOperationException("breakeven");
    }
}
