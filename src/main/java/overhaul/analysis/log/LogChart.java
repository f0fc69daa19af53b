package overhaul.analysis.log;

import java.util.Locale;
import java.util.stream.Stream;
import overhaul.analysis.log.PlantHistory.AssetSpend;
import overhaul.base.InputException;
import overhaul.base.Words;
import overhaul.plot.Figure;
import overhaul.schema.Units;

/** The charts of a log. */
public enum LogChart {
    PARETO_PARTS("Spend by part"),
    PARETO_ASSETS("Spend by asset"),
    JACK_KNIFE("Jack-knife"),
    TIMELINE("Timeline"),
    TREND("Trend");

    private final String title;

    LogChart(String title) {
        this.title = title;
    }

    public static LogChart byId(String id) {
        return Stream.of(values())
                .filter(chart -> chart.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new InputException(Words.unknown(
                        "chart", id, Stream.of(values()).map(LogChart::id).toList())));
    }

    /** Such as {@code jack-knife}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public String title() {
        return title;
    }

    /** Whether it can show one part or one asset. */
    public boolean takesFocus() {
        return this == TIMELINE || this == TREND;
    }

    public Figure figure(PlantHistory history, LogFocus focus, Units units) {
        return switch (this) {
            case PARETO_PARTS ->
                SpendFigures.pareto("part", history.parts(), PartEvents::name, PartEvents::spend, units);
            case PARETO_ASSETS ->
                SpendFigures.pareto("asset", history.assets(), AssetSpend::name, AssetSpend::spend, units);
            case JACK_KNIFE -> SpendFigures.jackKnife(history.parts(), units);
            case TIMELINE -> new EventTimeline(history, focus).figure();
            case TREND -> new FailureTrend(history, focus).figure();
        };
    }
}
