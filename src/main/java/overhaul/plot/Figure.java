package overhaul.plot;

import java.util.List;

/** A titled chart of one or more panels. Stacked panels share their horizontal axis; others stand side by side. */
public record Figure(String title, String subtitle, List<Plot> panels, boolean stacked) {
    public static Figure of(String title, String subtitle, Plot... panels) {
        return new Figure(title, subtitle, List.of(panels), false);
    }

    public static Figure stacked(String title, String subtitle, List<Plot> panels) {
        return new Figure(title, subtitle, panels, true);
    }
}
