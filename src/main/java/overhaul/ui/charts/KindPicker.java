package overhaul.ui.charts;

import java.util.List;
import java.util.function.Consumer;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.FlowPane;
import overhaul.policy.ChartKind;

/** A button for each chart of a scenario. */
final class KindPicker extends FlowPane {
    private final ToggleGroup group = new ToggleGroup();
    private List<ChartKind> offered = List.of();
    private boolean listing;

    KindPicker(Consumer<ChartKind> chosen) {
        getStyleClass().add("chart-kinds");
        // The arrow keys move the selection without any action; a second click would clear it.
        group.selectedToggleProperty().addListener((property, was, now) -> {
            if (!listing && now != null && now.getUserData() instanceof ChartKind kind) {
                chosen.accept(kind);
            }
        });
    }

    void offer(List<ChartKind> kinds, ChartKind selected) {
        listing = true;
        if (!kinds.equals(offered)) {
            offered = kinds;
            List<ToggleButton> buttons = kinds.stream().map(this::button).toList();
            group.getToggles().setAll(buttons);
            getChildren().setAll(buttons);
        }
        group.selectToggle(group.getToggles().get(kinds.indexOf(selected)));
        listing = false;
    }

    private ToggleButton button(ChartKind kind) {
        ToggleButton button = new ToggleButton(kind.title());
        button.setId("chart-" + kind.id());
        button.setUserData(kind);
        button.setAccessibleText("Chart: " + kind.title());
        button.setOnAction(event -> button.setSelected(true));
        return button;
    }
}
