package overhaul.ui.shell;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import overhaul.ui.state.Controls;

/** A row of captioned figures, the most important first. It shows as many as fit whole. */
final class KeyFigures extends Region {
    private static final double GAP = 28;

    /** A figure under its caption. */
    record Tile(String caption, String value) {}

    void show(List<Tile> entries) {
        while (getChildren().size() < entries.size()) {
            getChildren().add(new VBox(Controls.label("", "aside"), Controls.label("", "figure")));
        }
        getChildren().remove(entries.size(), getChildren().size());
        for (int i = 0; i < entries.size(); i++) {
            write(i, entries.get(i));
        }
    }

    /** Shows the first figure as current, even while the others are dimmed. */
    void renewFirst(Tile entry) {
        if (!getChildren().isEmpty()) {
            write(0, entry);
            getChildren().get(0).setOpacity(1);
        }
    }

    private void write(int place, Tile entry) {
        List<Node> labels = ((VBox) getChildren().get(place)).getChildren();
        ((Label) labels.get(0)).setText(entry.caption());
        ((Label) labels.get(1)).setText(entry.value());
    }

    @Override
    protected double computeMinWidth(double height) {
        return 0;
    }

    @Override
    protected double computePrefWidth(double height) {
        return 0;
    }

    @Override
    protected double computePrefHeight(double width) {
        return getChildren().isEmpty() ? 0 : getChildren().get(0).prefHeight(-1);
    }

    @Override
    protected void layoutChildren() {
        double x = 0;
        for (Node tile : getChildren()) {
            double width = snapSizeX(tile.prefWidth(-1));
            tile.setVisible(x == 0 || x + width <= getWidth());
            tile.resizeRelocate(x, 0, Math.min(width, getWidth()), getHeight());
            x += tile.isVisible() ? width + GAP : 0;
        }
    }
}
