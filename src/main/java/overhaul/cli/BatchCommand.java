package overhaul.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import overhaul.analysis.register.FleetTotals;
import overhaul.base.InputException;
import overhaul.base.Progress;
import overhaul.base.Words;
import overhaul.io.FileFaults;
import overhaul.io.ProtectedTables;
import overhaul.io.json.JsonObject;
import overhaul.io.json.JsonWriter;
import overhaul.io.register.Register;
import overhaul.io.register.RegisterLayout;
import overhaul.io.register.RegisterSetting;
import overhaul.io.table.ColumnNames;
import overhaul.io.table.TableSource;
import overhaul.io.table.TableWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code overhaul batch}. */
@Command(
        description = {
            "Solve one scenario for each row of an asset table.",
            "A column headed by a path, a label or a usual name, such as life.scale or Eta, overrides that value for its row; other columns pass through. For age replacement, a column named age tells when each asset falls due, and allows a forecast."
        })
final class BatchCommand implements Subcommand {
    @Parameters(paramLabel = "TABLE", description = "The assets, as CSV, TSV, XLSX, XLS or ODS.")
    String table = "";

    @Option(names = "--study", required = true, paramLabel = "STUDY", description = OpenStudy.HELP)
    String study = "";

    @Option(
            names = "--out",
            required = true,
            paramLabel = "FILE",
            description = "Where to write the solved table: .csv, .tsv or .xlsx.")
    String output = "";

    @Option(
            names = "--column",
            paramLabel = "HEADER=PATH",
            description =
                    "What a column holds, such as \"Repair bill=failureCost\"; with no path, it only passes through. May be repeated.")
    List<String> columns = new ArrayList<>();

    @Mixin
    ScenarioOptions scenarios = new ScenarioOptions();

    @Mixin
    ForecastOptions forecasting = new ForecastOptions();

    @Mixin
    TableArguments reading = new TableArguments();

    @Mixin
    ExcelOption excel = new ExcelOption();

    @Option(names = "--json", description = "Print the totals, and any forecast, as JSON at full precision.")
    boolean json;

    @Override
    public int run(PrintWriter out, PrintWriter err) {
        TableSource source = TableSource.of(OpenStudy.path(table));
        Path target = OpenStudy.path(output);
        TableWriter.requireKnownEnding(target);
        requireDistinct(Stream.concat(Stream.of(target), forecasting.checkedFiles().stream())
                .toList());
        OpenStudy open = scenarios.first(study);
        try (Register register = Register.open(
                source, reading.settings().withAll(RegisterSetting.COLUMN, columns), open.first(), open.units())) {
            if (forecasting.isWanted() && !register.hasAges()) {
                throw new InputException(
                        source.name()
                                + ": a forecast needs an age-replacement scenario and a column named age, or --column HEADER=age");
            }
            RegisterLayout layout = register.layout();
            layout.write(
                    target, excel.mark(), writer -> register.solve(writer.andThen(forecasting::add), Progress.NONE));
            register.notes(true).forEach(note -> err.println("overhaul: warning: " + Words.oneLine(note)));
            forecasting.writeFiles(open.units(), excel.mark());
            FleetTotals totals = register.totals();
            if (json) {
                JsonWriter.write(
                        forecasting.addTo(json(totals, register.hasAges())
                                .put("columns", json(layout))
                                .put("warnings", register.notes(true))),
                        out);
            } else {
                out.print(SolutionOutput.block(
                        open.first().name() + ", written to " + output,
                        Stream.of(
                                        layout.understood().stream(),
                                        totals.sentences(open.units()).stream(),
                                        forecasting.lines(open.units()).stream())
                                .flatMap(lines -> lines)
                                .toList()));
            }
            if (totals.refused() > 0) {
                throw new InputException(source.name() + ": " + register.firstError()
                        + (totals.refused() > 1
                                ? ". The error column explains all " + Words.counted(totals.refused(), "bad row") + "."
                                : ""));
            }
            return Cli.DONE;
        }
    }

    private static JsonObject json(FleetTotals totals, boolean hasAges) {
        return new JsonObject()
                .put("solved", totals.solved())
                .put("errors", totals.refused())
                .put("costRate", totals.costRate())
                .put("runToFailure", totals.withoutPrevention())
                .putIf(hasAges, "overdue", totals.overdue())
                .putIf(hasAges, "nextDue", totals.nextDue());
    }

    private static JsonObject json(RegisterLayout layout) {
        JsonObject paths = new JsonObject();
        layout.mapped()
                .forEach(column -> paths.put(column.field().path(), ColumnNames.name(layout.own(), column.index())));
        return paths;
    }

    private static void requireDistinct(List<Path> files) {
        for (int i = 0; i < files.size(); i++) {
            Path file = files.get(i);
            ProtectedTables.requireOther(file);
            if (files.subList(0, i).stream().anyMatch(earlier -> ProtectedTables.isSameFile(earlier, file))) {
                throw new InputException(FileFaults.name(file)
                        + " is named twice and would be overwritten; give each output a file of its own");
            }
        }
    }
}
