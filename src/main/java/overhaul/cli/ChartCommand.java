package overhaul.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import overhaul.analysis.Figures;
import overhaul.analysis.ScenarioFigures;
import overhaul.base.InputException;
import overhaul.base.Warning;
import overhaul.base.Words;
import overhaul.chart.ChartFormat;
import overhaul.chart.ChartTheme;
import overhaul.chart.ExportOptions;
import overhaul.plot.Figure;
import overhaul.policy.ChartKind;
import overhaul.policy.Solution;
import overhaul.policy.Vary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code overhaul chart}. */
@Command(description = "Write a chart of one scenario as a picture, or its numbers as a table.")
final class ChartCommand implements Subcommand {
    private static final Pattern SIZE = Pattern.compile("(\\d+)\\s*[xX×]\\s*(\\d+)");

    @Parameters(paramLabel = "STUDY", description = OpenStudy.HELP)
    String file = "";

    @Mixin
    ScenarioOptions scenarios = new ScenarioOptions();

    @Option(
            names = "--chart",
            paramLabel = "ID",
            description = "Which chart; cost by default. The models command lists the ids.")
    String chart = ChartKind.COST;

    @Option(
            names = "--out",
            required = true,
            paramLabel = "FILE",
            description = "The file to write: .png, .svg or .pdf, or .csv or .xlsx for the numbers.")
    String target = "";

    @Option(
            names = "--vary",
            paramLabel = "PATH=FROM:TO",
            description = "What runs along the horizontal axis, for a chart that varies a parameter.")
    @Nullable
    String vary;

    @Option(names = "--size", paramLabel = "WxH", description = "Width and height in pixels; 1600x1000 by default.")
    @Nullable
    String size;

    @Option(
            names = "--preset",
            paramLabel = "NAME",
            description = "standard, slide (1920x1080, large type) or print (170 mm wide at 300 dpi).")
    String preset = "standard";

    @Option(names = "--dark", description = "Use a dark background.")
    boolean dark;

    @Option(names = "--json", description = "Print nothing; the file is the result.")
    boolean json;

    @Mixin
    ExcelOption excel = new ExcelOption();

    @Override
    public int run(PrintWriter out, PrintWriter err) {
        Path path = OpenStudy.path(target);
        ChartFormat.of(path);
        ExportOptions options = sized(preset().options(dark ? ChartTheme.DARK : ChartTheme.LIGHT));
        Vary range = vary == null ? null : VaryArgument.range(vary);
        OpenStudy study = scenarios.first(file);
        Figure figure = study.on(study.first(), scenario -> {
            Solution solution = Solution.of(scenario.inputs(), study.units());
            Figure drawn = Figures.of(solution, chart, range);
            Warning.sentences(solution.warnings())
                    .forEach(warning -> err.println("Warning: " + Words.oneLine(warning)));
            if (range != null && !ScenarioFigures.takesRange(scenario.model(), chart)) {
                err.println(
                        "Warning: the chart " + Words.quoted(chart) + " varies no parameter, so --vary has no effect.");
            }
            return drawn;
        });
        ChartFormat.write(figure, path, options, excel.mark());
        if (!json) {
            err.println("Wrote " + Words.oneLine(target));
        }
        return Cli.DONE;
    }

    private ExportOptions.Preset preset() {
        List<String> names = Arrays.stream(ExportOptions.Preset.values())
                .map(known -> known.name().toLowerCase(Locale.ROOT))
                .toList();
        if (!names.contains(preset)) {
            throw new InputException("--preset: " + Words.unknown("preset", preset, names));
        }
        return ExportOptions.Preset.values()[names.indexOf(preset)];
    }

    private ExportOptions sized(ExportOptions options) {
        if (size == null) {
            return options;
        }
        try {
            Matcher sides = SIZE.matcher(size.strip());
            if (!sides.matches()) {
                throw new InputException("write it as WxH in whole pixels, such as 1600x1000");
            }
            // A side too long for an int is cast to the largest one, which is past the limit too.
            return options.sized((int) Double.parseDouble(sides.group(1)), (int) Double.parseDouble(sides.group(2)));
        } catch (InputException refused) {
            throw refused.in("--size " + Words.quoted(size));
        }
    }
}
