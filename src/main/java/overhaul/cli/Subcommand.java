package overhaul.cli;

import java.io.PrintWriter;
import overhaul.base.InputException;

/** A command whose options picocli has filled in. It refuses bad input by throwing an {@link InputException}. */
interface Subcommand {
    /** Writes results to {@code out} and messages to {@code err}, and returns the exit status. */
    int run(PrintWriter out, PrintWriter err);
}
