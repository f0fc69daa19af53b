package overhaul.plot;

import java.util.List;
import java.util.Optional;

/**
 * A titled chart of one or more panels. Stacked panels share their horizontal axis; others stand side by side.
 *
 * @param table what it exports as a table, where that is not the coordinates of its marks
 */
public record Figure(String title, String subtitle, List<Plot> panels, boolean stacked, Optional<Table> table) {
    /** Cells are numbers or text. */
    public record Table(List<String> header, List<List<Object>> rows) {}

    public Figure(String title, String subtitle, List<Plot> panels, boolean stacked) {
        this(title, subtitle, panels, stacked, Optional.empty());
    }

    public Figure withTable(Table own) {
        return new Figure(title, subtitle, panels, stacked, Optional.of(own));
    }

    public static Figure of(String title, String subtitle, Plot... panels) {
        return new Figure(title, subtitle, List.of(panels), false);
    }

    /** Says why there is nothing to draw. */
    public static Figure blank(String title, String reason) {
        Axis bare = Axis.categories("", List.of(""));
        return of(title, "", new Plot("", bare, bare, List.of(new Layer.Note(reason, Double.NaN, Double.NaN))));
    }

    public static Figure stacked(String title, String subtitle, List<Plot> panels) {
        return new Figure(title, subtitle, panels, true);
    }
}
