package overhaul.analysis.log;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import overhaul.analysis.log.PlantHistory.AssetSpend;
import overhaul.base.Words;
import overhaul.plot.Axis;
import overhaul.plot.Figure;
import overhaul.plot.Ink;
import overhaul.plot.Layer;
import overhaul.plot.Plot;

/** Events by date: a line for each asset, or for each part of one asset. Each point knows its orders. */
public final class EventTimeline {
    private static final int MOST_LINES = 16;
    /** Failures stand just above their line and planned jobs just below, so that neither hides the other. */
    private static final double OFFSET = 0.15;

    private final PlantHistory history;
    private final LogFocus focus;
    private final List<String> names = new ArrayList<>();
    private final List<Point> points = new ArrayList<>();
    private final List<Layer.Box> watched = new ArrayList<>();
    private final int allLines;

    /** An event at its place in the chart. */
    public record Point(double x, double y, PartEvents part, PartEvent event) {}

    public EventTimeline(PlantHistory history, LogFocus focus) {
        this.history = history;
        this.focus = focus;
        AssetSpend only = focus.asset();
        allLines = only == null ? byAsset() : byPart(only);
        Collections.reverse(names);
    }

    public List<Point> points() {
        return Collections.unmodifiableList(points);
    }

    /** "Seal on P-101, 2021-04-03: a failure". */
    public String describe(Point point) {
        PartEvent event = point.event();
        return point.part().name() + " on " + history.observed().name(event.asset()) + ", "
                + ObservedAssets.date(event.day()) + ": " + (event.failure() ? "a failure" : "a planned job");
    }

    /** The rows of the log behind a point, and behind those that lie on the same spot. */
    public Set<Integer> rows(Point point) {
        return points.stream()
                .filter(other -> other.x() == point.x() && other.y() == point.y())
                .flatMap(
                        other -> Arrays.stream(other.part().rows(other.event())).boxed())
                .collect(Collectors.toSet());
    }

    public Figure figure() {
        String title = "Timeline of " + focus.describe();
        if (points.isEmpty()) {
            return Figure.blank(title, "The log has no such job");
        }
        String noun = focus.asset() == null ? "asset" : "part";
        return Figure.of(
                        title,
                        Words.counted(points.size(), "job") + " on "
                                + (allLines > names.size() ? "the " + names.size() + " dearest of " : "")
                                + Words.counted(allLines, noun),
                        new Plot(
                                "",
                                focus.dates(history.observed()),
                                Axis.categories("", names),
                                List.of(
                                        new Layer.Boxes("Watched", watched, Ink.MUTED, true),
                                        marks("Failure", PartEvent::failure, Ink.ORANGE, Layer.Points.Glyph.CROSS),
                                        marks(
                                                "Planned",
                                                event -> !event.failure(),
                                                Ink.BLUE,
                                                Layer.Points.Glyph.DIAMOND))))
                .withTable(new Figure.Table(
                        List.of("Asset", "Part", "Date", "Job", "Orders", "Cost"),
                        points.stream().map(this::cells).toList()));
    }

    private List<Object> cells(Point point) {
        PartEvent event = point.event();
        return List.of(
                history.observed().name(event.asset()),
                point.part().name(),
                ObservedAssets.date(event.day()),
                event.failure() ? "failure" : "planned",
                event.orders(),
                event.cost());
    }

    private int byAsset() {
        List<AssetSpend> assets = history.dearestAssets(focus.parts(history));
        Map<Integer, Integer> lineOf = new HashMap<>();
        int lines = Math.min(MOST_LINES, assets.size());
        for (AssetSpend asset : assets.subList(0, lines)) {
            lineOf.put(asset.index(), addLine(asset.name(), asset.index(), lines));
        }
        for (PartEvents part : focus.parts(history)) {
            for (PartEvent event : part.events()) {
                Integer line = lineOf.get(event.asset());
                if (line != null) {
                    addPoint(part, event, line);
                }
            }
        }
        return assets.size();
    }

    private int byPart(AssetSpend asset) {
        Map<PartEvents, Spend> spend = new HashMap<>();
        for (PartEvents part : focus.parts(history)) {
            part.events().stream()
                    .filter(focus::holds)
                    .forEach(event ->
                            spend.computeIfAbsent(part, key -> new Spend()).add(event));
        }
        List<PartEvents> parts = focus.parts(history).stream()
                .filter(spend::containsKey)
                .sorted(Comparator.comparing(spend::get, Spend.FALLING))
                .limit(MOST_LINES)
                .toList();
        for (PartEvents part : parts) {
            int line = addLine(part.name(), asset.index(), parts.size());
            part.events().stream().filter(focus::holds).forEach(event -> addPoint(part, event, line));
        }
        return spend.size();
    }

    /** Lines are added from the top, and numbered from the bottom. */
    private int addLine(String name, int asset, int lines) {
        names.add(name);
        int line = lines - names.size();
        ObservedAssets observed = history.observed();
        watched.add(new Layer.Box(
                DateAxis.at(observed.start(asset)), DateAxis.at(observed.end(asset)), line - 0.36, line + 0.36, ""));
        return line;
    }

    private void addPoint(PartEvents part, PartEvent event, int line) {
        points.add(new Point(DateAxis.at(event.day()), line + (event.failure() ? OFFSET : -OFFSET), part, event));
    }

    private Layer marks(String name, Predicate<PartEvent> kind, Ink ink, Layer.Points.Glyph glyph) {
        record Spot(double x, double y) {}
        List<Spot> marked = points.stream()
                .filter(point -> kind.test(point.event()))
                .map(point -> new Spot(point.x(), point.y()))
                .distinct()
                .toList();
        return new Layer.Points(
                name,
                marked.stream().mapToDouble(Spot::x).toArray(),
                marked.stream().mapToDouble(Spot::y).toArray(),
                ink,
                glyph);
    }
}
