package overhaul.ui.state;

import java.util.Locale;
import java.util.Map;
import overhaul.analysis.Figures;
import overhaul.analysis.ScenarioFigures;
import overhaul.base.Words;

/** The tabs of the window, in order. */
public enum Page {
    CHARTS,
    EXPLORE,
    COMPARE,
    SIMULATE,
    WATCH,
    RACE,
    UNCERTAINTY,
    THEORY;

    /** The tab that plays a chart live, or else Charts. */
    public static Page playing(String chart) {
        return Map.of(
                        Figures.LIFE.id(),
                        WATCH,
                        ScenarioFigures.RACE.id(),
                        RACE,
                        Figures.SIMULATION.id(),
                        SIMULATE,
                        ScenarioFigures.UNCERTAINTY.id(),
                        UNCERTAINTY)
                .getOrDefault(chart, CHARTS);
    }

    public String title() {
        return Words.capitalised(name().toLowerCase(Locale.ROOT));
    }
}
