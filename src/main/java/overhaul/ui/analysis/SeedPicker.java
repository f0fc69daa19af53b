package overhaul.ui.analysis;

import java.util.function.Consumer;
import javafx.beans.property.LongProperty;
import javafx.beans.property.ReadOnlyLongProperty;
import javafx.beans.property.SimpleLongProperty;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import overhaul.analysis.simulation.SimulationPlan;
import overhaul.ui.state.Controls;

/** The seed of a random run: a field, and a button for the next one. */
public final class SeedPicker extends HBox {
    private final LongProperty seed = new SimpleLongProperty(SimulationPlan.DEFAULT_SEED);

    public SeedPicker(String id, Consumer<String> complain) {
        SettingField field = new SettingField(id, "Seed", 3, text -> seed.set(SimulationPlan.seedFrom(text)), complain);
        Controls.explain(field, "A whole number. The same seed always gives the same run.");
        seed.subscribe(value -> field.show(value.toString()));
        setSpacing(6);
        setAlignment(Pos.CENTER_LEFT);
        getChildren()
                .addAll(
                        new Label("Seed"),
                        field,
                        Controls.iconButton(
                                id + "-next", Feather.SHUFFLE, "Another seed", () -> seed.set(seed.get() + 1)));
    }

    public ReadOnlyLongProperty seedProperty() {
        return seed;
    }

    public void set(long value) {
        seed.set(value);
    }

    public long seed() {
        return seed.get();
    }
}
