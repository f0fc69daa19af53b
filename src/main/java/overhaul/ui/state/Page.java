package overhaul.ui.state;

import java.util.Locale;
import overhaul.base.Words;

/** The tabs of the window, in order. */
public enum Page {
    CHARTS,
    EXPLORE,
    COMPARE,
    SIMULATE,
    WATCH,
    UNCERTAINTY,
    THEORY;

    public String title() {
        return Words.capitalised(name().toLowerCase(Locale.ROOT));
    }
}
