package overhaul.cli;

import java.io.PrintWriter;
import picocli.CommandLine.Command;

/** {@code overhaul examples}. */
@Command
final class ExamplesCommand implements Subcommand {
    @Override
    public int run(PrintWriter out, PrintWriter err) {
        throw new UnsupportedOperationException("examples");
    }
}
