package overhaul.ui.theory;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.embed.swing.SwingFXUtils;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.image.Image;
import org.jspecify.annotations.Nullable;
import overhaul.base.Cancellation;
import overhaul.chart.ChartTheme;
import overhaul.policy.Model;
import overhaul.task.Lane;
import overhaul.ui.state.Solved;
import overhaul.ui.state.View;
import overhaul.ui.state.Workbench;

/** The Theory tab: the selected model's story, diagram, formulas, symbols, assumptions and source. */
public final class TheoryView extends View {
    private final Lane typesetting = lane("Typesetting");
    private final Lane painting = lane("Drawing");
    private final ScrollPane scroll = new ScrollPane();
    /** Never seen; it learns from the stylesheets how large the type is. */
    private final Label gauge = new Label();

    private @Nullable TheorySheet sheet;
    private @Nullable Model awaited;
    private boolean paintingAsked;

    public TheoryView(Workbench workbench) {
        super(workbench);
        getStyleClass().add("theory");
        getStylesheets()
                .add(Objects.requireNonNull(TheoryView.class.getResource("/overhaul/ui/theory.css"))
                        .toExternalForm());
        scroll.setId("theory-page");
        scroll.setAccessibleText("The theory of the model");
        scroll.setFocusTraversable(true);
        scroll.setFitToWidth(true);
        scroll.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        setCenter(scroll);
        gauge.setManaged(false);
        getChildren().add(gauge);
        for (ObservableValue<?> source : List.of(
                widthProperty(),
                gauge.fontProperty(),
                workbench.windows().darkProperty(),
                workbench.windows().owner().renderScaleXProperty())) {
            // Later, since these change in the middle of a layout pass.
            source.addListener((property, was, now) -> Platform.runLater(this::fit));
        }
    }

    @Override
    protected void refresh(Solved solved) {
        Model model = solved.solution().model();
        if (sheet != null && sheet.model.equals(model)) {
            typesetting.cancel();
            sheet.symbols.update(solved.solution());
            askForImages();
        } else if (!typesetting.isBusy() || !model.equals(awaited)) {
            awaited = model;
            typesetting.submit(job -> TheorySheet.Typeset.of(model), typeset -> {
                sheet = new TheorySheet(solved.solution(), typeset, this::askForImages);
                fit();
                scroll.setContent(sheet);
                scroll.setVvalue(0);
                // The values may have changed meanwhile.
                invalidate();
            });
        }
    }

    private void fit() {
        if (sheet != null) {
            sheet.fit(
                    getWidth(),
                    gauge.getFont().getSize(),
                    workbench.windows().darkProperty().get() ? ChartTheme.DARK : ChartTheme.LIGHT);
        }
    }

    private void askForImages() {
        if (!paintingAsked) {
            paintingAsked = true;
            Platform.runLater(this::paint);
        }
    }

    private void paint() {
        paintingAsked = false;
        if (sheet == null || painting.isBusy()) {
            return;
        }
        Map<Picture, Picture.Look> wanted = new LinkedHashMap<>();
        sheet.pictures.forEach(picture -> picture.missingLook().ifPresent(look -> wanted.put(picture, look)));
        if (!wanted.isEmpty()) {
            painting.submit(
                    job -> {
                        List<Runnable> deliveries = new ArrayList<>();
                        wanted.forEach((picture, look) -> {
                            Cancellation.check();
                            Image image = SwingFXUtils.toFXImage(
                                    picture.drawing().image(look.theme(), look.pixelsPerUnit()), null);
                            deliveries.add(() -> picture.show(image, look));
                        });
                        return deliveries;
                    },
                    deliveries -> {
                        deliveries.forEach(Runnable::run);
                        askForImages();
                    });
        }
    }
}
