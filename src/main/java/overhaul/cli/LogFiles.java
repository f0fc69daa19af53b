package overhaul.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import overhaul.analysis.log.LogChart;
import overhaul.analysis.log.LogFocus;
import overhaul.analysis.log.MaintenancePlan;
import overhaul.analysis.log.PlantHistory;
import overhaul.base.InputException;
import overhaul.base.Progress;
import overhaul.base.Words;
import overhaul.chart.ChartFormat;
import overhaul.chart.ExportOptions;
import overhaul.io.FileFaults;
import overhaul.io.ProtectedTables;
import overhaul.io.StudyFiles;
import overhaul.io.log.LogReading;
import overhaul.io.log.LogSettings;
import overhaul.io.log.PlanColumn;
import overhaul.io.table.TableWriter;
import overhaul.report.LogReport;
import overhaul.study.Study;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The files that {@code log} can write. */
final class LogFiles {
    @Option(
            names = "--out",
            paramLabel = "STUDY",
            description = "Save each fitted part as a scenario, with its records.")
    @Nullable
    String study;

    @Option(names = "--report", paramLabel = "FILE.pdf", description = "Write the plan as a report.")
    @Nullable
    String report;

    @Option(names = "--table", paramLabel = "FILE", description = "Write the plan as a table: .xlsx, .csv or .tsv.")
    @Nullable
    String table;

    @Option(
            names = "--save-settings",
            paramLabel = "FILE",
            description = "Save the set-up, for --settings or the window.")
    @Nullable
    String setUp;

    @Option(
            names = "--chart",
            paramLabel = "ID",
            description = "pareto-parts (the default), pareto-assets, jack-knife, timeline or trend.")
    @Nullable
    String chart;

    @Option(
            names = "--chart-out",
            paramLabel = "FILE",
            description = "Write the chart: .png, .svg, .pdf, .csv or .xlsx.")
    @Nullable
    String picture;

    @Option(names = "--chart-part", paramLabel = "NAME", description = "The one part of a timeline or trend.")
    @Nullable
    String part;

    @Option(names = "--chart-asset", paramLabel = "NAME", description = "The one asset of a timeline or trend.")
    @Nullable
    String asset;

    @Mixin
    ExcelOption excel = new ExcelOption();

    /** Refuses before the long work. Only a set-up may replace the set-up that was read. */
    void check(@Nullable String setUpRead) {
        List<Path> taken = new ArrayList<>();
        for (Path file : paths(study, report, table, picture, setUp)) {
            ProtectedTables.requireOther(file);
            if (taken.stream().anyMatch(other -> ProtectedTables.isSameFile(other, file))) {
                throw new InputException(FileFaults.name(file) + ": two options name this file; give each its own");
            }
            taken.add(file);
        }
        for (Path file : paths(study, report, table, picture)) {
            if (setUpRead != null && ProtectedTables.isSameFile(OpenStudy.path(setUpRead), file)) {
                throw new InputException(
                        FileFaults.name(file) + ": writing it would replace the set-up; choose another name");
            }
        }
        paths(study, setUp).forEach(ProtectedTables::requireStudyName);
        paths(table).forEach(TableWriter::requireKnownEnding);
        paths(picture).forEach(ChartFormat::of);
        if (report != null && !report.toLowerCase(Locale.ROOT).endsWith(".pdf")) {
            throw new InputException(
                    "--report " + Words.quoted(report) + " is not allowed; a report's name must end in .pdf");
        }
        if (!chart().takesFocus() && (part != null || asset != null)) {
            throw new InputException("--chart-part and --chart-asset go with --chart timeline or --chart trend");
        }
        if (chart != null && picture == null) {
            throw new InputException("--chart needs --chart-out, the file to write");
        }
    }

    void write(LogReading reading, MaintenancePlan plan, PrintWriter err) {
        PlantHistory history = plan.history();
        LogFocus focus =
                new LogFocus(part == null ? null : history.part(part), asset == null ? null : history.asset(asset));
        for (Path file : paths(study)) {
            Study saved = plan.study();
            StudyFiles.write(file, saved);
            err.println("Saved " + FileFaults.name(file) + ", with a scenario for "
                    + saved.scenarios().size() + " of "
                    + Words.counted(plan.parts().size(), "part"));
        }
        paths(report).forEach(file -> LogReport.write(reading, plan, file, Progress.NONE));
        paths(table).forEach(file -> PlanColumn.write(file, excel.mark(), plan.ranked(), plan.units()));
        paths(setUp).forEach(file -> LogSettings.write(file, reading.settled()));
        paths(picture)
                .forEach(file -> ChartFormat.write(
                        chart().figure(history, focus, plan.units()), file, ExportOptions.standard(), excel.mark()));
        paths(report, table, setUp, picture).forEach(file -> err.println("Wrote " + FileFaults.name(file)));
    }

    private LogChart chart() {
        return chart == null ? LogChart.PARETO_PARTS : LogChart.byId(chart);
    }

    private static List<Path> paths(@Nullable String... names) {
        return Stream.of(names).filter(Objects::nonNull).map(OpenStudy::path).toList();
    }
}
