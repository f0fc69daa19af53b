package overhaul.ui.state;

import java.util.function.Function;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import overhaul.base.Words;

/** Small controls in the window's style, each with its accessible text. */
public final class Controls {
    private Controls() {}

    public static Label label(String text, String... styles) {
        Label label = new Label(text);
        label.getStyleClass().addAll(styles);
        return label;
    }

    /** A label that wraps, and is never cut short. */
    public static Label paragraph(String text, String... styles) {
        Label label = label(text, styles);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        return label;
    }

    public static Button button(String id, String text, Runnable action, String... styles) {
        Button button = new Button(text);
        button.setId(id);
        button.setMnemonicParsing(false);
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.getStyleClass().addAll(styles);
        button.setOnAction(event -> action.run());
        return button;
    }

    /** A quiet button that reads like a link. */
    public static Button link(String id, String text, Runnable action) {
        return button(id, text, action, "flat", "link");
    }

    public static Button iconButton(String id, Feather icon, String purpose, Runnable action) {
        Button button = button(id, "", action, "flat", "tool");
        button.setGraphic(new FontIcon(icon));
        button.setAccessibleText(purpose);
        explain(button, purpose);
        return button;
    }

    public static MenuItem item(String text, Runnable action) {
        MenuItem item = new MenuItem(text);
        item.setMnemonicParsing(false);
        item.setOnAction(event -> action.run());
        return item;
    }

    /** Sets help that shows as a tooltip, and in the status bar while the control has the focus. */
    public static void explain(Control control, String help) {
        if (help.equals(control.getAccessibleHelp())) {
            return;
        }
        control.setAccessibleHelp(help);
        control.setTooltip(null);
        // A tooltip is a window of its own, so it is made only when the mouse comes.
        control.setOnMouseEntered(event -> {
            if (control.getTooltip() == null && !help.isEmpty()) {
                Tooltip tip = new Tooltip(help);
                tip.setWrapText(true);
                tip.setMaxWidth(420);
                tip.setShowDuration(javafx.util.Duration.seconds(30));
                control.setTooltip(tip);
            }
        });
    }

    public static Region spacer() {
        Region spacer = new Region();
        HBox.setHgrow(spacer, Priority.ALWAYS);
        return spacer;
    }

    public static HBox row(double spacing, Node... nodes) {
        HBox row = new HBox(spacing, nodes);
        row.setAlignment(Pos.CENTER_LEFT);
        return row;
    }

    /** Lets a region take whatever height its column has left, however little. */
    public static void fillColumn(Region filler) {
        filler.setMinSize(0, 0);
        filler.setPrefSize(0, 0);
        VBox.setVgrow(filler, Priority.ALWAYS);
    }

    /** A hidden node also gives up its room. */
    public static void setShown(Node node, boolean shown) {
        node.setVisible(shown);
        node.setManaged(shown);
    }

    /** The same for a node that is slow to style: it joins the end of its pane only when first shown. */
    public static void setShownIn(Pane pane, Node node, boolean shown) {
        setShown(node, shown);
        if (shown && node.getParent() == null) {
            pane.getChildren().add(node);
        }
    }

    /** A refusal's words with a capital and a full stop. */
    public static String sentence(String text) {
        return text.isEmpty() || text.matches("(?s).*[.?]") ? Words.capitalised(text) : Words.capitalised(text) + ".";
    }

    /** Spells values for a choice box or combo box that is not editable. */
    public static <T> javafx.util.StringConverter<T> spelling(Function<T, String> words) {
        return new javafx.util.StringConverter<>() {
            @Override
            public String toString(@Nullable T value) {
                return value == null ? "" : words.apply(value);
            }

            @Override
            public T fromString(String text) {
                throw new UnsupportedOperationException();
            }
        };
    }
}
