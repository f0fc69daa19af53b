package overhaul.cli;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import overhaul.analysis.advice.FitCharts;
import overhaul.base.InputException;
import overhaul.base.Words;
import overhaul.chart.ChartFormat;
import overhaul.chart.ChartTheme;
import overhaul.chart.ExportOptions;
import overhaul.fit.LifeAnalysis;
import overhaul.io.ProtectedTables;
import overhaul.plot.Figure;
import overhaul.policy.ChartKind;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that write a picture of a fit. */
final class FitChartOptions {
    @Option(
            names = "--chart",
            paramLabel = "ID",
            description =
                    "The chart for --chart-out: probability (the default), hazard or survival; failures for repair histories; or with --study, cost under the rival laws.")
    @Nullable
    String chart;

    @Option(
            names = "--chart-out",
            paramLabel = "FILE",
            description = "Write the chart: .png, .svg or .pdf; .csv or .xlsx for its numbers.")
    @Nullable
    String out;

    @Mixin
    ExcelOption excel = new ExcelOption();

    /** Refuses what it can before the fit. The table must be open, so that it is protected. */
    void check(FitDestination destination) {
        if (out == null) {
            if (chart != null) {
                throw new InputException("--chart needs --chart-out FILE, the file to write");
            }
            return;
        }
        if (kind().filter(FitCharts.COST::equals).isPresent() && destination.study == null) {
            throw new InputException("--chart cost needs --study STUDY, which holds the costs");
        }
        // A picture that carries its scenario may be the study.
        for (String study : Arrays.asList(destination.study, destination.out)) {
            if (study != null && ProtectedTables.isSameFile(OpenStudy.path(study), OpenStudy.path(out))) {
                throw new InputException("--chart-out names the file of --study or --out; give the chart its own");
            }
        }
        ProtectedTables.requireOther(OpenStudy.path(out));
        ChartFormat.of(OpenStudy.path(out));
    }

    /** Says what was written, if a file was named. */
    Optional<String> write(FitOutput output, Optional<FitDestination.Target> target) {
        if (out == null) {
            return Optional.empty();
        }
        LifeAnalysis analysis = output.whole().analysis();
        FitCharts charts =
                new FitCharts(analysis, Optional.of(analysis.recommended().law()), output.comparison(), output.unit());
        ChartKind kind = kind().orElse(charts.kinds().get(0));
        Figure figure = target.filter(to -> kind.equals(FitCharts.COST))
                .map(to -> charts.costs(
                        output.whole()
                                .advice()
                                .orElseGet(() -> to.advice(analysis))
                                .solution(),
                        to.path()))
                .orElseGet(() -> charts.figure(kind));
        ChartFormat.write(
                figure, OpenStudy.path(out), ExportOptions.Preset.STANDARD.options(ChartTheme.LIGHT), excel.mark());
        return Optional.of("Wrote " + Words.oneLine(out));
    }

    private Optional<ChartKind> kind() {
        try {
            return Optional.ofNullable(chart).map(id -> ChartKind.among(FitCharts.ALL, id));
        } catch (InputException unknown) {
            throw unknown.in("--chart");
        }
    }
}
