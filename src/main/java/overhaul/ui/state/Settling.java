package overhaul.ui.state;

import javafx.animation.KeyFrame;
import javafx.animation.PauseTransition;
import javafx.animation.Timeline;
import javafx.scene.Scene;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogPane;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.util.Duration;

/** Guards a new window against GTK, which on a busy machine may put it back to 200 pixels in the screen's corner. */
public final class Settling {
    private static final Duration PERIOD = Duration.millis(100);
    private static final int PERIODS = 20;

    private Settling() {}

    /** For the first moments of each showing, puts the dialog's size and place right if they go wrong. */
    public static void watch(Dialog<?> dialog) {
        Scene scene = dialog.getDialogPane().getScene();
        Window window = scene.getWindow();
        Timeline checks = new Timeline(new KeyFrame(PERIOD, event -> {
            DialogPane pane = dialog.getDialogPane();
            boolean shrunk = scene.getWidth() + 2 < pane.prefWidth(-1)
                    || scene.getHeight() + 2 < pane.prefHeight(scene.getWidth());
            if (shrunk) {
                window.sizeToScene();
            }
            Window owner = dialog.getOwner();
            if (owner != null && (shrunk || (window.getX() <= 1 && window.getY() <= 1))) {
                window.setX(owner.getX() + Math.max(0, owner.getWidth() - window.getWidth()) / 2);
                window.setY(owner.getY() + Math.max(0, owner.getHeight() - window.getHeight()) / 2);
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
