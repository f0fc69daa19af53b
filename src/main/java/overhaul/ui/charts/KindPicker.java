package overhaul.ui.charts;

import java.util.List;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.FlowPane;
import overhaul.analysis.Figures;
import overhaul.policy.ChartKind;
import overhaul.policy.Model;
import overhaul.ui.state.UserPreferences;

/** A button for each chart of a model. The choice is remembered for each model. */
final class KindPicker extends FlowPane {
    private final UserPreferences settings;
    private final Runnable chosen;
    private final ToggleGroup group = new ToggleGroup();
    private String modelId = "";

    KindPicker(UserPreferences settings, Runnable chosen) {
        this.settings = settings;
        this.chosen = chosen;
        getStyleClass().add("chart-kinds");
        // The arrow keys move the selection without any action; a second click would clear it.
        group.selectedToggleProperty().addListener((property, was, now) -> {
            if (now != null && now.getUserData() instanceof String id && !id.equals(remembered())) {
                settings.put(key(), id);
                chosen.run();
            }
        });
    }

    /** Lists a model's charts, and returns the chosen one. */
    ChartKind offer(Model model) {
        List<ChartKind> kinds = Figures.kinds(model);
        boolean other = !model.id().equals(modelId);
        modelId = model.id();
        ChartKind kind = kinds.stream()
                .filter(known -> known.id().equals(remembered()))
                .findFirst()
                .orElse(kinds.get(0));
        if (other) {
            settings.put(key(), kind.id());
            List<ToggleButton> buttons = kinds.stream().map(this::button).toList();
            group.getToggles().setAll(buttons);
            getChildren().setAll(buttons);
            buttons.get(kinds.indexOf(kind)).setSelected(true);
        }
        return kind;
    }

    private ToggleButton button(ChartKind kind) {
        ToggleButton button = new ToggleButton(kind.title());
        button.setId("chart-" + kind.id());
        button.setUserData(kind.id());
        button.setAccessibleText("Chart: " + kind.title());
        button.setOnAction(event -> {
            if (!button.isSelected()) {
                button.setSelected(true);
                chosen.run();
            }
        });
        return button;
    }

    private String remembered() {
        return settings.text(key(), ChartKind.COST);
    }

    private String key() {
        return "chart." + modelId;
    }
}
