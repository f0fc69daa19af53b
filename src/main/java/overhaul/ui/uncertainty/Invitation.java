package overhaul.ui.uncertainty;

import atlantafx.base.theme.Styles;
import java.util.Map;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.VBox;
import overhaul.policy.Variables;
import overhaul.schema.LawSlot;
import overhaul.ui.fit.FitDialog;
import overhaul.ui.state.Controls;
import overhaul.ui.state.Workbench;

/** What the tab shows while the scenario has no records: why they matter, and the way to add them. */
final class Invitation extends VBox {
    Invitation(Workbench workbench) {
        super(12);
        setAlignment(Pos.CENTER_LEFT);
        setMaxWidth(520);
        setPadding(new Insets(20));
        getChildren()
                .addAll(
                        Controls.paragraph("How sure is this answer?", "dialog-title"),
                        Controls.paragraph(
                                "It takes every law as known. Fit a law to your own records, and this tab shows how far the best decision and its cost could be off, whether prevention pays at all, and the decision you are least likely to regret."),
                        Controls.paragraph(
                                "A spreadsheet of failure times is enough. Units that are still running count too.",
                                "aside"),
                        action(workbench));
    }

    private static Node action(Workbench workbench) {
        Map<String, LawSlot> laws = Variables.laws(workbench.edits().scenario().inputs());
        if (laws.size() == 1) {
            return Controls.button(
                    "uncertainty-fit",
                    "Fit from records…",
                    () -> FitDialog.open(workbench, laws.keySet().iterator().next()),
                    Styles.ACCENT);
        }
        MenuButton menu = new MenuButton("Fit from records");
        menu.setId("uncertainty-fit");
        menu.getStyleClass().add(Styles.ACCENT);
        laws.forEach((path, slot) ->
                menu.getItems().add(Controls.item(slot.caption() + "…", () -> FitDialog.open(workbench, path))));
        return menu;
    }
}
