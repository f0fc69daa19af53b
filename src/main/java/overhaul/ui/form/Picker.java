package overhaul.ui.form;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.scene.control.ComboBox;
import overhaul.ui.state.Controls;

/** A drop-down list that reports the user's choices, and never its own updates. */
final class Picker<T> extends ComboBox<T> {
    private boolean showingValue;

    Picker(String id, String name, List<T> options, Function<T, String> words, Consumer<T> picked) {
        super(FXCollections.observableArrayList(options));
        setId(id);
        setAccessibleText(name);
        setConverter(Controls.spelling(words));
        setMaxWidth(Double.MAX_VALUE);
        setPromptText("various");
        valueProperty().addListener((property, was, now) -> {
            if (!showingValue && now != null) {
                picked.accept(now);
            }
        });
    }

    /** Shows the one value that the candidates share, or none. */
    void showShared(Stream<T> candidates) {
        List<T> distinct = candidates.distinct().toList();
        showingValue = true;
        setValue(distinct.size() == 1 ? distinct.get(0) : null);
        showingValue = false;
    }
}
