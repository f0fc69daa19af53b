package overhaul.ui.analysis;

import java.util.List;
import java.util.function.Function;
import javafx.scene.control.ComboBox;
import overhaul.ui.state.Controls;

/** A drop-down list of a control bar. */
public final class DropDown<T> extends ComboBox<T> {
    public DropDown(String id, String name, List<T> options, Function<T, String> words) {
        setId(id);
        setAccessibleText(name);
        setConverter(Controls.spelling(words));
        setVisibleRowCount(14);
        offer(options);
    }

    /** Changes the options, keeping the chosen one if it is still among them, and otherwise taking the first. */
    public void offer(List<T> options) {
        if (!getItems().equals(options)) {
            T chosen = getValue();
            getItems().setAll(options);
            if (!options.isEmpty()) {
                setValue(chosen != null && options.contains(chosen) ? chosen : options.get(0));
            }
        }
    }
}
