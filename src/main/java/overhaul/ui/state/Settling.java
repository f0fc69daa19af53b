package overhaul.ui.state;

import java.util.List;
import javafx.animation.KeyFrame;
import javafx.animation.PauseTransition;
import javafx.animation.Timeline;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Rectangle2D;
import javafx.scene.Scene;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogPane;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import javafx.util.Duration;

/** Guards a new window against GTK, which on a busy machine may put it back to 200 pixels in the screen's corner. */
public final class Settling {
    private static final Duration PERIOD = Duration.millis(100);
    private static final int PERIODS = 20;

    private Settling() {}

    /** For the first moments of each showing, puts the dialog's size right if it goes wrong. */
    public static void watch(Dialog<?> dialog) {
        Scene scene = dialog.getDialogPane().getScene();
        Window window = scene.getWindow();
        Timeline checks = new Timeline(new KeyFrame(PERIOD, event -> {
            DialogPane pane = dialog.getDialogPane();
            if (scene.getWidth() + 2 < pane.prefWidth(-1)
                    || scene.getHeight() + 2 < pane.prefHeight(scene.getWidth())) {
                window.sizeToScene();
            }
        }));
        checks.setCycleCount(PERIODS);
        window.showingProperty().addListener((property, was, now) -> {
            if (now) {
                checks.playFromStart();
            } else {
                checks.stop();
            }
        });
    }

    /**
     * Centres a window over its owner, or else over the main window, at each showing. For the first moments it does so
     * again if the window changes size or lands in the corner; a window that the user moves stays where it is put.
     */
    public static void centre(Stage stage, Window main) {
        Runnable place = () -> {
            Window under = stage.getOwner() == null ? main : stage.getOwner();
            if (under.isShowing() && !stage.isFullScreen() && !stage.isMaximized()) {
                Rectangle2D screen = Screen.getScreensForRectangle(
                                under.getX() + under.getWidth() / 2, under.getY() + under.getHeight() / 2, 1, 1)
                        .stream()
                        .findFirst()
                        .orElse(Screen.getPrimary())
                        .getVisualBounds();
                stage.setX(Math.max(
                        screen.getMinX(),
                        Math.min(
                                screen.getMaxX() - stage.getWidth(),
                                under.getX() + (under.getWidth() - stage.getWidth()) / 2)));
                stage.setY(Math.max(
                        screen.getMinY(),
                        Math.min(
                                screen.getMaxY() - stage.getHeight(),
                                under.getY() + (under.getHeight() - stage.getHeight()) / 2)));
            }
        };
        Timeline checks = new Timeline(new KeyFrame(PERIOD, event -> {
            if (stage.getX() <= 1 && stage.getY() <= 1) {
                place.run();
            }
        }));
        checks.setCycleCount(PERIODS);
        for (ObservableValue<Number> side : List.of(stage.widthProperty(), stage.heightProperty())) {
            side.addListener((property, was, now) -> {
                if (checks.getStatus() == Timeline.Status.RUNNING) {
                    place.run();
                }
            });
        }
        stage.addEventHandler(WindowEvent.WINDOW_SHOWN, event -> {
            checks.playFromStart();
            place.run();
        });
        stage.addEventHandler(WindowEvent.WINDOW_HIDING, event -> checks.stop());
    }

    /** Makes the size that a stage is about to show at its least size, for the first moments. */
    static void holdSize(Stage stage) {
        Scene scene = stage.getScene();
        if (scene == null || scene.getRoot() instanceof DialogPane) {
            return;
        }
        double leastWidth = stage.getMinWidth();
        double leastHeight = stage.getMinHeight();
        stage.setMinWidth(Math.max(leastWidth, Double.isNaN(stage.getWidth()) ? scene.getWidth() : stage.getWidth()));
        stage.setMinHeight(
                Math.max(leastHeight, Double.isNaN(stage.getHeight()) ? scene.getHeight() : stage.getHeight()));
        PauseTransition hold = new PauseTransition(PERIOD.multiply(PERIODS));
        hold.setOnFinished(event -> {
            stage.setMinWidth(leastWidth);
            stage.setMinHeight(leastHeight);
        });
        hold.play();
    }
}
