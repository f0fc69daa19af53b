package overhaul.ui.shell;

import javafx.animation.PauseTransition;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableBooleanValue;
import javafx.util.Duration;

/** True once a condition has held for a moment, so that quick work never makes the window flicker. */
final class Lingering extends SimpleBooleanProperty {
    Lingering(ObservableBooleanValue condition) {
        PauseTransition wait = new PauseTransition(Duration.millis(300));
        wait.setOnFinished(event -> set(true));
        Runnable review = () -> {
            if (condition.get()) {
                wait.playFromStart();
            } else {
                wait.stop();
                set(false);
            }
        };
        condition.addListener((property, was, now) -> review.run());
        review.run();
    }
}
