package overhaul.ui.state;

import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.Dialog;
import javafx.stage.Modality;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import overhaul.plot.Figure;

/** What every window shares: the owner, the look, the dialogs, the user's settings, and what is on show. */
public final class Windows {
    private final Stage owner;
    private final Dialogs dialogs;
    private final UserPreferences settings;
    private final BooleanProperty dark;
    private final BooleanProperty guessing = new SimpleBooleanProperty();
    private final BooleanProperty presenting = new SimpleBooleanProperty();
    private final ObjectProperty<Page> page = new SimpleObjectProperty<>(Page.CHARTS);
    private final ObjectProperty<@Nullable Figure> figure = new SimpleObjectProperty<>();

    private @Nullable View view;

    /** For another stage, which presents and has a tab of its own on show. */
    Windows(Stage owner, Windows main) {
        this.owner = owner;
        dialogs = main.dialogs;
        settings = main.settings;
        dark = new SimpleBooleanProperty(main.dark.get());
        // A binding is held weakly, so the stage can be collected once it has closed.
        dark.bind(main.dark);
        presenting.set(true);
    }

    Windows(Stage owner, Dialogs dialogs, UserPreferences settings) {
        this.owner = owner;
        this.dialogs = dialogs;
        this.settings = settings;
        dark = new SimpleBooleanProperty(Boolean.parseBoolean(settings.text("dark", "false")));
        Theme.use(dark.get());
        dark.addListener((property, was, now) -> {
            Theme.use(now);
            settings.put("dark", now);
        });
    }

    public Dialogs dialogs() {
        return dialogs;
    }

    public UserPreferences settings() {
        return settings;
    }

    public Stage owner() {
        return owner;
    }

    /** Gives a dialog the window as its owner, and its look. Call it before showing. */
    public void theme(Dialog<?> dialog) {
        // One dialog may open another.
        dialog.initOwner(Window.getWindows().stream()
                .filter(window -> window instanceof Stage stage && stage.getModality() != Modality.NONE)
                .reduce((under, over) -> over)
                .orElse(owner));
        Settling.watch(dialog);
        theme((Stage) dialog.getDialogPane().getScene().getWindow());
    }

    /** Gives a stage the window's look and icons. Its root has the style class {@code dark} in the dark theme. */
    public void theme(Stage stage) {
        Theme.apply(stage, dark.get());
        if (!stage.equals(owner)) {
            Settling.centre(stage, owner);
        }
    }

    public BooleanProperty darkProperty() {
        return dark;
    }

    /** Whether the page on show fills the screen: it should use large type and hide all but its chief controls. */
    public BooleanProperty presentingProperty() {
        return presenting;
    }

    /** Whether a class is guessing, so that the cost curve and every optimum must stay hidden. */
    public BooleanProperty guessingProperty() {
        return guessing;
    }

    public Optional<View> viewOnShow() {
        return Optional.ofNullable(view);
    }

    void setViewOnShow(@Nullable View shown) {
        view = shown;
    }

    /** The tab on show. */
    public ObjectProperty<Page> pageProperty() {
        return page;
    }

    /** The figure on show, or null: what File ▸ Export and Copy act on. A {@link View} sets it with showFigure. */
    public ObjectProperty<@Nullable Figure> figureProperty() {
        return figure;
    }
}
