package overhaul.ui.log;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import overhaul.analysis.log.EventTimeline;
import overhaul.analysis.log.LogChart;
import overhaul.analysis.log.LogFocus;
import overhaul.analysis.log.PartEvents;
import overhaul.analysis.log.PlantHistory;
import overhaul.analysis.log.PlantHistory.AssetSpend;
import overhaul.base.Words;
import overhaul.plot.Figure;
import overhaul.task.Lane;
import overhaul.ui.analysis.DropDown;
import overhaul.ui.analysis.Segments;
import overhaul.ui.charts.ChartPane;
import overhaul.ui.state.Controls;
import overhaul.ui.state.Workbench;

/** The log's charts. */
final class PlantPage extends VBox {
    /** The empty name stands for all parts or all assets, since none is called so. */
    private static final String ALL = "";

    private final LogSession session;
    private final Lane lane;
    private final Segments<LogChart> kind = new Segments<>("log-chart", List.of(LogChart.values()), LogChart::title);
    private final DropDown<String> part = picker("part");
    private final DropDown<String> asset = picker("asset");
    private final HBox focus = Controls.row(8, part, Controls.label("on"), asset);
    private final ChartPane chart;
    private final EventOrders orders;
    private @Nullable ShownPlan shown;

    PlantPage(Workbench workbench, LogSession session) {
        super(8);
        this.session = session;
        getStyleClass().add("log-page");
        lane = workbench.jobs().lane("Drawing the log");
        chart = new ChartPane(workbench);
        chart.setId("log-chart");
        orders = new EventOrders(chart, workbench.jobs().lane("Finding the orders"));
        setVgrow(chart, Priority.ALWAYS);
        getChildren().addAll(Controls.row(16, kind, focus), chart, orders);
        List.of(kind.valueProperty(), part.valueProperty(), asset.valueProperty())
                .forEach(choice -> choice.subscribe(this::draw));
    }

    Node refreshed() {
        ShownPlan latest = session.plan().orElse(null);
        if (latest == null || !latest.equals(shown)) {
            shown = null;
            if (latest != null) {
                PlantHistory history = latest.plan().history();
                part.offer(names(history.parts().stream().map(PartEvents::name)));
                asset.offer(names(history.assets().stream().map(AssetSpend::name)));
            }
            shown = latest;
            draw();
        }
        return this;
    }

    private void draw() {
        LogChart wanted = kind.value();
        Controls.setShown(focus, wanted.takesFocus());
        Controls.setShown(orders, wanted == LogChart.TIMELINE);
        orders.forget();
        ShownPlan plan = shown;
        if (plan == null) {
            lane.cancel();
            chart.showMessage("Working out the plan…");
            return;
        }
        String partName = part.getValue();
        String assetName = asset.getValue();
        record Drawn(Figure figure, Optional<EventTimeline> timeline) {}
        lane.submit(
                job -> {
                    PlantHistory history = plan.plan().history();
                    LogFocus chosen = new LogFocus(
                            partName.equals(ALL) ? null : history.part(partName),
                            assetName.equals(ALL) ? null : history.asset(assetName));
                    if (wanted != LogChart.TIMELINE) {
                        return new Drawn(
                                wanted.figure(history, chosen, plan.plan().units()), Optional.empty());
                    }
                    EventTimeline timeline = new EventTimeline(history, chosen);
                    return new Drawn(timeline.figure(), Optional.of(timeline));
                },
                drawn -> {
                    chart.setFigure(drawn.figure());
                    drawn.timeline().ifPresent(timeline -> orders.follow(timeline, drawn.figure(), plan.reading()));
                },
                failure -> chart.showError(failure.message()));
    }

    private static List<String> names(Stream<String> names) {
        return Stream.concat(Stream.of(ALL), names).toList();
    }

    private static DropDown<String> picker(String noun) {
        DropDown<String> picker = new DropDown<>(
                "log-focus-" + noun,
                "The " + noun + " to show",
                List.of(ALL),
                name -> name.equals(ALL) ? "All " + noun + "s" : Words.oneLine(name));
        picker.setPrefWidth(200);
        // Otherwise the list measures every one of what may be 100,000 names.
        picker.getProperties().put("comboBoxRowsToMeasureWidth", 30);
        return picker;
    }
}
