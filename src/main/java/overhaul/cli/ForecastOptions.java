package overhaul.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import overhaul.analysis.register.Forecast;
import overhaul.analysis.register.UnitInService;
import overhaul.base.Bounds;
import overhaul.base.InputException;
import overhaul.base.Numbers;
import overhaul.chart.ChartFormat;
import overhaul.chart.ExportOptions;
import overhaul.io.FileFaults;
import overhaul.io.json.JsonObject;
import overhaul.io.register.Asset;
import overhaul.io.register.RegisterLayout;
import overhaul.io.table.ByteOrderMark;
import overhaul.schema.Unit;
import overhaul.schema.Units;
import picocli.CommandLine.Option;

/** The options of {@code batch} that ask for a forecast, and the forecast as it grows. */
final class ForecastOptions {
    @Option(
            names = "--forecast",
            paramLabel = "FILE",
            description =
                    "Write the expected replacements, failures and spend for each coming period: as a table (.csv, .tsv, .xlsx) or a chart (.png, .svg, .pdf). May be repeated.")
    List<String> files = new ArrayList<>();

    @Option(
            names = "--period",
            paramLabel = "LENGTH",
            description =
                    "The length of a period, in the study's unit of time (default: a round number that suits the assets).")
    @Nullable
    String period;

    @Option(
            names = "--periods",
            paramLabel = "N",
            description = "How many periods to forecast (default: " + Forecast.DEFAULT_PERIODS + ").")
    @Nullable
    String periods;

    private @Nullable Forecast forecast;

    boolean isWanted() {
        return !files.isEmpty() || period != null || periods != null;
    }

    /** Refuses bad options before the long work starts. */
    List<Path> checkedFiles() {
        start(List.of());
        List<Path> paths = files.stream().map(OpenStudy::path).toList();
        for (Path path : paths) {
            if (!isChart(path) && !hasEnding(path, "csv|tsv|xlsx")) {
                throw new InputException(FileFaults.name(path)
                        + ": a forecast's name must end in .csv, .tsv, .xlsx, .png, .svg or .pdf");
            }
        }
        return paths;
    }

    void add(List<Asset> assets) {
        List<UnitInService> fleet = isWanted() ? Asset.outlooks(assets) : List.of();
        if (!fleet.isEmpty()) {
            forecast = (forecast == null ? start(fleet) : forecast).plus(fleet);
        }
    }

    void writeFiles(Units units, ByteOrderMark mark) {
        for (Path file : checkedFiles()) {
            if (isChart(file)) {
                ChartFormat.write(result().figure(units), file, ExportOptions.standard(), mark);
            } else {
                RegisterLayout.write(file, mark, result());
            }
        }
    }

    JsonObject addTo(JsonObject json) {
        return isWanted()
                ? json.put(
                        "forecast",
                        result().periods().stream().map(ForecastOptions::json).toList())
                : json;
    }

    List<String> lines(Units units) {
        if (!isWanted()) {
            return List.of();
        }
        String layout = "%18s %12s %12s %16s";
        return Stream.concat(
                        Stream.of(String.format(
                                layout,
                                units.titled("Until", Unit.TIME),
                                "Planned",
                                "Failures",
                                units.titled("Spend", Unit.MONEY))),
                        result().periods().stream()
                                .map(row -> String.format(
                                        layout,
                                        Numbers.brief(row.to()),
                                        Numbers.significant(row.planned(), 3),
                                        Numbers.significant(row.failures(), 3),
                                        Numbers.brief(row.spend()))))
                .toList();
    }

    private Forecast result() {
        return forecast == null ? start(List.of()) : forecast;
    }

    private Forecast start(List<UnitInService> fleet) {
        return Forecast.empty(
                period == null ? Forecast.suitablePeriod(fleet) : number("--period", period, Bounds.POSITIVE),
                periods == null ? Forecast.DEFAULT_PERIODS : (int) number("--periods", periods, Forecast.PERIODS));
    }

    private static JsonObject json(Forecast.Period period) {
        JsonObject json = new JsonObject();
        IntStream.range(0, Forecast.HEADER.size())
                .forEach(column ->
                        json.put(Forecast.HEADER.get(column), period.cells().get(column)));
        return json;
    }

    private static double number(String option, String text, Bounds bounds) {
        try {
            return bounds.check("", Numbers.parse(text));
        } catch (InputException refused) {
            throw refused.under(option);
        }
    }

    private static boolean isChart(Path file) {
        return hasEnding(file, "png|svg|pdf");
    }

    private static boolean hasEnding(Path file, String endings) {
        return file.toString().matches("(?is).*\\.(" + endings + ")");
    }
}
