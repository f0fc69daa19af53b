package overhaul.cli;

import java.io.PrintWriter;
import picocli.CommandLine.Command;

/** {@code overhaul report}. */
@Command
final class ReportCommand implements Subcommand {
    @Override
    public int run(PrintWriter out, PrintWriter err) {
        throw new UnsupportedOperationException("report");
    }
}
