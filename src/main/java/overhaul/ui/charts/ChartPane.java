package overhaul.ui.charts;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.InvalidationListener;
import javafx.beans.WeakInvalidationListener;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.shape.Rectangle;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import overhaul.base.Words;
import overhaul.chart.ChartFormat;
import overhaul.chart.ChartTheme;
import overhaul.chart.HeldAxes;
import overhaul.chart.Viewport;
import overhaul.plot.Figure;
import overhaul.study.Study;
import overhaul.ui.state.View;
import overhaul.ui.state.Workbench;

/**
 * Shows any figure, themed with the window, with zoom, a read-out and an Export menu. Its axes stay still while the
 * workbench is dragging. Showing a figure is cheap enough for an animation. It needs no disposing.
 */
public final class ChartPane extends StackPane {
    static final String STYLESHEET = Objects.requireNonNull(ChartPane.class.getResource("/overhaul/ui/charts.css"))
            .toExternalForm();
    private static final double CORNER_WIDTH = 128;

    private final Workbench workbench;
    private final ChartSurface surface = new ChartSurface(failure -> showError(failure.message()));
    private final Label message = new Label();
    private final Button reset = new Button("", new FontIcon(Feather.ZOOM_OUT));
    private final MenuButton export = new MenuButton("Export", new FontIcon(Feather.DOWNLOAD));
    private final ReadOnlyObjectWrapper<@Nullable Figure> figure = new ReadOnlyObjectWrapper<>();
    private final InvalidationListener restyle = source -> redraw();
    private final InvalidationListener forget = source -> resetZoom();
    private @Nullable List<Viewport> zoom;
    private boolean holdsAxes = true;

    public ChartPane(Workbench workbench) {
        this.workbench = workbench;
        getStyleClass().add("chart-pane");
        getStylesheets().add(STYLESHEET);
        setMinSize(0, 0);
        setPrefSize(560, 380);
        setFocusTraversable(true);
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        setAccessibleHelp(
                "Arrow keys read values, plus and minus zoom, Shift and arrows pan, 0 shows the whole chart.");
        Rectangle clip = new Rectangle();
        clip.widthProperty().bind(widthProperty());
        clip.heightProperty().bind(heightProperty());
        setClip(clip);
        message.getStyleClass().add("chart-message");
        message.setWrapText(true);
        message.setVisible(false);
        Region focusRing = new Region();
        focusRing.getStyleClass().add("chart-focus-ring");
        focusRing.setMouseTransparent(true);
        focusRing.visibleProperty().bind(focusVisibleProperty());
        getChildren().addAll(surface, new ChartGestures(this), message, focusRing, tools());
        for (ObservableValue<?> look :
                List.of(workbench.windows().darkProperty(), workbench.windows().presentingProperty())) {
            look.addListener(new WeakInvalidationListener(restyle));
        }
        workbench.edits().draggingProperty().addListener(new WeakInvalidationListener(restyle));
        workbench.edits().switchesProperty().addListener(new WeakInvalidationListener(forget));
        layoutBoundsProperty().addListener(restyle);
        redraw();
    }

    /** Shows a figure. A zoom is kept for as long as the axes are the same ones. */
    public void setFigure(Figure next) {
        Figure old = figure.get();
        if (old == null || !HeldAxes.alike(old, next)) {
            zoom = null;
        }
        figure.set(next);
        message.setVisible(false);
        setAccessibleText("Chart: " + next.title() + ". " + next.subtitle());
        redraw();
    }

    /** Shows words in place of a chart, such as why there is nothing to show. */
    public void showMessage(String text) {
        figure.set(null);
        zoom = null;
        message.setText(text);
        message.getStyleClass().remove(Styles.DANGER);
        message.setVisible(true);
        setAccessibleText(text);
        redraw();
    }

    public void showError(String text) {
        showMessage(Words.capitalised(text));
        message.getStyleClass().add(Styles.DANGER);
    }

    /** The figure last given, or null while a message shows. */
    public ReadOnlyObjectProperty<@Nullable Figure> figureProperty() {
        return figure.getReadOnlyProperty();
    }

    public Optional<Figure> figure() {
        return Optional.ofNullable(figure.get());
    }

    /** What is on screen, which follows {@link #setFigure} within a frame or two. */
    public ReadOnlyObjectProperty<@Nullable DrawnFigure> drawingProperty() {
        return surface.drawingProperty();
    }

