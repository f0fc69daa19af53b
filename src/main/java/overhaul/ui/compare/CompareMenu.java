package overhaul.ui.compare;

import java.util.List;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import overhaul.base.Words;
import overhaul.study.Scenario;
import overhaul.ui.state.Edits;

/** Chooses the scenarios to compare. Its items are made as it opens. */
final class CompareMenu extends MenuButton {
    private static final int MOST_UNPINNED = 30;

    CompareMenu(Edits edits) {
        super("Choose scenarios");
        setId("compare-choose");
        setOnShowing(event -> {
            getItems().clear();
            List<Scenario> scenarios = edits.study().scenarios();
            for (int i = 0; i < scenarios.size() && getItems().size() < 2 * MOST_UNPINNED; i++) {
                if (i < MOST_UNPINNED || scenarios.get(i).compared()) {
                    getItems().add(item(edits, i, scenarios.get(i)));
                }
            }
        });
    }

    private static MenuItem item(Edits edits, int index, Scenario scenario) {
        CheckMenuItem item = new CheckMenuItem(Words.oneLine(scenario.name()));
        item.setId("compare-scenario-" + (index + 1));
        item.setMnemonicParsing(false);
        item.setSelected(scenario.compared());
        item.setOnAction(event -> edits.editStudy(
                item.isSelected() ? "keeping for comparison" : "leaving out of comparison",
                study -> study.withScenario(index, study.scenarios().get(index).withCompared(item.isSelected()))));
        return item;
    }
}
