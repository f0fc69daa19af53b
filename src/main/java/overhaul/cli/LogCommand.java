package overhaul.cli;

import java.io.PrintWriter;
import org.jspecify.annotations.Nullable;
import overhaul.analysis.log.MaintenancePlan;
import overhaul.base.InputException;
import overhaul.base.Progress;
import overhaul.base.Warning;
import overhaul.base.Words;
import overhaul.io.json.JsonWriter;
import overhaul.io.log.LogReading;
import overhaul.io.log.LogRole;
import overhaul.io.log.LogSetting;
import overhaul.io.log.LogSettings;
import overhaul.io.table.Settings;
import overhaul.io.table.TableSource;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code overhaul log}. */
@Command(
        description = "Turn a work-order export into a ranked maintenance plan.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footer = {"", "Columns are found by their headers and values. A COLUMN is a header, a number from 1, or none."})
final class LogCommand implements Subcommand {
    @Parameters(paramLabel = "TABLE", description = "A table with a dated row for each work order.")
    String file = "";

    @Mixin
    LogArguments arguments = new LogArguments();

    @Option(names = "--settings", paramLabel = "FILE", description = "A saved set-up. Other options override it.")
    @Nullable
    String setUp;

    @Mixin
    LogFiles files = new LogFiles();

    @Option(names = "--json", description = "Print JSON at full precision.")
    boolean json;

    @Mixin
    BadRowArguments badRows = new BadRowArguments();

    @Mixin
    TableArguments layout = new TableArguments();

    @Override
    public int run(PrintWriter out, PrintWriter err) {
        TableSource source = TableSource.of(OpenStudy.path(file));
        Settings settings = settings();
        files.check(setUp);
        LogReading reading = LogReading.read(source, settings, false, Progress.NONE);
        MaintenancePlan plan = reading.plan(Progress.NONE);
        files.write(reading, plan, err);
        LogOutput output = new LogOutput(reading, plan);
        if (json) {
            JsonWriter.write(output.json(), out);
            Warning.sentences(reading.warnings(plan))
                    .forEach(warning -> err.println("Warning: " + Words.oneLine(warning)));
        } else {
            output.lines().forEach(line -> out.println(Words.oneLine(line)));
        }
        return Cli.DONE;
    }

    private Settings settings() {
        Settings given = arguments.addedTo(badRows.addedTo(layout.settings()));
        Settings all = setUp == null ? given : LogSettings.over(LogSettings.read(OpenStudy.path(setUp)), given);
        if (given.get(LogRole.DOWNTIME)
                        .filter(name -> !name.equals(LogRole.NONE))
                        .isPresent()
                && all.get(LogSetting.DOWNTIME_COST).isEmpty()) {
            throw new InputException("--downtime needs --downtime-cost, the cost of a lost hour");
        }
        return all;
    }
}
