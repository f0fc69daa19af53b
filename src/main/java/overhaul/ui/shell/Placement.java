package overhaul.ui.shell;

import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import overhaul.ui.state.UserPreferences;

/** Gives the window the size that it last had, as far as the screen allows. */
public final class Placement {
    private static final double LEAST_WIDTH = 1000;
    private static final double LEAST_HEIGHT = 600;

    private Placement() {}

    public static void restore(Stage stage, UserPreferences settings) {
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();

        stage.setMinWidth(Math.min(LEAST_WIDTH, screen.getWidth()));
        stage.setMinHeight(Math.min(LEAST_HEIGHT, screen.getHeight()));
        stage.setWidth(Math.min(Math.max(LEAST_WIDTH, settings.number("width", 1440)), screen.getWidth()));
        stage.setHeight(Math.min(Math.max(LEAST_HEIGHT, settings.number("height", 900)), screen.getHeight()));
        stage.setX(screen.getMinX() + (screen.getWidth() - stage.getWidth()) / 2);
        stage.setY(screen.getMinY() + (screen.getHeight() - stage.getHeight()) / 2);
        stage.setMaximized(Boolean.parseBoolean(settings.text("maximised", "false")));
        stage.addEventHandler(WindowEvent.WINDOW_HIDING, event -> {
            settings.put("maximised", stage.isMaximized());
            if (!stage.isMaximized() && !stage.isFullScreen()) {
                settings.put("width", stage.getWidth());
                settings.put("height", stage.getHeight());
            }
            settings.save();
        });
    }
}
