package overhaul.bench;

import com.sun.javafx.tk.RenderJob;
import com.sun.javafx.tk.Toolkit;
import javafx.application.Platform;

/** JavaFX has no public way to hear that a frame has been rendered. */
final class Frames {
    private Frames() {}

    /** Called during a pulse, it runs the action on the render thread once that pulse's frame is done. */
    static void whenRendered(Runnable action) {
        Platform.runLater(() -> Toolkit.getToolkit().addRenderJob(new RenderJob(action)));
    }
}
