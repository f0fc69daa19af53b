package overhaul.cli;

import java.io.File;
import java.io.PrintWriter;
import java.util.List;
import overhaul.base.InputException;
import overhaul.base.Resources;
import overhaul.base.Words;
import overhaul.io.Example;
import overhaul.io.ProtectedTables;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** Runs one command and turns its outcome into an exit status. */
@Command(
        name = "overhaul",
        synopsisSubcommandLabel = "[STUDY | COMMAND]",
        description = {
            "Tells when to repair and when to replace.",
            "With no command, or with just a study file, it opens the window."
        },
        footer = {
            "",
            "Exit status: 0 done, 2 bad input, 1 a fault in Overhaul.",
            "Try: overhaul solve examples/bearing.json, or overhaul COMMAND --help"
        })
public final class Cli {
    public static final int DONE = 0;
    public static final int OUR_FAULT = 1;
    public static final int BAD_INPUT = 2;

    static final List<String> COMMANDS = List.of(
            "solve", "breakeven", "chart", "simulate", "sweep", "fit", "log", "batch", "report", "examples", "models");

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = CommandLine.ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            description = "Show the version.")
    boolean version;

    private Cli() {}

    /** Whether the arguments ask for the window: none, or just a study file. */
    public static boolean opensWindow(String... arguments) {
        if (arguments.length != 1) {
            return arguments.length == 0;
        }
        String only = arguments[0];
        return !only.startsWith("-")
                && !COMMANDS.contains(only)
                && (only.matches(".*[./\\\\].*")
                        || new File(only).isFile()
                        || Example.find(only).isPresent());
    }

    public static int run(PrintWriter out, PrintWriter err, String... arguments) {
        try {
            int status = dispatch(out, err, arguments);
            if (out.checkError()) {
                throw StandardOutput.refusal();
            }
            return status;
        } catch (InputException refused) {
            err.println("overhaul: " + refused.getMessage());
            return BAD_INPUT;
        } catch (ParameterException misuse) {
            String command = misuse.getCommandLine().getCommandSpec().qualifiedName();
            err.println("overhaul: " + Words.oneLine(String.valueOf(misuse.getMessage())) + ". See: " + command
                    + " --help");
            return BAD_INPUT;
        } catch (OutOfMemoryError exhausted) {
            err.println(
                    "overhaul: this job needs more memory than Java was given; raise it, for instance with JAVA_TOOL_OPTIONS=-Xmx4g");
            return OUR_FAULT;
        } catch (Exception | LinkageError | StackOverflowError fault) {
            err.println("overhaul: a fault in Overhaul stopped the work: " + Words.oneLine(fault.toString()));
            if (System.getenv("OVERHAUL_DEBUG") != null) {
                fault.printStackTrace(err);
            }
            return OUR_FAULT;
        } finally {
            ProtectedTables.release();
            flushLast(out);
            err.flush();
        }
    }

    private static void flushLast(PrintWriter out) {
        try {
            out.flush();
        } catch (InputException unread) {
            // The command has already failed for another cause, and said so.
        }
    }

    private static int dispatch(PrintWriter out, PrintWriter err, String[] arguments) throws Exception {
        String first = arguments.length == 0 ? "--help" : arguments[0];
        if (first.equals("--version") || first.equals("-V")) {
            out.println("Overhaul " + Resources.version());
            return DONE;
        }
        if (!first.startsWith("-") && !first.equals("help") && !COMMANDS.contains(first)) {
            throw new InputException(Words.unknown("command", first, COMMANDS));
        }
        CommandLine root = new CommandLine(new Cli());
        // Reading a command's annotations takes time, so only the one asked for is read.
        for (String name : COMMANDS.contains(first) ? List.of(first) : COMMANDS) {
            root.addSubcommand(name, command(name));
        }
        root.setOut(out).setErr(err).setExpandAtFiles(false).setUsageHelpWidth(110);
        CommandLine.ParseResult parsed = root.parseArgs(first.equals("help") ? new String[] {"--help"} : arguments);
        if (CommandLine.printHelpIfRequested(parsed)) {
            return DONE;
        }
        if (!parsed.hasSubcommand()) {
            throw new InputException("a command is missing; use one of " + Words.joined(COMMANDS, "or"));
        }
        return ((Subcommand) parsed.subcommand().commandSpec().userObject()).run(out, err);
    }

    private static Subcommand command(String name) {
        return switch (name) {
            case "solve" -> new SolveCommand();
            case "breakeven" -> new BreakevenCommand();
            case "chart" -> new ChartCommand();
            case "simulate" -> new SimulateCommand();
            case "sweep" -> new SweepCommand();
            case "fit" -> new FitCommand();
            case "log" -> new LogCommand();
            case "batch" -> new BatchCommand();
            case "report" -> new ReportCommand();
            case "examples" -> new ExamplesCommand();
            default -> new ModelsCommand();
        };
    }
}
