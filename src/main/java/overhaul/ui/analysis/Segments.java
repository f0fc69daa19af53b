package overhaul.ui.analysis;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Pos;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;

/** A row of joined buttons of which exactly one is down. */
public final class Segments<T extends Enum<T>> extends HBox {
    private final ObjectProperty<T> value;

    /** A button's id is the given one, a hyphen, and its option's name in lower case. */
    public Segments(String id, List<T> options, Function<T, String> words) {
        value = new SimpleObjectProperty<>(options.get(0));
        setAlignment(Pos.CENTER_LEFT);
        for (int i = 0; i < options.size(); i++) {
            T option = options.get(i);
            ToggleButton button = new ToggleButton(words.apply(option));
            button.setId(id + "-" + option.name().toLowerCase(Locale.ROOT).replace('_', '-'));
            button.setMinWidth(USE_PREF_SIZE);
            button.getStyleClass()
                    .add(i == 0 ? Styles.LEFT_PILL : i == options.size() - 1 ? Styles.RIGHT_PILL : Styles.CENTER_PILL);
            button.setOnAction(event -> {
                button.setSelected(true);
                value.set(option);
            });
            value.subscribe(chosen -> button.setSelected(option.equals(chosen)));
            getChildren().add(button);
        }
    }

    public ObjectProperty<T> valueProperty() {
        return value;
    }

    public T value() {
        return value.get();
    }
}
