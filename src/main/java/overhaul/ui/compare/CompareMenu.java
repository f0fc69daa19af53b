package overhaul.ui.compare;

import java.util.List;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import overhaul.base.Words;
import overhaul.study.Scenario;
import overhaul.ui.state.Workbench;

/** Pins and unpins the study's scenarios. Its items are made as it opens. */
final class CompareMenu extends MenuButton {
    private static final int MOST_UNPINNED = 30;

    CompareMenu(Workbench workbench) {
        super("Pin scenarios");
        setId("compare-pins");
        setOnShowing(event -> {
            getItems().clear();
            List<Scenario> scenarios = workbench.study().scenarios();
            for (int i = 0; i < scenarios.size() && getItems().size() < 2 * MOST_UNPINNED; i++) {
                if (i < MOST_UNPINNED || scenarios.get(i).compared()) {
                    getItems().add(item(workbench, i, scenarios.get(i)));
                }
            }
        });
    }

    private static MenuItem item(Workbench workbench, int index, Scenario scenario) {
        CheckMenuItem item = new CheckMenuItem(Words.oneLine(scenario.name()));
        item.setId("compare-pin-" + (index + 1));
        item.setMnemonicParsing(false);
        item.setSelected(scenario.compared());
        item.setOnAction(event -> workbench.editStudy(
                item.isSelected() ? "pin scenario" : "unpin scenario",
                study -> study.withScenario(index, study.scenarios().get(index).withCompared(item.isSelected()))));
        return item;
    }
}
