package overhaul.ui.theory;

import java.util.Optional;
import javafx.geometry.Orientation;
import javafx.scene.AccessibleRole;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.Region;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import overhaul.chart.ChartTheme;
import overhaul.chart.theory.Drawing;

/** Shows a drawing, centred and shrunk to fit, and asks for a new image whenever the one it has is not pixel for pixel. */
final class Picture extends Region {
    /** How a drawing is turned into pixels. */
    record Look(ChartTheme theme, double pixelsPerUnit) {}

    private final ImageView view = new ImageView();
    private final Drawing drawing;
    private final Runnable askForImage;
    private ChartTheme theme = ChartTheme.LIGHT;
    private double zoom = 1;
    private @Nullable Look shown;

    Picture(Drawing drawing, String description, Runnable askForImage) {
        this.drawing = drawing;
        this.askForImage = askForImage;
        getChildren().add(view);
        getStyleClass().add("picture");
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        setAccessibleText(description);
        setMinSize(0, USE_PREF_SIZE);
    }

    Drawing drawing() {
        return drawing;
    }

    void style(ChartTheme colours, double scale) {
        theme = colours;
        zoom = scale;
        requestLayout();
    }

    /** The look that it needs and lacks, once it has been laid out. */
    Optional<Look> missingLook() {
        return getWidth() <= 0 || getScene() == null
                ? Optional.empty()
                : Optional.of(new Look(theme, scale(getWidth()) * outputScale()))
                        .filter(look -> !look.equals(shown));
    }

    void show(Image image, Look look) {
        view.setImage(image);
        shown = look;
        requestLayout();
    }

    private double scale(double width) {
        return width <= 0 ? zoom : drawing.scaleFor(width, zoom);
    }

    private double outputScale() {
        Window window = getScene() == null ? null : getScene().getWindow();
        return window == null ? 1 : window.getRenderScaleX();
    }

    /** A length on the drawing, as the whole pixels that its image has. */
    private double onScreen(double length, double width) {
        return Math.ceil(scale(width) * outputScale() * length) / outputScale();
    }

    @Override
    public Orientation getContentBias() {
        return Orientation.HORIZONTAL;
    }

    @Override
    protected double computePrefWidth(double height) {
        return zoom * drawing.width();
    }

    @Override
    protected double computePrefHeight(double width) {
        return snappedTopInset() + onScreen(drawing.height(), width) + snappedBottomInset();
    }

    @Override
    protected void layoutChildren() {
        view.setFitWidth(onScreen(drawing.width(), getWidth()));
        view.setFitHeight(onScreen(drawing.height(), getWidth()));
        view.relocate(snapPositionX((getWidth() - view.getFitWidth()) / 2), snappedTopInset());
        if (missingLook().isPresent()) {
            askForImage.run();
        }
    }
}
