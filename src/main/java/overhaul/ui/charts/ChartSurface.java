package overhaul.ui.charts;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import javafx.scene.Scene;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.layout.Region;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import overhaul.chart.ChartImage;
import overhaul.chart.ChartTheme;
import overhaul.chart.Panel;
import overhaul.plot.Figure;
import overhaul.task.Failure;

/**
 * Shows a figure that is drawn off the JavaFX thread, in device pixels, and copied in as one image. While one drawing
 * is under way only the newest request waits, so a slider or an animation never queues up work.
 */
final class ChartSurface extends Region {
    private static final ExecutorService PAINTER = Executors.newSingleThreadExecutor(task -> {
        Thread thread = new Thread(task, "overhaul-Drawing");
        thread.setDaemon(true);
        return thread;
    });
    private static final System.Logger LOG = System.getLogger(ChartSurface.class.getName());

    static {
        // Java2D only draws images here; its own toolkit would fight JavaFX for the display.
        System.getProperties().putIfAbsent("java.awt.headless", "true");
    }

    /**
     * What to draw.
     *
     * @param framing sets the axes, on the drawing thread
     * @param scale the size on screen of a unit of the drawing
     */
    record Request(Figure figure, UnaryOperator<Figure> framing, ChartTheme theme, double scale, double cornerWidth) {}

    private final ImageView view = new ImageView();
    private final ObservableValue<Number> density = sceneProperty()
            .flatMap(Scene::windowProperty)
            .flatMap(Window::renderScaleXProperty)
            .orElse(1.0);
    private final ReadOnlyObjectWrapper<@Nullable DrawnFigure> drawing = new ReadOnlyObjectWrapper<>();
    private final Consumer<Failure> failed;
    private @Nullable Request request;
    private BufferedImage pixels = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB);
    private boolean painting;
    private boolean stale;

    ChartSurface(Consumer<Failure> failed) {
        this.failed = failed;
        view.setSmooth(false);
        view.setManaged(false);
        getChildren().add(view);
        setMinSize(0, 0);
        layoutBoundsProperty().addListener((property, was, now) -> repaint());
        density.addListener((property, was, now) -> repaint());
    }

    /** Null clears the surface. */
    void draw(@Nullable Request wanted) {
        request = wanted;
        if (wanted == null) {
            view.setImage(null);
            drawing.set(null);
        }
        repaint();
    }

    ReadOnlyObjectProperty<@Nullable DrawnFigure> drawingProperty() {
        return drawing.getReadOnlyProperty();
    }

    boolean isSettled() {
        return !painting;
    }

    private void repaint() {
        Request wanted = request;
        stale = painting;
        if (painting || wanted == null || getWidth() < 2 || getHeight() < 2) {
            return;
        }
        painting = true;
        double perUnit = density.getValue().doubleValue();
        int width = (int) Math.round(getWidth() * perUnit);
        int height = (int) Math.round(getHeight() * perUnit);
        PAINTER.execute(() -> {
            try {
                if (pixels.getWidth() != width || pixels.getHeight() != height) {
                    pixels = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB_PRE);
                }
                List<Panel> panels = ChartImage.paint(
                        pixels,
                        wanted.framing.apply(wanted.figure),
                        wanted.theme,
                        wanted.scale * perUnit,
                        wanted.cornerWidth / wanted.scale);
                Platform.runLater(
                        () -> finish(() -> present(new DrawnFigure(wanted.figure, panels, wanted.scale), perUnit)));
            } catch (RuntimeException | Error thrown) {
                LOG.log(System.Logger.Level.ERROR, "Drawing failed", thrown);
                Platform.runLater(() -> finish(() -> {
                    if (!stale) {
                        failed.accept(Failure.of(thrown));
                    }
                }));
            }
        });
    }

    private void finish(Runnable outcome) {
        try {
            if (request != null) {
                outcome.run();
            }
        } finally {
            painting = false;
            if (stale) {
                repaint();
            }
        }
    }

    private void present(DrawnFigure done, double perUnit) {
        int width = pixels.getWidth();
        int height = pixels.getHeight();
        WritableImage image =
                view.getImage() instanceof WritableImage old && old.getWidth() == width && old.getHeight() == height
                        ? old
                        : new WritableImage(width, height);
        image.getPixelWriter()
                .setPixels(
                        0,
                        0,
                        width,
                        height,
                        PixelFormat.getIntArgbPreInstance(),
                        ((DataBufferInt) pixels.getRaster().getDataBuffer()).getData(),
                        0,
                        width);
        view.setImage(image);
        view.setFitWidth(width / perUnit);
        view.setFitHeight(height / perUnit);
        drawing.set(done);
    }
}
