package overhaul.ui.state;

import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.Dialog;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import overhaul.plot.Figure;

/** What every window shares: the owner, the look, the dialogs, the user's settings, and what is on show. */
public final class Windows {
    private final Stage owner;
    private final Dialogs dialogs;
    private final UserPreferences settings;
    private final BooleanProperty dark = new SimpleBooleanProperty();
    private final BooleanProperty presenting = new SimpleBooleanProperty();
    private final ObjectProperty<Page> page = new SimpleObjectProperty<>(Page.CHARTS);
    private final ObjectProperty<@Nullable Figure> figure = new SimpleObjectProperty<>();

    Windows(Stage owner, Dialogs dialogs, UserPreferences settings) {
        this.owner = owner;
        this.dialogs = dialogs;
        this.settings = settings;
        dark.set(Boolean.parseBoolean(settings.text("dark", "false")));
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
        dialog.initOwner(owner);
        Settling.watch(dialog);
        theme((Stage) dialog.getDialogPane().getScene().getWindow());
    }

    /** Gives a stage the window's look and icons. Its root has the style class {@code dark} in the dark theme. */
    public void theme(Stage stage) {
        Theme.apply(stage, dark.get());
    }

    public BooleanProperty darkProperty() {
        return dark;
    }

    /** Whether the page on show fills the screen: it should use large type and hide all but its chief controls. */
    public BooleanProperty presentingProperty() {
        return presenting;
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
