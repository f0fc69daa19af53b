package overhaul.ui.charts;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.stream.Collectors;
import javafx.geometry.Rectangle2D;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import overhaul.chart.Typeface;

/** A heading and a few lines, floating beside a point of a chart. */
final class Callout extends VBox {
    private static final double GAP = 12;

    private final Label heading = new Label();
    private final Label body = new Label();

    Callout(String id) {
        setId(id);
        setManaged(false);
        getStyleClass().add("chart-callout");
        heading.getStyleClass().add(Styles.TEXT_BOLD);
        heading.managedProperty().bind(heading.visibleProperty());
        getChildren().addAll(heading, body);
    }

    void show(String title, List<String> lines) {
        heading.setText(Typeface.printable(title));
        heading.setVisible(!title.isBlank());
        body.setText(lines.stream().map(Typeface::printable).collect(Collectors.joining("\n")));
    }

    /** Above and to the right of the point, unless that would leave the room. */
    void placeBeside(double x, double y, Rectangle2D room) {
        applyCss();
        double width = Math.min(prefWidth(-1), Math.max(0, room.getWidth() - 8));
        double height = prefHeight(width);
        double left = x + GAP + width <= room.getMaxX() ? x + GAP : Math.max(room.getMinX() + 4, x - GAP - width);
        double top = y - GAP - height >= room.getMinY() ? y - GAP - height : Math.min(y + GAP, room.getMaxY() - height);
        resizeRelocate(Math.rint(left), Math.rint(top), Math.ceil(width), Math.ceil(height));
    }
}
