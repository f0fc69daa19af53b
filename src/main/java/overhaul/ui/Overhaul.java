package overhaul.ui;

import java.util.concurrent.CompletableFuture;
import javafx.application.Application;
import javafx.stage.Stage;

/** The JavaFX application. Desktops tie a window to its menu entry by this class's name. */
public final class Overhaul extends Application {
    private static final CompletableFuture<Stage> STAGE = new CompletableFuture<>();

    /** The first stage, once the application has started. */
    static CompletableFuture<Stage> begin() {
        Thread launcher = new Thread(
                () -> {
                    try {
                        launch(Overhaul.class);
                    } catch (RuntimeException | LinkageError fault) {
                        STAGE.completeExceptionally(fault);
                    }
                },
                "overhaul-launcher");
        launcher.setDaemon(true);
        launcher.start();
        return STAGE;
    }

    @Override
    public void start(Stage stage) {
        STAGE.complete(stage);
    }
}
