package overhaul.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import overhaul.analysis.ScenarioFigures;
import overhaul.analysis.advice.Advice;
import overhaul.analysis.sweep.Animation;
import overhaul.base.InputException;
import overhaul.base.Progress;
import overhaul.base.Warning;
import overhaul.base.Words;
import overhaul.chart.ChartFormat;
import overhaul.chart.ChartGif;
import overhaul.chart.ChartImage;
import overhaul.chart.ChartTheme;
import overhaul.chart.ExportOptions;
import overhaul.io.FileFaults;
import overhaul.io.PngStudy;
import overhaul.plot.Figure;
import overhaul.policy.ChartKind;
import overhaul.policy.Solution;
import overhaul.policy.Vary;
import overhaul.study.ChartChoice;
import overhaul.study.Scenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code overhaul chart}. */
@Command(description = "Write a chart of one scenario as a picture, or its numbers as a table.")
final class ChartCommand implements Subcommand {
    private static final String REMEMBERED = "view";
    private static final Pattern SIZE = Pattern.compile("(\\d+)\\s*[xX×]\\s*(\\d+)");

    @Parameters(paramLabel = "STUDY", description = OpenStudy.HELP)
    String file = "";

    @Mixin
    ScenarioOptions scenarios = new ScenarioOptions();

    @Option(
            names = "--chart",
            paramLabel = "ID",
            description =
                    "Which chart; cost by default, and view for the one that the scenario remembers. The models command lists the ids.")
    String chart = ChartKind.COST;

    @Option(
            names = "--out",
            required = true,
            paramLabel = "FILE",
            description = "The file to write: .png, .svg or .pdf; .csv or .xlsx for the numbers; .gif with --animate.")
    String target = "";

    @Option(
            names = "--vary",
            paramLabel = "PATH=FROM:TO",
            description = "What runs along the horizontal axis, for a chart that varies a parameter.")
    @Nullable
    String vary;

    @Option(
            names = "--animate",
            paramLabel = "PATH=FROM:TO:FRAMES",
            description = "Write a looping GIF in which this number moves, on still axes.")
    @Nullable
    String animate;

    @Option(
            names = "--embed",
            description = "Store the scenario, costs included, in the PNG, which then serves as a STUDY.")
    boolean embed;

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
        checkEnding(path);
        ExportOptions options = sized(preset().options(dark ? ChartTheme.DARK : ChartTheme.LIGHT));
        Vary range = vary == null ? null : VaryArgument.range(vary);
        VaryArgument moved = animate == null ? null : VaryArgument.counted("--animate", "FRAMES", animate);
        OpenStudy study = scenarios.first(file);
        ChartChoice view = view(study.first(), range);
        if (range != null
                && !study.on(study.first(), scenario -> ScenarioFigures.takesRange(scenario.model(), view.chart()))) {
            err.println("Warning: the chart " + Words.quoted(view.chart())
                    + " varies no parameter, so --vary has no effect.");
        }
        if (moved != null) {
            Animation animation = study.on(
                    study.first(),
                    scenario -> Animation.of(scenario.withView(view), study.units(), moved.vary(), moved.points()));
            ChartGif.write(animation, path, options, Progress.NONE);
        } else {
            Figure figure = study.on(study.first(), scenario -> {
                Solution solution = Advice.solve(scenario, study.units());
                Figure drawn = ScenarioFigures.of(scenario, solution, view);
                Warning.sentences(solution.warnings())
                        .forEach(warning -> err.println("Warning: " + Words.oneLine(warning)));
                return drawn;
            });
            if (embed) {
                ChartImage.writeCarrying(figure, study.study().picturing(study.first(), view), path, options);
            } else {
                ChartFormat.write(figure, path, options, excel.mark());
            }
        }
        if (!json) {
            err.println("Wrote " + Words.oneLine(target));
        }
        return Cli.DONE;
    }

    private void checkEnding(Path path) {
        if (ChartGif.names(path) != (animate != null)) {
            throw new InputException(FileFaults.name(path)
                    + (animate == null
                            ? ": a GIF needs --animate PATH=FROM:TO:FRAMES; a still chart's name must end in .png, .svg, .pdf, .csv or .xlsx"
                            : ": with --animate, the name must end in .gif"));
        }
        if (embed && !PngStudy.isNamedAsPicture(path)) {
            throw new InputException(FileFaults.name(path) + ": with --embed, the name must end in .png");
        }
        if (animate == null) {
            ChartFormat.of(path);
        }
    }

    private ChartChoice view(Scenario scenario, @Nullable Vary range) {
        ChartChoice view = chart.equals(REMEMBERED)
                ? scenario.view()
                : scenario.view().withChart(chart).withVary(Optional.empty());
        return range == null ? view : view.withVary(Optional.of(range));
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
