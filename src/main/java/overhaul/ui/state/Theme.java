package overhaul.ui.state;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.net.URL;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javafx.application.Application;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.scene.text.Font;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import org.jspecify.annotations.Nullable;

/** The look of every window: AtlantaFX light or dark, the Inter typeface, the stylesheet and the icons. */
public final class Theme {
    private static final String DARK = "dark";
    private static final String STYLESHEET = Objects.requireNonNull(Theme.class.getResource("/overhaul/ui/window.css"))
            .toExternalForm();
    private static final List<Image> ICONS = loadIcons();

    static {
        for (String face : List.of("Regular", "SemiBold", "Bold", "Italic")) {
            Font.loadFont(
                    Theme.class.getResourceAsStream("/com/formdev/flatlaf/fonts/inter/Inter-" + face + ".otf"), 13);
        }
    }

    private Theme() {}

    /** The program's icon in each size, smallest first. */
    public static List<Image> icons() {
        return ICONS;
    }

    static void use(boolean dark) {
        Application.setUserAgentStylesheet((dark ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet());
        Window.getWindows().stream().filter(Stage.class::isInstance).forEach(window -> mark(window.getScene(), dark));
    }

    static void apply(Stage stage, boolean dark) {
        stage.getIcons().setAll(ICONS);
        Runnable dress = () -> {
            Scene scene = stage.getScene();
            if (scene != null && !scene.getStylesheets().contains(STYLESHEET)) {
                scene.getStylesheets().add(0, STYLESHEET);
            }
            mark(scene, dark);
        };
        dress.run();
        stage.addEventHandler(WindowEvent.WINDOW_SHOWING, event -> {
            dress.run();
            Settling.holdSize(stage);
        });
    }

    private static void mark(@Nullable Scene scene, boolean dark) {
        if (scene != null) {
            scene.getRoot().getStyleClass().remove(DARK);
            if (dark) {
                scene.getRoot().getStyleClass().add(DARK);
            }
        }
    }

    private static List<Image> loadIcons() {
        List<Image> icons = new ArrayList<>();
        for (int size : new int[] {16, 32, 48, 64, 128}) {
            URL icon = Theme.class.getResource("/overhaul/icons/overhaul-" + size + ".png");
            if (icon != null) {
                icons.add(new Image(icon.toExternalForm()));
            }
        }
        return List.copyOf(icons);
    }
}
