package overhaul.ui.fit;

import java.util.regex.Pattern;
import javafx.beans.binding.Bindings;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import overhaul.ui.state.Controls;

/** The reader's sentences as the window shows them. */
final class Remarks {
    /** The clause that names a command-line option; the window has controls for those. */
    private static final Pattern OPTION_CLAUSE = Pattern.compile("; [^;\"]*(?<= )--[a-z].*");

    private static final Pattern OPTION_PREFIX = Pattern.compile("^--([a-z-]+)");

    private Remarks() {}

    static String plain(String message) {
        return Controls.sentence(OPTION_PREFIX
                .matcher(OPTION_CLAUSE.matcher(message).replaceFirst(""))
                .replaceFirst("$1"));
    }

    static Label warning(String sentence) {
        return line(sentence, Feather.ALERT_TRIANGLE, "caution");
    }

    static Label note(String sentence) {
        return line(sentence, Feather.INFO, "aside");
    }

    /** Remarks take the room they need, up to a limit, and then scroll. */
    static ScrollPane scrolling(VBox remarks, double mostHeight) {
        ScrollPane scroll = new ScrollPane(remarks);
        scroll.setFitToWidth(true);
        scroll.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        scroll.setFocusTraversable(false);
        scroll.setMinHeight(Region.USE_PREF_SIZE);
        scroll.prefHeightProperty().bind(Bindings.min(remarks.heightProperty().add(2), mostHeight));
        return scroll;
    }

    private static Label line(String sentence, Feather icon, String style) {
        Label label = Controls.paragraph(plain(sentence), style, "fit-remark");
        label.setGraphic(new FontIcon(icon));
        return label;
    }
}
