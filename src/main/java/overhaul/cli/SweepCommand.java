package overhaul.cli;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import overhaul.analysis.advice.RecordCautions;
import overhaul.analysis.sweep.Sweep;
import overhaul.analysis.sweep.SweepAxis;
import overhaul.base.InputException;
import overhaul.base.Words;
import overhaul.io.AtomicFile;
import overhaul.io.FileFaults;
import overhaul.io.ProtectedTables;
import overhaul.io.table.TableWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code overhaul sweep}. */
@Command(description = "Solve a scenario at every point of a grid. It prints CSV unless told otherwise.")
final class SweepCommand implements Subcommand {
    @Parameters(paramLabel = "STUDY", description = OpenStudy.HELP)
    String file = "";

    @Mixin
    ScenarioOptions scenarios = new ScenarioOptions();

    @Option(
            names = "--vary",
            required = true,
            paramLabel = "PATH=FROM:TO:POINTS",
            description = "A number or decision to vary in even steps. May be repeated; the last changes fastest.")
    List<String> ranges = new ArrayList<>();

    @Option(names = "--out", paramLabel = "FILE", description = "Write a .csv, .tsv, .xlsx or .json file.")
    @Nullable
    String target;

    @Mixin
    ExcelOption excel = new ExcelOption();

    @Option(names = "--json", description = "Print JSON.")
    boolean json;

    @Override
    public int run(PrintWriter out, PrintWriter err) {
        List<VaryArgument> arguments =
                ranges.stream().map(VaryArgument::withPoints).toList();
        Sweep.checkedSize(arguments.stream().mapToDouble(VaryArgument::points));
        OpenStudy study = scenarios.first(file);
        Sweep sweep = study.on(
                study.first(),
                scenario -> new Sweep(
                        scenario.inputs(),
                        arguments.stream()
                                .map(argument ->
                                        SweepAxis.of(scenario.inputs(), argument.vary(), (int) argument.points()))
                                .toList(),
                        RecordCautions.of(scenario)));
        SweepOutput output = new SweepOutput(sweep);
        if (target != null) {
            write(OpenStudy.path(target), output, out);
            if (!json) {
                out.println("Wrote " + Words.counted(sweep.size(), "point") + " to " + Words.oneLine(target) + ".");
                output.cheapest(study.units()).ifPresent(out::println);
            }
        } else if (json) {
            output.json(out, point -> {});
        } else {
            TableWriter.csv(out, excel.mark(), output.header(), output::table);
        }
        output.refusals().ifPresent(message -> err.println("overhaul: " + message));
        return output.refusals().isEmpty() ? Cli.DONE : Cli.BAD_INPUT;
    }

    private void write(Path path, SweepOutput output, PrintWriter out) {
        String name = path.toString().toLowerCase(Locale.ROOT);
        if (Stream.of(".csv", ".tsv", ".xlsx").anyMatch(name::endsWith)) {
            TableWriter.write(
                    path,
                    excel.mark(),
                    output.header(),
                    json ? table -> output.json(out, point -> output.row(table, point)) : output::table);
        } else if (name.endsWith(".json")) {
            refuseOverwritingStudy(path);
            AtomicFile.write(
                    path,
                    stream -> output.json(
                            new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8)), point -> {}));
            if (json) {
                print(path, out);
            }
        } else {
            throw new InputException(
                    FileFaults.name(path) + ": a sweep's file name must end in .csv, .tsv, .xlsx or .json");
        }
    }

    private void refuseOverwritingStudy(Path path) {
        if (ProtectedTables.isSameFile(path, OpenStudy.path(file))) {
            throw new InputException(FileFaults.name(path) + ": this is the study itself; give --out another name");
        }
    }

    private static void print(Path path, PrintWriter out) {
        try (Reader written = Files.newBufferedReader(path)) {
            written.transferTo(out);
        } catch (IOException fault) {
            throw FileFaults.reading(path, fault);
        }
    }
}