    public Optional<DrawnFigure> drawing() {
        return Optional.ofNullable(drawingProperty().get());
    }

    /** Whether nothing is left to draw. */
    public boolean isSettled() {
        return surface.isSettled();
    }

    public void resetZoom() {
        zoom = null;
        redraw();
    }

    /** False lets the axes follow the figure even during a drag. */
    public void setHoldsAxes(boolean holds) {
        holdsAxes = holds;
    }

    Optional<List<Viewport>> zoom() {
        return Optional.ofNullable(zoom);
    }

    /** Zooms to views of a figure, unless one with other axes has replaced it meanwhile. */
    void zoomTo(Figure seen, List<Viewport> views) {
        if (figure().filter(current -> HeldAxes.alike(current, seen)).isPresent()) {
            zoom = views;
            redraw();
        }
    }

    MenuButton exportMenu() {
        return export;
    }

    /** Lays a node over the drawing and under the buttons. */
    void overlay(Node node) {
        getChildren().add(getChildren().indexOf(message), node);
    }

    private void redraw() {
        // Reading each property also re-arms its invalidation listener.
        ChartTheme theme = workbench.windows().darkProperty().get() ? ChartTheme.DARK : ChartTheme.LIGHT;
        boolean presenting = workbench.windows().presentingProperty().get();
        boolean holding = workbench.edits().draggingProperty().get() && holdsAxes;
        workbench.edits().switchesProperty().get();
        double room =
                Math.min(getLayoutBounds().getWidth() / 760, getLayoutBounds().getHeight() / 440);
        double scale =
                presenting ? Math.max(1.2, Math.min(2.4, room * 1.08)) : Math.max(1, Math.min(1.25, room * 0.72));
        Figure shown = figure.get();
        reset.setVisible(zoom != null);
        export.setVisible(shown != null);
        surface.draw(
                shown == null
                        ? null
                        : new ChartSurface.Request(shown, framing(shown, holding), theme, scale, CORNER_WIDTH));
    }

    private UnaryOperator<Figure> framing(Figure shown, boolean holding) {
        List<Viewport> zoomed = zoom;
        if (zoomed != null) {
            return whole -> Viewport.applied(whole, zoomed);
        }
        Optional<List<Viewport>> held = drawing()
                .filter(last -> holding && HeldAxes.alike(last.figure(), shown))
                .map(DrawnFigure::views);
        return whole -> held.map(views -> HeldAxes.applied(whole, views)).orElse(whole);
    }

    private Node tools() {
        reset.getStyleClass().addAll("chart-reset", Styles.BUTTON_ICON, Styles.FLAT, Styles.ACCENT);
        reset.setTooltip(new Tooltip("Show the whole chart (0, or double-click)"));
        reset.setAccessibleText("Reset zoom");
        reset.setOnAction(event -> {
            requestFocus();
            resetZoom();
        });
        export.getStyleClass().addAll("chart-export", Styles.FLAT);
        export.setAccessibleText("Export chart");
        for (ChartFormat format : ChartFormat.values()) {
            if (format == ChartFormat.CSV) {
                export.getItems().add(new SeparatorMenuItem());
            }
            addExport(
                    (format.isPicture() ? "" : "Numbers as ") + format.title() + "…",
                    shown -> ChartActions.export(workbench.jobs(), workbench.windows(), shown, format, pictured()));
        }
        export.getItems().add(new SeparatorMenuItem());
        addExport("Copy picture", shown -> ChartActions.copy(workbench.jobs(), workbench.windows(), shown));
        HBox tools = new HBox(reset, export);
        tools.getStyleClass().add("chart-tools");
        tools.setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        tools.setPickOnBounds(false);
        setAlignment(tools, Pos.TOP_RIGHT);
        return tools;
    }

    /** What leaves is what is seen, zoom included. */
    private void addExport(String title, Consumer<Figure> action) {
        MenuItem item = new MenuItem(title);
        item.setOnAction(event -> asSeen().ifPresent(action));
        export.getItems().add(item);
    }

    /** Only a chart on one of the tabs is that of a scenario. */
    private Optional<Study> pictured() {
        return Stream.iterate(getParent(), Objects::nonNull, Node::getParent)
                .filter(View.class::isInstance)
                .findFirst()
                .flatMap(view -> ((View) view).pictured());
    }

    Optional<Figure> asSeen() {
        return figure().map(shown -> framing(shown, false).apply(shown));
    }
}
